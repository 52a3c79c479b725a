#include "mom/basis/basis.h"

#include "base/containers.h"
#include "mom/basis/skin_terms.h"
#include "mom/basis/wire_links.h"
#include "mom/integrals/point_rule.h"
#include "numerics/quadrature.h"
#include "surface/region_sections.h"

#include <map>

namespace fw {
namespace {

/// An unknown's share in ∫ E·dl along an edge.
struct VoltageTerm {
    int unknown;
    double weight;
};

/// With h = ∫ H·dl and e = ∫ E·dl along an edge, J = n × H and M = E × n flow out through it by -h and +e on the side
/// of a wing that looks ahead, and by +h and -e on the side that looks behind.
class LinkMaker {
public:
    LinkMaker(Basis& basis, const GapFields& gaps) : m_basis(basis), m_gaps(gaps), m_links(basis.regions.size()) {}

    void addEdge(const Edge& edge) {
        const JunctionPlan plan = planJunction(edge.wings);
        const int first = m_basis.size();
        m_basis.kinds.insert(m_basis.kinds.end(), plan.electricUnknowns, Current::Electric);
        m_basis.kinds.insert(m_basis.kinds.end(), plan.magneticUnknowns, Current::Magnetic);
        const std::vector<int> starts = sectorStarts(edge.wings);
        const int count = countOf(edge.wings);
        for (int wedge = 0; wedge < count; ++wedge) {
            const int region = edge.wings[wedge].ahead;
            if (region == insideConductor)
                continue;
            std::vector<VoltageTerm> voltage =
                starts[wedge] != none ? apertureVoltage(edge, starts[wedge]) : std::vector<VoltageTerm>();
            if (plan.magneticUnknowns > 0)
                voltage.push_back({first + plan.electricUnknowns, 1});
            for (const auto& [wing, sign] :
                 {std::pair(edge.wings[wedge], 1.0), std::pair(edge.wings[(wedge + 1) % count], -1.0)}) {
                m_basis.regions[region].mirrored |= wing.onGround && !m_basis.regions[region].isLayered;
                if (wing.triangle == none)
                    continue;
                std::vector<Link>& links = m_links[region][wing.triangle];
                if (plan.sectorOfWedge[wedge] != none && !wing.onGround)
                    links.push_back({first + plan.sectorOfWedge[wedge], wing.localEdge, Current::Electric, -sign});
                if (carriesMagneticCurrent(wing, sign > 0))
                    for (const VoltageTerm& term : voltage)
                        links.push_back({term.unknown, wing.localEdge, Current::Magnetic, sign * term.weight});
            }
        }
    }

    void addJoint(const WireJoint& joint) { linkWireJoint(joint, m_basis, m_links); }

    void finish() {
        for (int region = 0; region < countOf(m_links); ++region)
            for (auto& [cell, links] : m_links[region])
                m_basis.regions[region].elements.push_back({cell, std::move(links)});
    }

private:
    /// The aperture that the wing is a piece of, if it opens to that side.
    const TerminalBasis* openAperture(const Wing& wing, bool ahead) const {
        const int terminal = wing.triangle != none ? m_basis.mesh.faceOf(wing.triangle).terminal : none;
        return terminal != none && m_basis.terminals[terminal].isAperture() && wing.frontIsAhead == ahead
                   ? &m_basis.terminals[terminal]
                   : nullptr;
    }

    /// A gap is open to both sides, and within one region their magnetic currents cancel.
    bool carriesMagneticCurrent(const Wing& wing, bool ahead) const {
        return !wing.metal || openAperture(wing, ahead) != nullptr ||
               ((wing.isImpedanceBoundary || !m_gaps.terms[wing.triangle].empty()) && wing.behind != wing.ahead);
    }

    std::vector<VoltageTerm> voltageOn(const Edge& edge, const Wing& wing, bool ahead) const {
        // The modes' voltages are of order one. Less than these is rounding, on an edge along an equipotential.
        constexpr double leastCoaxDrop = 1e-9;
        constexpr double leastGuideDrop = 1e-7;
        std::vector<VoltageTerm> terms;
        if (wing.triangle == none)
            return terms;
        const bool forwards = m_basis.mesh.triangles[wing.triangle].nodes[edgeStart(wing.localEdge)] == edge.nodes[0];
        for (const GapTerm& term : m_gaps.terms[wing.triangle])
            if (term.edge == wing.localEdge)
                terms.push_back({term.unknown, forwards ? term.weight : -term.weight});
        const TerminalBasis* port = openAperture(wing, ahead);
        for (int mode = 0; port != nullptr && port->modes && mode < CoaxModes::count; ++mode) {
            const double drop = port->modes->potential(mode, m_basis.mesh.nodes[edge.nodes[0]]) -
                                port->modes->potential(mode, m_basis.mesh.nodes[edge.nodes[1]]);
            if (std::abs(drop) > leastCoaxDrop)
                terms.push_back({port->voltage + mode, drop});
        }
        for (int mode = 0; port != nullptr && mode < countOf(port->guide); ++mode)
            if (const double drop = port->guide[mode].mode.voltage(m_basis.mesh.nodes[edge.nodes[0]],
                                                                   m_basis.mesh.nodes[edge.nodes[1]]);
                std::abs(drop) > leastGuideDrop)
                terms.push_back({port->voltage + mode, drop});
        return terms;
    }

    /// Metal shorts an edge, but in a sector that an aperture or a gap bounds, their potential sets its voltage.
    std::vector<VoltageTerm> apertureVoltage(const Edge& edge, int sectorStart) const {
        int sectorEnd = sectorStart;
        do
            sectorEnd = (sectorEnd + 1) % countOf(edge.wings);
        while (!edge.wings[sectorEnd].metal);
        const std::vector<VoltageTerm> terms = voltageOn(edge, edge.wings[sectorStart], true);
        return !terms.empty() ? terms : voltageOn(edge, edge.wings[sectorEnd], false);
    }

    Basis& m_basis;
    const GapFields& m_gaps;
    LinkTable m_links;
};

/// -∫ f·E dS for a unit voltage. The field with a unit voltage along one edge is n × f of that edge.
void addGapCouplings(std::span<const GapTerm> terms, const Triangle& shape, const Element& element, int region,
                     std::vector<GapCoupling>& couplings) {
    for (const GapTerm& term : terms) {
        for (const Link& link : element.links) {
            if (link.current == Current::Magnetic || link.edge == term.edge)
                continue;
            double overlap = 0;
            for (const TrianglePoint& point : triangleRule(2)) {
                const SurfacePoint here = shape.at({point.u, point.v});
                overlap += point.weight * dot(here.basis(link.edge), cross(here.normal(), here.basis(term.edge))) /
                           here.jacobian();
            }
            couplings.push_back({term.unknown, link.unknown, -link.weight * term.weight * overlap, region,
                                 element.hasMagneticCurrent()});
        }
    }
}

void addModeNorms(const Triangle& shape, const Element& element, TerminalBasis& terminal) {
    for (const TrianglePoint& point : triangleRule(4)) {
        const SurfacePoint here = shape.at({point.u, point.v});
        std::array<Vec3, CoaxModes::count> fields{};
        for (const Link& link : element.links)
            if (link.current == Current::Magnetic)
                fields.at(link.unknown - terminal.voltage) += link.weight * here.basis(link.edge);
        for (int mode = 0; mode < CoaxModes::count; ++mode)
            terminal.modeNorms[mode] += point.weight * dot(fields[mode], fields[mode]) / here.jacobian();
    }
}

/// Scales each waveguide mode's M so that it holds the true mode once. The rest, which comes from the triangles, has no
/// share in the guide's waves.
void normaliseGuideModes(Basis& basis) {
    std::map<int, double> overlaps;
    const auto forEachLink = [&](const auto& visit) {
        for (RegionBasis& region : basis.regions)
            for (Element& element : region.elements)
                for (Link& link : element.links)
                    if (const int terminal = basis.mesh.faceOf(element.cell).terminal; terminal != none)
                        for (const GuideUnknown& own : basis.terminals[terminal].guide)
                            if (own.unknown == link.unknown)
                                visit(basis.shapes[element.cell], own.mode, link);
    };
    forEachLink([&](const Triangle& shape, const GuideMode& mode, const Link& link) {
        for (const TrianglePoint& point : triangleRule(5)) {
            const SurfacePoint here = shape.at({point.u, point.v});
            overlaps[link.unknown] += point.weight * link.weight *
                                      dot(here.basis(link.edge), cross(mode.field(here.position), here.normal()));
        }
    });
    forEachLink([&](const Triangle&, const GuideMode&, Link& link) { link.weight /= overlaps[link.unknown]; });
}

} // namespace

bool Element::hasMagneticCurrent() const {
    return std::ranges::count(links, Current::Magnetic, &Link::current) > 0;
}

Fluxes Element::fluxes(std::span<const Complex> solution) const {
    Fluxes result;
    for (const Link& link : links)
        (link.current == Current::Electric ? result.electric : result.magnetic)[link.edge] +=
            link.weight * solution[link.unknown];
    return result;
}

const Element* RegionBasis::elementOn(int cell) const {
    const auto found = std::ranges::lower_bound(elements, cell, {}, &Element::cell);
    return found != elements.end() && found->cell == cell ? &*found : nullptr;
}

std::vector<WeightedPoint> Basis::pointsOf(int cell, int exactDegree, bool image) const {
    if (mesh.isWire(cell))
        return weightedPoints(image ? mesh.wireOf(cell).mirroredInGround() : mesh.wireOf(cell), exactDegree);
    return weightedPoints(image ? shapes[cell].mirroredInGround() : shapes[cell], exactDegree);
}

Basis::Basis(const SurfaceMesh& surface, const Project& project)
    : mesh(surface), shapes(surface.shapes()), regions(surface.regions.size()) {
    std::vector<int> voltages;
    for (const Terminal& place : project.terminals) {
        TerminalBasis& terminal = terminals.emplace_back(TerminalBasis{voltages.emplace_back(size())});
        if (const auto* aperture = std::get_if<CoaxAperture>(&place.place))
            terminal.modes.emplace(*aperture);
        if (const auto* aperture = std::get_if<GuideAperture>(&place.place))
            for (const GuideMode& mode : GuideMode::lowestOf(*aperture))
                terminal.guide.push_back({mode, size() + countOf(terminal.guide)});
        kinds.insert(kinds.end(), terminal.modes ? CoaxModes::count : std::max(countOf(terminal.guide), 1),
                     Current::Magnetic);
    }
    const std::vector<Edge> edges = findEdges(mesh);
    const GapFields gaps(mesh, edges, project, voltages, size());
    kinds.insert(kinds.end(), gaps.newUnknowns, Current::Magnetic);
    for (int region = 0; region < countOf(regions); ++region)
        regions[region].isLayered = sectionOf(mesh, region).has_value();
    regions[backgroundRegion].mirrored = mesh.environment().hasImages();
    LinkMaker linkMaker(*this, gaps);
    // Joints that reach into triangles come first, which keeps the fill within one half of the matrix.
    std::vector<WireJoint> joints = findWireJoints(mesh);
    const auto inOneRegion = std::stable_partition(joints.begin(), joints.end(), [&](const WireJoint& joint) {
        return joint.isAttached ||
               mesh.faceOf(joint.ends.front().cell).front != mesh.faceOf(joint.ends.back().cell).front;
    });
    for (const WireJoint& joint : std::span(joints.begin(), inOneRegion))
        linkMaker.addJoint(joint);
    for (const Edge& edge : edges)
        linkMaker.addEdge(edge);
    for (const WireJoint& joint : std::span(inOneRegion, joints.end()))
        linkMaker.addJoint(joint);
    linkMaker.finish();
    normaliseGuideModes(*this);

    for (int region = 0; region < countOf(regions); ++region) {
        for (const Element& element : regions[region].elements) {
            if (mesh.isWire(element.cell))
                break;
            addGapCouplings(gaps.terms[element.cell], shapes[element.cell], element, region, gapCouplings);
            if (const int terminal = mesh.faceOf(element.cell).terminal; terminal != none && terminals[terminal].modes)
                addModeNorms(shapes[element.cell], element, terminals[terminal]);
        }
    }
    addWireGaps(*this);
    gapTerms = gaps.terms;
    skinTerms = findSkinTerms(*this, edges, project);
}

} // namespace fw
