#pragma once

#include "surface/surface_mesh.h"

#include <map>
#include <set>

namespace fw {

/// Replaces each triangle of a mesh by pieces that lie exactly on it. A subclass says where to cut.
class TriangleCutter {
public:
    explicit TriangleCutter(SurfaceMesh& mesh) : m_mesh(mesh) {}
    virtual ~TriangleCutter() = default;

    void run();
    /// Chooses between diagonals of about one length by their direction, so that like triangles are cut alike.
    void preferSkewDiagonals() { m_prefersSkew = true; }

protected:
    /// A node of the new mesh, and where it lies in the parent.
    struct Corner {
        int node;
        Uv at;
    };
    using Outline = std::vector<Corner>;

    /// Ends by calling keepParent() once, or fill() for each piece.
    virtual void cutParent() = 0;

    const MeshTriangle& parent() const { return m_parent; }
    /// The index is taken modulo three.
    Corner corner(int index) const { return {m_parent.nodes[index % 3], referenceCorners[index % 3]}; }
    Corner newCorner(const Uv& at);
    /// The point at `share` of the way along a side. A neighbour that asks with the same ends gets the same node.
    Corner cutSide(const Corner& from, const Corner& to, double share);
    void keepParent() { m_result.push_back(m_parent); }
    /// Triangulates a convex outline, some of whose corners may lie in line.
    void fill(Outline outline);

private:
    void addChild(const std::array<Corner, 3>& corners);

    SurfaceMesh& m_mesh;
    std::map<std::pair<int, int>, int> m_cuts;
    std::vector<MeshTriangle> m_result;
    MeshTriangle m_parent{};
    Triangle m_shape{{}};
    bool m_prefersSkew = false;
};

/// Halves the given edges, each named by its nodes in increasing order, and keeps the mesh conforming.
void halveEdges(SurfaceMesh& mesh, const std::set<std::pair<int, int>>& edges);
/// Cuts each triangle along the line that joins the given points on its sides. Each edge is named like that, with the
/// share of the way along it.
void cutEdges(SurfaceMesh& mesh, const std::map<std::pair<int, int>, double>& cuts);

} // namespace fw
