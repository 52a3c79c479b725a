#pragma once

#include "base/progress.h"
#include "surface/surface_mesh.h"

#include <memory>

namespace fw {

/// Carries one mesh over to the same project with other dimensions. Its triangles stay and only move, so results vary
/// smoothly, where meshing again would make them jump.
///
/// A node on an edge or a curved face keeps its relative parameters. Within a flat face the moves u make Σ √A |∇u - G|²
/// least, over triangles of area A. G is the mean of ∇u over the face, so an affine map is followed exactly. The weight
/// √A in place of A stiffens the small triangles at corners, which would else be the first to turn over (Stein,
/// Tezduyar and Benney, J. Applied Mechanics, 2003). Stiffer still, the large ones beside them turn over.
class MeshMorph {
public:
    /// Meshes like buildMesh(), and throws like it.
    MeshMorph(const Project& project, const Study& study, Progress& progress);
    ~MeshMorph();

    const SurfaceMesh& mesh() const { return m_mesh; }

    /// Nothing if the shapes meet in another way now, or a triangle would stretch or shrink by more than that factor.
    /// Throws InputError.
    std::optional<SurfaceMesh> movedTo(const Project& project, double frequency, double mostStretch) const;

private:
    struct Anchors;

    SurfaceMesh m_mesh;
    std::unique_ptr<Anchors> m_anchors;
};

} // namespace fw
