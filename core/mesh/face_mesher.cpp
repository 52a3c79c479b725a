#include "mesh/face_mesher.h"

#include "base/containers.h"
#include "geometry/facets.h"
#include "geometry/kernel.h"
#include "surface/interface_cuts.h"

#include <BRepGProp_Face.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopoDS.hxx>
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

/// The places between `start` and `end`, of 0 to 1, that cut a band into rows. A ring has its share of those of an
/// aperture that is `apertureWidth` wide.
std::vector<double> rowsAcross(const RoundBand& band, const FacePlan& plan, const SizeField& sizes,
                               double apertureWidth, double start, double end) {
    // The number of rows up to each of many places, from the size there.
    std::vector<double> places{start};
    std::vector<double> rowsBefore{0};
    while (places.back() < end) {
        const double size =
            band.isTube() ? tubeRowStretch * sizes.at(band.pointAt(places.back(), 0), plan.size / 2) / band.width()
                          : apertureWidth / band.width() / (apertureRows * std::max(plan.refinement, 1.0));
        const double step = std::min(size / 8, end - places.back());
        rowsBefore.push_back(rowsBefore.back() + step / size);
        places.push_back(step < size / 8 ? end : places.back() + step);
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

/// Gmsh turns all triangles of a face alike, but on a narrow strip along a seam it may choose the wrong side.
bool facesBackward(const TopoDS_Face& face, const std::vector<GmshElement>& elements, const std::vector<Vec3>& nodes) {
    Vec3 normal;
    Vec3 centre;
    for (const GmshElement& element : elements) {
        const auto& [a, b, c] = element.corners;
        if (const Vec3 own = cross(nodes[b] - nodes[a], nodes[c] - nodes[a]); length(own) > length(normal)) {
            normal = own;
            centre = (nodes[a] + nodes[b] + nodes[c]) / 3.0;
        }
    }
    const gp_Pnt2d at =
        ShapeAnalysis_Surface(BRep_Tool::Surface(face)).ValueOfUV(toKernel(centre), kernelTolerance / kernelUnit);
    gp_Pnt point;
    gp_Vec proper;
    BRepGProp_Face(face).Normal(at.X(), at.Y(), point, proper);
    const double agreement = dot(normal, Vec3{proper.X(), proper.Y(), proper.Z()});
    const bool isClear = std::abs(agreement) > 0.9 * length(normal) * proper.Magnitude();
    return isClear ? agreement < 0 : face.Orientation() == TopAbs_REVERSED;
}

} // namespace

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

FaceMesher::FaceMesher(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans,
                       const std::optional<MirrorSymmetry>& symmetry)
    : m_project(project), m_arrangement(arrangement), m_plans(plans), m_symmetry(symmetry) {
    std::vector<TopoDS_Shape> shapes;
    std::vector<double> sizes;
    for (int face = 0; face < countOf(plans); ++face) {
        if (const std::optional<RoundBand>& band = plans[face].band)
            for (const int end : {0, 1})
                shapes.insert(shapes.end(), band->rim(end).begin(), band->rim(end).end());
        else
            shapes.push_back(arrangement.faces[face].shape);
        sizes.resize(shapes.size(), plans[face].size);
    }
    if (symmetry)
        m_half.emplace(shapes, *symmetry);
    for (int index = 0; index < countOf(shapes); ++index) {
        for (const TopoDS_Shape& piece : piecesOf(shapes[index])) {
            m_tags.Bind(piece, addToGmsh(piece));
            if (piece.ShapeType() == TopAbs_FACE)
                m_sizeOfSurface[m_tags(piece)] = sizes[index];
        }
    }
    gmsh::model::occ::synchronize();
}

std::vector<TopoDS_Shape> FaceMesher::piecesOf(const TopoDS_Shape& shape) const {
    return m_half ? m_half->piecesOf(shape) : std::vector{shape};
}

bool FaceMesher::isMeshed(int face) const {
    return !m_symmetry || !m_half || m_symmetry->twins[face].face == face ||
           m_half->holds(m_arrangement.faces[face].shape);
}

OwnedMesh FaceMesher::mesh(const SizeField& sizes, bool curved) {
    double largest = 0;
    for (const FacePlan& plan : m_plans)
        largest = std::max(largest, plan.size);
    gmsh::model::mesh::clear();
    // By default Gmsh halves every curved edge, and so each of a mesh file's triangles.
    if (hasFacets(m_project))
        gmsh::option::setNumber("Mesh.MinimumCurvePoints", 2);
    GmshSession::generate(
        [&](int dimension, int tag, const Vec3& point) {
            return sizes.at(point, dimension == 2 ? m_sizeOfSurface.at(tag) : largest);
        },
        kernelUnit, curved);

    OwnedMesh mesh{.nodes = m_session.readNodes(kernelUnit), .mergedParts = m_arrangement.mergedParts};
    EdgeBulges bulges;
    for (const GmshElement& line : m_session.elements(1, -1))
        bulges[std::minmax(line.corners[0], line.corners[1])] = line.bulges[0];
    for (int face = 0; face < countOf(m_plans); ++face) {
        const FacePlan& plan = m_plans[face];
        const FaceOwners& owners = mesh.faces.emplace_back(m_arrangement.faces[face].owners);
        if (plan.band && !isMeshed(face))
            continue;
        std::vector<MeshTriangle> triangles =
            plan.band ? meshBand(*plan.band, face, sizes, mesh, bulges) : readFace(face, mesh.nodes, bulges);
        if (triangles.empty() && isMeshed(face)) {
            const int part = std::max({owners.frontPart, owners.backPart, owners.sheetPart});
            throw InputError(
                Message(FW_TR("Gmsh cannot mesh one of the faces (%1). Simplify the shape, or change its mesh size."),
                        GmshSession::firstError()),
                part == none && owners.terminal != none        ? m_project.terminals[owners.terminal].item
                : part == none || m_project.parts[part].isWall ? "background"
                                                               : itemPath("parts", part));
        }
        for (MeshTriangle& triangle : triangles) {
            triangle.face = face;
            mesh.triangles.push_back(triangle);
        }
    }
    const Environment environment = m_project.environment();
    const std::vector<double> heights = environment.interfaceHeights();
    const double tolerance = std::max(m_arrangement.interfaceTolerance, kernelTolerance);
    if (environment.stackup)
        for (auto& [ends, bulge] : bulges)
            bulge = bulgeWithinStratum({mesh.nodes[ends.first], mesh.nodes[ends.second], bulge}, heights, tolerance);
    if (curved)
        applyBulges(mesh, bulges);
    snapToHeights(mesh.nodes, mesh.triangles, heights, tolerance);
    if (m_symmetry)
        mirrorLowerHalf(*m_symmetry, mesh.nodes, mesh.triangles);
    return mesh;
}

std::vector<int> FaceMesher::nodesOn(const std::vector<TopoDS_Edge>& rim) const {
    std::set<int> nodes;
    for (const TopoDS_Edge& edge : rim)
        for (const TopoDS_Shape& piece : piecesOf(edge))
            for (const GmshElement& line : m_session.elements(1, m_tags(piece)))
                nodes.insert({line.corners[0], line.corners[1]});
    return {nodes.begin(), nodes.end()};
}

// A band that the plane of symmetry cuts is meshed whole, with edges all along the cut.
std::vector<MeshTriangle> FaceMesher::meshBand(const RoundBand& band, int face, const SizeField& sizes, OwnedMesh& mesh,
                                               EdgeBulges& bulges) const {
    const std::array own{nodesOn(band.rim(0)), nodesOn(band.rim(1))};
    const bool isCut = m_symmetry && m_symmetry->twins[face].face == face;
    const bool cutAcross = isCut && own[0].empty() != own[1].empty();
    std::array<std::vector<int>, 2> rimNodes = own;
    for (int end = 0; m_symmetry && isCut && end < 2; ++end) {
        const auto inPlane = [&, &plane = m_symmetry->plane, tolerance = m_symmetry->tolerance](int node) {
            return std::abs(mesh.nodes[node][plane.axis] - plane.position) < tolerance;
        };
        for (const int node : own[end]) {
            if (inPlane(node))
                continue;
            rimNodes[cutAcross ? 1 - end : end].push_back(countOf(mesh.nodes));
            mesh.nodes.push_back(m_symmetry->plane.imageOf(mesh.nodes[node]));
        }
        std::partition(rimNodes[end].begin(), rimNodes[end].end(), inPlane);
    }
    if (std::min(rimNodes[0].size(), rimNodes[1].size()) < 3)
        return {};
    const int terminal = m_arrangement.faces[face].owners.terminal;
    const auto* coax = terminal == none ? nullptr : std::get_if<CoaxAperture>(&m_project.terminals[terminal].place);
    std::vector<double> rows =
        rowsAcross(band, m_plans[face], sizes, coax != nullptr ? coax->outerRadius - coax->innerRadius : band.width(),
                   cutAcross && own[0].empty() ? 0.5 : 0, cutAcross && own[1].empty() ? 0.5 : 1);
    if (cutAcross)
        rows.insert(std::ranges::lower_bound(rows, 0.5), 0.5);
    return band.mesh(rimNodes, rows, mesh.nodes, bulges);
}

std::vector<MeshTriangle> FaceMesher::readFace(int face, const std::vector<Vec3>& nodes, EdgeBulges& bulges) const {
    std::vector<MeshTriangle> triangles;
    for (const TopoDS_Shape& piece : piecesOf(m_arrangement.faces[face].shape)) {
        const std::vector<GmshElement> elements = m_session.elements(2, m_tags(piece));
        if (elements.empty())
            return {};
        const bool isBackward = facesBackward(TopoDS::Face(piece), elements, nodes);
        for (const GmshElement& element : elements) {
            const auto& [a, b, c] = element.corners;
            // Gmsh may leave a collapsed triangle at the pole of a sphere or the tip of a cone.
            if (a == b || b == c || c == a)
                continue;
            for (int i = 0; i < 3; ++i)
                bulges.try_emplace(std::minmax(element.corners[i], element.corners[(i + 1) % 3]), element.bulges[i]);
            triangles.push_back({element.corners});
            if (isBackward)
                flip(triangles.back());
        }
    }
    return triangles;
}

} // namespace fw
