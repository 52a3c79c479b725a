#include "mesh/matched_faces.h"

#include "base/containers.h"
#include "base/text.h"
#include "geometry/kernel.h"
#include "surface/facing_cells.h"
#include "surface/interface_cuts.h"

#include <set>

namespace fw {
namespace {

using NodePair = std::pair<int, int>;

/// The triangles of one face.
struct FacePatch {
    FacePatch(const SurfaceMesh& mesh, int face) {
        for (int t = 0; t < countOf(mesh.triangles); ++t) {
            const MeshTriangle& triangle = mesh.triangles[t];
            if (triangle.face != face)
                continue;
            triangles.push_back(triangle);
            const Triangle shape = mesh.shapeOf(t);
            area += shape.area();
            moment += shape.area() * shape.centre();
            place = shape.at(referenceCentre);
            for (int j = 0; j < 3; ++j)
                if (const auto [edge, isNew] = rim.try_emplace(
                        std::minmax(triangle.nodes[edgeStart(j)], triangle.nodes[edgeEnd(j)]), triangle.bulges[j]);
                    !isNew)
                    rim.erase(edge);
        }
        for (const auto& [ends, bulge] : rim)
            for (const int node : {ends.first, ends.second}) {
                double& shortest = rimNodes.try_emplace(node, Bounds::far).first->second;
                shortest = std::min(shortest, length(mesh.nodes[ends.first] - mesh.nodes[ends.second]));
            }
    }

    bool facesAlong(const Carrier& carrier) const { return dot(place.normal(), carrier.normalAt(place.position)) > 0; }

    std::vector<MeshTriangle> triangles;
    /// With their bulges.
    std::map<NodePair, Vec3> rim;
    /// With the length of their shortest edge on the rim.
    std::map<int, double> rimNodes;
    double area = 0;
    Vec3 moment;
    /// Anywhere on it.
    SurfacePoint place{};
};

/// For each node on the source's rim, that on the target's; nothing unless the faces and their rims are alike.
std::optional<std::map<int, int>> matchRims(const SurfaceMesh& mesh, const FacePatch& source, const FacePatch& target,
                                            const Carrier& carrier, double thickness) {
    // Of an edge. A node that is further from its partner would distort the triangles beside it.
    constexpr double mostShift = 0.3;
    // Of the faces' size. One rim bounds two caps of a sphere, and their centres tell them apart.
    constexpr double mostOffset = 0.1;
    if (source.triangles.empty() || target.triangles.empty() || source.rim.size() != target.rim.size() ||
        length(source.moment / source.area - target.moment / target.area) >
            thickness + mostOffset * std::sqrt(source.area))
        return std::nullopt;
    std::map<int, int> partners;
    for (const auto& [node, shortest] : source.rimNodes) {
        const Vec3 foot = carrier.footOf(mesh.nodes[node]);
        const auto distance = [&](const auto& other) { return length(mesh.nodes[other.first] - foot); };
        const auto nearest = std::ranges::min_element(target.rimNodes, {}, distance);
        if (distance(*nearest) > mostShift * shortest)
            return std::nullopt;
        partners[node] = nearest->first;
    }
    const bool keepsEdges = std::ranges::all_of(source.rim, [&](const auto& edge) {
        return target.rim.contains(std::minmax(partners[edge.first.first], partners[edge.first.second]));
    });
    return keepsEdges ? std::optional(partners) : std::nullopt;
}

/// As on a seam that another face ends on.
bool sharesInnerNodes(const SurfaceMesh& mesh, const FacePatch& patch) {
    std::set<int> inner;
    for (const MeshTriangle& triangle : patch.triangles)
        for (const int node : triangle.nodes)
            if (!patch.rimNodes.contains(node))
                inner.insert(node);
    return std::ranges::any_of(mesh.triangles, [&](const MeshTriangle& triangle) {
        return triangle.face != patch.triangles[0].face &&
               std::ranges::any_of(triangle.nodes, [&](int node) { return inner.contains(node); });
    });
}

/// Replaces the target's triangles, unless one of the new ones would be turned over.
bool carryOver(const FacePatch& source, const FacePatch& target, const Carrier& carrier, std::map<int, int> partners,
               SurfaceMesh& mesh) {
    const auto normalOf = [&](const MeshTriangle& triangle) {
        const auto& [a, b, c] = triangle.nodes;
        return cross(mesh.nodes[b] - mesh.nodes[a], mesh.nodes[c] - mesh.nodes[a]);
    };
    const int face = target.triangles[0].face;
    std::vector<MeshTriangle> copies;
    for (const MeshTriangle& original : source.triangles) {
        MeshTriangle& copy = copies.emplace_back(MeshTriangle{{}, face});
        for (int corner = 0; corner < 3; ++corner) {
            const auto [partner, isNew] = partners.try_emplace(original.nodes[corner], countOf(mesh.nodes));
            if (isNew)
                mesh.nodes.push_back(carrier.footOf(mesh.nodes[original.nodes[corner]]));
            copy.nodes[corner] = partner->second;
        }
        for (int j = 0; j < 3; ++j) {
            const auto middleOfEdge = [&](const MeshTriangle& own) {
                return 0.5 * (mesh.nodes[own.nodes[edgeStart(j)]] + mesh.nodes[own.nodes[edgeEnd(j)]]);
            };
            if (const auto onRim = target.rim.find(std::minmax(copy.nodes[edgeStart(j)], copy.nodes[edgeEnd(j)]));
                onRim != target.rim.end())
                copy.bulges[j] = onRim->second;
            else if (carrier.kind == Carrier::Kind::Plane || original.bulges[j] == Vec3{})
                copy.bulges[j] = original.bulges[j];
            else
                copy.bulges[j] = carrier.footOf(middleOfEdge(copy) + original.bulges[j]) - middleOfEdge(copy);
        }
        if (dot(normalOf(copy), normalOf(original)) <= 0)
            return false;
        if (source.facesAlong(carrier) != target.facesAlong(carrier))
            flip(copy);
    }
    std::erase_if(mesh.triangles, [&](const MeshTriangle& triangle) { return triangle.face == face; });
    mesh.triangles.insert(mesh.triangles.end(), copies.begin(), copies.end());
    return true;
}

} // namespace

MatchedFaces::MatchedFaces(const Arrangement& arrangement, std::vector<ThinLayer> layers, SurfaceMesh& mesh) {
    // In a stack, a face that has given or taken a mesh keeps it, and hands it on.
    std::set<int> settled;
    const auto settledIn = [&](const ThinLayer& layer) {
        return settled.count(layer.faces[0]) + settled.count(layer.faces[1]);
    };
    while (!layers.empty()) {
        const auto next = std::ranges::max_element(layers, {}, settledIn);
        ThinLayer layer = *next;
        layers.erase(next);
        if (settledIn(layer) == 2)
            continue;
        std::array patches{FacePatch(mesh, layer.faces[0]), FacePatch(mesh, layer.faces[1])};
        if (settledIn(layer) == 1 ? settled.contains(layer.faces[1])
                                  : patches[1].triangles.size() > patches[0].triangles.size()) {
            std::swap(patches[0], patches[1]);
            std::swap(layer.faces[0], layer.faces[1]);
        }
        const Carrier carrier = *carrierOf(arrangement.faces[layer.faces[1]].shape);
        const auto partners = matchRims(mesh, patches[0], patches[1], carrier, layer.thickness);
        if (!partners || sharesInnerNodes(mesh, patches[1]) ||
            !carryOver(patches[0], patches[1], carrier, *partners, mesh))
            continue;
        settled.insert(layer.faces.begin(), layer.faces.end());
        m_rims.push_back(*partners);
        std::map<int, int>& backwards = m_rims.emplace_back();
        for (const auto& [node, partner] : *partners)
            backwards[partner] = node;
    }
    if (!empty())
        undoRoundingAtInterfaces(mesh);
}

std::vector<LayeredEdge> MatchedFaces::withOpposites(std::vector<LayeredEdge> edges) const {
    std::map<NodePair, int> known;
    for (std::size_t index = 0; index < edges.size() && !empty(); ++index) {
        const LayeredEdge edge = edges[index];
        for (const std::map<int, int>& partners : m_rims) {
            std::vector<int> ends;
            for (const int node : edge.nodes)
                if (const auto partner = partners.find(node); partner != partners.end())
                    ends.push_back(partner->second);
            if (ends.empty())
                continue;
            if (int& layers = known[std::minmax(ends.front(), ends.back())]; layers < edge.layers) {
                layers = edge.layers;
                edges.push_back({{ends.front(), ends.back()}, edge.layers});
            }
        }
    }
    return edges;
}

void addOppositeSources(const Arrangement& arrangement, const std::vector<ThinLayer>& layers,
                        std::vector<SizeSource>& sources) {
    // By face, the sources that it has taken.
    std::map<int, std::set<int>> taken;
    const int count = countOf(sources);
    for (const auto& [faces, thickness] : layers) {
        for (const int face : faces) {
            const Carrier carrier = *carrierOf(arrangement.faces[face].shape);
            const Bounds bounds = boundsOf(arrangement.faces[face].shape);
            for (int index = 0; index < count; ++index) {
                const auto [position, size] = sources[index];
                if (bounds.distanceTo(position) < size + thickness &&
                    std::abs(std::abs(carrier.heightOf(position)) - thickness) < kernelTolerance &&
                    taken[face].insert(index).second)
                    sources.push_back({carrier.footOf(position), size});
            }
        }
    }
}

void checkThinLayers(const Project& project, const SurfaceMesh& mesh, std::vector<Message>& warnings) {
    // Of a triangle's radius, and beyond what the layer's thickness itself shifts the triangles of a cover.
    constexpr double mostOffset = 0.2;
    // Of the metal in thin layers. A few unlike triangles, as where a port cuts in, do no harm.
    constexpr double mostUnlikeShare = 0.25;
    const std::vector<FacingCell> facing = findFacingCells(mesh);
    double all = 0;
    double unlike = 0;
    int worst = none;
    for (int t = 0; t < countOf(facing); ++t) {
        const auto [other, distance, isImage] = facing[t];
        // The two sides of thin solid metal have no field between them.
        const auto insideOf = [&](int cell) { return mesh.faceOf(cell).type() == FaceType::SolidConductor; };
        if (other == none || isImage || !mesh.faceOf(t).metal || mesh.faceOf(t).part == none ||
            (insideOf(t) && insideOf(other) && mesh.faceOf(t).part == mesh.faceOf(other).part))
            continue;
        const Triangle shape = mesh.shapeOf(t);
        all += shape.area();
        if (length(mesh.shapeOf(other).centre() - shape.centre()) > 2 * distance + mostOffset * shape.radius()) {
            unlike += shape.area();
            worst = worst == none || distance < facing[worst].distance ? t : worst;
        }
    }
    if (unlike > mostUnlikeShare * all)
        warnings.emplace_back(FW_TR("\"%1\" lies only %2 from another face, and their triangles could not be made "
                                    "alike, so results may be wrong. Let the two touch, make them parallel planes, "
                                    "cylinders or spheres, or refine the mesh there."),
                              project.parts[mesh.faceOf(worst).part].name,
                              formatQuantity(facing[worst].distance, "m", 2));
}

} // namespace fw
