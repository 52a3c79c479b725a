#pragma once

#include "geometry/arrangement.h"
#include "surface/mirror.h"

#include <TopTools_DataMapOfShapeListOfShape.hxx>

namespace fw {

/// The planes across an axis in which the faces, their materials and their mesh settings are mirrored, but for those
/// that a face lies in.
std::vector<MirrorSymmetry> findMirrorSymmetries(const Project& project, const Arrangement& arrangement);

/// What lies on the lower side of a plane, of some faces and edges. The pieces share their edges as the shapes did.
class LowerHalf {
public:
    /// Throws InputError.
    LowerHalf(const std::vector<TopoDS_Shape>& shapes, const MirrorSymmetry& symmetry);

    /// Of one of those shapes, and facing as it does.
    std::vector<TopoDS_Shape> piecesOf(const TopoDS_Shape& shape) const;
    /// Whether the centre of any shape is on that side, or in the plane.
    bool holds(const TopoDS_Shape& shape) const;

private:
    const MirrorSymmetry& m_symmetry;
    TopTools_DataMapOfShapeListOfShape m_images;
};

} // namespace fw
