#include "results/mesh_coarseness.h"

#include "base/containers.h"
#include "model/analysis/levels.h"
#include "model/stackup.h"
#include "surface/junctions.h"

#include <map>
#include <set>

namespace fw {
namespace {

/// The c of a jump: a sawtooth has the mean square 1/12, and its potential is h / 4π times its charge.
constexpr double jumpFactor = 1 / (48 * pi);
/// The c of a sheet's edge. Even cells act as if the edge lay 0.06 h further in, against the force π d² h / 8.
constexpr double edgeFactor = 0.06 * pi / 8;
/// Of jumpFactor on metal, where most of the jumps only follow the rise towards an edge.
constexpr double metalShare = 0.5;
/// Along a line, the capacitance and the inductance that an edge misses keep its speed, and change only its impedance.
constexpr double mostCancelled = 0.7;
/// The error in S, or in a scattered field, at which a mesh is too coarse.
constexpr double mostMeshError = 0.15;
/// But it is not, unless the charges also miss this share of their energy, which shifts a resonance by half as much.
/// Without a port there is no match to spoil.
constexpr double mostMissingAtPort = 0.01;
constexpr double mostMissingElsewhere = 0.03;

/// A cell as one region sees it.
struct ChargedSide {
    int cell;
    int region;
    /// A triangle's area, or a segment's length.
    double size;
    /// The potential of the smooth charge over its density, but for what the wavelength does to it.
    double reach;
    /// Just below and above it, of the ChargeJumps' list. In an interface each has half its field.
    std::array<int, 2> materials;
};

/// Adds weight |d₁ - d₂|².
struct ChargeJump {
    int first;
    int second;
    double weight;
};

/// Adds weight |d|², and for the current along the edge weight k² |η₀J|² with the other sign.
struct SharpEdge {
    int side;
    double weight;
    /// That current for a unit flux through each edge of the cell.
    std::array<double, 3> along;
};

/// In watts.
struct ChargePowers {
    double missing = 0;
    double stored = 0;
};

class ChargeJumps {
public:
    explicit ChargeJumps(const SurfaceMesh& mesh)
        : m_mesh(mesh), m_levels(mesh.environment()), m_shapes(mesh.shapes()) {
        measureBodies();
        listSides();
        for (const Edge& edge : findEdges(mesh))
            for (std::size_t wedge = 0; wedge < edge.wings.size(); ++wedge)
                addWedge(edge.wings[wedge], edge.wings[(wedge + 1) % edge.wings.size()],
                         mesh.nodes[edge.nodes[1]] - mesh.nodes[edge.nodes[0]]);
        addWireNodes();
    }

    ChargePowers powersOf(const std::vector<TriangleCurrents>& currents, double frequency) const {
        const double k = vacuumWavenumber(frequency);
        std::vector<std::array<double, 2>> constants;
        for (const Material& material : m_materials)
            constants.push_back(
                {std::abs(material.relativePermittivity(frequency)), std::abs(material.relativePermeability())});
        const auto meanAt = [&](const ChargedSide& side, int kind) {
            return (constants[side.materials[0]][kind] + constants[side.materials[1]][kind]) / 2;
        };
        // Each is over the root of its ε or μ.
        std::vector<std::array<Complex, 2>> densities;
        ChargePowers sums;
        for (const ChargedSide& side : m_sides) {
            const auto [electric, magnetic] = currents[side.cell].into(side.region, m_mesh.faceOf(side.cell));
            const double permittivity = meanAt(side, 0);
            const double permeability = meanAt(side, 1);
            const auto& own = densities.emplace_back(
                std::array{(electric[0] + electric[1] + electric[2]) / (side.size * std::sqrt(permittivity)),
                           (magnetic[0] + magnetic[1] + magnetic[2]) / (side.size * std::sqrt(permeability))});
            const double wavenumber = k * std::sqrt(permittivity * permeability);
            const double reach = m_mesh.isWire(side.cell) ? lineReach(side.cell, wavenumber)
                                                          : std::min(side.reach, 1 / (2 * wavenumber));
            sums.stored += side.size * reach * (std::norm(own[0]) + std::norm(own[1]));
        }
        for (const ChargeJump& jump : m_jumps)
            for (const int kind : {0, 1})
                sums.missing += jump.weight * std::norm(densities[jump.first][kind] - densities[jump.second][kind]);
        double ofCharges = 0;
        double ofCurrents = 0;
        for (const SharpEdge& edge : m_edges) {
            const ChargedSide& side = m_sides[edge.side];
            const auto fluxes = currents[side.cell].into(side.region, m_mesh.faceOf(side.cell)).electric;
            ofCharges += edge.weight * std::norm(densities[edge.side][0]);
            ofCurrents += edge.weight * k * k * meanAt(side, 1) *
                          std::norm(std::inner_product(fluxes.begin(), fluxes.end(), edge.along.begin(), Complex()));
        }
        sums.missing += ofCharges - mostCancelled * std::min(ofCharges, ofCurrents);
        return {sums.missing / (2 * vacuumImpedance * k), sums.stored / (2 * vacuumImpedance * k)};
    }

private:
    /// The depth of each bounded region, its volume over its area, and the width of each part, its area over its
    /// length.
    void measureBodies() {
        std::vector<double> volumes(m_mesh.regions.size());
        std::vector<double> areas(m_mesh.regions.size());
        std::map<int, std::pair<double, Bounds>> parts;
        for (int t = 0; t < countOf(m_shapes); ++t) {
            const Face& face = m_mesh.faceOf(t);
            const SurfacePoint centre = m_shapes[t].at(referenceCentre);
            const double area = centre.jacobian() / 2;
            for (const auto& [region, sign] : {std::pair(face.front, -1), {face.back, 1}}) {
                if (region == insideConductor)
                    continue;
                // By the horizontal divergence, since a body has no faces in an infinite conductor.
                volumes[region] +=
                    sign * area * dot(Vec3{centre.position.x, centre.position.y, 0}, centre.normal()) / 2;
                areas[region] += area;
            }
            parts[face.part].first += area;
            for (const Vec3& corner : m_shapes[t].corners())
                parts[face.part].second.add(corner);
        }
        for (int region = 0; region < countOf(areas); ++region)
            m_depths.push_back(m_mesh.isUnbounded(region) || volumes[region] <= 0 ? Bounds::far
                                                                                  : volumes[region] / areas[region]);
        for (const auto& [part, own] : parts)
            m_widths[part] = own.first / own.second.diagonal();
    }

    /// How far the field of a triangle's charge gets before a plane or the far side of its region ends it.
    double depthAt(int triangle, int region) const {
        const double z = m_shapes[triangle].centre().z;
        return std::min(m_depths[region],
                        m_mesh.faceOf(triangle).onGround ? Bounds::far : std::abs(z - m_levels.nearestConductor(z)));
    }

    int materialAt(int region, double z) {
        const Material& material =
            region < countOf(m_sections) ? m_sections[region].materialAt(z) : m_mesh.regions[region].material;
        const auto known = std::ranges::find(m_materials, material.name, &Material::name);
        const int index = static_cast<int>(known - m_materials.begin());
        if (known == m_materials.end())
            m_materials.push_back(material);
        return index;
    }

    /// The potential of a wave of charge along a wire over its density, K₀(κa) / 2π or about that.
    double lineReach(int cell, double wavenumber) const {
        return std::log1p(1 / (wavenumber * m_mesh.segmentOf(cell).radius)) / (2 * pi);
    }

    void listSides() {
        const Environment environment = m_mesh.environment();
        if (environment.stackup)
            m_sections = environment.stackup->sections();
        const double rounding = 1e-9 * m_mesh.bounds().diagonal();
        m_firstSides.resize(m_mesh.cells(), none);
        for (int cell = 0; cell < m_mesh.cells(); ++cell) {
            const Face& face = m_mesh.faceOf(cell);
            // A port's own cells have the charges that its field gives them.
            if (face.inGrid || face.terminal != none)
                continue;
            m_firstSides[cell] = countOf(m_sides);
            const SurfacePoint centre = m_mesh.centreOf(cell);
            for (const int region : std::set{face.front, face.back}) {
                if (region == insideConductor)
                    continue;
                const std::array materials{materialAt(region, centre.position.z - rounding),
                                           materialAt(region, centre.position.z + rounding)};
                if (m_mesh.isWire(cell))
                    m_sides.push_back({cell, region, m_mesh.wireOf(cell).axis.span(), 0, materials});
                else
                    m_sides.push_back({cell, region, centre.jacobian() / 2,
                                       std::min(depthAt(cell, region), m_widths.at(face.part) / 2), materials});
            }
        }
    }

    int sideOf(int cell, int region) const {
        const int first = cell != none ? m_firstSides[cell] : none;
        return first == none || m_sides[first].region == region ? first : first + 1;
    }

    /// The width of a cell across an edge, as far as the error of its charge spreads: no further than a few times the
    /// depth or the part's width, nor than `limit`.
    double feltWidth(int side, double edgeLength, double limit = Bounds::far) const {
        constexpr double mostReaches = 4;
        const double width = 2 * m_sides[side].size / edgeLength;
        return width / std::hypot(1, width / std::min(mostReaches * m_sides[side].reach, limit));
    }

    /// `strength` is one for the edge of a sheet.
    void addSharpEdge(int side, const Vec3& edge, double strength) {
        const double span = length(edge);
        const SurfacePoint centre = m_shapes[m_sides[side].cell].at(referenceCentre);
        const auto along = [&](int local) { return dot(centre.basis(local), edge) / (span * centre.jacobian()); };
        m_edges.push_back({side,
                           edgeFactor * strength * std::pow(feltWidth(side, span, span), 2) * span,
                           {along(0), along(1), along(2)}});
    }

    /// The charge truly jumps there, as the permittivity does.
    bool liesAcrossInterface(int cell, int other) const {
        const double first = m_mesh.centreOf(cell).position.z;
        const double second = m_mesh.centreOf(other).position.z;
        return std::ranges::any_of(m_levels.interfaces(), [&](double z) { return (first - z) * (second - z) < 0; });
    }

    void addWedge(const Wing& one, const Wing& other, const Vec3& edge) {
        // In radians. Facets of a round body turn by less, and the charge beside a corner that turns by more has its
        // own density on each face.
        constexpr double mostTurn = 0.6;
        if (one.ahead == insideConductor)
            return;
        const std::array sides{sideOf(one.triangle, one.ahead), sideOf(other.triangle, one.ahead)};
        if (sides[0] == none || sides[1] == none)
            return;
        if (std::abs(one.opening - pi) > mostTurn) {
            // The charge grows as the distance to the power π / opening - 1, which is -½ for a sheet.
            if (one.opening > pi && one.metal && other.metal)
                for (const int side : sides)
                    addSharpEdge(side, edge, std::pow(2 * (1 - pi / one.opening), 2) / 2);
        } else if (one.metal != other.metal) {
            // A sheet on a dielectric, each side of which has its own charge and half the space.
            addSharpEdge(sides[one.metal ? 0 : 1], edge, 2);
        } else if (!liesAcrossInterface(one.triangle, other.triangle)) {
            // The jump is the slope times the mean width, and each cell misses the slope times its own width.
            double spread = 0;
            for (const int side : sides)
                spread += 2 * std::pow(m_sides[side].size / (m_sides[sides[0]].size + m_sides[sides[1]].size) *
                                           feltWidth(side, length(edge)),
                                       2);
            // A sheet within one region is met from both its sides.
            const double share = (one.behind == one.ahead ? 0.5 : 1) * (one.metal ? metalShare : 1);
            m_jumps.push_back({sides[0], sides[1], share * jumpFactor * spread * length(edge)});
        }
    }

    void addWireNodes() {
        std::map<int, std::vector<int>> cellsAt;
        for (int cell = countOf(m_shapes); cell < m_mesh.cells(); ++cell)
            for (const int node : m_mesh.segmentOf(cell).nodes)
                cellsAt[node].push_back(cell);
        // Across a gap the charge truly jumps.
        std::set<int> gaps;
        for (const GapShare& gap : m_mesh.gapShares)
            gaps.insert(countOf(m_shapes) + gap.segment);
        for (const auto& [node, cells] : cellsAt) {
            if (cells.size() != 2 || m_mesh.faceOf(cells[0]).front != m_mesh.faceOf(cells[1]).front ||
                std::ranges::any_of(cells, [&](int cell) { return gaps.contains(cell) || m_firstSides[cell] == none; }))
                continue;
            if (liesAcrossInterface(cells[0], cells[1]))
                continue;
            const std::array sides{m_firstSides[cells[0]], m_firstSides[cells[1]]};
            const double meanLength = (m_sides[sides[0]].size + m_sides[sides[1]].size) / 2;
            double weight = 0;
            for (const int side : sides) {
                const double span = m_sides[side].size;
                weight += std::pow(span / meanLength, 2) / 12 * span / 2 * lineReach(m_sides[side].cell, 2 * pi / span);
            }
            m_jumps.push_back({sides[0], sides[1], weight});
        }
    }

    const SurfaceMesh& m_mesh;
    Levels m_levels;
    /// By region, for those that are sections.
    std::vector<Stackup::Section> m_sections;
    std::vector<Material> m_materials;
    std::vector<Triangle> m_shapes;
    /// By region, and by part.
    std::vector<double> m_depths;
    std::map<int, double> m_widths;
    std::vector<ChargedSide> m_sides;
    /// By cell; none if it does not count.
    std::vector<int> m_firstSides;
    std::vector<ChargeJump> m_jumps;
    std::vector<SharpEdge> m_edges;
};

/// The solves, and the point at which a port is driven hardest. Of a characteristic mode, only where it matters.
std::vector<int> pointsToJudge(const Results& results, int excitation) {
    constexpr double leastSignificance = 0.7;
    const ExcitationResults& own = results.excitations[excitation];
    std::vector<int> points = results.fit.solvedPoints;
    if (own.kind == ExcitationKind::Port)
        points.push_back(results.network.bestMatch(excitation));
    if (!own.eigenvalues.empty())
        std::erase_if(points, [&](int point) { return own.significance(point) < leastSignificance; });
    return points;
}

} // namespace

std::optional<double> meshCoarseness(const Results& results) {
    if (results.isBlank())
        return std::nullopt;
    const ChargeJumps jumps(results.mesh);
    std::optional<double> worst;
    for (int index = 0; index < countOf(results.excitations) - results.count(ExcitationKind::Mix); ++index) {
        const ExcitationResults& own = results.excitations[index];
        for (const int point : pointsToJudge(results, index)) {
            const auto [missing, stored] = jumps.powersOf(results.currents(index, point), results.frequencies()[point]);
            const double allowed =
                own.kind == ExcitationKind::Port
                    ? std::max(mostMeshError * 2 * own.offeredPower(), mostMissingAtPort * stored)
                    : std::max(mostMeshError * own.power[point].accepted(), mostMissingElsewhere * stored);
            if (stored > 0)
                worst = std::max(worst.value_or(0), missing / allowed);
        }
    }
    return worst;
}

} // namespace fw
