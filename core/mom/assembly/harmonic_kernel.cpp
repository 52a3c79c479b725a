#include "mom/assembly/harmonic_kernel.h"

#include "base/containers.h"
#include "mom/assembly/region_kernel.h"

namespace fw {

class HarmonicKernel::Sums : public ColumnSums {
public:
    explicit Sums(HarmonicKernel& kernel)
        : m_kernel(kernel), m_rows(kernel.m_matrix.size()), m_region(kernelOf(backgroundRegion)) {}

    void start(int region, std::span<const WeightedPoint> test, bool testIsMagnetic, int rows) override {
        m_region = kernelOf(region);
        m_test = test;
        m_testIsMagnetic = testIsMagnetic;
        std::fill_n(m_rows.begin(), rows, Row{});
    }

    void addPack(const SourcePack& pack, std::span<const SourceElement> sources, bool magnetic) override {
        const bool withCurl = m_testIsMagnetic || magnetic;
        if (m_region.layers != nullptr)
            return addLayeredPack(pack, sources, magnetic);
        OperatorPack block;
        integratePack(m_test, pack, m_region.wavenumber, withCurl, block);
        if (m_region.addsToPairs() && !withCurl && !sources[0].image)
            m_region.addPairs(m_test, pack, countOf(sources), block);
        for (int lane = 0; lane < countOf(sources); ++lane)
            add(
                sources[lane], withCurl, [&](int i, int j) { return block.l[i][j][lane]; },
                [&](int i, int j) { return block.k[i][j][lane]; });
    }

    void addCorrection(const ClosePair& pair, const SourceElement& source) override {
        if (m_region.layers != nullptr)
            return;
        const PairCorrection correction(pair, m_region.wavenumber);
        add(
            source, true, [&](int i, int j) { return correction.l(i, j); },
            [&](int i, int j) { return correction.k(i, j); });
    }

    void addToColumn(const Link& test, std::span<const Current> kinds) override {
        const std::array<Complex, 2> factors{test.weight * m_region.likeFactor(test.current) / (4 * pi),
                                             test.weight / (4 * pi)};
        Complex* column = m_kernel.m_matrix.column(test.unknown);
        for (std::size_t n = 0; n < kinds.size(); ++n) {
            const std::size_t which = kinds[n] == test.current ? 0 : 1;
            const Complex& a = factors[which];
            const Complex b = m_region.radiating(m_rows[n][test.edge][which]);
            column[n] += Complex(a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real());
        }
    }

private:
    using Row = std::array<std::array<Complex, 2>, 3>;

    RegionKernel kernelOf(int region) const {
        RegionKernel kernel =
            RegionKernel::of(region, m_kernel.m_p, m_kernel.m_media[region], m_kernel.m_environment.get());
        if (region == backgroundRegion)
            kernel.radiatingShare = m_kernel.backgroundRadiation;
        return kernel;
    }

    void addLayeredPack(const SourcePack& pack, std::span<const SourceElement> sources, bool magnetic) {
        ReactionPack block;
        m_region.layers->integrate(m_test, pack, countOf(sources), {m_testIsMagnetic, magnetic}, block);
        for (int lane = 0; lane < countOf(sources); ++lane) {
            for (const Link& link : sources[lane].element->links) {
                const double weight = sources[lane].weightOf(link);
                const int kind = static_cast<int>(link.current);
                for (int testKind = 0; testKind <= (m_testIsMagnetic ? 1 : 0); ++testKind)
#pragma GCC unroll 3
                    for (int i = 0; i < 3; ++i)
                        m_rows[link.unknown][i][testKind ^ kind] += weight * block[testKind][kind][i][link.edge][lane];
            }
        }
    }

    /// l(i, j) and k(i, j) give the operators for the source element's edges j.
    template <class L, class K>
    void add(const SourceElement& source, bool withCurl, const L& l, const K& k) {
        for (const Link& link : source.element->links) {
            const double weight = source.weightOf(link);
            Row& row = m_rows[link.unknown];
#pragma GCC unroll 3
            for (int i = 0; i < 3; ++i) {
                row[i][0] += weight * l(i, link.edge);
                if (withCurl)
                    row[i][1] += weight * k(i, link.edge);
            }
        }
    }

    HarmonicKernel& m_kernel;
    std::vector<Row> m_rows;
    RegionKernel m_region;
    std::span<const WeightedPoint> m_test;
    bool m_testIsMagnetic = false;
};

std::unique_ptr<ColumnSums> HarmonicKernel::newSums() {
    return std::make_unique<Sums>(*this);
}

void HarmonicKernel::foldColumn(int column, int rows) {
    const Complex* entries = m_matrix.column(column);
    for (int row = column; row < rows; ++row)
        m_matrix(row, column) += entries[row];
}

} // namespace fw
