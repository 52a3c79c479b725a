#include "ui/viewport/display_surface.h"

#include "base/containers.h"
#include "ui/viewport/model_bounds.h"

#include <unordered_map>

namespace fw {
namespace {

/// Into how many pieces each edge is cut. A large mesh is fine enough as it is.
int piecesFor(const SurfaceMesh& mesh) {
    return mesh.triangles.size() < 4000 ? 3 : mesh.triangles.size() < 20000 ? 2 : 1;
}

bool isOuter(const SurfaceMesh& mesh, int region) {
    return region == backgroundRegion || mesh.isSection(region);
}

constexpr int tubeSides = 8;

Vec3 roundAxis(const Vec3& along, const Vec3& across, int side) {
    return std::cos(2 * pi * side / tubeSides) * across + std::sin(2 * pi * side / tubeSides) * cross(along, across);
}

} // namespace

DisplaySurface::DisplaySurface(const SurfaceMesh& mesh, const FaceFilter& includes) {
    const int pieces = piecesFor(mesh);
    // A point is known by its face and by the nodes that it is the mean of.
    const auto hash = [](const std::array<int, 4>& key) {
        return std::hash<std::string_view>()({reinterpret_cast<const char*>(key.data()), sizeof key});
    };
    std::unordered_map<std::array<int, 4>, int, decltype(hash)> pointAt(mesh.triangles.size(), hash);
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
                    m_exposed.push_back(isOuter(mesh, mesh.faceOf(t).front) || isOuter(mesh, mesh.faceOf(t).back));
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
    m_hasOnlyWires = m_samples.empty();
    const double leastRadius = leastDrawnRadius(mesh);
    for (int cell = countOf(mesh.triangles); cell < mesh.cells(); ++cell)
        if (includes(mesh.faceOf(cell)))
            addWire(mesh, cell, leastRadius);
    std::ranges::transform(m_buffer.normals, m_buffer.normals.begin(), normalized);
}

// Each end is a cone, which closes a free end and hides the wedge at a bend.
void DisplaySurface::addWire(const SurfaceMesh& mesh, int cell, double leastRadius) {
    const WireSegment wire = mesh.wireOf(cell);
    const Face& face = mesh.faceOf(cell);
    const double radius = std::max(wire.wireRadius, leastRadius) * (face.terminal != none ? 1.7 : 1);
    const int pieces = wire.axis.bulge == Vec3{} ? 1 : 3;
    const int first = countOf(m_buffer.points);
    const Vec3 sideways = perpendicularTo(wire.axis.to - wire.axis.from);
    for (int ring = -1; ring <= pieces + 1; ++ring) {
        const int own = std::clamp(ring, 0, pieces);
        const SurfacePoint place = wire.at(1.0 * own / pieces);
        const Vec3 along = normalized(place.alongU);
        const Vec3 across = normalized(sideways - dot(sideways, along) * along);
        for (int side = 0; side <= tubeSides; ++side) {
            const Vec3 outwards = ring != own ? (ring - own) * along : roundAxis(along, across, side);
            m_samples.push_back(
                {cell, m_buffer.addPoint(place.position + (ring != own ? 0.6 : 1) * radius * outwards), place});
            m_buffer.normals.push_back(outwards);
            m_areas.push_back(place.jacobian());
            m_exposed.push_back(isOuter(mesh, face.front));
        }
    }
    m_buffer.joinGrid(first, pieces + 3, tubeSides + 1);
}

double leastDrawnRadius(const SurfaceMesh& mesh) {
    return mesh.segments.empty() ? 0 : 0.0045 * modelBounds(mesh).diagonal();
}

GeometryBuffer segmentRings(const SurfaceMesh& mesh, const FaceFilter& includes) {
    GeometryBuffer rings;
    const double leastRadius = leastDrawnRadius(mesh);
    for (int cell = countOf(mesh.triangles); cell < mesh.cells(); ++cell) {
        const auto [axis, radius] = mesh.wireOf(cell);
        for (int step = 0; step < 2 * tubeSides && includes(mesh.faceOf(cell)); ++step) {
            const int end = step / tubeSides;
            const Vec3 along = normalized(axis.slope(end));
            const auto at = [&, &axis = axis, size = 1.75 * std::max(radius, leastRadius)](int side) {
                return axis.at(end) + size * roundAxis(along, perpendicularTo(along), side);
            };
            rings.addLine(at(step), at(step + 1));
        }
    }
    return rings;
}

std::vector<double> DisplaySurface::heights() const {
    std::vector<double> all(m_areas.size());
    for (const Sample& sample : m_samples)
        all[sample.point] = sample.place.position.z;
    return all;
}

std::vector<SurfaceCurrents> DisplaySurface::currents(const std::vector<TriangleCurrents>& fluxes) const {
    std::vector<SurfaceCurrents> means(m_areas.size());
    for (const Sample& sample : m_samples) {
        const SurfaceCurrents own = surfaceCurrents(sample.place, fluxes[sample.cell]);
        const double share =
            m_hasOnlyWires ? length(sample.place.alongV) : sample.place.jacobian() / m_areas[sample.point];
        means[sample.point].electric += share * own.electric;
        means[sample.point].magnetic += share * own.magnetic;
    }
    return means;
}

std::vector<TriangleEdge> edgesOfFaces(const SurfaceMesh& mesh, const FaceFilter& includes, bool bordersOnly) {
    // The ends of an edge, and then its triangle and its number there.
    std::vector<std::pair<std::int64_t, TriangleEdge>> uses;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        for (int edge = 0; edge < 3 && includes(mesh.faceOf(t)); ++edge) {
            const auto [low, high] =
                std::minmax(mesh.triangles[t].nodes[edgeStart(edge)], mesh.triangles[t].nodes[edgeEnd(edge)]);
            uses.emplace_back(std::int64_t{low} << 32 | high, TriangleEdge{t, edge});
        }
    }
    std::ranges::sort(uses);
    const auto faceAt = [&](std::size_t use) { return mesh.triangles[uses[use].second.first].face; };
    std::vector<TriangleEdge> edges;
    for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
        while (end < uses.size() && uses[end].first == uses[first].first)
            ++end;
        if (!bordersOnly || end != first + 2 || faceAt(first) != faceAt(first + 1))
            edges.push_back(uses[first].second);
    }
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
