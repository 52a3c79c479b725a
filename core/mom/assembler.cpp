#include "mom/assembler.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "numerics/quadrature.h"

#include <mutex>

namespace fw {

/// L and K between the three edges of one test triangle and every unknown. Summing here first lets the matrix be
/// written in whole columns.
class Assembler::ColumnSums {
public:
    explicit ColumnSums(int size) : m_rows(size) {}

    void clear(int rows) { std::fill_n(m_rows.begin(), rows, Row{}); }

    /// l(i, j) and k(i, j) give the operators for the source element's edges j. The image of J is opposite to its
    /// mirrored triangle's own function, and that of M is equal.
    template <class L, class K>
    void add(const Element& source, double factor, bool image, bool withCurl, const L& l, const K& k) {
        for (const Link& link : source.links) {
            const double weight = link.weight * (image && link.current == Current::Electric ? -factor : factor);
            Row& row = m_rows[link.unknown];
#pragma GCC unroll 3
            for (int i = 0; i < 3; ++i) {
                row[i][0] += weight * l(i, link.edge);
                if (withCurl)
                    row[i][1] += weight * k(i, link.edge);
            }
        }
    }

    /// Like currents couple through L, times `likeFactor`, and unlike ones through K.
    void addToColumn(const Link& test, Complex likeFactor, std::span<const Current> kinds, Complex* column) const {
        const std::array<Complex, 2> factors{test.weight * likeFactor / (4 * pi), test.weight / (4 * pi)};
        for (std::size_t n = 0; n < kinds.size(); ++n) {
            const std::size_t which = kinds[n] == test.current ? 0 : 1;
            const Complex& a = factors[which];
            const Complex& b = m_rows[n][test.edge][which];
            column[n] += Complex(a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real());
        }
    }

private:
    using Row = std::array<std::array<Complex, 2>, 3>;
    std::vector<Row> m_rows;
};

Assembler::Assembler(const Basis& basis, Progress& progress)
    : m_basis(basis), m_closePairs(findClosePairs(basis, progress)), m_columnLengths(firstIndices(basis.size())) {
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
    RegionSources sources{{{false, false}, {false, true}}, std::vector<int>(m_basis.shapes.size(), none)};
    if (region.mirrored)
        sources.lists.insert(sources.lists.end(), {{true, false}, {true, true}});
    int rows = 0;
    for (int e = 0; e < countOf(region.elements); ++e) {
        const Element& element = region.elements[e];
        sources.elementOf[element.triangle] = e;
        for (const Link& link : element.links)
            rows = std::max(rows, link.unknown + 1);
        sources.rowsReached.push_back(rows);
        for (SourceList& list : sources.lists) {
            if (list.magnetic != element.hasMagneticCurrent())
                continue;
            const int lane = countOf(list.elements) % packWidth;
            SourcePack& pack = lane == 0 ? list.packs.emplace_back() : list.packs.back();
            list.elements.push_back(e);
            const Triangle& shape = m_basis.shapes[element.triangle];
            const std::vector<WeightedPoint> points =
                weightedPoints(list.image ? shape.mirroredInGround() : shape, fillRuleDegree);
            for (int q = 0; q < fillRulePoints; ++q) {
                for (int axis = 0; axis < 3; ++axis) {
                    pack.position[q][axis][lane] = points[q].position[axis];
                    for (int j = 0; j < 3; ++j)
                        pack.basis[q][j][axis][lane] = points[q].basis[j][axis];
                }
            }
        }
    }
    return sources;
}

/// Sums a test element against itself, at half weight, and against all earlier ones. That gives A in Z = A + Aᵀ.
void Assembler::sumElement(int region, int element, Complex wavenumber, ColumnSums& sums) const {
    const std::vector<Element>& elements = m_basis.regions[region].elements;
    const RegionSources& sources = m_sources[region];
    const int triangle = elements[element].triangle;
    const bool testIsMagnetic = elements[element].hasMagneticCurrent();
    const std::vector<WeightedPoint> points = weightedPoints(m_basis.shapes[triangle], fillRuleDegree);
    sums.clear(sources.rowsReached[element]);

    OperatorPack block;
    for (const SourceList& list : sources.lists) {
        const bool withCurl = testIsMagnetic || list.magnetic;
        const int count = static_cast<int>(std::ranges::upper_bound(list.elements, element) - list.elements.begin());
        for (int index = 0; index < count; ++index) {
            const int lane = index % packWidth;
            if (lane == 0)
                integratePack(points, list.packs[index / packWidth], wavenumber, withCurl, block);
            const int source = list.elements[index];
            sums.add(
                elements[source], source == element ? 0.5 : 1, list.image, withCurl,
                [&](int i, int j) { return block.l[i][j][lane]; }, [&](int i, int j) { return block.k[i][j][lane]; });
        }
    }

    const Complex linearTerm = -wavenumber * wavenumber / 2.0;
    const Complex chargeFactor = 2.0 / linearTerm;
    for (const ClosePair& pair : m_closePairs[triangle]) {
        const int source = sources.elementOf[pair.source];
        if (source == none || (pair.image && !m_basis.regions[region].mirrored))
            continue;
        const Complex charges = chargeFactor * (pair.inverse.scalar + linearTerm * pair.linear.scalar);
        sums.add(
            elements[source], source == element ? 0.5 : 1, pair.image, true,
            [&](int i, int j) { return pair.inverse.vector[i][j] + linearTerm * pair.linear.vector[i][j] + charges; },
            [&](int i, int j) { return pair.inverse.curl[i][j] + linearTerm * pair.linear.curl[i][j]; });
    }
}

void Assembler::fill(double frequency, SymmetricMatrix& matrix, Progress& progress) const {
    const int size = m_basis.size();
    parallelFor(size, [&](int column, int) {
        progress.throwIfCancelled();
        std::fill_n(matrix.column(column), m_columnLengths[column], 0.0);
    });

    std::vector<std::mutex> columnLocks(size);
    std::vector<ColumnSums> scratch(threadCount(), ColumnSums(size));
    double allPairs = 0;
    for (const RegionBasis& region : m_basis.regions)
        allPairs += std::pow(region.elements.size(), 2);
    double pairsDone = 0;
    for (int region = 0; region < countOf(m_sources); ++region) {
        const std::vector<Element>& elements = m_basis.regions[region].elements;
        const Material& medium = m_basis.mesh.regions[region].material;
        const Complex wavenumber = medium.wavenumber(frequency);
        const Complex electricFactor = imaginaryUnit * vacuumWavenumber(frequency) * medium.relativePermeability();
        const Complex magneticFactor =
            -imaginaryUnit * vacuumWavenumber(frequency) * medium.relativePermittivity(frequency);
        parallelFor(countOf(elements), [&](int element, int thread) {
            progress.advance((pairsDone + std::pow(element, 2)) / allPairs);
            sumElement(region, element, wavenumber, scratch[thread]);
            const std::span kinds = std::span(m_basis.kinds).first(m_sources[region].rowsReached[element]);
            for (const Link& link : elements[element].links) {
                const std::scoped_lock lock(columnLocks[link.unknown]);
                scratch[thread].addToColumn(link, link.current == Current::Electric ? electricFactor : magneticFactor,
                                            kinds, matrix.column(link.unknown));
            }
        });
        pairsDone += std::pow(elements.size(), 2);
    }

    parallelFor(size, [&](int column, int) {
        const Complex* entries = matrix.column(column);
        for (int row = column; row < m_columnLengths[column]; ++row)
            matrix(row, column) += entries[row];
    });
    addTerminalCouplings(matrix);
}

void Assembler::addTerminalCouplings(SymmetricMatrix& matrix) const {
    // A gap's voltage V impresses the field -V / length along it.
    for (const std::vector<TerminalBasis>* gaps : {&m_basis.terminals, &m_basis.openGaps})
        for (const TerminalBasis& terminal : *gaps)
            for (const GapCoupling& coupling : terminal.gapCurrent)
                matrix(coupling.unknown, terminal.voltage) -= coupling.weight * (coupling.onInterface ? 0.5 : 1);

    // An aperture's M lies just in front of the metal's J, so the jump term ½ ∫ f·(n × M) of K remains.
    for (const RegionBasis& region : m_basis.regions) {
        for (const Element& element : region.elements) {
            if (const int terminal = m_basis.mesh.faceOf(element.triangle).terminal;
                terminal == none || !m_basis.terminals[terminal].modes)
                continue;
            for (const TrianglePoint& point : triangleRule(4)) {
                const SurfacePoint here = m_basis.shapes[element.triangle].at({point.u, point.v});
                const Vec3 normal = point.weight / (2 * here.jacobian()) * here.normal();
                for (const Link& j : element.links)
                    for (const Link& m : element.links)
                        if (j.current == Current::Electric && m.current == Current::Magnetic)
                            matrix(j.unknown, m.unknown) +=
                                j.weight * m.weight * dot(here.basis(j.edge), cross(normal, here.basis(m.edge)));
            }
        }
    }
}

} // namespace fw
