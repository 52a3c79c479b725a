#pragma once

#include "results/results.h"
#include "ui/viewport/geometry_buffer.h"

#include <functional>

namespace fw {

using FaceFilter = std::function<bool(const Face&)>;

/// Some faces of a mesh, cut into small flat triangles that follow their curves. Points are shared within a face, so
/// that light and colours are smooth there and break at its borders.
class DisplaySurface {
public:
    DisplaySurface(const SurfaceMesh& mesh, const FaceFilter& includes);

    const GeometryBuffer& buffer() const { return m_buffer; }
    /// The area that each point stands for.
    const std::vector<double>& areas() const { return m_areas; }
    /// Whether each point can be seen from the background.
    const std::vector<bool>& exposed() const { return m_exposed; }
    /// At each point, the mean over the triangles that meet there.
    std::vector<SurfaceCurrents> currents(const std::vector<TriangleCurrents>& fluxes) const;

private:
    struct Sample {
        int triangle;
        int point;
        SurfacePoint place;
    };

    GeometryBuffer m_buffer;
    std::vector<double> m_areas;
    std::vector<bool> m_exposed;
    std::vector<Sample> m_samples;
};

/// A triangle and one of its edges.
using TriangleEdge = std::pair<int, int>;

/// Each edge of some faces once: all of their triangles', or only the faces' borders.
std::vector<TriangleEdge> edgesOfFaces(const SurfaceMesh& mesh, const FaceFilter& includes, bool bordersOnly);
GeometryBuffer edgeLines(const SurfaceMesh& mesh, const std::vector<TriangleEdge>& edges);

} // namespace fw
