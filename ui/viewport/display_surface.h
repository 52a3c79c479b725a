#pragma once

#include "results/results.h"
#include "ui/viewport/geometry_buffer.h"

#include <functional>

namespace fw {

using FaceFilter = std::function<bool(const Face&)>;

/// Some faces of a mesh, cut into small flat triangles that follow their curves. Points are shared within a face, so
/// that light and colours are smooth there and break at its borders. Wires become tubes that are thick enough to see.
class DisplaySurface {
public:
    DisplaySurface(const SurfaceMesh& mesh, const FaceFilter& includes);

    const GeometryBuffer& buffer() const { return m_buffer; }
    /// The area that each point stands for.
    const std::vector<double>& areas() const { return m_areas; }
    /// Whether each point can be seen from the background.
    const std::vector<bool>& exposed() const { return m_exposed; }
    /// Of the place that each point stands for, which on a wire is its axis.
    std::vector<double> heights() const;
    /// At each point, the mean over the triangles that meet there.
    std::vector<SurfaceCurrents> currents(const std::vector<TriangleCurrents>& fluxes) const;
    /// It shows nothing but wires, and so gives their whole currents in place of densities.
    bool hasOnlyWires() const { return m_hasOnlyWires; }

private:
    struct Sample {
        int cell;
        int point;
        SurfacePoint place;
    };

    void addWire(const SurfaceMesh& mesh, int cell, double leastRadius);

    GeometryBuffer m_buffer;
    std::vector<double> m_areas;
    std::vector<bool> m_exposed;
    std::vector<Sample> m_samples;
    bool m_hasOnlyWires = false;
};

/// No wire is drawn thinner.
double leastDrawnRadius(const SurfaceMesh& mesh);

/// A ring round each end of the segments of some faces.
GeometryBuffer segmentRings(const SurfaceMesh& mesh, const FaceFilter& includes);

/// A triangle and one of its edges.
using TriangleEdge = std::pair<int, int>;

/// Each edge of some faces once: all of their triangles', or only the faces' borders.
std::vector<TriangleEdge> edgesOfFaces(const SurfaceMesh& mesh, const FaceFilter& includes, bool bordersOnly);
GeometryBuffer edgeLines(const SurfaceMesh& mesh, const std::vector<TriangleEdge>& edges);

} // namespace fw
