#pragma once

#include "base/error.h"
#include "geometry/arrangement.h"
#include "surface/surface_mesh.h"

namespace fw {

/// A mesh whose faces are known by their parts, before regions are numbered.
struct OwnedMesh {
    std::vector<Vec3> nodes;
    std::vector<MeshTriangle> triangles;
    std::vector<FaceOwners> faces;
    /// See Arrangement.
    std::vector<std::pair<int, int>> mergedParts;
};

double areaOf(const OwnedMesh& mesh);

/// A mesh file touches or crosses something, so it cannot be used as it is.
class MeshFileMeetsShape : public InputError {
public:
    explicit MeshFileMeetsShape(std::string item)
        : InputError(Message(FW_TR("This touches or crosses a mesh file.")), std::move(item)) {}
};

/// Joins meshes that were made apart. One may lie inside another's solid, where the later part wins.
/// Throws MeshFileMeetsShape if they touch or cross.
OwnedMesh nest(const Project& project, std::vector<OwnedMesh> pieces);

/// Numbers the regions: each dielectric part is one in each section, together with the parts of its material that it
/// touches.
SurfaceMesh withRegions(const Project& project, const OwnedMesh& mesh);

} // namespace fw
