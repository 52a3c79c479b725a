#pragma once

#include "base/progress.h"
#include "surface/surface_mesh.h"

#include <memory>

namespace fw {

/// Carries one mesh over to the same project with other dimensions. Its triangles stay and only move, so results vary
/// smoothly, where meshing again would make them jump.
///
/// A node on an edge or a curved face keeps its relative parameters. Within a flat face it moves by the mean of its
/// neighbours' moves, with the mean value weights of Floater (Computer Aided Geometric Design, 2003), which follow an
/// affine map exactly.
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
