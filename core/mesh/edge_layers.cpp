#include "mesh/edge_layers.h"

#include "base/containers.h"

#include <map>
#include <set>

namespace fw {
namespace {

/// A node of the new mesh, and where it lies in the triangle that is being cut.
struct Corner {
    int node;
    Uv at;
};
using Outline = std::vector<Corner>;

/// Adds one layer. Each edge that leaves a sharp one is cut close to it, and the cuts are joined within each triangle.
class LayerCutter {
public:
    LayerCutter(SurfaceMesh& mesh, std::set<std::pair<int, int>> sharpEdges)
        : m_mesh(mesh), m_sharpEdges(std::move(sharpEdges)), m_sharpNodes(mesh.nodes.size()) {
        for (const auto& [start, end] : m_sharpEdges)
            m_sharpNodes[start] = m_sharpNodes[end] = true;
    }

    void run() {
        for (int t = 0; t < countOf(m_mesh.triangles); ++t) {
            m_parent = m_mesh.triangles[t];
            m_shape = m_mesh.shapeOf(t);
            cutParent();
        }
        m_mesh.triangles = std::move(m_result);
    }

private:
    Corner corner(int index) const { return {m_parent.nodes[index % 3], referenceCorners[index % 3]}; }
    /// The side from corner `index` to the next.
    bool isSharpSide(int index) const {
        return m_sharpEdges.contains(std::minmax(m_parent.nodes[index % 3], m_parent.nodes[(index + 1) % 3]));
    }

    Corner newCorner(const Uv& at) {
        m_mesh.nodes.push_back(m_shape.at(at).position);
        return {countOf(m_mesh.nodes) - 1, at};
    }

    /// The cut of the side between two corners, close to the first. The neighbours across it get the same node.
    Corner cutNear(const Corner& close, const Corner& distant) {
        const Uv at = close.at + layerShare * (distant.at - close.at);
        const auto [entry, isNew] = m_cuts.try_emplace({close.node, distant.node});
        if (isNew)
            entry->second = newCorner(at).node;
        return {entry->second, at};
    }

    void cutParent() {
        const int sharpSides =
            static_cast<int>(isSharpSide(0)) + static_cast<int>(isSharpSide(1)) + static_cast<int>(isSharpSide(2));
        if (sharpSides == 3 || std::ranges::none_of(m_parent.nodes, [&](int node) { return m_sharpNodes[node]; })) {
            m_result.push_back(m_parent);
            return;
        }
        // What is left after each run of sharp sides, or lone sharp corner, has been cut off.
        Outline rest;
        for (int i = 3; i < 6; ++i) {
            const Corner first = corner(i);
            if (!m_sharpNodes[first.node]) {
                rest.push_back(first);
                continue;
            }
            if (isSharpSide(i - 1))
                continue;
            const int sides = !isSharpSide(i) ? 0 : sharpSides;
            const Corner last = corner(i + sides);
            const Corner entry = cutNear(first, corner(i - 1));
            const Corner exit = cutNear(last, corner(i + sides + 1));
            rest.push_back(entry);
            if (sides == 0) {
                fill({entry, first, exit});
            } else if (sides == 1) {
                fill({entry, first, last, exit});
            } else {
                const Corner tip = corner(i + 1);
                const Corner inner =
                    newCorner(tip.at + layerShare * (first.at - tip.at) + layerShare * (last.at - tip.at));
                fill({entry, first, tip, inner});
                fill({inner, tip, last, exit});
                rest.push_back(inner);
            }
            rest.push_back(exit);
        }
        fill(rest);
    }

    /// Triangulates a convex outline by cutting off the corner with the shortest diagonal, again and again.
    void fill(Outline outline) {
        while (outline.size() >= 3) {
            const int count = countOf(outline);
            const auto diagonal = [&](int i) {
                return length(m_mesh.nodes[outline[(i + 1) % count].node] -
                              m_mesh.nodes[outline[(i + count - 1) % count].node]);
            };
            const int ear = std::ranges::min(firstIndices(count), {}, diagonal);
            addChild({outline[(ear + count - 1) % count], outline[ear], outline[(ear + 1) % count]});
            outline.erase(outline.begin() + ear);
        }
    }

    void addChild(const std::array<Corner, 3>& corners) {
        MeshTriangle child{{corners[0].node, corners[1].node, corners[2].node}, m_parent.face};
        const auto& c = m_shape.coefficients();
        for (int j = 0; j < 3; ++j) {
            const Uv step = corners[edgeEnd(j)].at - corners[edgeStart(j)].at;
            child.bulges[j] = -0.25 * (step.u * step.u * c[3] + step.u * step.v * c[4] + step.v * step.v * c[5]);
        }
        m_result.push_back(child);
    }

    SurfaceMesh& m_mesh;
    std::set<std::pair<int, int>> m_sharpEdges;
    std::vector<bool> m_sharpNodes;
    std::map<std::pair<int, int>, int> m_cuts;
    std::vector<MeshTriangle> m_result;
    MeshTriangle m_parent{};
    Triangle m_shape{{}};
};

} // namespace

void addEdgeLayers(SurfaceMesh& mesh, const std::vector<LayeredEdge>& edges) {
    for (int layer = 1;; ++layer) {
        std::set<std::pair<int, int>> sharpEdges;
        for (const LayeredEdge& edge : edges)
            if (edge.layers >= layer)
                sharpEdges.insert(std::minmax(edge.nodes[0], edge.nodes[1]));
        if (sharpEdges.empty())
            return;
        LayerCutter(mesh, std::move(sharpEdges)).run();
    }
}

} // namespace fw
