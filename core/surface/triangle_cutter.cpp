#include "surface/triangle_cutter.h"

#include "base/containers.h"
#include "surface/interface_cuts.h"

namespace fw {
namespace {

class EdgeHalver : public TriangleCutter {
public:
    EdgeHalver(SurfaceMesh& mesh, const std::set<std::pair<int, int>>& edges) : TriangleCutter(mesh), m_edges(edges) {}

private:
    void cutParent() override {
        Outline outline;
        for (int i = 0; i < 3; ++i) {
            outline.push_back(corner(i));
            const auto [low, high] = std::minmax({corner(i), corner(i + 1)},
                                                 [](const Corner& a, const Corner& b) { return a.node < b.node; });
            if (m_edges.contains({low.node, high.node}))
                outline.push_back(cutSide(low, high, 0.5));
        }
        fill(outline);
    }

    const std::set<std::pair<int, int>>& m_edges;
};

class LineCutter : public TriangleCutter {
public:
    LineCutter(SurfaceMesh& mesh, const std::map<std::pair<int, int>, double>& cuts)
        : TriangleCutter(mesh), m_places(cuts) {}

private:
    void cutParent() override {
        Outline outline;
        std::vector<int> cuts;
        for (int i = 0; i < 3; ++i) {
            outline.push_back(corner(i));
            const auto [low, high] = std::minmax({corner(i), corner(i + 1)},
                                                 [](const Corner& a, const Corner& b) { return a.node < b.node; });
            if (const auto place = m_places.find({low.node, high.node}); place != m_places.end()) {
                cuts.push_back(countOf(outline));
                outline.push_back(cutSide(low, high, place->second));
            }
        }
        if (cuts.empty())
            return keepParent();
        if (cuts.size() == 2) {
            fill({outline.begin() + cuts[0], outline.begin() + cuts[1] + 1});
            outline.erase(outline.begin() + cuts[0] + 1, outline.begin() + cuts[1]);
        }
        fill(outline);
    }

    const std::map<std::pair<int, int>, double>& m_places;
};

} // namespace

void TriangleCutter::run() {
    for (int t = 0; t < countOf(m_mesh.triangles); ++t) {
        m_parent = m_mesh.triangles[t];
        m_shape = m_mesh.shapeOf(t);
        cutParent();
    }
    m_mesh.triangles = std::move(m_result);
    undoRoundingAtInterfaces(m_mesh);
}

TriangleCutter::Corner TriangleCutter::newCorner(const Uv& at) {
    m_mesh.nodes.push_back(m_shape.at(at).position);
    return {countOf(m_mesh.nodes) - 1, at};
}

TriangleCutter::Corner TriangleCutter::cutSide(const Corner& from, const Corner& to, double share) {
    const Uv at = from.at + share * (to.at - from.at);
    const auto [entry, isNew] = m_cuts.try_emplace({from.node, to.node});
    if (isNew)
        entry->second = newCorner(at).node;
    return {entry->second, at};
}

// Cuts off the corner with the shortest diagonal, again and again, unless that would leave a piece with no area.
void TriangleCutter::fill(Outline outline) {
    while (outline.size() >= 3) {
        const int count = countOf(outline);
        const auto at = [&](int i) { return outline[(i + count) % count]; };
        const auto inLine = [&](int i) {
            const Uv in = at(i).at - at(i - 1).at;
            const Uv out = at(i + 1).at - at(i).at;
            return std::abs(in.u * out.v - in.v * out.u) < 1e-9;
        };
        const auto cost = [&](int i) {
            // No axis or diagonal is along it or at right angles to it.
            constexpr Vec3 skew{0.11, 0.07, 0.05};
            const Vec3 diagonal = m_mesh.nodes[at(i + 1).node] - m_mesh.nodes[at(i - 1).node];
            return inLine(i) || (count == 4 && inLine(i + 2))
                       ? Bounds::far
                       : length(diagonal) + (m_prefersSkew ? std::abs(dot(diagonal, skew)) : 0);
        };
        const int ear = std::ranges::min(firstIndices(count), {}, cost);
        addChild({at(ear - 1), at(ear), at(ear + 1)});
        outline.erase(outline.begin() + ear);
    }
}

void TriangleCutter::addChild(const std::array<Corner, 3>& corners) {
    MeshTriangle child{{corners[0].node, corners[1].node, corners[2].node}, m_parent.face};
    const auto& c = m_shape.coefficients();
    for (int j = 0; j < 3; ++j) {
        const Uv step = corners[edgeEnd(j)].at - corners[edgeStart(j)].at;
        child.bulges[j] = -0.25 * (step.u * step.u * c[3] + step.u * step.v * c[4] + step.v * step.v * c[5]);
    }
    m_result.push_back(child);
}

void halveEdges(SurfaceMesh& mesh, const std::set<std::pair<int, int>>& edges) {
    EdgeHalver(mesh, edges).run();
}

void cutEdges(SurfaceMesh& mesh, const std::map<std::pair<int, int>, double>& cuts) {
    LineCutter(mesh, cuts).run();
}

} // namespace fw
