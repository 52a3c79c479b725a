#pragma once

#include "surface/surface_mesh.h"

#include <TopoDS_Shape.hxx>

namespace fw {

/// The flat or curved triangles of a mesh file, in metres. A triangle's face is the number of its shell.
struct Facets {
    enum class Shell { Open, Outer, Hollow };

    std::vector<Vec3> nodes;
    /// Those of a closed shell face out of it.
    std::vector<MeshTriangle> triangles;
    std::vector<Shell> shells;
    /// The heights at which they have been cut, and stay so.
    std::vector<double> cutHeights;
};

/// Solids and sheets with a face for each triangle, but one for all that lie together in a plane. So the kernel can cut
/// a mesh file against other shapes, and put ports and parts on its flat sides.
TopoDS_Shape buildFacets(const Facets& facets);

/// Whether the shape, or an operand of it, is made of them.
bool hasFacets(const Shape& shape);
bool hasFacets(const Project& project);

} // namespace fw
