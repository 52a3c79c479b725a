#include "mom/ports/gap_fields.h"

#include "base/containers.h"
#include "surface/gaps.h"
#include "surface/line_groups.h"

#include <set>

namespace fw {
namespace {

/// Of a gap's voltage. Less is rounding, on an edge that runs across the field.
constexpr double leastDrop = 1e-9;

/// `sign` is that with which the unknown `voltage` counts in the gap's.
void addUniformField(const SurfaceMesh& mesh, int triangle, const Gap& gap, int voltage, double sign,
                     GapFields& fields) {
    const Vec3 along = gap.to - gap.from;
    const std::array<int, 3>& nodes = mesh.triangles[triangle].nodes;
    for (int edge = 0; edge < 3; ++edge) {
        const double drop =
            dot(mesh.nodes[nodes[edgeStart(edge)]] - mesh.nodes[nodes[edgeEnd(edge)]], along) / dot(along, along);
        if (std::abs(drop) > leastDrop)
            fields.terms[triangle].push_back({voltage, edge, sign * drop});
    }
}

void addLumpedField(const SurfaceMesh& mesh, int terminal, const Gap& gap, int voltage, GapFields& fields) {
    for (int t = 0; t < countOf(mesh.triangles); ++t)
        if (mesh.faceOf(t).terminal == terminal)
            addUniformField(mesh, t, gap, voltage, 1, fields);
}

void addLineFeed(const SurfaceMesh& mesh, const Project& project, int port, std::span<const int> voltages,
                 GapFields& fields) {
    for (const FeedGap& feed : feedGapsOf(mesh, project, port)) {
        for (const int t : feed.triangles) {
            addUniformField(mesh, t, feed.gap, voltages[port], 1, fields);
            if (feed.fromPort != none)
                addUniformField(mesh, t, feed.gap, voltages[feed.fromPort], -1, fields);
        }
    }
}

/// The field in the gap at a contact, where each node's share belongs to the unknown voltageAt(its foot).
template <class VoltageAt>
void addFieldBeside(const std::map<int, ContactGap::Share>& shares, int part, const SurfaceMesh& mesh,
                    const VoltageAt& voltageAt, GapFields& fields) {
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        for (int edge = 0; edge < 3 && mesh.faceOf(t).metal && mesh.faceOf(t).part == part; ++edge) {
            std::map<int, double> drops;
            int endsOnContact = 0;
            for (const auto& [corner, sign] : {std::pair(edgeStart(edge), -1.0), std::pair(edgeEnd(edge), 1.0)}) {
                if (const auto own = shares.find(mesh.triangles[t].nodes[corner]); own != shares.end()) {
                    drops[voltageAt(own->second.foot)] += sign * own->second.share;
                    endsOnContact += own->second.share == 1 ? 1 : 0;
                }
            }
            for (const auto& [unknown, drop] : drops)
                if (endsOnContact < 2 && std::abs(drop) > leastDrop)
                    fields.terms[t].push_back({unknown, edge, drop});
        }
    }
}

/// The voltage along the side of a gap that lies in a slot is that of the triangle beside it too.
void continueGapField(const Wing& gap, const Wing& slot, GapFields& fields) {
    for (const GapTerm& term : fields.terms[gap.triangle])
        if (term.edge == gap.localEdge)
            fields.terms[slot.triangle].push_back(
                {term.unknown, slot.localEdge, gap.frontIsAhead == slot.frontIsAhead ? term.weight : -term.weight});
}

/// Each inner edge of a slot has a free voltage, unless a gap sets it.
void addSlotFields(const SurfaceMesh& mesh, const std::vector<Edge>& edges, int firstFree, GapFields& fields) {
    std::set<std::array<int, 2>> seen;
    for (const Edge& edge : edges) {
        if (!isInSlot(mesh, edge.wings.front()) || !isInSlot(mesh, edge.wings.back()) ||
            !seen.insert(edge.nodes).second)
            continue;
        // A pin that stands in the slot shorts it.
        const auto shorts = [&](const Edge& half) {
            return half.nodes == edge.nodes && std::ranges::count(half.wings, true, &Wing::metal) > 2;
        };
        if (shorts(edge) || (&edge != &edges.back() && shorts(*std::next(&edge))))
            continue;
        const Wing& first = edge.wings.front();
        const Wing& last = edge.wings.back();
        const auto isGap = [&](const Wing& wing) { return mesh.faceOf(wing.triangle).terminal != none; };
        if (isGap(first) != isGap(last))
            continueGapField(isGap(first) ? first : last, isGap(first) ? last : first, fields);
        if (isGap(first) || isGap(last))
            continue;
        for (const Wing& wing : {first, last})
            fields.terms[wing.triangle].push_back(
                {firstFree + fields.newUnknowns, wing.localEdge, wing.frontIsAhead ? 1.0 : -1.0});
        ++fields.newUnknowns;
    }
}

} // namespace

GapFields::GapFields(const SurfaceMesh& mesh, const std::vector<Edge>& edges, const Project& project,
                     std::span<const int> voltages, int firstFree)
    : terms(mesh.triangles.size()) {
    for (int index = 0; index < countOf(project.terminals); ++index) {
        if (project.terminals[index].line)
            addLineFeed(mesh, project, index, voltages, *this);
        else if (const auto* gap = std::get_if<Gap>(&project.terminals[index].place))
            addLumpedField(mesh, index, asMeshed(mesh, index, *gap), voltages[index], *this);
        if (const auto* contact = std::get_if<Contact>(&project.terminals[index].place))
            addFieldBeside(
                ContactGap(mesh, edges, *contact).shares(), contact->parts[1], mesh,
                [&](int) { return voltages[index]; }, *this);
    }
    addSlotFields(mesh, edges, firstFree, *this);
    // Where three conductors meet, two insulations may ask for the same gap.
    std::map<int, std::map<int, ContactGap::Share>> insulated;
    for (const Contact& contact : project.insulations) {
        for (const auto& [node, own] : ContactGap(mesh, edges, contact).shares()) {
            ContactGap::Share& known = insulated[contact.parts[1]].try_emplace(node, own).first->second;
            known = own.share > known.share ? own : known;
        }
    }
    for (const auto& [part, shares] : insulated) {
        std::map<int, int> unknowns;
        const auto voltageAt = [&](int node) {
            return unknowns.try_emplace(node, firstFree + newUnknowns + countOf(unknowns)).first->second;
        };
        addFieldBeside(shares, part, mesh, voltageAt, *this);
        newUnknowns += countOf(unknowns);
    }
}

} // namespace fw
