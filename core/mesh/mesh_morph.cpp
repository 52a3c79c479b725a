#include "mesh/mesh_morph.h"

#include "base/containers.h"
#include "geometry/arrangement.h"
#include "geometry/kernel.h"
#include "mesh/conductor_models.h"
#include "mesh/mesh_import.h"
#include "mesh/mesher.h"
#include "mesh/stackup_checks.h"
#include "mesh/study_plans.h"
#include "surface/interface_cuts.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Eigen/SparseLU>
#include <GeomAdaptor_Surface.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <ShapeAnalysis_Surface.hxx>

namespace fw {
namespace {

/// A place on a face: along one of its edges, or else on its surface. The parameters run from 0 to 1.
struct Anchor {
    int face = none;
    int edge = none;
    Uv at{};
    Vec3 position;
};

constexpr double unlike = std::numeric_limits<double>::infinity();

/// OpenCASCADE's order of faces and edges varies from run to run. This puts each item in the place of the nearest
/// earlier one, and returns the sum of their distances.
template <class Item, class Distance>
double putInOrder(std::vector<Item>& items, const std::vector<Item>& earlier, const Distance& distance) {
    double sum = items.size() == earlier.size() ? 0 : unlike;
    for (std::size_t i = 0; i < items.size() && sum < unlike; ++i) {
        std::iter_swap(items.begin() + i,
                       std::ranges::min_element(items.begin() + i, items.end(), {}, [&](const Item& item) {
                           return std::invoke(distance, item, earlier[i]);
                       }));
        sum += std::invoke(distance, items[i], earlier[i]);
    }
    return sum;
}

/// An edge, with a few of its points to know it by.
struct Rim {
    explicit Rim(const TopoDS_Edge& edge)
        : curve(std::make_shared<BRepAdaptor_Curve>(edge)), marks{at(0), at(0.5), at(1)} {}

    Vec3 at(double share) const {
        return fromKernel(curve->Value(std::lerp(curve->FirstParameter(), curve->LastParameter(), share)));
    }
    double distanceFrom(const Rim& other) const {
        // A small feature may move by more than its size, so an edge's form says more than its place.
        constexpr double weightOfForm = 3;
        const Vec3 shift = marks[1] - other.marks[1];
        return curve->GetType() != other.curve->GetType()
                   ? unlike
                   : length(shift) + weightOfForm * (length(marks[0] - other.marks[0] - shift) +
                                                     length(marks[2] - other.marks[2] - shift));
    }

    std::shared_ptr<BRepAdaptor_Curve> curve;
    std::array<Vec3, 3> marks;
};

/// A face's edges and surface, by relative parameters.
class FaceFrame {
public:
    explicit FaceFrame(const ArrangedFace& face) : m_owners(face.owners), m_surface(BRep_Tool::Surface(face.shape)) {
        for (const TopoDS_Edge& edge : edgesOf(face.shape))
            m_edges.emplace_back(edge);
        BRepTools::UVBounds(face.shape, m_low.u, m_high.u, m_low.v, m_high.v);
    }

    bool isFlat() const { return GeomAdaptor_Surface(m_surface).GetType() == GeomAbs_Plane; }
    /// How far the edges lie from those of an earlier version of the face; infinite if it cannot be one.
    double distanceFrom(const FaceFrame& earlier) const {
        return m_owners == earlier.m_owners && isFlat() == earlier.isFlat() ? FaceFrame(*this).followEdges(earlier)
                                                                            : unlike;
    }
    double followEdges(const FaceFrame& earlier) { return putInOrder(m_edges, earlier.m_edges, &Rim::distanceFrom); }

    Vec3 positionOf(const Anchor& anchor) const {
        if (anchor.edge == none)
            return fromKernel(
                m_surface->Value(std::lerp(m_low.u, m_high.u, anchor.at.u), std::lerp(m_low.v, m_high.v, anchor.at.v)));
        return m_edges[anchor.edge].at(anchor.at.u);
    }

    Anchor onRim(int face, const Vec3& point) const {
        Anchor nearest{face, none, {}, {Bounds::far, 0, 0}};
        for (int edge = 0; edge < countOf(m_edges); ++edge) {
            const BRepAdaptor_Curve& curve = *m_edges[edge].curve;
            gp_Pnt foot;
            double parameter = 0;
            ShapeAnalysis_Curve().Project(curve, toKernel(point), 1e-9, foot, parameter, false);
            Anchor anchor{
                face,
                edge,
                {std::clamp((parameter - curve.FirstParameter()) / (curve.LastParameter() - curve.FirstParameter()),
                            0.0, 1.0)}};
            anchor.position = positionOf(anchor);
            if (length(anchor.position - point) < length(nearest.position - point))
                nearest = anchor;
        }
        return nearest;
    }

    Anchor onSurface(int face, const Vec3& point) const {
        gp_Pnt2d place = ShapeAnalysis_Surface(m_surface).ValueOfUV(toKernel(point), 1e-9);
        if (const double middle = (m_low.u + m_high.u) / 2; m_surface->IsUPeriodic())
            place.SetX(middle + std::remainder(place.X() - middle, m_surface->UPeriod()));
        Anchor anchor{
            face, none, {(place.X() - m_low.u) / (m_high.u - m_low.u), (place.Y() - m_low.v) / (m_high.v - m_low.v)}};
        anchor.position = positionOf(anchor);
        return anchor;
    }

private:
    FaceOwners m_owners;
    Handle(Geom_Surface) m_surface;
    std::vector<Rim> m_edges;
    Uv m_low{};
    Uv m_high{};
};

std::vector<FaceFrame> framesOf(const Arrangement& arrangement) {
    return {arrangement.faces.begin(), arrangement.faces.end()};
}

std::pair<int, int> endsOf(const MeshTriangle& triangle, int edge) {
    return std::minmax(triangle.nodes[edgeStart(edge)], triangle.nodes[edgeEnd(edge)]);
}

/// In the columns, the gradients of the linear functions that are 1 at one corner and 0 at the others; and the area.
std::pair<Eigen::Matrix3d, double> hatSlopesOf(const SurfaceMesh& mesh, const MeshTriangle& triangle) {
    const auto sideOf = [&](int corner) {
        return mesh.nodes[triangle.nodes[(corner + 2) % 3]] - mesh.nodes[triangle.nodes[(corner + 1) % 3]];
    };
    const Vec3 normal = cross(sideOf(0), sideOf(1));
    Eigen::Matrix3d slopes;
    for (int corner = 0; corner < 3; ++corner) {
        const Vec3 slope = 1 / dot(normal, normal) * cross(normal, sideOf(corner));
        slopes.col(corner) << slope.x, slope.y, slope.z;
    }
    return {slopes, length(normal) / 2};
}

/// Whether the singular values of the map from one triangle to the other lie within a factor of 1, and it has not
/// turned over.
bool keepsShape(const Triangle& before, const Triangle& after, double mostStretch) {
    const auto sidesOf = [](const Triangle& t) {
        return std::pair(t.corners()[1] - t.corners()[0], t.corners()[2] - t.corners()[0]);
    };
    const auto [a, b] = sidesOf(before);
    const auto [c, d] = sidesOf(after);
    const double area = dot(cross(a, b), cross(a, b));
    const double mean = (dot(c, c) * dot(b, b) - 2 * dot(c, d) * dot(a, b) + dot(d, d) * dot(a, a)) / (2 * area);
    const double spread = std::sqrt(std::max(mean * mean - dot(cross(c, d), cross(c, d)) / area, 0.0));
    return dot(cross(a, b), cross(c, d)) > 0 &&
           std::max(mean + spread, 1 / (mean - spread)) < mostStretch * mostStretch;
}

} // namespace

struct MeshMorph::Anchors {
    void tie(const SurfaceMesh& mesh) {
        std::map<std::pair<int, std::pair<int, int>>, int> uses;
        for (const MeshTriangle& triangle : mesh.triangles)
            for (int edge = 0; edge < 3; ++edge)
                ++uses[{triangle.face, endsOf(triangle, edge)}];
        ofNodes.resize(mesh.nodes.size());
        for (const bool rims : {true, false}) {
            for (const MeshTriangle& triangle : mesh.triangles) {
                const FaceFrame& frame = frames[triangle.face];
                const auto anchorOf = [&](const Vec3& point) {
                    return rims ? frame.onRim(triangle.face, point) : frame.onSurface(triangle.face, point);
                };
                for (int edge = 0; edge < 3; ++edge) {
                    const auto [start, end] = endsOf(triangle, edge);
                    if (rims ? uses[{triangle.face, {start, end}}] != 1 : frame.isFlat())
                        continue;
                    for (const int node : {start, end})
                        if (ofNodes[node].face == none)
                            ofNodes[node] = anchorOf(mesh.nodes[node]);
                    if (triangle.bulges[edge] != Vec3{} && !ofMiddles.contains({start, end}))
                        ofMiddles[{start, end}] =
                            anchorOf(0.5 * (mesh.nodes[start] + mesh.nodes[end]) + triangle.bulges[edge]);
                }
            }
        }
    }

    bool isFree(int node) const { return ofNodes[node].face == none; }

    void factorStiffness(const SurfaceMesh& mesh) {
        std::vector<Eigen::Triplet<double>> entries;
        for (int node = 0; node < countOf(ofNodes); ++node)
            if (!isFree(node))
                entries.emplace_back(node, node, 1);
        size = mesh.bounds().diagonal();
        for (const MeshTriangle& triangle : mesh.triangles) {
            const auto [slopes, area] = hatSlopesOf(mesh, triangle);
            for (int corner = 0; corner < 3; ++corner)
                for (int other = 0; other < 3 && isFree(triangle.nodes[corner]); ++other)
                    entries.emplace_back(triangle.nodes[corner], triangle.nodes[other],
                                         size * std::sqrt(area) * slopes.col(corner).dot(slopes.col(other)));
        }
        Eigen::SparseMatrix<double> matrix(countOf(ofNodes), countOf(ofNodes));
        matrix.setFromTriplets(entries.begin(), entries.end());
        stiffness.compute(matrix);
    }

    /// The moves of all nodes, from those of the anchored ones. The rows of the others are zero.
    Eigen::MatrixXd spread(const SurfaceMesh& mesh, const Eigen::MatrixXd& given) const {
        // The mean of a gradient over a face depends on its rim alone.
        std::vector<Eigen::Matrix3d> gradients(mesh.faces.size(), Eigen::Matrix3d::Zero());
        std::vector<double> areas(mesh.faces.size());
        for (const MeshTriangle& triangle : mesh.triangles) {
            const auto [slopes, area] = hatSlopesOf(mesh, triangle);
            areas[triangle.face] += area;
            for (int corner = 0; corner < 3; ++corner)
                gradients[triangle.face] += area * slopes.col(corner) * given.row(triangle.nodes[corner]);
        }
        Eigen::MatrixXd loads = given;
        for (const MeshTriangle& triangle : mesh.triangles) {
            const auto [slopes, area] = hatSlopesOf(mesh, triangle);
            const Eigen::Matrix3d own =
                size * std::sqrt(area) / areas[triangle.face] * slopes.transpose() * gradients[triangle.face];
            for (int corner = 0; corner < 3; ++corner)
                if (isFree(triangle.nodes[corner]))
                    loads.row(triangle.nodes[corner]) += own.row(corner);
        }
        return stiffness.solve(loads);
    }

    Study study;
    std::vector<FaceFrame> frames;
    /// Without a face for a node within a flat one.
    std::vector<Anchor> ofNodes;
    /// Of curved edges.
    std::map<std::pair<int, int>, Anchor> ofMiddles;
    Eigen::SparseLU<Eigen::SparseMatrix<double>> stiffness;
    /// The unit of length of that matrix.
    double size = 1;
};

MeshMorph::MeshMorph(const Project& project, const Study& study, Progress& progress) {
    if (hasMeshFiles(project)) {
        m_mesh = buildMesh(project, study, progress);
        return;
    }
    const Project solved = withSurfaceConductors(project, study);
    const Arrangement arrangement = arrangeFor(solved, study);
    m_mesh = buildMesh(solved, arrangement, study, progress);
    // A wire's faces have no shape to follow.
    if (arrangement.faces.size() != m_mesh.faces.size())
        return;
    m_anchors = std::make_unique<Anchors>();
    m_anchors->study = study;
    guardKernel("parts", [&] {
        m_anchors->frames = framesOf(arrangement);
        m_anchors->tie(m_mesh);
    });
    m_anchors->factorStiffness(m_mesh);
}

MeshMorph::~MeshMorph() = default;

std::optional<SurfaceMesh> MeshMorph::movedTo(const Project& project, double frequency, double mostStretch) const {
    if (!m_anchors)
        return std::nullopt;
    const Project solved = withSurfaceConductors(project, m_anchors->study);
    const Arrangement arrangement = arrangeFor(solved, m_anchors->study);
    std::vector<FaceFrame> frames = guardKernel("parts", [&] { return framesOf(arrangement); });
    const auto keepsItsKind = [&](const Face& face) {
        return face.part == none || face.metal == solved.parts[face.part].material.isMetal() || face.terminal != none;
    };
    const bool keepsConductors =
        project.environment().conductorHeights().size() == m_mesh.environment().conductorHeights().size();
    if (!keepsConductors || !std::ranges::all_of(m_mesh.faces, keepsItsKind) ||
        m_anchors->stiffness.info() != Eigen::Success ||
        putInOrder(frames, m_anchors->frames, &FaceFrame::distanceFrom) == unlike)
        return std::nullopt;
    for (int face = 0; face < countOf(frames); ++face)
        frames[face].followEdges(m_anchors->frames[face]);
    const auto moveOf = [&](const Anchor& anchor) {
        return anchor.face == none ? Vec3{} : frames[anchor.face].positionOf(anchor) - anchor.position;
    };
    Eigen::MatrixXd given(countOf(m_mesh.nodes), 3);
    for (int node = 0; node < given.rows(); ++node) {
        const Vec3 move = moveOf(m_anchors->ofNodes[node]);
        given.row(node) << move.x, move.y, move.z;
    }
    const Eigen::MatrixXd moves = m_anchors->spread(m_mesh, given);
    const auto moveAt = [&](int node) { return Vec3{moves(node, 0), moves(node, 1), moves(node, 2)}; };

    SurfaceMesh mesh = m_mesh;
    for (int node = 0; node < given.rows(); ++node)
        mesh.nodes[node] += moveAt(node);
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        for (int edge = 0; edge < 3; ++edge) {
            const auto [start, end] = endsOf(mesh.triangles[t], edge);
            if (const auto middle = m_anchors->ofMiddles.find({start, end}); middle != m_anchors->ofMiddles.end())
                mesh.triangles[t].bulges[edge] += moveOf(middle->second) - 0.5 * (moveAt(start) + moveAt(end));
        }
        if (!keepsShape(m_mesh.shapeOf(t), mesh.shapeOf(t), mostStretch))
            return std::nullopt;
    }
    for (Region& region : mesh.regions)
        region.material = *std::ranges::find(project.materials, region.material.name, &Material::name);
    const Environment environment = project.environment();
    if (environment.stackup)
        mesh.setEnvironment(environment);
    // A node may have been put into an interface from as far off as its shape now lies on the other side.
    snapToHeights(mesh.nodes, mesh.triangles, environment.interfaceHeights(), 2 * arrangement.interfaceTolerance);
    checkStackup(project, mesh, frequency);
    describeSkins(solved, m_anchors->study, arrangement.foilThicknesses, mesh);
    mesh.warnings = m_mesh.warnings;
    return mesh;
}

} // namespace fw
