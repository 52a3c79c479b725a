#pragma once

#include "geometry/mirror_cut.h"
#include "mesh/gmsh_session.h"
#include "mesh/mesh_sizes.h"
#include "mesh/owned_mesh.h"

#include <TopTools_DataMapOfShapeInteger.hxx>

namespace fw {

/// Meshes the faces of an arrangement so that neighbours share their nodes. It holds Gmsh while it lives.
class FaceMesher {
public:
    /// With a symmetry, one half is meshed and then mirrored.
    FaceMesher(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans,
               const std::optional<MirrorSymmetry>& symmetry);

    /// Face i of the result is face i of the arrangement. Throws InputError if one cannot be meshed.
    OwnedMesh mesh(const SizeField& sizes, bool curved);

private:
    /// A face, or an edge of a band's rim, as Gmsh gets it.
    std::vector<TopoDS_Shape> piecesOf(const TopoDS_Shape& shape) const;
    /// False for a face whose mirror image stands for it.
    bool isMeshed(int face) const;
    std::vector<int> nodesOn(const std::vector<TopoDS_Edge>& rim) const;
    std::vector<MeshTriangle> meshBand(const RoundBand& band, int face, const SizeField& sizes, OwnedMesh& mesh,
                                       EdgeBulges& bulges) const;
    std::vector<MeshTriangle> readFace(int face, const std::vector<Vec3>& nodes, EdgeBulges& bulges) const;

    const Project& m_project;
    const Arrangement& m_arrangement;
    const std::vector<FacePlan>& m_plans;
    const std::optional<MirrorSymmetry>& m_symmetry;
    std::optional<LowerHalf> m_half;
    GmshSession m_session;
    /// Gmsh's tags of the faces that it meshes, and of the rims of the bands.
    TopTools_DataMapOfShapeInteger m_tags;
    std::map<int, double> m_sizeOfSurface;
};

/// Gives the triangles their bulges, easing those that would fold a triangle over.
void applyBulges(OwnedMesh& mesh, EdgeBulges& bulges);

} // namespace fw
