#include "mom/assembly/assembler.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "numerics/quadrature.h"

#include <mutex>

namespace fw {

void appendSource(std::span<const WeightedPoint> points, int count, std::vector<SourcePack>& packs) {
    const int lane = count % packWidth;
    SourcePack& pack = lane == 0 ? packs.emplace_back() : packs.back();

    for (int q = 0; q < fillRulePoints; ++q) {
        for (int axis = 0; axis < 3; ++axis) {
            pack.position[q][axis][lane] = points[q].position[axis];
            for (int j = 0; j < 3; ++j)
                pack.basis[q][j][axis][lane] = points[q].basis[j][axis];
        }
    }
}

Assembler::Assembler(const Basis& basis, Progress& progress, const Ranks& ranks)
    : m_basis(basis), m_closePairs(findClosePairs(basis, ranks, progress)),
      m_columnLengths(firstIndices(basis.size())) {
    for (int& rows : m_columnLengths)
        ++rows;
    for (const RegionBasis& region : basis.regions) {
        const RegionSources& sources = m_sources.emplace_back(gatherSources(region));
        for (int e = 0; e < countOf(region.elements); ++e)
            for (const Link& link : region.elements[e].links)
                m_columnLengths[link.unknown] = std::max(m_columnLengths[link.unknown], sources.rowsReached[e]);
    }
}

Assembler::RegionSources Assembler::gatherSources(const RegionBasis& region) const {
    RegionSources sources{{{false, false}, {false, true}}, std::vector<int>(m_basis.mesh.cells(), none)};
    if (region.mirrored)
        sources.lists.insert(sources.lists.end(), {{true, false}, {true, true}});
    int rows = 0;
    for (int e = 0; e < countOf(region.elements); ++e) {
        const Element& element = region.elements[e];
        sources.elementOf[element.cell] = e;
        for (const Link& link : element.links)
            rows = std::max(rows, link.unknown + 1);
        sources.rowsReached.push_back(rows);
        for (SourceList& list : sources.lists) {
            if (list.magnetic != element.hasMagneticCurrent())
                continue;
            appendSource(m_basis.pointsOf(element.cell, fillRuleDegree, list.image), countOf(list.elements),
                         list.packs);
            list.elements.push_back(e);
        }
    }
    return sources;
}

/// Sums a test element against itself and all earlier ones. That gives A in Z = A + Aᵀ.
void Assembler::sumElement(int region, int element, ColumnSums& sums) const {
    const std::vector<Element>& elements = m_basis.regions[region].elements;
    const RegionSources& sources = m_sources[region];
    const int cell = elements[element].cell;
    const std::vector<WeightedPoint> points = m_basis.pointsOf(cell, fillRuleDegree);
    const auto sourceOf = [&](int source, bool image) {
        return SourceElement{&elements[source], image, m_basis.shareOf(cell, elements[source].cell)};
    };
    sums.start(region, points, elements[element].hasMagneticCurrent(), sources.rowsReached[element]);

    for (const SourceList& list : sources.lists) {
        const int count = static_cast<int>(std::ranges::upper_bound(list.elements, element) - list.elements.begin());
        for (int first = 0; first < count; first += packWidth) {
            std::array<SourceElement, packWidth> lanes{};
            const int used = std::min(packWidth, count - first);
            for (int lane = 0; lane < used; ++lane)
                lanes[lane] = sourceOf(list.elements[first + lane], list.image);
            sums.addPack(list.packs[first / packWidth], std::span(lanes).first(used), list.magnetic);
        }
    }
    for (const ClosePair& pair : m_closePairs[cell])
        if (const int source = sources.elementOf[pair.source];
            source != none && (!pair.image || m_basis.regions[region].mirrored))
            sums.addCorrection(pair, sourceOf(source, pair.image));
}

void Assembler::fill(MatrixKernel& kernel, Progress& progress) const {
    kernel.begin(m_basis);
    const int size = m_basis.size();
    parallelFor(size, [&](int column, int) {
        progress.throwIfCancelled();
        kernel.clearColumn(column, m_columnLengths[column]);
    });

    std::vector<std::mutex> columnLocks(size);
    std::vector<std::unique_ptr<ColumnSums>> scratch(threadCount());
    std::ranges::generate(scratch, [&] { return kernel.newSums(); });
    double allPairs = 0;
    for (const RegionBasis& region : m_basis.regions)
        allPairs += std::pow(region.elements.size(), 2);
    double pairsDone = 0;
    for (int region = 0; region < countOf(m_sources); ++region) {
        const std::vector<Element>& elements = m_basis.regions[region].elements;
        parallelFor(countOf(elements), [&](int element, int thread) {
            progress.advance((pairsDone + std::pow(element, 2)) / allPairs);
            if (!m_basis.isTested(elements[element].cell))
                return;
            sumElement(region, element, *scratch[thread]);
            const std::span kinds = std::span(m_basis.kinds).first(m_sources[region].rowsReached[element]);
            for (const Link& link : elements[element].links) {
                const std::scoped_lock lock(columnLocks[link.unknown]);
                scratch[thread]->addToColumn(link, kinds);
            }
        });
        pairsDone += std::pow(elements.size(), 2);
    }

    parallelFor(size, [&](int column, int) { kernel.foldColumn(column, m_columnLengths[column]); });
    forEachTerminalCoupling(m_basis, std::bind_front(&MatrixKernel::addConstant, &kernel));
    kernel.finish(m_basis, progress);
}

void forEachTerminalCoupling(const Basis& basis, const std::function<void(int, int, double)>& add) {
    for (const GapCoupling& coupling : basis.gapCouplings)
        add(coupling.unknown, coupling.voltage, -coupling.weight * (coupling.onInterface ? 0.5 : 1));

    // An aperture's M lies just in front of the metal's J, so the jump term ½ ∫ f·(n × M) of K remains.
    for (const RegionBasis& region : basis.regions) {
        for (const Element& element : region.elements) {
            if (const int terminal = basis.mesh.faceOf(element.cell).terminal;
                terminal == none || !basis.terminals[terminal].isAperture())
                continue;
            for (const TrianglePoint& point : triangleRule(4)) {
                const SurfacePoint here = basis.shapes[element.cell].at({point.u, point.v});
                const Vec3 normal = point.weight / (2 * here.jacobian()) * here.normal();
                for (const Link& j : element.links)
                    for (const Link& m : element.links)
                        if (j.current == Current::Electric && m.current == Current::Magnetic)
                            add(j.unknown, m.unknown,
                                j.weight * m.weight * dot(here.basis(j.edge), cross(normal, here.basis(m.edge))));
            }
        }
    }
}

} // namespace fw
