#include "surface/mirror.h"

#include "base/containers.h"

namespace fw {
namespace {

bool isImage(const SurfaceMesh& mesh, const MeshTriangle& original, const MeshTriangle& image,
             const MirrorSymmetry& symmetry) {
    const MirrorPlane& plane = symmetry.plane;
    return std::ranges::all_of(std::array{0, 1, 2}, [&](int i) {
        return length(plane.imageOf(mesh.nodes[original.nodes[i]]) - mesh.nodes[image.nodes[i]]) +
                   length(plane.turned(original.bulges[i]) - image.bulges[i]) <
               symmetry.tolerance;
    });
}

} // namespace

void mirrorLowerHalf(const MirrorSymmetry& symmetry, std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles) {
    const MirrorPlane& plane = symmetry.plane;
    std::vector<int> images = firstIndices(countOf(nodes));
    for (int& node : images) {
        if (std::abs(nodes[node][plane.axis] - plane.position) < symmetry.tolerance) {
            nodes[node][plane.axis] = plane.position;
        } else {
            nodes.push_back(plane.imageOf(nodes[node]));
            node = countOf(nodes) - 1;
        }
    }
    std::vector<MeshTriangle> both;
    for (MeshTriangle triangle : triangles) {
        if (std::ranges::none_of(triangle.nodes, [&](int node) { return nodes[node][plane.axis] < plane.position; }))
            continue;
        MeshTriangle image{{}, symmetry.twins[triangle.face].face};
        for (int i = 0; i < 3; ++i)
            image.nodes[i] = images[triangle.nodes[i]];
        for (int i = 0; i < 3; ++i) {
            if (image.nodes[edgeStart(i)] == triangle.nodes[edgeStart(i)] &&
                image.nodes[edgeEnd(i)] == triangle.nodes[edgeEnd(i)])
                triangle.bulges[i][plane.axis] = 0;
            image.bulges[i] = plane.turned(triangle.bulges[i]);
        }
        if (!symmetry.twins[triangle.face].reversed)
            flip(image);
        both.insert(both.end(), {triangle, image});
    }
    triangles = std::move(both);
}

std::optional<MirrorSymmetry> findMirroring(const SurfaceMesh& mesh) {
    const Bounds bounds = mesh.bounds();
    const std::size_t count = mesh.triangles.size();
    for (int axis = 0;
         axis < (mesh.environment().isSameUpsideDown() ? 3 : 2) && count % 2 == 0 && mesh.segments.empty(); ++axis) {
        MirrorSymmetry symmetry{
            {axis, bounds.centre()[axis]}, 1e-7 * bounds.diagonal(), std::vector<FaceTwin>(mesh.faces.size())};
        std::size_t t = 0;
        for (; t < count; t += 2) {
            const MeshTriangle& original = mesh.triangles[t];
            MeshTriangle image = mesh.triangles[t + 1];
            const bool reversed = isImage(mesh, original, image, symmetry);
            flip(image);
            if (!reversed && !isImage(mesh, original, image, symmetry))
                break;
            symmetry.twins[original.face] = {image.face, reversed};
            symmetry.twins[image.face] = {original.face, reversed};
        }
        if (t == count)
            return symmetry;
    }
    return std::nullopt;
}

} // namespace fw
