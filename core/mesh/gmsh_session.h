#pragma once

#include "base/vec3.h"

#include <array>
#include <functional>
#include <mutex>
#include <string>
#include <unordered_map>
#include <vector>

namespace fw {

/// A line or triangle of Gmsh's, as indices into the nodes that were read with it.
struct GmshElement {
    std::array<int, 3> corners{};
    /// The offset of the middle node of the edge from corner i to the next, for second-order elements.
    std::array<Vec3, 3> bulges{};
};

/// Sole use of Gmsh's global state, with a silent and empty model, until the end of the scope.
class GmshSession {
public:
    GmshSession();
    ~GmshSession();
    GmshSession(const GmshSession&) = delete;
    GmshSession& operator=(const GmshSession&) = delete;

    /// The first error that Gmsh has logged, or nothing.
    static std::string firstError();

    /// Meshes the surfaces with the sizes that sizeAt(dimension, entity, point) gives, and no others. Both are in
    /// metres,
    /// and `unit` is Gmsh's.
    static void generate(const std::function<double(int, int, const Vec3&)>& sizeAt, double unit, bool curved);

    /// All nodes of the present mesh, in metres. Call it before elements().
    std::vector<Vec3> readNodes(double unit);
    /// The lines (dimension 1) or triangles (2) of an entity, or of all if `tag` is -1.
    std::vector<GmshElement> elements(int dimension, int tag) const;

private:
    std::unique_lock<std::mutex> m_lock;
    std::vector<Vec3> m_nodes;
    std::unordered_map<std::size_t, int> m_nodeOfTag;
};

} // namespace fw
