#include "ui/viewport/display_surface.h"

#include "base/containers.h"

#include <map>

namespace fw {
namespace {

/// Into how many pieces each edge is cut. A large mesh is fine enough as it is.
int piecesFor(const SurfaceMesh& mesh) {
    return mesh.triangles.size() < 4000 ? 3 : mesh.triangles.size() < 20000 ? 2 : 1;
}

} // namespace

DisplaySurface::DisplaySurface(const SurfaceMesh& mesh, const FaceFilter& includes) {
    const int pieces = piecesFor(mesh);
    // A point is known by its face and by the nodes that it is the mean of.
    std::map<std::array<int, 4>, int> pointAt;
    std::vector<int> local(static_cast<std::size_t>(pieces + 1) * (pieces + 1));
    const auto at = [&](int i, int j) -> int& { return local[i * (pieces + 1) + j]; };
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        if (!includes(mesh.faceOf(t)))
            continue;
        const MeshTriangle& triangle = mesh.triangles[t];
        const Triangle shape = mesh.shapeOf(t);
        for (int i = 0; i <= pieces; ++i) {
            for (int j = 0; i + j <= pieces; ++j) {
                std::array<int, 4> key{triangle.face};
                for (int n = 0; n < pieces; ++n)
                    key[n + 1] = triangle.nodes[n < i ? 1 : n < i + j ? 2 : 0];
                std::sort(key.begin() + 1, key.end());
                const SurfacePoint place = shape.at((1.0 / pieces) * Uv{1.0 * i, 1.0 * j});
                const auto [entry, isNew] = pointAt.try_emplace(key, countOf(m_buffer.points));
                if (isNew) {
                    m_buffer.points.push_back(place.position);
                    m_buffer.normals.emplace_back();
                    m_areas.push_back(0);
                    m_exposed.push_back(mesh.faceOf(t).front == backgroundRegion ||
                                        mesh.faceOf(t).back == backgroundRegion);
                }
                at(i, j) = entry->second;
                m_buffer.normals[entry->second] += cross(place.alongU, place.alongV);
                m_areas[entry->second] += place.jacobian();
                m_samples.push_back({t, entry->second, place});
            }
        }
        for (int i = 0; i < pieces; ++i) {
            for (int j = 0; i + j < pieces; ++j) {
                m_buffer.triangles.push_back({at(i, j), at(i + 1, j), at(i, j + 1)});
                if (i + j + 1 < pieces)
                    m_buffer.triangles.push_back({at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)});
            }
        }
    }
    std::ranges::transform(m_buffer.normals, m_buffer.normals.begin(), normalized);
}

std::vector<SurfaceCurrents> DisplaySurface::currents(const std::vector<TriangleCurrents>& fluxes) const {
    std::vector<SurfaceCurrents> means(m_areas.size());
    for (const Sample& sample : m_samples) {
        const SurfaceCurrents own = surfaceCurrents(sample.place, fluxes[sample.triangle]);
        const double share = sample.place.jacobian() / m_areas[sample.point];
        means[sample.point].electric += share * own.electric;
        means[sample.point].magnetic += share * own.magnetic;
    }
    return means;
}

std::vector<TriangleEdge> edgesOfFaces(const SurfaceMesh& mesh, const FaceFilter& includes, bool bordersOnly) {
    struct Use {
        int triangle;
        int edge;
        int count = 0;
        bool betweenFaces = false;
    };
    std::map<std::pair<int, int>, Use> uses;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const MeshTriangle& triangle = mesh.triangles[t];
        for (int edge = 0; edge < 3 && includes(mesh.faceOf(t)); ++edge) {
            Use& use = uses.try_emplace(std::minmax(triangle.nodes[edgeStart(edge)], triangle.nodes[edgeEnd(edge)]),
                                        Use{t, edge})
                           .first->second;
            ++use.count;
            use.betweenFaces |= mesh.triangles[use.triangle].face != triangle.face;
        }
    }
    std::vector<TriangleEdge> edges;
    for (const auto& [ends, use] : uses)
        if (!bordersOnly || use.count != 2 || use.betweenFaces)
            edges.emplace_back(use.triangle, use.edge);
    return edges;
}

GeometryBuffer edgeLines(const SurfaceMesh& mesh, const std::vector<TriangleEdge>& edges) {
    const int pieces = piecesFor(mesh);
    GeometryBuffer buffer;
    for (const auto& [triangle, edge] : edges) {
        const Triangle shape = mesh.shapeOf(triangle);
        const Uv start = referenceCorners[edgeStart(edge)];
        const Uv step = (1.0 / pieces) * (referenceCorners[edgeEnd(edge)] - start);
        for (int piece = 0; piece < pieces; ++piece)
            buffer.addLine(shape.at(start + piece * step).position, shape.at(start + (piece + 1) * step).position);
    }
    return buffer;
}

} // namespace fw
