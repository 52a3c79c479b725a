#include "mesh/face_mesher.h"

#include "base/containers.h"
#include "geometry/kernel.h"

#include <gmsh.h>

#include <set>

namespace fw {
namespace {

/// Rows across a coaxial aperture: enough for its TEM field and two higher modes.
constexpr int apertureRows = 4;
/// Rows along a wire may be this much longer than the triangles at its ends, and grow this much faster.
constexpr double tubeRowStretch = 2;

int addToGmsh(const TopoDS_Shape& shape) {
    const TopoDS_Shape forward = shape.Oriented(TopAbs_FORWARD);
    gmsh::vectorpair entities;
    gmsh::model::occ::importShapesNativePointer(&forward, entities);
    return entities.at(0).second;
}

/// The places between 0 and 1 that cut a band into rows.
std::vector<double> rowsAcross(const RoundBand& band, const FacePlan& plan, const SizeField& sizes) {
    // The number of rows up to each of many places, from the size there.
    std::vector<double> places{0};
    std::vector<double> rowsBefore{0};
    while (places.back() < 1) {
        const double size =
            band.isTube() ? tubeRowStretch * sizes.at(band.pointAt(places.back(), 0), plan.size / 2) / band.width()
                          : 1 / (apertureRows * std::max(plan.refinement, 1.0));
        const double step = std::min(size / 8, 1 - places.back());
        rowsBefore.push_back(rowsBefore.back() + step / size);
        places.push_back(step < size / 8 ? 1 : places.back() + step);
    }
    const int count = std::max(1, static_cast<int>(std::ceil(rowsBefore.back() - 0.2)));
    std::vector<double> rows;
    for (int row = 1; row < count; ++row) {
        const double wanted = rowsBefore.back() * row / count;
        const auto i = std::ranges::lower_bound(rowsBefore, wanted) - rowsBefore.begin();
        rows.push_back(
            std::lerp(places[i - 1], places[i], (wanted - rowsBefore[i - 1]) / (rowsBefore[i] - rowsBefore[i - 1])));
    }
    return rows;
}

bool isFolded(const Triangle& triangle) {
    const auto& [a, b, c] = triangle.corners();
    const Vec3 normal = cross(b - a, c - a);
    for (int j = 0; j < 3; ++j)
        for (const Uv& place : {referenceCorners[j], edgeMiddle(j)})
            if (const SurfacePoint point = triangle.at(place);
                dot(cross(point.alongU, point.alongV), normal) < 0.1 * dot(normal, normal))
                return true;
    return false;
}

/// Gives the triangles their bulges, easing those that would fold a triangle over.
void applyBulges(OwnedMesh& mesh, EdgeBulges& bulges) {
    for (bool changed = true; changed;) {
        changed = false;
        for (MeshTriangle& triangle : mesh.triangles) {
            std::array<Vec3*, 3> own{};
            for (int j = 0; j < 3; ++j) {
                own[j] = &bulges[std::minmax(triangle.nodes[edgeStart(j)], triangle.nodes[edgeEnd(j)])];
                triangle.bulges[j] = *own[j];
            }
            const Triangle shape(
                {mesh.nodes[triangle.nodes[0]], mesh.nodes[triangle.nodes[1]], mesh.nodes[triangle.nodes[2]]},
                triangle.bulges);
            if (shape.isFlat() || !isFolded(shape))
                continue;
            changed = true;
            for (Vec3* bulge : own)
                *bulge = length(*bulge) > 1e-3 * shape.radius() ? 0.7 * *bulge : Vec3{};
        }
    }
}

} // namespace

FaceMesher::FaceMesher(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans)
    : m_project(project), m_arrangement(arrangement), m_plans(plans) {
    for (int face = 0; face < countOf(plans); ++face) {
        if (const std::optional<RoundBand>& band = plans[face].band) {
            for (const int end : {0, 1})
                for (const TopoDS_Edge& edge : band->rim(end))
                    m_tags.Bind(edge, addToGmsh(edge));
        } else {
            const int tag = addToGmsh(arrangement.faces[face].shape);
            m_tags.Bind(arrangement.faces[face].shape, tag);
            m_sizeOfSurface[tag] = plans[face].size;
        }
    }
    gmsh::model::occ::synchronize();
    for (const char* option :
         {"Mesh.MeshSizeFromPoints", "Mesh.MeshSizeFromCurvature", "Mesh.MeshSizeExtendFromBoundary"})
        gmsh::option::setNumber(option, 0);
    gmsh::option::setNumber("Mesh.LcIntegrationPrecision", 1e-3);
}

OwnedMesh FaceMesher::mesh(const SizeField& sizes, bool curved) {
    double largest = 0;
    for (const FacePlan& plan : m_plans)
        largest = std::max(largest, plan.size);
    gmsh::model::mesh::clear();
    gmsh::model::mesh::setSizeCallback([&](int dimension, int tag, double x, double y, double z) {
        return sizes.at(kernelUnit * Vec3{x, y, z}, dimension == 2 ? m_sizeOfSurface.at(tag) : largest) / kernelUnit;
    });
    gmsh::option::setNumber("Mesh.ElementOrder", curved ? 2 : 1);
    gmsh::model::mesh::generate(2);
    gmsh::model::mesh::removeSizeCallback();

    OwnedMesh mesh{.nodes = m_session.readNodes(kernelUnit), .mergedParts = m_arrangement.mergedParts};
    EdgeBulges bulges;
    for (const GmshElement& line : m_session.elements(1, -1))
        bulges[std::minmax(line.corners[0], line.corners[1])] = line.bulges[0];
    for (int face = 0; face < countOf(m_plans); ++face) {
        const FacePlan& plan = m_plans[face];
        const FaceOwners& owners = mesh.faces.emplace_back(m_arrangement.faces[face].owners);
        std::vector<MeshTriangle> triangles =
            plan.band ? meshBand(*plan.band, plan, sizes, mesh, bulges) : readFace(face, bulges);
        if (triangles.empty()) {
            const int part = std::max({owners.frontPart, owners.backPart, owners.sheetPart});
            throw InputError(
                Message(FW_TR("Gmsh cannot mesh one of the faces (%1). Simplify the shape, or change its mesh size."),
                        GmshSession::firstError()),
                part == none ? m_project.terminals[owners.terminal].item : itemPath("parts", part));
        }
        for (MeshTriangle& triangle : triangles) {
            triangle.face = face;
            mesh.triangles.push_back(triangle);
        }
    }
    if (curved)
        applyBulges(mesh, bulges);
    if (m_project.hasGround())
        snapToGround(mesh.nodes, mesh.triangles, kernelTolerance);
    return mesh;
}

std::vector<MeshTriangle> FaceMesher::meshBand(const RoundBand& band, const FacePlan& plan, const SizeField& sizes,
                                               OwnedMesh& mesh, EdgeBulges& bulges) const {
    std::array<std::vector<int>, 2> rimNodes;
    for (const int end : {0, 1}) {
        std::set<int> nodes;
        for (const TopoDS_Edge& edge : band.rim(end))
            for (const GmshElement& line : m_session.elements(1, m_tags(edge)))
                nodes.insert({line.corners[0], line.corners[1]});
        if (nodes.size() < 3)
            return {};
        rimNodes.at(end).assign(nodes.begin(), nodes.end());
    }
    return band.mesh(rimNodes, rowsAcross(band, plan, sizes), mesh.nodes, bulges);
}

std::vector<MeshTriangle> FaceMesher::readFace(int face, EdgeBulges& bulges) const {
    const TopoDS_Face& shape = m_arrangement.faces[face].shape;
    std::vector<MeshTriangle> triangles;
    for (const GmshElement& element : m_session.elements(2, m_tags(shape))) {
        const auto& [a, b, c] = element.corners;
        // Gmsh may leave a collapsed triangle at the pole of a sphere or the tip of a cone.
        if (a == b || b == c || c == a)
            continue;
        for (int i = 0; i < 3; ++i)
            bulges.try_emplace(std::minmax(element.corners[i], element.corners[(i + 1) % 3]), element.bulges[i]);
        triangles.push_back({element.corners});
        if (shape.Orientation() == TopAbs_REVERSED)
            flip(triangles.back());
    }
    return triangles;
}

} // namespace fw
