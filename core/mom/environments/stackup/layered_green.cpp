#include "mom/environments/stackup/layered_green.h"

#include "base/lane_targets.h"
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mom/environments/stackup/layered_green.cpp"
#include <hwy/foreach_target.h>

#include "mom/integrals/lane_math.h"

HWY_BEFORE_NAMESPACE();
namespace fw::HWY_NAMESPACE {

/// GradedAxis::Stencil for each lane.
struct AxisStencils {
    Pack first;
    std::array<Pack, 4> weights;

    HWY_INLINE void set(const GradedAxis& axis, Lanes x, int lane) {
        const GradedAxis::Map& map = axis.map();
        x = hn::Min(hn::Max(x, all(axis.low())), all(axis.high()));
        const Lanes position =
            hn::MulAdd(all(map.logFactor), hn::Log(Tag(), (x - all(map.lowPole)) / (all(map.highPole) - x)),
                       hn::MulAdd(all(map.linearFactor), x, all(map.offset)));
        const Lanes node = hn::Min(hn::Max(hn::Floor(position) - all(1.0), all(0.0)), all(axis.size() - 4.0));
        const std::array<Lanes, 4> own = cubicWeights(position - node);
        store(node, first, lane);
#pragma GCC unroll 4
        for (int k = 0; k < 4; ++k)
            store(own[k], weights[k], lane);
    }
    HWY_INLINE GradedAxis::Stencil operator[](int lane) const {
        return {static_cast<int>(first[lane]),
                {weights[0][lane], weights[1][lane], weights[2][lane], weights[3][lane]}};
    }
};

/// The sum of a table's nodes that a lookup takes. The lanes run over the kernels, which lie side by side.
template <int Kernels>
struct KernelSums {
    using Row = hn::CappedTag<double, 4>;
    static constexpr int width = static_cast<int>(hn::MaxLanes(Row()));
    static constexpr int count = 2 * Kernels / width;

    HWY_INLINE KernelSums() {
#pragma GCC unroll 6
        for (int k = 0; k < count; ++k)
            sums[k] = hn::Zero(Row());
    }
    /// Four nodes that are `stride` kernels apart.
    HWY_INLINE void add(const Complex* node, std::size_t stride, const std::array<double, 4>& weights, double factor) {
#pragma GCC unroll 4
        for (int i = 0; i < 4; ++i) {
            const auto weight = hn::Set(Row(), factor * weights[i]);
            const auto* values = reinterpret_cast<const double*>(node + i * stride);
#pragma GCC unroll 6
            for (int k = 0; k < count; ++k)
                sums[k] = hn::MulAdd(weight, hn::LoadU(Row(), values + k * width), sums[k]);
        }
    }
    HWY_INLINE void storeIn(ComplexPack* kernels, int lane) const {
        std::array<double, 2UL * Kernels> values;
#pragma GCC unroll 6
        for (int k = 0; k < count; ++k)
            hn::StoreU(sums[k], Row(), values.data() + k * width);
#pragma GCC unroll 12
        for (int k = 0; k < Kernels; ++k) {
            kernels[k].real[lane] = values[2 * k];
            kernels[k].imag[lane] = values[2 * k + 1];
        }
    }

    std::array<hn::Vec<Row>, count> sums;
};

HWY_INLINE ComplexLanes times(const ComplexLanes& a, const ComplexLanes& b) {
    return {hn::NegMulAdd(a.imag, b.imag, a.real * b.real), hn::MulAdd(a.imag, b.real, a.real * b.imag)};
}
HWY_INLINE ComplexLanes times(Lanes a, const ComplexLanes& b) {
    return {a * b.real, a * b.imag};
}

/// One test cell against one pack of sources: the kernels for each pair of points, and then their integrals.
class LayeredPairs {
public:
    LayeredPairs(const LayeredGreen& green, std::span<const WeightedPoint> test, const SourcePack& sources, int lanes)
        : m_green(green), m_test(test), m_sources(sources), m_lanes(lanes), m_testBand(green.bands.bandOf(test)) {
        const Pack spacings = sortSources();
        const Lanes testSpacing = all(leastSpacingOf(test));
        for (int first = 0; first < packWidth; first += laneCount) {
            const Lanes spacing = hn::Min(load(spacings, first), testSpacing);
            for (int pair = 0; pair < pairs; ++pair) {
                const VectorLanes d = separation(pair, first);
                const Lanes distance =
                    hn::Sqrt(hn::Max(hn::MulAdd(d.x, d.x, d.y * d.y), hn::NegMulAdd(d.z, d.z, spacing * spacing)));
                store(distance, m_distances[pair], first);
                m_along[pair].set(green.tables.distances(), distance, first);
            }
        }
    }

    void integrate(const std::array<bool, 2>& areMagnetic, ReactionPack& result) {
        const std::vector<CellBand>& bands = m_green.bands.all();
        const bool areLevel = bands[m_testBand].isLevel && std::all_of(m_bands.begin(), m_bands.begin() + m_lanes,
                                                                       [&](int band) { return bands[band].isLevel; });
        read(areMagnetic[0] || areMagnetic[1] ? LayeredKernels : areLevel ? levelKernels : electricKernels);
        if (areLevel)
            sumLike<false>(Current::Electric, result[0][0]);
        else
            sumLike<true>(Current::Electric, result[0][0]);
        if (areMagnetic[0])
            sumUnlike<true>(result[1][0]);
        if (areMagnetic[1])
            sumUnlike<false>(result[0][1]);
        if (areMagnetic[0] && areMagnetic[1])
            sumLike<true>(Current::Magnetic, result[1][1]);
    }

private:
    /// Numbered by the source's point, and then the test cell's.
    static constexpr int pairs = fillRulePoints * fillRulePoints;
    /// w J div f at a point of the fill rule.
    static constexpr double pointCharge = 1.0 / fillRulePoints;
    using Kernels = std::array<ComplexPack, LayeredKernels>;

    HWY_INLINE VectorLanes separation(int pair, int first) const {
        return minus(all(m_test[pair % fillRulePoints].position),
                     load(m_sources.position[pair / fillRulePoints], first));
    }

    /// As CellBands::bandOf(). Returns their leastSpacingOf().
    Pack sortSources() {
        Pack spacings;
        Pack heights;
        Pack tilts;
        for (int first = 0; first < packWidth; first += laneCount) {
            VectorLanes centre = all(Vec3{});
            for (const VectorPack& position : m_sources.position)
                centre = mulAdd(all(1.0 / fillRulePoints), load(position, first), centre);
            Lanes squares = all(0.0);
            Lanes tilt = squares;
            for (int q = 0; q < fillRulePoints; ++q) {
                const VectorLanes offset = minus(load(m_sources.position[q], first), centre);
                squares = squares + dotted(offset, offset);
                for (const VectorPack& function : m_sources.basis[q])
                    tilt = tilt + hn::Abs(load(function[2], first));
            }
            store(all(leastSpacingShare) * hn::Sqrt(squares * all(1.0 / fillRulePoints)), spacings, first);
            store(centre.z, heights, first);
            store(tilt, tilts, first);
        }
        m_bands.fill(none);
        for (int lane = 0; lane < m_lanes; ++lane)
            m_bands[lane] =
                m_green.bands.bandAt(heights[lane], tilts[lane] * leastSpacingShare < levelTilt * spacings[lane]);
        return spacings;
    }

    void read(int wanted) {
        for (Kernels& kernels : m_kernels)
            std::fill_n(kernels.begin(), wanted, ComplexPack{});
        for (int lane = 0; lane < m_lanes; ++lane) {
            const int band = m_bands[lane];
            if (std::find(m_bands.begin(), m_bands.end(), band) != m_bands.begin() + lane)
                continue;
            const LayeredTables::Between& between =
                m_green.tables.between(std::max(band, m_testBand), std::min(band, m_testBand));
            const int held = between.tables.empty() ? 0 : std::min(wanted, between.tables[0].kernels);
            if (held == levelKernels)
                readBand<levelKernels>(band, between.tables);
            else if (held == electricKernels)
                readBand<electricKernels>(band, between.tables);
            else if (held == LayeredKernels)
                readBand<LayeredKernels>(band, between.tables);
            if (between.lacksDirectWave)
                addDirectWave(band, wanted);
        }
    }

    /// A table's coordinate for a pair of points, as a sum of their heights with these factors.
    void setStencils(const GradedAxis& axis, int pair, double ofTest, double ofSource, AxisStencils& stencils) const {
        const Lanes start = all(ofTest * m_test[pair % fillRulePoints].position.z);
        for (int first = 0; first < packWidth && axis.size() > 1; first += laneCount)
            stencils.set(axis,
                         hn::MulAdd(all(ofSource), load(m_sources.position[pair / fillRulePoints][2], first), start),
                         first);
    }

    template <int Count>
    HWY_INLINE void addTable(const LayeredTable& table, const GradedAxis::Stencil& along,
                             const std::array<const AxisStencils*, 2>& across, int lane,
                             KernelSums<Count>& sums) const {
        const std::size_t firstStride = 1UL * table.second.size() * table.kernels;
        const std::size_t stride = table.first.size() * firstStride;
        const Complex* start = table.values.data() + along.first * stride;
        if (table.first.size() == 1 && table.second.size() == 1)
            return sums.add(start, stride, along.weights, 1);
        if (table.first.size() == 1 || table.second.size() == 1) {
            const GradedAxis::Stencil own = (*across[table.first.size() == 1 ? 1 : 0])[lane];
            for (int i = 0; i < 4; ++i)
                sums.add(start + i * stride + 1UL * own.first * table.kernels, table.kernels, own.weights,
                         along.weights[i]);
            return;
        }
        const GradedAxis::Stencil first = (*across[0])[lane];
        const GradedAxis::Stencil second = (*across[1])[lane];
        for (int i = 0; i < 4; ++i)
            for (int j = 0; j < 4; ++j)
                sums.add(start + i * stride + (first.first + j) * firstStride + 1UL * second.first * table.kernels,
                         table.kernels, second.weights, along.weights[i] * first.weights[j]);
    }

    template <int Count>
    void readBand(int band, const std::vector<LayeredTable>& tables) {
        // The tables have the later band as their observer.
        const bool isTurned = band > m_testBand;
        const bool isByHeights = tables[0].form == LayeredTable::Form::Heights;
        std::array<AxisStencils, fillRulePoints> ofTest;
        AxisStencils ofSource;
        for (int pair = 0; pair < pairs; ++pair) {
            const int p = pair % fillRulePoints;
            if (!isByHeights) {
                setStencils(tables[0].first, pair, 1, 1, ofSource);
                if (tables.size() > 1)
                    setStencils(tables[1].first, pair, 1, -1, ofTest[p]);
            } else {
                if (pair == p)
                    setStencils(isTurned ? tables[0].second : tables[0].first, pair, 1, 0, ofTest[p]);
                if (p == 0)
                    setStencils(isTurned ? tables[0].first : tables[0].second, pair, 0, 1, ofSource);
            }
            const std::array<const AxisStencils*, 2> testFirst{&ofTest[p], &ofSource};
            const std::array<const AxisStencils*, 2> sourceFirst{&ofSource, &ofTest[p]};
            ComplexPack* kernels = m_kernels[pair].data();
            for (int lane = 0; lane < m_lanes; ++lane) {
                if (m_bands[lane] != band)
                    continue;
                const GradedAxis::Stencil along = m_along[pair][lane];
                KernelSums<Count> sums;
                for (const LayeredTable& table : tables)
                    addTable(table, along, isTurned || table.form == LayeredTable::Form::Sum ? sourceFirst : testFirst,
                             lane, sums);
                sums.storeIn(kernels, lane);
                for (const int own : {TestMixed, TestCurl, TestMixedSlope}) {
                    if (!isTurned || own >= Count)
                        break;
                    std::swap(kernels[own].real[lane], kernels[own + 1].real[lane]);
                    std::swap(kernels[own].imag[lane], kernels[own + 1].imag[lane]);
                }
            }
        }
    }

    void addDirectWave(int band, int wanted) {
        const int stratum = m_green.bands.all()[band].stratum;
        const Complex electric = factorOf(Current::Electric, stratum);
        const Complex magnetic = factorOf(Current::Magnetic, stratum);
        const std::array inverses{1.0 / electric, 1.0 / magnetic};
        const Complex wavenumber = m_green.medium.wavenumberIn(stratum);
        Pack chosen;
        for (int lane = 0; lane < packWidth; ++lane)
            chosen[lane] = m_bands[lane] == band ? 1 : 0;
        for (int first = 0; first < packWidth; first += laneCount) {
            for (int pair = 0; pair < pairs; ++pair) {
                const Lanes rise = separation(pair, first).z;
                const GreenLanes wave = green({load(m_distances[pair], first), all(0.0), rise}, wavenumber);
                const ComplexLanes value = times(load(chosen, first), wave.value);
                const ComplexLanes slope = times(load(chosen, first), wave.slope);
                const auto add = [&](int kernel, const auto& factor, const ComplexLanes& own) {
                    store(mulAdd(factor, own, load(m_kernels[pair][kernel], first)), m_kernels[pair][kernel], first);
                };
                add(ElectricVector, all(electric), value);
                add(ElectricCharge, all(inverses[1]), value);
                add(MagneticCharge, all(inverses[0]), value);
                if (wanted < LayeredKernels)
                    continue;
                add(MagneticVector, all(magnetic), value);
                add(TestCurl, hn::Neg(rise), slope);
                add(SourceCurl, rise, slope);
                add(MagneticChargeSlope, all(-inverses[0]), slope);
                add(ElectricVectorSlope, all(-electric), slope);
            }
        }
    }

    /// sμ for electric currents, and sε for magnetic ones.
    Complex factorOf(Current kind, int stratum) const {
        const Medium& medium = m_green.medium.strata[stratum].medium;
        return m_green.medium.laplace() * (kind == Current::Electric ? medium.permeability : medium.permittivity);
    }
    Complex testFactorOf(Current kind) const { return factorOf(kind, m_green.bands.all()[m_testBand].stratum); }
    ComplexPack sourceFactorsOf(Current kind) const {
        ComplexPack factors;
        for (int lane = 0; lane < packWidth; ++lane)
            factors.set(lane, factorOf(kind, m_green.bands.all()[m_bands[std::min(lane, m_lanes - 1)]].stratum));
        return factors;
    }

    /// What meets a source's current along x, y and z, and what meets its charge.
    using Meeting = std::array<ComplexLanes, 4>;

    /// Calls addPoint(pair, test function, meeting) for all the pairs of points. The z part is then times `zFactors`.
    template <bool Vertical, class AddPoint>
    HWY_INLINE void contract(int first, const ComplexLanes& zFactors, const AddPoint& addPoint,
                             ByEdgePair<ComplexPack>& result) const {
        const ComplexLanes zero = all(Complex());
        for (int i = 0; i < 3; ++i) {
            std::array sums{zero, zero, zero};
            for (int q = 0; q < fillRulePoints; ++q) {
                Meeting meeting{zero, zero, zero, zero};
#pragma GCC unroll 3
                for (int p = 0; p < fillRulePoints; ++p)
                    addPoint(q * fillRulePoints + p, m_test[p].basis[i], meeting);
                if (Vertical)
                    meeting[2] = times(zFactors, meeting[2]);
#pragma GCC unroll 3
                for (int j = 0; j < 3; ++j) {
                    const VectorLanes f = load(m_sources.basis[q][j], first);
                    sums[j] =
                        mulAdd(f.x, meeting[0], mulAdd(f.y, meeting[1], mulAdd(all(pointCharge), meeting[3], sums[j])));
                    if (Vertical)
                        sums[j] = mulAdd(f.z, meeting[2], sums[j]);
                }
            }
#pragma GCC unroll 3
            for (int j = 0; j < 3; ++j)
                store(sums[j], result[i][j], first);
        }
    }

    template <bool Vertical>
    void sumLike(Current kind, ByEdgePair<ComplexPack>& result) const {
        const bool isElectric = kind == Current::Electric;
        const double sign = isElectric ? 1 : -1;
        const int vector = isElectric ? ElectricVector : MagneticVector;
        const int charge = isElectric ? ElectricCharge : MagneticCharge;
        const int vertical = isElectric ? MagneticCharge : ElectricCharge;
        const int testMixed = isElectric ? TestMixed : SourceMixed;
        const int sourceMixed = isElectric ? SourceMixed : TestMixed;
        const Complex factor = Vertical ? sign * testFactorOf(kind) : 0;
        const ComplexPack factors = Vertical ? sourceFactorsOf(kind) : ComplexPack{};
        for (int first = 0; first < packWidth; first += laneCount) {
            const auto addPoint = [&](int pair, const Vec3& f, Meeting& meeting) {
                const Kernels& k = m_kernels[pair];
                meeting[0] = mulAdd(all(sign * f.x), load(k[vector], first), meeting[0]);
                meeting[1] = mulAdd(all(sign * f.y), load(k[vector], first), meeting[1]);
                meeting[3] = mulAdd(all(sign * pointCharge), load(k[charge], first), meeting[3]);
                if (!Vertical)
                    return;
                const ComplexLanes upwards = all(f.z * factor);
                meeting[2] = mulAdd(upwards, load(k[vertical], first),
                                    mulAdd(all(sign * pointCharge), load(k[sourceMixed], first), meeting[2]));
                meeting[3] = mulAdd(upwards, load(k[testMixed], first), meeting[3]);
            };
            contract<Vertical>(first, load(factors, first), addPoint, result);
        }
    }

    template <bool TestIsMagnetic>
    void sumUnlike(ByEdgePair<ComplexPack>& result) const {
        const Complex factor = TestIsMagnetic ? 1.0 / testFactorOf(Current::Electric) : testFactorOf(Current::Electric);
        const ComplexPack factors = sourceFactorsOf(Current::Electric);
        for (int first = 0; first < packWidth; first += laneCount) {
            const auto addPoint = [&](int pair, const Vec3& f, Meeting& meeting) {
                const Kernels& k = m_kernels[pair];
                const VectorLanes d = separation(pair, first);
                const Lanes round = hn::NegMulAdd(d.y, all(f.x), d.x * all(f.y));
                const double sign = TestIsMagnetic ? 1 : -1;
                const ComplexLanes curl = load(k[TestIsMagnetic ? TestCurl : SourceCurl], first);
                // What meets -t·f'.
                ComplexLanes turned = times(all(f.z * factor),
                                            load(k[TestIsMagnetic ? ElectricVectorSlope : MagneticChargeSlope], first));
                if (TestIsMagnetic)
                    meeting[3] = mulAdd(round, load(k[TestMixedSlope], first), meeting[3]);
                else
                    turned = mulAdd(all(pointCharge), load(k[SourceMixedSlope], first), turned);
                meeting[0] = mulAdd(d.y, turned, mulAdd(all(-sign * f.y), curl, meeting[0]));
                meeting[1] = mulAdd(hn::Neg(d.x), turned, mulAdd(all(sign * f.x), curl, meeting[1]));
                meeting[2] = mulAdd(round, load(k[TestIsMagnetic ? MagneticChargeSlope : ElectricVectorSlope], first),
                                    meeting[2]);
            };
            const ComplexLanes own = load(factors, first);
            const Lanes scale = all(1.0) / hn::MulAdd(own.real, own.real, own.imag * own.imag);
            contract<true>(first, TestIsMagnetic ? own : times(scale, {own.real, hn::Neg(own.imag)}), addPoint, result);
        }
    }

    const LayeredGreen& m_green;
    std::span<const WeightedPoint> m_test;
    const SourcePack& m_sources;
    int m_lanes;
    int m_testBand;
    /// By lane.
    std::array<int, packWidth> m_bands;
    /// These three by pair of points.
    std::array<Pack, pairs> m_distances;
    std::array<AxisStencils, pairs> m_along;
    std::array<Kernels, pairs> m_kernels;
};

void integrateLayersInLanes(const LayeredGreen& green, std::span<const WeightedPoint> test, const SourcePack& sources,
                            int lanes, const std::array<bool, 2>& areMagnetic, ReactionPack& result) {
    LayeredPairs(green, test, sources, lanes).integrate(areMagnetic, result);
}

} // namespace fw::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fw {

HWY_EXPORT(integrateLayersInLanes);

void LayeredGreen::integrate(std::span<const WeightedPoint> test, const SourcePack& sources, int lanes,
                             const std::array<bool, 2>& areMagnetic, ReactionPack& result) const {
    HWY_DYNAMIC_DISPATCH(integrateLayersInLanes)(*this, test, sources, lanes, areMagnetic, result);
}

} // namespace fw
#endif
