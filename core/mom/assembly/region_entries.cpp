#include "mom/assembly/region_entries.h"

#include "base/containers.h"
#include "mom/assembly/assembler.h"
#include "mom/assembly/region_kernel.h"

#include <map>
#include <unordered_map>
#include <utility>

namespace fw {

/// The cells of some functions, laid out for the vector kernel.
class RegionEntries::Patch {
public:
    Patch(const RegionEntries& entries, std::span<const int> functions, bool tests)
        : m_entries(entries), m_functions(functions), m_tests(tests) {
        m_isTurned = tests && std::ranges::any_of(functions, [&](int function) { return entries.m_turned[function]; });
        std::unordered_map<int, int> places(2 * functions.size());
        for (int index = 0; index < countOf(functions); ++index) {
            const int kind = entries.m_kinds[functions[index]] == Current::Magnetic ? 1 : 0;
            m_hasMagnetic |= kind == 1;
            for (const Share& share : entries.m_shares[functions[index]]) {
                const auto [place, isNew] = places.try_emplace(share.element, countOf(places));
                if (isNew)
                    add(entries.m_cells[share.element], place->second);
                m_terms.push_back({index, place->second, kind, share.edge, share.weight / (4 * pi)});
            }
        }
        m_cellCount = countOf(places);
        m_results.resize(m_packs.size());
    }

    void integrate(int function, const RegionKernel& kernel, std::span<Complex> line) {
        FunctionCoupling coupling{kernel.wavenumber, kernel.likeFactors};
        coupling.functionIsMagnetic = m_entries.m_kinds[function] == Current::Magnetic;
        coupling.packsHaveMagnetic = m_hasMagnetic;
        coupling.turned = m_isTurned                                 ? TurnedSide::Packs
                          : !m_tests && m_entries.m_turned[function] ? TurnedSide::Function
                                                                     : TurnedSide::Neither;
        if (kernel.layers != nullptr)
            integrateInLayers(function, *kernel.layers);
        else
            integrateFunction(m_entries.pointsOf(function), coupling, m_packs, m_turnedPacks.data(), m_results.data());
        if (kernel.addsToPairs() && !coupling.functionIsMagnetic)
            addEnvironment(function, kernel);
        std::ranges::fill(line, 0);
        for (const Term& term : m_terms)
            line[term.function] +=
                term.weight * m_results[term.cell / packWidth][term.kind][term.edge][term.cell % packWidth];
        if (kernel.radiatingShare != 1)
            keepRadiatingShare(function, kernel, line);
    }

private:
    struct Term {
        int function;
        int cell;
        int kind;
        int edge;
        double weight;
    };

    void integrateInLayers(int function, const LayeredGreen& green) {
        const bool isMagnetic = m_entries.m_kinds[function] == Current::Magnetic;
        std::ranges::fill(m_results, EntryPack{});
        ReactionPack block;
        for (const auto& [element, edge, weight] : m_entries.m_shares[function]) {
            for (int pack = 0; pack < countOf(m_packs); ++pack) {
                const int lanes = std::min(packWidth, m_cellCount - pack * packWidth);
                green.integrate(m_entries.m_cells[element].points, m_packs[pack], lanes, {isMagnetic, m_hasMagnetic},
                                block);
                for (int kind = 0; kind <= (m_hasMagnetic ? 1 : 0); ++kind)
                    for (int j = 0; j < 3; ++j)
                        for (int lane = 0; lane < lanes; ++lane)
                            m_results[pack][kind][j].set(lane,
                                                         m_results[pack][kind][j][lane] +
                                                             weight * block[isMagnetic ? 1 : 0][kind][edge][j][lane]);
            }
        }
    }

    void addEnvironment(int function, const RegionKernel& kernel) {
        OperatorPack block;
        for (const auto& [element, edge, weight] : m_entries.m_shares[function]) {
            const Complex factor = weight * kernel.likeFactor(Current::Electric);
            for (int pack = 0; pack < countOf(m_packs); ++pack) {
                const int lanes = std::min(packWidth, m_cellCount - pack * packWidth);
                block.l = {};
                kernel.addPairs(m_entries.m_cells[element].points, m_packs[pack], lanes, block);
                for (int j = 0; j < 3; ++j)
                    for (int lane = 0; lane < lanes; ++lane)
                        m_results[pack][0][j].set(lane, m_results[pack][0][j][lane] + factor * block.l[edge][j][lane]);
            }
        }
    }

    void keepRadiatingShare(int function, const RegionKernel& kernel, std::span<Complex> line) const {
        const Current kind = m_entries.m_kinds[function];
        for (int index = 0; index < countOf(m_functions); ++index) {
            const Complex factor = m_entries.m_kinds[m_functions[index]] == kind ? kernel.likeFactor(kind) : 1;
            line[index] = factor * kernel.radiating(line[index] / factor);
        }
    }

    void add(const Cell& cell, int place) {
        static const std::vector<WeightedPoint> nothing(fillRulePoints);
        appendSource(cell.points, place, m_packs);
        if (m_isTurned)
            appendSource(cell.turned.empty() ? nothing : cell.turned, place, m_turnedPacks);
    }

    const RegionEntries& m_entries;
    std::span<const int> m_functions;
    bool m_tests;
    int m_cellCount = 0;
    bool m_isTurned = false;
    bool m_hasMagnetic = false;
    std::vector<SourcePack> m_packs;
    std::vector<SourcePack> m_turnedPacks;
    std::vector<Term> m_terms;
    std::vector<EntryPack> m_results;
};

RegionEntries::RegionEntries(const Basis& basis, int region, const CombinedField& combined)
    : m_region(region), m_isMirrored(basis.regions[region].mirrored) {
    const std::vector<Element>& elements = basis.regions[region].elements;
    std::map<int, std::vector<Share>> shares;
    for (int e = 0; e < countOf(elements); ++e) {
        const int cell = elements[e].cell;
        m_cells.push_back({basis.pointsOf(cell, fillRuleDegree)});
        if (combined.covers(cell))
            m_cells.back().turned = combined.on(cell).points(fillRuleDegree);
        for (const Link& link : elements[e].links)
            shares[link.unknown].push_back({e, link.edge, link.weight});
    }
    for (auto& [unknown, own] : shares) {
        m_unknowns.push_back(unknown);
        m_kinds.push_back(basis.kinds[unknown]);
        Bounds& support = m_supports.emplace_back();
        bool isTurned = false;
        for (const Share& share : own) {
            for (const WeightedPoint& point : m_cells[share.element].points)
                support.add(point.position);
            isTurned |= !m_cells[share.element].turned.empty();
        }
        m_turned.push_back(isTurned);
        m_shares.push_back(std::move(own));
    }
}

// A function reacts with another's image as its own image does with the other. So the packs need none.
std::vector<FunctionPoint> RegionEntries::pointsOf(int function) const {
    std::vector<FunctionPoint> points;
    points.reserve(m_shares[function].size() * fillRulePoints * (m_isMirrored ? 2 : 1));
    int lastElement = none;
    for (const auto& [element, edge, weight] : m_shares[function]) {
        const Cell& cell = m_cells[element];
        if (std::exchange(lastElement, element) != element)
            for (const WeightedPoint& point : cell.points)
                points.push_back({point.position});
        for (int q = 0; q < fillRulePoints; ++q) {
            FunctionPoint& point = points[points.size() - fillRulePoints + q];
            point.current += weight * cell.points[q].basis[edge];
            point.divergence += 2 * weight * cell.points[q].weight;
            if (!cell.turned.empty())
                point.turned += weight * cell.turned[q].basis[edge];
        }
    }
    const double sign = m_kinds[function] == Current::Electric ? -1 : 1;
    for (int i = 0, count = countOf(points); m_isMirrored && i < count; ++i)
        points.push_back({mirrored(points[i].position), sign * mirrored(points[i].current), sign * points[i].divergence,
                          mirrored(points[i].turned)});
    return points;
}

MatrixLines RegionEntries::block(const RegionKernel& kernel, std::span<const int> rows,
                                 std::span<const int> columns) const {
    // A dense block needs only one of the two patches.
    const auto lines = [&](std::span<const int> single, std::span<const int> packed, bool packsTest) {
        return [=, this, patch = std::shared_ptr<Patch>()](int index, std::span<Complex> line) mutable {
            if (!patch)
                patch = std::make_shared<Patch>(*this, packed, packsTest);
            patch->integrate(single[index], kernel, line);
        };
    };
    return {countOf(rows), countOf(columns), lines(rows, columns, false), lines(columns, rows, true)};
}

} // namespace fw
