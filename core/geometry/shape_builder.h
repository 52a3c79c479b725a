#pragma once

#include "geometry/cad_import.h"

namespace fw {

/// Throws InputError, naming the shape or the operand at fault.
TopoDS_Shape buildShape(const Shape& shape);
TopoDS_Shape buildShape(const Shape& shape, ImportNotes& notes);

/// What lies in low ≤ z ≤ high. Either may be infinite.
TopoDS_Shape betweenHeights(const TopoDS_Shape& shape, double low, double high);
/// What lies in z ≥ 0.
TopoDS_Shape aboveGround(const TopoDS_Shape& shape);

/// A file of triangles, perhaps moved, turned, mirrored or scaled. It bypasses the geometry kernel, unless its facets
/// have been loaded for that.
struct PlacedMesh {
    const Shape* import;
    /// Innermost first.
    std::vector<Affine> maps;
};
std::optional<PlacedMesh> asPlacedMesh(const Shape& shape);

} // namespace fw
