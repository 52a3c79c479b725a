#include "mesh/wire_mesher.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "geometry/arrangement.h"
#include "mesh/wire_cuts.h"
#include "model/analysis/levels.h"
#include "numerics/graded_line.h"
#include "surface/felt_wavenumber.h"
#include "surface/memory_needs.h"
#include "surface/region_locator.h"

#include <map>
#include <utility>

namespace fw {
namespace {

// These come from the convergence study in docs/how-to/wires.md.
constexpr double segmentsPerWavelength = 30;
/// Along the diagonal of all wires, however small they are in wavelengths.
constexpr double segmentsPerModel = 12;

class WireMesher {
public:
    WireMesher(const Project& project, double frequency, SurfaceMesh& mesh)
        : m_project(project), m_frequency(frequency), m_mesh(mesh), m_levels(mesh.environment()),
          m_runs(cutWires(project, mesh, frequency)) {}

    void run() {
        joinEnds();
        placeRuns();
        cutAtInterfaces();
        findGaps();
        double count = 0;
        for (const Placed& placed : m_placed)
            count += std::ceil(placed.run.axis.span() / longestOn(placed));
        requireMemory(count, m_bounds.extent()[m_bounds.longestAxis()], m_frequency, "parts", MatrixForm::Automatic);
        for (const Placed& placed : m_placed)
            divide(placed);
        warnOfThickWires();
    }

private:
    struct Knot {
        Vec3 position;
        double reach;
        bool isAttached = false;
        bool isOnGround = false;
        /// Unit vectors along the runs that leave it.
        std::vector<Vec3> directions;
        /// The shortest gap that ends here.
        double gap = Bounds::far;
        int node = none;
    };

    struct Placed {
        WireRun run;
        std::array<int, 2> knots;
        int region;
        std::vector<int> terminals;
        /// Of the current on it.
        double wavenumber = 0;
    };

    const Wire& wireOf(const WireRun& run) const { return m_project.parts[run.part].wire.value(); }

    /// The knots 2i and 2i + 1 are the ends of run i, and those that touch become one.
    void joinEnds() {
        for (const WireRun& run : m_runs)
            for (const int end : {0, 1})
                m_bounds.add(m_knots.emplace_back(Knot{run.axis.at(end), run.reach[end]}).position);
        DisjointSets sets(countOf(m_knots));
        for (int i = 1; i < countOf(m_runs); ++i)
            if (m_runs[i].part == m_runs[i - 1].part)
                sets.unite(2 * i - 1, 2 * i);
        // Along a skew line, on which few knots fall together.
        const auto keyOf = [&](int knot) { return dot(m_knots[knot].position, Vec3{0.48, 0.6, 0.64}); };
        std::vector<int> order = firstIndices(countOf(m_knots));
        std::ranges::sort(order, {}, keyOf);
        for (auto a = order.begin(); a != order.end(); ++a)
            for (auto b = a + 1; b != order.end() && keyOf(*b) - keyOf(*a) < 1.5 * m_knots[*a].reach; ++b)
                if (length(m_knots[*a].position - m_knots[*b].position) <
                    std::min(1.5 * std::min(m_knots[*a].reach, m_knots[*b].reach),
                             std::max(m_runs[*a / 2].tolerance, m_runs[*b / 2].tolerance)))
                    sets.unite(*a, *b);
        for (int knot = 0; knot < countOf(m_knots); ++knot)
            m_knotOfEnd.push_back(sets.find(knot));
    }

    /// Whether slots lie all round a point of a plane. On a slot's rim a wire still stands on metal.
    bool isInSlot(const Vec3& point, double radius) const {
        return std::ranges::all_of(
            std::array<Vec3, 4>{{{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}}}, [&](const Vec3& aside) {
                const Vec3 probe = point + radius / 2 * aside;
                const auto [cell, place] =
                    m_mesh.nearestPlace(probe, [&](int own) { return m_mesh.faceOf(own).isSlot(); });
                return cell != none && length(place.position - probe) < radius / 10;
            });
    }

    void landOnConductor(Knot& knot, const WireRun& run) const {
        const Part& part = m_project.parts[run.part];
        const double z = m_levels.nearestConductor(knot.position.z);
        if (std::abs(knot.position.z - z) >= knot.reach || knot.position.z - z >= run.tolerance)
            return;
        knot.isOnGround = !part.wireRules.isClearOfGround || z != 0 || !m_levels.isOpen(z, 1);
        knot.position.z = knot.isOnGround ? z : std::min(wireOf(run).radius, run.axis.span() / 2);
        if (knot.isOnGround && isInSlot(knot.position, wireOf(run).radius))
            throw InputError(Message(FW_TR("The thin wire \"%1\" passes through a slot, or ends in one. Draw it as a "
                                           "cylinder there."),
                                     part.name),
                             itemPath("parts", run.part));
    }

    /// A wire that ends a hair beyond an interface would leave a segment of next to no length.
    void landOnInterface(Knot& knot, const WireRun& run) const {
        // Of the wire's radius, and of the layers beside the interface.
        constexpr double mostShift = 0.1;
        const double z = m_levels.nearestInterface(knot.position.z);
        if (!m_levels.isConductor(z) &&
            std::abs(knot.position.z - z) <
                mostShift * std::min({wireOf(run).radius, run.axis.span(), m_levels.thinnestBeside(z)}))
            knot.position.z = z;
    }

    void land(Knot& knot, const WireRun& run, const RegionLocator& locator) const {
        landOnConductor(knot, run);
        if (!knot.isOnGround)
            landOnInterface(knot, run);
        if (knot.isOnGround || locator.locate(knot.position).distance >= knot.reach)
            return;
        const auto [cell, place] = m_mesh.nearestPlace(
            knot.position, [&](int own) { return m_mesh.faceOf(own).metal && !m_mesh.faceOf(own).onGround; });
        knot.isAttached = cell != none && length(place.position - knot.position) < knot.reach;
    }

    void placeRuns() {
        const RegionLocator locator(m_mesh);
        for (int knot = 0; knot < countOf(m_knots); ++knot)
            if (m_knotOfEnd[knot] == knot)
                land(m_knots[knot], m_runs[knot / 2], locator);
        std::multimap<std::pair<int, int>, int> between;
        for (int i = 0; i < countOf(m_runs); ++i) {
            Placed placed{m_runs[i], {m_knotOfEnd[2UL * i], m_knotOfEnd[2UL * i + 1]}};
            Arc& axis = placed.run.axis;
            axis.from = m_knots[placed.knots[0]].position;
            axis.to = m_knots[placed.knots[1]].position;
            if (placed.knots[0] == placed.knots[1])
                continue;
            const auto [region, distance] = locator.locate(axis.at(0.5));
            if (std::min(distance, std::abs(axis.at(0.5).z - m_levels.nearestConductor(axis.at(0.5).z))) <
                std::min(wireOf(placed.run).radius / 2, axis.span() / 50))
                throw InputError(
                    Message(FW_TR("The wire \"%1\" runs along a surface. Lift it off by its radius, or use a strip."),
                            m_project.parts[placed.run.part].name),
                    itemPath("parts", placed.run.part));
            if ((placed.region = region) == insideConductor || repeats(placed, between))
                continue;
            m_knots[placed.knots[0]].directions.push_back(normalized(axis.slope(0)));
            m_knots[placed.knots[1]].directions.push_back(-normalized(axis.slope(1)));
            between.emplace(std::minmax(placed.knots[0], placed.knots[1]), countOf(m_placed));
            m_placed.push_back(placed);
        }
    }

    /// The cuts are exact however thin a layer is, so they come after the joining of what is within a radius.
    void cutAtInterfaces() {
        std::vector<double> heights = m_levels.interfaces();
        std::erase_if(heights, [&](double z) { return m_levels.isConductor(z); });
        for (const Placed& whole : std::exchange(m_placed, {})) {
            const Arc& axis = whole.run.axis;
            int knot = whole.knots[0];
            double start = 0;
            const auto addUpTo = [&](double end, int next) {
                Placed& piece = m_placed.emplace_back(whole);
                piece.knots = {knot, next};
                piece.run.axis = {m_knots[knot].position, m_knots[next].position, axis.between(start, end).bulge};
                piece.wavenumber = wavenumberOn(piece);
                knot = next;
                start = end;
            };
            for (const auto& [t, z] : crossingsOf(axis, heights)) {
                const Vec3 along = normalized(axis.slope(t));
                m_knots.push_back(
                    {.position = {axis.at(t).x, axis.at(t).y, z}, .reach = 0, .directions = {along, -along}});
                addUpTo(t, countOf(m_knots) - 1);
            }
            addUpTo(1, whole.knots[1]);
        }
    }

    double wavenumberOn(const Placed& placed) const {
        if (!m_mesh.isSection(placed.region))
            return std::abs(m_mesh.regions[placed.region].material.wavenumber(m_frequency));
        return wavenumberOnWire(m_mesh.environment().stackup->sections()[placed.region], placed.run.axis.at(0.5).z,
                                m_frequency, wireOf(placed.run).radius);
    }

    /// Two wires in one place would make the matrix singular.
    bool repeats(const Placed& placed, const std::multimap<std::pair<int, int>, int>& between) {
        const auto [first, last] = between.equal_range(std::minmax(placed.knots[0], placed.knots[1]));
        const auto twin = std::find_if(first, last, [&](const auto& entry) {
            return length(m_placed[entry.second].run.axis.bulge - placed.run.axis.bulge) < wireOf(placed.run).radius;
        });
        if (twin == last)
            return false;
        const Message warning(FW_TR("The wire \"%1\" runs inside \"%2\", and is left out there."),
                              m_project.parts[placed.run.part].name,
                              m_project.parts[m_placed[twin->second].run.part].name);
        if (std::ranges::count(m_mesh.warnings, warning) == 0)
            m_mesh.warnings.push_back(warning);
        return true;
    }

    static bool isFree(const Knot& knot) { return knot.directions.size() == 1 && !knot.isAttached && !knot.isOnGround; }

    void findGaps() {
        m_gapLengths.resize(m_project.terminals.size());
        for (int index = 0; index < countOf(m_project.terminals); ++index) {
            const Terminal& terminal = m_project.terminals[index];
            const auto* gap = std::get_if<WireGap>(&terminal.place);
            if (gap == nullptr)
                continue;
            for (Placed& placed : m_placed) {
                if (!liesIn(placed.run, *gap))
                    continue;
                if (index < m_project.portCount && !placed.terminals.empty())
                    throw InputError(Message(FW_TR("\"%1\" overlaps \"%2\". Move one of them."), terminal.name,
                                             m_project.terminals[placed.terminals[0]].name),
                                     terminal.item);
                placed.terminals.push_back(index);
                m_gapLengths[index] += placed.run.axis.span();
                for (const int knot : placed.knots) {
                    m_knots[knot].gap = std::min(m_knots[knot].gap, (gap->to - gap->from) * wireOf(placed.run).span());
                    if (index < m_project.portCount && isFree(m_knots[knot]) && gap->to - gap->from < 0.5)
                        m_mesh.warnings.emplace_back(
                            FW_TR("The port \"%1\" is at a free end of its wire, where hardly any current flows. Move "
                                  "it, or let that end touch a conductor."),
                            terminal.name);
                }
            }
            if (m_gapLengths[index] == 0)
                throw InputError(
                    Message(FW_TR("\"%1\" lies inside a conductor or below the ground plane. Move it along its wire."),
                            terminal.name),
                    terminal.item);
        }
    }

    double longestOn(const Placed& placed) const {
        const MeshSettings& settings = m_project.parts[placed.run.part].mesh;
        const double wavelength = 2 * pi / placed.wavenumber;
        double gap = Bounds::far;
        for (const int terminal : placed.terminals)
            gap = std::min(gap, m_gapLengths[terminal]);
        return std::min({wavelength / segmentsPerWavelength, 0.334 * gap, m_bounds.diagonal() / segmentsPerModel,
                         settings.size.value_or(Bounds::far)}) /
               settings.refinement;
    }

    /// Charge crowds within a radius of a free end, and less so at a gap, a foot, a junction or a sharp bend.
    double sizeAt(const Knot& knot, const Placed& placed) const {
        const double longest = longestOn(placed);
        const MeshSettings& settings = m_project.parts[placed.run.part].mesh;
        if (settings.edgeLayers == 0)
            return longest;
        const double refinement = settings.refinement;
        const double radius = wireOf(placed.run).radius / refinement;
        if (isFree(knot))
            return std::max(radius / 2, longest / 200);
        const bool isSmooth =
            knot.directions.size() == 2 && !knot.isAttached && dot(knot.directions[0], knot.directions[1]) < -0.7;
        return std::min(isSmooth ? longest : std::max(longest / 4, 2 * radius), 0.334 * knot.gap / refinement);
    }

    int nodeOf(Knot& knot) {
        if (knot.node == none) {
            knot.node = countOf(m_mesh.nodes);
            m_mesh.nodes.push_back(knot.position);
        }
        return knot.node;
    }

    void divide(const Placed& placed) {
        const Arc& axis = placed.run.axis;
        const double span = axis.span();
        Knot& first = m_knots[placed.knots[0]];
        Knot& last = m_knots[placed.knots[1]];
        GradedLine line{{0}};
        // A piece of a polygon that is a little too long would else double the unknowns.
        const double longest = longestOn(placed);
        line.extend(span, sizeAt(first, placed), sizeAt(last, placed), span < 1.3 * longest ? 1.3 * longest : longest);

        const int terminal = placed.terminals.empty() ? none : placed.terminals[0];
        const auto [face, isNew] =
            m_faces.try_emplace({placed.run.part, placed.region, terminal}, countOf(m_mesh.faces));
        if (isNew)
            m_mesh.faces.push_back({placed.region, placed.region, true, placed.run.part, terminal});
        int node = nodeOf(first);
        for (int i = 0; i < line.elements(); ++i) {
            const Arc own = axis.between(line.breaks[i] / span, line.breaks[i + 1] / span);
            const bool isLast = i + 1 == line.elements();
            if (!isLast)
                m_mesh.nodes.push_back(own.to);
            const int next = isLast ? nodeOf(last) : countOf(m_mesh.nodes) - 1;
            for (const int gap : placed.terminals)
                m_mesh.gapShares.push_back({gap, countOf(m_mesh.segments), line.size(i) / m_gapLengths[gap]});
            m_mesh.segments.push_back({{std::exchange(node, next), next},
                                       face->second,
                                       own.bulge,
                                       wireOf(placed.run).radius,
                                       {i == 0 && first.isAttached, isLast && last.isAttached}});
        }
    }

    void warnOfThickWires() {
        for (const Placed& placed : m_placed) {
            const double girth = wireOf(placed.run).radius * placed.wavenumber;
            if (girth > 0.2 || wireOf(placed.run).radius > m_bounds.diagonal() / 10) {
                m_mesh.warnings.emplace_back(FW_TR("\"%1\" is too thick for a thin wire at %2, so the results may be "
                                                   "wrong. Check its radius, or use a cylinder."),
                                             m_project.parts[placed.run.part].name, formatQuantity(m_frequency, "Hz"));
                return;
            }
        }
    }

    const Project& m_project;
    double m_frequency;
    SurfaceMesh& m_mesh;
    Levels m_levels;
    std::vector<WireRun> m_runs;
    std::vector<Knot> m_knots;
    std::vector<int> m_knotOfEnd;
    std::vector<Placed> m_placed;
    std::vector<double> m_gapLengths;
    /// By part, region and terminal.
    std::map<std::array<int, 3>, int> m_faces;
    Bounds m_bounds;
};

/// Under a ground plane or in soil such a wire is only left out, as a deck's buried radials are.
void refuseBuriedWires(const Project& project) {
    const Environment environment = project.environment();
    const Levels levels(environment);
    for (int part = 0; part < countOf(project.parts) && environment.isBoard(); ++part)
        if (const std::optional<Wire>& wire = project.parts[part].wire;
            wire && std::ranges::all_of(wire->pieces, [&](const Arc& piece) {
                return levels.isInHalfSpace(piece.at(0.5).z) && crossingsOf(piece, levels.conductors()).empty();
            }))
            refuseAsBuried(project, part);
}

} // namespace

void addWires(const Project& project, double frequency, SurfaceMesh& mesh) {
    refuseBuriedWires(project);
    if (std::ranges::any_of(project.parts, [](const Part& part) { return part.wire.has_value(); }))
        WireMesher(project, frequency, mesh).run();
}

} // namespace fw
