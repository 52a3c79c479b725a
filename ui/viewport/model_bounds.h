#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// A ground plane of real metal has triangles round the model, which carry only its loss.
inline bool isLossyGround(const Face& face) {
    return face.onGround && face.isImpedanceBoundary;
}

/// Where an empty project is drawn on: a wavelength across.
inline Bounds emptyRoomOf(const Project& project) {
    const double size = speedOfLight / (project.studies.empty() ? 3e9 : project.studies[0].highestFrequency()) / 2;
    return {{-size, -size, 0}, {size, size, 0}};
}

/// Of the mesh without those.
inline Bounds modelBounds(const SurfaceMesh& mesh) {
    if (std::ranges::none_of(mesh.faces, isLossyGround))
        return mesh.bounds();
    Bounds bounds;
    for (const MeshTriangle& triangle : mesh.triangles)
        for (int corner = 0; corner < 3 && !isLossyGround(mesh.faces[triangle.face]); ++corner)
            bounds.add(mesh.nodes[triangle.nodes[corner]]);
    for (const MeshSegment& segment : mesh.segments)
        for (const int node : segment.nodes)
            bounds.add(mesh.nodes[node]);
    return bounds.empty() ? mesh.bounds() : bounds;
}

} // namespace fw
