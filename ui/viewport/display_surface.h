#pragma once

#include "results/results.h"
#include "ui/viewport/geometry_buffer.h"

#include <functional>

namespace fw {

/// Some faces of a mesh, cut into small flat triangles that follow their curves. Points are shared within a face, so
/// that light and colours are smooth there and break at its borders.
class DisplaySurface {
public:
    DisplaySurface(const SurfaceMesh& mesh, const std::function<bool(const Face&)>& includes);

    const GeometryBuffer& buffer() const { return m_buffer; }
    /// The area that each point stands for.
    const std::vector<double>& areas() const { return m_areas; }
    /// At each point, the mean over the triangles that meet there.
    std::vector<SurfaceCurrents> currents(const std::vector<Fluxes>& fluxes) const;

private:
    struct Sample {
        int triangle;
        int point;
        SurfacePoint place;
    };

    GeometryBuffer m_buffer;
    std::vector<double> m_areas;
    std::vector<Sample> m_samples;
};

/// The edges of all triangles, or only the borders of the faces.
GeometryBuffer edgeLines(const SurfaceMesh& mesh, bool bordersOnly);

} // namespace fw
