#include "surface/wire_joints.h"

#include "base/containers.h"
#include "model/analysis/levels.h"

#include <utility>

namespace fw {

std::vector<WireJoint> findWireJoints(const SurfaceMesh& mesh) {
    const Levels levels(mesh.environment());
    std::vector<WireJoint> joints;
    std::vector<int> jointAt(mesh.nodes.size(), none);
    for (int cell = countOf(mesh.triangles); cell < mesh.cells(); ++cell) {
        const MeshSegment& segment = mesh.segmentOf(cell);
        for (int end = 0; end < 2 && !mesh.faceOf(cell).inGrid; ++end) {
            const int node = segment.nodes[end];
            if (jointAt[node] == none) {
                jointAt[node] = countOf(joints);
                const bool isOnGround = levels.isConductor(mesh.nodes[node].z);
                joints.push_back({mesh.nodes[node], {}, isOnGround, segment.isAttached[end] && !isOnGround});
            }
            joints[jointAt[node]].ends.push_back({cell, edgeAtEnd(end)});
        }
    }
    return joints;
}

void halveSegments(SurfaceMesh& mesh) {
    std::vector<MeshSegment> halves;
    for (int cell = countOf(mesh.triangles); cell < mesh.cells(); ++cell) {
        mesh.nodes.push_back(mesh.wireOf(cell).centre());
        for (const int end : {1, 0}) {
            MeshSegment& half = halves.emplace_back(mesh.segmentOf(cell));
            half.nodes[end] = countOf(mesh.nodes) - 1;
            half.isAttached[end] = false;
            half.bulge = half.bulge / 4;
        }
    }
    mesh.segments = std::move(halves);
    for (const GapShare& whole : std::exchange(mesh.gapShares, {}))
        for (const int half : {0, 1})
            mesh.gapShares.push_back({whole.terminal, 2 * whole.segment + half, whole.share / 2});
}

} // namespace fw
