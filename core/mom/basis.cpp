#include "mom/basis.h"

#include "base/containers.h"
#include "numerics/quadrature.h"
#include "surface/junctions.h"

#include <map>
#include <set>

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
    explicit LinkMaker(Basis& basis) : m_basis(basis), m_links(basis.regions.size()) {}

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
            const std::vector<VoltageTerm> voltage = plan.magneticUnknowns > 0
                                                         ? std::vector<VoltageTerm>{{first + 1, 1}}
                                                         : apertureVoltage(edge, starts[wedge]);
            for (const auto& [wing, sign] :
                 {std::pair(edge.wings[wedge], 1.0), std::pair(edge.wings[(wedge + 1) % count], -1.0)}) {
                m_basis.regions[region].mirrored |= wing.onGround;
                if (wing.triangle == none)
                    continue;
                std::vector<Link>& links = m_links[region][wing.triangle];
                if (plan.sectorOfWedge[wedge] != none && !wing.onGround)
                    links.push_back({first + plan.sectorOfWedge[wedge], wing.localEdge, Current::Electric, -sign});
                // A gap is open to both sides, and within one region their magnetic currents cancel.
                if (!wing.metal || (openAperture(wing, sign > 0) != nullptr &&
                                    (wing.behind != wing.ahead || openAperture(wing, sign < 0) == nullptr)))
                    for (const VoltageTerm& term : voltage)
                        links.push_back({term.unknown, wing.localEdge, Current::Magnetic, sign * term.weight});
            }
        }
    }

    /// Adds the current that flows from an edge into a part to that of a gap.
    void addCurrentInto(int part, const Edge& edge, TerminalBasis& gap) {
        for (const Wing& wing : edge.wings) {
            if (conductorOf(m_basis.mesh, wing) != part)
                continue;
            for (const int region : std::set{wing.behind, wing.ahead}) {
                if (region == insideConductor)
                    continue;
                for (const Link& link : m_links[region][wing.triangle])
                    if (link.edge == wing.localEdge && link.current == Current::Electric)
                        gap.gapCurrent.push_back({link.unknown, -link.weight, region});
            }
        }
    }

    void finish() {
        for (int region = 0; region < countOf(m_links); ++region)
            for (auto& [triangle, links] : m_links[region])
                m_basis.regions[region].elements.push_back({triangle, std::move(links)});
    }

private:
    /// The coaxial port or the gap that the wing is a piece of, if it opens to that side.
    const TerminalBasis* openAperture(const Wing& wing, bool ahead) const {
        const int terminal = wing.triangle != none ? m_basis.mesh.faceOf(wing.triangle).terminal : none;
        return terminal != none && (m_basis.terminals[terminal].gap || wing.frontIsAhead == ahead)
                   ? &m_basis.terminals[terminal]
                   : nullptr;
    }

    /// Metal shorts an edge, but in a sector that an aperture or a gap bounds, their potential sets its voltage.
    std::vector<VoltageTerm> apertureVoltage(const Edge& edge, int sectorStart) const {
        int sectorEnd = sectorStart;
        do
            sectorEnd = (sectorEnd + 1) % countOf(edge.wings);
        while (!edge.wings[sectorEnd].metal);
        const TerminalBasis* port = openAperture(edge.wings[sectorStart], true);
        port = port != nullptr ? port : openAperture(edge.wings[sectorEnd], false);
        std::vector<VoltageTerm> terms;
        if (port != nullptr && port->gap) {
            const Vec3 along = port->gap->to - port->gap->from;
            const double drop =
                dot(m_basis.mesh.nodes[edge.nodes[0]] - m_basis.mesh.nodes[edge.nodes[1]], along) / dot(along, along);
            if (std::abs(drop) > 1e-9)
                terms.push_back({port->voltage, drop});
        }
        for (int mode = 0; port != nullptr && port->modes && mode < CoaxModes::count; ++mode) {
            const double drop = port->modes->potential(mode, m_basis.mesh.nodes[edge.nodes[0]]) -
                                port->modes->potential(mode, m_basis.mesh.nodes[edge.nodes[1]]);
            if (std::abs(drop) > 1e-9)
                terms.push_back({port->voltage + mode, drop});
        }
        return terms;
    }

    Basis& m_basis;
    std::vector<std::map<int, std::vector<Link>>> m_links;
};

void addGapCoupling(const Gap& gap, const Triangle& shape, const Element& element, int region,
                    TerminalBasis& terminal) {
    const Vec3 along = gap.to - gap.from;
    for (const Link& link : element.links) {
        if (link.current == Current::Magnetic)
            continue;
        // The face is flat, so the centre gives the integral of f over it.
        const Vec3 moment = 0.5 * shape.at(referenceCentre).basis(link.edge);
        terminal.gapCurrent.push_back(
            {link.unknown, link.weight * dot(moment, along) / dot(along, along), region, element.hasMagneticCurrent()});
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

Basis::Basis(const SurfaceMesh& surface, const Project& project)
    : mesh(surface), shapes(surface.shapes()), regions(surface.regions.size()) {
    const std::vector<Terminal>& places = project.terminals;
    for (const Terminal& place : places) {
        TerminalBasis& terminal = terminals.emplace_back(TerminalBasis{size()});
        if (const auto* aperture = std::get_if<CoaxAperture>(&place.place))
            terminal.modes.emplace(*aperture);
        if (const auto* gap = std::get_if<Gap>(&place.place))
            terminal.gap = *gap;
        kinds.insert(kinds.end(), terminal.modes ? CoaxModes::count : 1, Current::Magnetic);
    }
    regions[backgroundRegion].mirrored = mesh.hasGround;
    LinkMaker linkMaker(*this);
    for (const Edge& edge : findEdges(mesh)) {
        linkMaker.addEdge(edge);
        for (int index = 0; index < countOf(places); ++index)
            if (const auto* contact = std::get_if<Contact>(&places[index].place);
                contact != nullptr && liesOn(mesh, edge, *contact))
                linkMaker.addCurrentInto(contact->parts[1], edge, terminals[index]);
        // Where three conductors meet, two insulations may ask for the same.
        std::set<int> insulated;
        for (const Contact& contact : project.insulations) {
            if (liesOn(mesh, edge, contact) && insulated.insert(contact.parts[1]).second) {
                linkMaker.addCurrentInto(contact.parts[1], edge, openGaps.emplace_back(TerminalBasis{size()}));
                kinds.push_back(Current::Magnetic);
            }
        }
    }
    linkMaker.finish();

    for (int region = 0; region < countOf(regions); ++region) {
        for (const Element& element : regions[region].elements) {
            const int terminal = mesh.faceOf(element.triangle).terminal;
            if (terminal == none)
                continue;
            if (const auto* gap = std::get_if<Gap>(&places[terminal].place))
                addGapCoupling(*gap, shapes[element.triangle], element, region, terminals[terminal]);
            else
                addModeNorms(shapes[element.triangle], element, terminals[terminal]);
        }
    }
}

} // namespace fw
