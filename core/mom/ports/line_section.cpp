#include "mom/ports/line_section.h"

#include "base/containers.h"
#include "model/analysis/line_window.h"
#include "model/stackup.h"

#include <algorithm>

namespace fw {
namespace {

/// One that misses the vias of a fence, if any does.
MeshSection plainestSection(const SurfaceMesh& mesh, const LineGroup& group, const Bounds& reach) {
    constexpr int tries = 11;
    std::vector<MeshSection> sections;
    // From the middle of the window outwards.
    for (int index = 0; index < tries; ++index) {
        const double share = 0.5 + (index % 2 == 0 ? 0.5 : -0.5) * index / tries;
        sections.emplace_back(mesh, LineFrame(group.line),
                              group.line.length * std::lerp(lineWindowStart, lineWindowEnd, share));
    }
    return *std::ranges::min_element(sections, {}, [&](const MeshSection& section) {
        return std::ranges::count_if(section.cuts, [&](const MeshCut& cut) {
            return !cut.isSquare() && distanceBetween(reach, boundsOf(cut.from, cut.to)) == 0;
        });
    });
}

/// Joins the pieces that continue each other, since the ends that are left count as corners.
template <class Piece, class Alike>
void joinStraightRuns(std::vector<Piece>& pieces, double tolerance, const Alike& areAlike) {
    for (std::size_t first = 0; first < pieces.size(); ++first) {
        for (std::size_t second = first + 1; second < pieces.size(); ++second) {
            Bounds both = pieces[first].piece;
            both.add(pieces[second].piece.low);
            both.add(pieces[second].piece.high);
            if (std::min(both.extent().y, both.extent().z) < tolerance &&
                distanceBetween(pieces[first].piece, pieces[second].piece) < tolerance &&
                areAlike(pieces[first], pieces[second])) {
                pieces[first].piece = both;
                pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(second));
                second = first;
            }
        }
    }
}

/// Of the infinite conductor at a height.
Material wallMaterial(const Project& project, double z) {
    const Environment environment = project.environment();
    if (!environment.stackup)
        return project.groundMetal.value_or(Material::perfectConductor());
    const Stackup::Section section = environment.stackup->sections()[environment.stackup->sectionAt(z)];
    return (z > section.bottom() ? section.ceiling : section.floor).value_or(Material::perfectConductor());
}

class LineSectionMaker {
public:
    LineSectionMaker(const SurfaceMesh& mesh, const Project& project, const LineGroup& group)
        : m_mesh(mesh), m_project(project), m_group(group), m_reach(grown(farthestDielectric)),
          m_section(plainestSection(mesh, group, m_reach)), m_conductors(group.conductorsIn(m_section.metal)) {}

    LineSection make() {
        m_made.strips = countOf(m_group.strips);
        m_made.returns = countOf(m_conductors) - m_made.strips;
        m_made.hasInfiniteReturn =
            std::ranges::any_of(m_conductors, [&](int conductor) { return m_section.metal.isInfinite(conductor); });
        m_made.core = grown(0);
        m_made.gap = std::ranges::min(m_group.strips, {}, &LineGroup::Strip::gap).gap;
        m_made.walls = m_group.wallsIn(m_mesh.environment());
        addNeighbours();
        m_made.conductors = countOf(m_conductors);
        addMetals();
        addDielectrics();
        return std::move(m_made);
    }

private:
    /// In a strip's width and gap together. What lies further off changes the capacitance by less than 0.1 %.
    static constexpr double farthestDielectric = 10;
    static constexpr double farthestNeighbour = 2;

    Bounds grown(double sizes) const {
        Bounds box;
        for (const LineGroup::Strip& strip : m_group.strips) {
            const Vec3 margin = sizes * (strip.gap + strip.box.extent().y) * Vec3{0, 1, 1};
            box.add(strip.box.low - margin);
            box.add(strip.box.high + margin);
        }
        return box;
    }

    int numberOf(int piece) const {
        const auto found = std::ranges::find(m_conductors, m_section.metal.conductorOf[piece]);
        return found != m_conductors.end() ? static_cast<int>(found - m_conductors.begin()) : none;
    }

    bool isBetweenWalls(const Bounds& box) const {
        const double tolerance = m_section.metal.frame.tolerance();
        return box.low.z > m_made.walls[0] - tolerance && box.high.z < m_made.walls[1] + tolerance;
    }

    void addNeighbours() {
        const MetalSection& metal = m_section.metal;
        std::vector<bool> isSquare(metal.conductors.size(), true);
        for (int cut = 0; cut < m_section.metal.partPieces; ++cut)
            if (!m_section.cuts[cut].isSquare() && !metal.isInfinite(metal.conductorOf[cut]))
                isSquare[metal.conductorOf[cut]] = false;
        for (int piece = 0; piece < countOf(metal.pieces); ++piece)
            if (numberOf(piece) == none && isSquare[metal.conductorOf[piece]] && isBetweenWalls(metal.pieces[piece]) &&
                (piece >= m_section.metal.partPieces ||
                 distanceBetween(metal.pieces[piece], grown(farthestNeighbour)) == 0))
                m_conductors.push_back(metal.conductorOf[piece]);
    }

    void addMetals() {
        for (int piece = 0; piece < countOf(m_section.metal.pieces); ++piece) {
            LineSection::Metal metal{m_section.metal.pieces[piece], numberOf(piece)};
            if (metal.conductor == none || !isBetweenWalls(metal.piece))
                continue;
            if (piece >= m_section.metal.partPieces) {
                metal.material = wallMaterial(m_project, metal.piece.low.z);
                metal.isSheet = m_section.metal.isOfOwnPlane(piece);
                metal.depth = metal.material.thickness / (metal.isSheet ? 2 : 1);
            } else if (m_section.cuts[piece].isSquare()) {
                const Face& face = m_mesh.faceOf(m_section.cuts[piece].triangle);
                metal.material = face.part != none ? m_project.parts[face.part].material : metal.material;
                metal.isSheet = face.type() != FaceType::SolidConductor;
                metal.depth = face.metalDepth > 0 || !metal.isSheet ? face.metalDepth : metal.material.thickness / 2;
            } else {
                continue;
            }
            m_made.metals.push_back(std::move(metal));
        }
        joinStraightRuns(m_made.metals, m_section.metal.frame.tolerance(),
                         [](const LineSection::Metal& a, const LineSection::Metal& b) {
                             return a.material.name == b.material.name && a.isSheet == b.isSheet;
                         });
    }

    void addDielectrics() {
        struct Outline {
            Bounds piece;
        };
        std::vector<Outline> outlines;
        for (int cut = m_section.metal.partPieces; cut < countOf(m_section.cuts); ++cut)
            if (const Bounds piece = boundsOf(m_section.cuts[cut].from, m_section.cuts[cut].to);
                distanceBetween(piece, m_reach) == 0)
                outlines.push_back({piece});
        joinStraightRuns(outlines, m_section.metal.frame.tolerance(),
                         [](const Outline&, const Outline&) { return true; });
        for (const Outline& outline : outlines)
            for (const Vec3& end : {outline.piece.low, outline.piece.high})
                m_made.corners.push_back(nearestIn(m_reach, end));
        const Environment environment = m_mesh.environment();
        for (const double z : environment.interfaceHeights())
            m_made.corners.push_back({0, m_made.core.low.y, z});

        // A solid that is left out of the section is no obstacle.
        std::vector<MeshCut> sides;
        for (int cut = 0; cut < countOf(m_section.cuts); ++cut)
            if (cut >= m_section.metal.partPieces ||
                m_mesh.faceOf(m_section.cuts[cut].triangle).type() != FaceType::SolidConductor ||
                (numberOf(cut) != none && m_section.cuts[cut].isSquare()))
                sides.push_back(m_section.cuts[cut]);
        m_made.materialAt = [&mesh = m_mesh, sides, environment,
                             reach = m_reach](const Vec3& point) -> std::optional<Material> {
            const int outside = environment.stackup                   ? environment.stackup->sectionAt(point.z)
                                : environment.hasSlots && point.z < 0 ? mesh.lowerRegion
                                                                      : backgroundRegion;
            const int region = regionAt(mesh, sides, point, outside);
            if (region == insideConductor)
                return std::nullopt;
            if (reach.distanceTo(point) == 0)
                return mesh.materialAt(region, point.z);
            // Beyond the reach a board runs on sideways, and other bodies are left out.
            const Vec3 edge{0, nearestIn(reach, point).y, point.z};
            const int ofBoard = reach.distanceTo(edge) == 0 ? regionAt(mesh, sides, edge, outside) : outside;
            return mesh.materialAt(ofBoard != insideConductor ? ofBoard : outside, point.z);
        };
    }

    /// By the first side of a body that lies to the left of the point.
    static int regionAt(const SurfaceMesh& mesh, const std::vector<MeshCut>& sides, const Vec3& point, int outside) {
        int region = outside;
        double nearest = Bounds::far;
        for (const MeshCut& cut : sides) {
            if ((cut.from.z < point.z) == (cut.to.z < point.z))
                continue;
            const double y = std::lerp(cut.from.y, cut.to.y, (point.z - cut.from.z) / (cut.to.z - cut.from.z));
            if (y > point.y && y < nearest) {
                nearest = y;
                region = cut.normal.y > 0 ? mesh.faceOf(cut.triangle).back : mesh.faceOf(cut.triangle).front;
            }
        }
        return region;
    }

    const SurfaceMesh& m_mesh;
    const Project& m_project;
    const LineGroup& m_group;
    Bounds m_reach;
    MeshSection m_section;
    /// For each of the new section's conductors, that of the mesh's.
    std::vector<int> m_conductors;
    LineSection m_made;
};

} // namespace

LineSection sectionOfLines(const SurfaceMesh& mesh, const Project& project, const LineGroup& group) {
    return LineSectionMaker(mesh, project, group).make();
}

} // namespace fw
