#pragma once

#include "base/vec3.h"
#include "surface/surface_mesh.h"

#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <functional>
#include <map>

namespace fw {

/// The bulge of each edge, by its two nodes in increasing order.
using EdgeBulges = std::map<std::pair<int, int>, Vec3>;

/// A whole tube or flat ring between two coaxial circles: a wire, a pin, a coaxial aperture. Meshed in rows, it takes
/// far fewer triangles than Gmsh's isotropic mesh, which must be as fine along a thin wire as it is round it.
class RoundBand {
public:
    static std::optional<RoundBand> recognise(const TopoDS_Face& face);

    bool isTube() const { return m_tube; }
    double radius() const { return m_circles[0].radius; }
    double width() const;
    /// The edges that make up the circle at the start (0) or the end (1).
    const std::vector<TopoDS_Edge>& rim(int end) const { return m_circles.at(end).edges; }
    /// Across the band from 0 to 1: evenly along a tube, and geometrically across a ring, like the field of a line.
    Vec3 pointAt(double across, double angle) const;

    /// Meshes the band between the nodes on its rims, with further circles of nodes at the places `rows` across it.
    /// New edges get their bulges in `bulges`; the triangles come without, and face as the face does.
    std::vector<MeshTriangle> mesh(const std::array<std::vector<int>, 2>& rimNodes, const std::vector<double>& rows,
                                   std::vector<Vec3>& nodes, EdgeBulges& bulges) const;

private:
    struct Circle {
        Vec3 centre;
        double radius = 0;
        std::vector<TopoDS_Edge> edges;
    };
    struct RowNode {
        int node;
        double across;
        double angle;
    };

    double angleOf(const Vec3& point) const;

    std::array<Circle, 2> m_circles;
    bool m_tube = false;
    /// The directions of the angles 0 and 90°, in the order that makes the triangles face forward.
    Vec3 m_zero;
    Vec3 m_quarter;
};

} // namespace fw
