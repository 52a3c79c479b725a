#pragma once

#include "mesh/gmsh_session.h"
#include "mesh/mesh_sizes.h"
#include "mesh/owned_mesh.h"

#include <TopTools_DataMapOfShapeInteger.hxx>

namespace fw {

/// Meshes the faces of an arrangement so that neighbours share their nodes. It holds Gmsh while it lives.
class FaceMesher {
public:
    FaceMesher(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans);

    /// Face i of the result is face i of the arrangement. Throws InputError if one cannot be meshed.
    OwnedMesh mesh(const SizeField& sizes, bool curved);

private:
    std::vector<MeshTriangle> meshBand(const RoundBand& band, const FacePlan& plan, const SizeField& sizes,
                                       OwnedMesh& mesh, EdgeBulges& bulges) const;
    std::vector<MeshTriangle> readFace(int face, EdgeBulges& bulges) const;

    const Project& m_project;
    const Arrangement& m_arrangement;
    const std::vector<FacePlan>& m_plans;
    GmshSession m_session;
    /// Gmsh's tags of the faces that it meshes, and of the rims of the bands.
    TopTools_DataMapOfShapeInteger m_tags;
    std::map<int, double> m_sizeOfSurface;
};

} // namespace fw
