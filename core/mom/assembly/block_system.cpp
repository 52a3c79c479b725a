#include "mom/assembly/block_system.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/assembly/region_kernel.h"
#include "mom/basis/skin_terms.h"
#include "mom/environments/environment_operator.h"

#include <unordered_map>

namespace fw {
namespace {

void addSymmetric(std::vector<SparseRow>& rows, int row, int column, Complex value) {
    rows[row].push_back({column, value});
    if (row != column)
        rows[column].push_back({row, value});
}

/// Those of some unknowns that a region has: their places in the list, and their numbers in the region.
struct Selection {
    Selection(const RegionEntries& region, std::span<const int> unknowns) {
        for (int place = 0; place < countOf(unknowns); ++place) {
            const auto found = std::ranges::lower_bound(region.unknowns(), unknowns[place]);
            if (found == region.unknowns().end() || *found != unknowns[place])
                continue;
            places.push_back(place);
            functions.push_back(static_cast<int>(found - region.unknowns().begin()));
        }
    }

    std::vector<int> places;
    std::vector<int> functions;
};

} // namespace

BlockSystem::BlockSystem(const Basis& basis, const Project& project, double combinedFrequency, Progress& progress,
                         const Ranks& ranks)
    : m_basis(basis), m_project(project), m_closePairs(findClosePairs(basis, ranks, progress)),
      m_pairs(fromBothSides(m_closePairs)),
      // The magnetic-field equation has only the plain Green's function.
      m_combined(basis, project, m_pairs, basis.mesh.environment().hasPlainKernel() ? combinedFrequency : 0),
      m_environment(operatorOf(basis.mesh.environment())->newKernel({{&basis}, project.terminals, true}, progress)),
      m_places(basis.size()), m_constantPart(basis.size()) {
    for (int region = 0; region < countOf(basis.regions); ++region) {
        if (RegionEntries entries(basis, region, m_combined); !entries.unknowns().empty())
            m_regions.push_back(std::move(entries));
        for (const Element& element : basis.regions[region].elements)
            for (const Link& link : element.links)
                m_places[link.unknown].push_back({region, &element, link});
    }
    m_combined.addNearTerms(m_pairs, m_constantPart, progress);
    forEachTerminalCoupling(
        basis, [&](int row, int column, double value) { addSymmetric(m_constantPart, row, column, value); });
    parallelFor(size(), [&](int row, int) { m_constantPart[row] = merged(std::move(m_constantPart[row])); });
}

RegionKernel BlockSystem::kernelOf(int region) const {
    return RegionKernel::of(region, {0, 2 * pi * m_frequency}, m_media[region], m_environment.get());
}

SparseRow BlockSystem::correctionsOf(int unknown) const {
    SparseRow row;
    for (const auto& [region, element, own] : m_places[unknown]) {
        if (m_basis.regions[region].isLayered)
            continue;
        const RegionKernel kernel = kernelOf(region);
        for (const CellPair& pair : m_pairs[element->cell]) {
            const Element* other = m_basis.regions[region].elementOn(pair.other);
            if (other == nullptr || (pair.close->image && !m_basis.regions[region].mirrored))
                continue;
            const PairCorrection correction(*pair.close, kernel.wavenumber);
            const auto termOf = [&](const Link& test, const Link& source) {
                return test.weight * SourceElement{nullptr, pair.close->image, 1}.weightOf(source) / (4 * pi) *
                       (test.current == source.current
                            ? kernel.likeFactor(test.current) * kernel.radiating(correction.l(test.edge, source.edge))
                            : kernel.radiating(correction.k(test.edge, source.edge)));
            };
            // The later cell of a pair was the testing one.
            for (const Link& link : other->links)
                row.push_back({link.unknown, element->cell > pair.other ? termOf(own, link)
                                             : element->cell < pair.other
                                                 ? termOf(link, own)
                                                 : (termOf(own, link) + termOf(link, own)) / 2.0});
        }
    }
    return row;
}

void BlockSystem::setFrequency(double frequency, const Progress& progress) {
    m_frequency = frequency;
    m_media = mediaAt(m_basis.mesh, frequency);
    const Complex p(0, 2 * pi * frequency);
    m_environment->setFrequency(p);
    m_sparse = m_constantPart;
    m_environment->forEachTerm(m_basis, std::bind_front(addSymmetric, std::ref(m_sparse)));
    const std::vector<Complex> skin = skinEntries(m_basis.skinTerms, p);
    for (std::size_t i = 0; i < skin.size(); ++i)
        m_sparse[m_basis.skinTerms[i].row].push_back({m_basis.skinTerms[i].column, skin[i]});
    for (const CircuitEntry& entry : circuitEntries(m_basis, m_project, p))
        addSymmetric(m_sparse, entry.row, entry.column, entry.value);
    parallelFor(size(), [&](int unknown, int) {
        progress.throwIfCancelled();
        SparseRow row = correctionsOf(unknown);
        row.insert(row.end(), m_sparse[unknown].begin(), m_sparse[unknown].end());
        m_sparse[unknown] = merged(std::move(row));
    });
}

Complex BlockSystem::wavenumberIn(const RegionEntries& region) const {
    return kernelOf(region.region()).wavenumber;
}

MatrixLines BlockSystem::block(const RegionEntries& region, std::span<const int> rows,
                               std::span<const int> columns) const {
    return region.block(kernelOf(region.region()), rows, columns);
}

std::vector<Bounds> BlockSystem::supports() const {
    std::vector<Bounds> all(size());
    for (const RegionEntries& region : m_regions)
        for (int function = 0; function < countOf(region.unknowns()); ++function)
            all[region.unknowns()[function]] = region.supports()[function];
    // A gap's voltage radiates nothing itself.
    for (const GapCoupling& coupling : m_basis.gapCouplings)
        if (all[coupling.voltage].empty())
            all[coupling.voltage] = all[coupling.unknown];
    std::ranges::replace_if(all, &Bounds::empty, m_regions.front().supports().front());
    return all;
}

std::vector<Complex> BlockSystem::entries(std::span<const int> rows, std::span<const int> columns) const {
    std::vector<Complex> all(rows.size() * columns.size());
    for (const RegionEntries& region : m_regions) {
        const Selection tests(region, rows);
        const Selection sources(region, columns);
        const MatrixLines lines = block(region, tests.functions, sources.functions);
        std::vector<Complex> column(lines.rows);
        for (int j = 0; j < lines.columns && lines.rows > 0; ++j) {
            lines.column(j, column);
            for (int i = 0; i < lines.rows; ++i)
                all[sources.places[j] * rows.size() + tests.places[i]] += column[i];
        }
    }
    std::unordered_map<int, std::size_t> starts;
    for (std::size_t j = 0; j < columns.size(); ++j)
        starts[columns[j]] = j * rows.size();
    for (std::size_t i = 0; i < rows.size(); ++i)
        for (const SparseEntry& entry : m_sparse[rows[i]])
            if (const auto start = starts.find(entry.column); start != starts.end())
                all[start->second + i] += entry.value;
    return all;
}

std::vector<Complex> BlockSystem::completed(std::span<const Excitation> excitations,
                                            std::span<const Complex> tested) const {
    std::vector<Complex> all(tested.begin(), tested.end());
    parallelFor(countOf(excitations), [&](int index, int) {
        if (const auto* wave = std::get_if<PlaneWave>(&excitations[index]))
            m_combined.addIncident(IncidentWave(*wave, m_frequency, m_basis.mesh),
                                   std::span(all).subspan(static_cast<std::size_t>(index) * size(), size()));
    });
    return all;
}

} // namespace fw
