#include "mom/transient/degree_tables.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/basis/skin_law.h"
#include "mom/solvers/solver.h"
#include "mom/transient/band_limited_green.h"
#include "numerics/spectra/series_basis.h"

namespace fw {
namespace {

/// Relative to the kernels at the cut-off.
constexpr double tolerance = 1e-4;
/// The static terms and the circuits are few, and everything small depends on them.
constexpr double emphasis = 1e3;

/// In the order of KernelTerms.
constexpr int termCount = 5;
constexpr int curlTerm = 4;

Pack& termOf(KernelTerms& terms, int term) {
    return term == curlTerm ? terms.curl : (term < 2 ? terms.vector : terms.charge)[term % 2];
}

/// Of a triangle; or a segment's axis.
std::vector<Arc> edgesOf(const Basis& basis, int cell) {
    if (basis.mesh.isWire(cell))
        return {basis.mesh.wireOf(cell).axis};
    const std::array<Vec3, 3>& corners = basis.shapes[cell].corners();
    std::vector<Arc> edges(3);
    for (int edge = 0; edge < 3; ++edge)
        edges[edge] = {corners[edgeStart(edge)], corners[edgeEnd(edge)], basis.mesh.triangles[cell].bulges[edge]};
    return edges;
}

/// One region's kernels, at the distances where they are sampled: inverse, linear, then Chebyshev points.
class RegionKernels {
public:
    RegionKernels(const Basis& basis, int region, const SeriesPlan& plan) : m_material(plan.materials[region]) {
        Bounds bounds;
        std::vector<Vec3> points;
        double longest = 0;
        for (const Element& element : basis.regions[region].elements) {
            for (const Arc& edge : edgesOf(basis, element.cell)) {
                longest = std::max(longest, length(edge.to - edge.from));
                for (const Vec3& point : {edge.from, edge.to, edge.at(0.5)})
                    points.insert(points.end(), {point, basis.regions[region].mirrored ? mirrored(point) : point});
            }
            m_magnetic |= element.hasMagneticCurrent();
        }
        for (const Vec3& point : points)
            bounds.add(point);
        // The diameter, and 1 % for what curved cells have beyond these points.
        constexpr double reachInRadii = 2.02;
        for (const Vec3& point : points)
            m_reach = std::max(m_reach, reachInRadii * length(point - bounds.centre()));

        const Medium medium = m_material.at({0, 2 * pi * plan.frequency});
        m_index = m_material.densestIndexUpTo(plan.frequency);
        m_impedance = std::abs(medium.permeability) / m_index;
        const double wavenumber = vacuumWavenumber(plan.frequency) * m_index;
        // In the band's highest wavenumber. BandLimitedGreen's estimate of its error is then 4e-4 and 3e-3.
        constexpr double usualCutoff = 3;
        constexpr double lowestCutoff = 2;
        // Of the cut-off times the reach. Up to here a higher cut-off costs few more matrices.
        constexpr double cheapPhase = 8;
        // But on a tiny model the dynamic terms must not drown in rounding, so it rises only to the larger of these.
        constexpr double highestCutoff = 12;
        constexpr double leastPhase = 0.5;
        // Of the cut-off times the longest edge. Three points on a triangle must be able to follow it.
        constexpr double largestEdgePhase = 4;
        const double affordable =
            std::min(cheapPhase / m_reach, std::max(highestCutoff * wavenumber, leastPhase / m_reach));
        m_cutoff = std::max(std::min(std::max(usualCutoff * wavenumber, affordable), largestEdgePhase / longest),
                            lowestCutoff * wavenumber);
        // Twice the half node per radian from which Chebyshev interpolation converges, and a margin.
        constexpr int spareNodes = 14;
        constexpr double nodesPerRadian = 1.05;
        const int count = points.empty() ? 0 : spareNodes + static_cast<int>(nodesPerRadian * m_cutoff * m_reach);
        for (int node = 0; node < count; ++node) {
            m_distances.push_back(m_reach * std::pow(std::sin(pi * (node + 0.5) / (2 * count)), 2));
            m_decays.push_back(BandLimitedGreen::decaysAt(m_cutoff, m_distances.back()));
        }
    }

    int functions() const { return m_distances.empty() ? 0 : termCount * (2 + countOf(m_distances)); }

    /// Calls put(function, value) with the kernels at p, each times `factor` and scaled to a size of about one.
    template <class Put>
    void sample(Complex p, Complex factor, Complex curlFactor, const Put& put) const {
        if (m_distances.empty())
            return;
        const Medium medium = m_material.at(p);
        const Complex growth = p / speedOfLight;
        const BandLimitedGreen currents(m_cutoff, growth * medium.index(), BandLimitedGreen::Source::Current);
        const BandLimitedGreen charges(m_cutoff, growth * medium.index(), BandLimitedGreen::Source::Charge);
        const double magnetic = m_magnetic ? 1 : 0;
        std::array<Complex, termCount> factors{growth * medium.permeability, -magnetic * growth * medium.permittivity,
                                               1.0 / (growth * medium.permittivity),
                                               -magnetic / (growth * medium.permeability), magnetic * curlFactor};
        const auto putAll = [&](int sample, const std::array<Complex, 3>& vectorChargeCurl) {
            for (int term = 0; term < termCount; ++term)
                put(sample * termCount + term,
                    factor * factors[term] * vectorChargeCurl[term / 2] / sizeOf(sample, term));
        };
        putAll(0, {1, 1, 1});
        putAll(1, {currents.linearTerm(), charges.linearTerm(), currents.linearTerm()});
        for (int node = 0; node < countOf(m_distances); ++node) {
            const auto [value, slope] = currents.smoothPart(m_distances[node], m_decays[node]);
            putAll(2 + node, {value, charges.smoothPart(m_distances[node], m_decays[node])[0], slope});
        }
    }

    /// From each function's weights, which start at the column `first`.
    std::vector<KernelTable> tabulate(const Matrix& weights, int first) const {
        if (m_distances.empty())
            return {};
        // Cubic interpolation with steps of a sixth of a radian errs by about 2e-5, which is within the tolerance.
        constexpr int spareSteps = 16;
        constexpr double stepsPerRadian = 6;
        const int steps = spareSteps + static_cast<int>(stepsPerRadian * m_cutoff * m_reach);
        std::vector<KernelTable> tables((weights.rows + packWidth - 1) / packWidth,
                                        {.smooth = std::vector<KernelTerms>(steps + 1), .step = m_reach / steps});
        Matrix sampled(termCount * weights.rows, countOf(m_distances));
        for (int r = 0; r < weights.rows; ++r) {
            for (int term = 0; term < termCount; ++term) {
                const auto at = [&](int sample) {
                    return weights(r, first + sample * termCount + term) * sizeOf(sample, term) / (4 * pi);
                };
                termOf(tables[r / packWidth].inverse, term)[r % packWidth] = at(0);
                termOf(tables[r / packWidth].linear, term)[r % packWidth] = at(1);
                for (int node = 0; node < sampled.columns; ++node)
                    sampled(r * termCount + term, node) = at(2 + node);
            }
        }
        const Matrix even = product(sampled, interpolation(steps));
        for (int step = 0; step <= steps; ++step)
            for (int r = 0; r < weights.rows; ++r)
                for (int term = 0; term < termCount; ++term)
                    termOf(tables[r / packWidth].smooth[step], term)[r % packWidth] = even(r * termCount + term, step);
        return tables;
    }

private:
    /// The size of a kernel on currents that vary at the cut-off, over that of the inductance there.
    double sizeOf(int sample, int term) const {
        const double a = m_cutoff;
        const double ofTerm =
            term == curlTerm ? 1 / a : (term % 2 == 0 ? m_impedance : 1 / m_impedance) / (term < 2 ? 1 : a * a);
        return m_index * ofTerm * (sample == 0 ? 1 / emphasis : sample == 1 || term == curlTerm ? a * a : a);
    }

    /// From the Chebyshev points to even steps, by the barycentric formula (Berrut and Trefethen, SIAM Review, 2004).
    Matrix interpolation(int steps) const {
        // In place of a zero offset: that node then takes all the weight.
        constexpr double onNode = 1e-100;
        Matrix weights(countOf(m_distances), steps + 1);
        for (int step = 0; step <= steps; ++step) {
            double sum = 0;
            for (int node = 0; node < weights.rows; ++node) {
                const double offset = m_reach * step / steps - m_distances[node];
                sum += weights(node, step) = (node % 2 == 0 ? 1 : -1) * std::sin(pi * (node + 0.5) / weights.rows) /
                                             (offset != 0 ? offset : onNode);
            }
            for (double& weight : weights.column(step))
                weight /= sum;
        }
        return weights;
    }

    const CausalMaterial& m_material;
    bool m_magnetic = false;
    double m_reach = 0;
    double m_index = 1;
    double m_impedance = 1;
    double m_cutoff = 0;
    std::vector<double> m_distances;
    std::vector<BandLimitedGreen::Decays> m_decays;
};

} // namespace

DegreeTables tabulateDegrees(const Basis& basis, const Project& project, const SeriesPlan& plan, bool integratesCurl,
                             const Progress& progress) {
    const auto circuits = circuitEntries(basis, project, plan.scale / 2);
    std::vector<const SkinLaw*> laws;
    for (const SkinTerm& term : basis.skinTerms)
        if (std::ranges::count(laws, term.law.get()) == 0)
            laws.push_back(term.law.get());
    // The constant comes first, then the circuits, the metals and the regions.
    const int firstLaw = 1 + countOf(circuits);
    std::vector<int> firsts{firstLaw + countOf(laws)};
    std::vector<RegionKernels> regions;
    for (int region = 0; region < countOf(basis.regions); ++region)
        firsts.push_back(firsts.back() + regions.emplace_back(basis, region, plan).functions());
    const double unit = speedOfLight / plan.scale / emphasis;
    // Entries are scaled by their size, which for an open circuit is zero.
    constexpr double leastCircuitSize = 1e-12;
    const auto sizeOfCircuit = [&](int index) {
        return unit * (std::max(std::abs(circuits[index].value), circuits[index].least) + leastCircuitSize);
    };
    std::vector<double> lawSizes;
    for (const SkinLaw* law : laws)
        lawSizes.push_back(speedOfLight / plan.scale * std::abs(law->at(plan.scale / 2)));

    // Aliasing is a tenth of the tolerance, and the last degree magnifies errors by at most its inverse cube root, 46.
    constexpr int pointsPerDegree = 3;
    constexpr double aliasing = 1e-5;
    const TaylorCircle circle(pointsPerDegree * plan.degrees, aliasing);
    Matrix values(2 * circle.points(), firsts.back());
    std::vector<double> importance(circle.points());
    parallelFor(circle.points(), [&](int point, int) {
        progress.throwIfCancelled();
        const Complex p = laplaceVariable(plan.scale, circle[point]);
        // An inductance vanishes with p, and must not drown in the error: that would make steady currents grow.
        importance[point] = std::abs((p + plan.scale / 2) / p);
        const Complex factor = importance[point] * speedOfLight / (p + plan.scale / 2);
        const Complex curlFactor = integratesCurl ? plan.scale / (2.0 * p) : 1.0;
        const auto put = [&](int function, Complex value) {
            values(2 * point, function) = value.real();
            values(2 * point + 1, function) = value.imag();
        };
        put(0, factor * curlFactor / unit);
        const auto entries = circuitEntries(basis, project, p);
        for (int index = 0; index < countOf(entries); ++index)
            put(1 + index, factor * entries[index].value / sizeOfCircuit(index));
        for (int index = 0; index < countOf(laws); ++index)
            put(firstLaw + index, lawSizes[index] > 0 ? factor * laws[index]->at(p) / lawSizes[index] : 0);
        for (int region = 0; region < countOf(regions); ++region)
            regions[region].sample(p, factor, curlFactor,
                                   [&](int function, Complex value) { put(firsts[region] + function, value); });
    });

    // Unknowns that are integrals over time gather up the errors.
    constexpr double integralTightening = 100;
    SeriesBasis found = findSeriesBasis(values, importance, circle, plan.degrees,
                                        integratesCurl ? tolerance / integralTightening : tolerance, progress);
    const auto scaled = [&](int function, double size) {
        std::vector<double> weights;
        for (const double weight : found.weights.column(function))
            weights.push_back(size * weight);
        return weights;
    };
    DegreeTables tables{.series = std::move(found.series), .constant = scaled(0, unit)};
    for (int index = 0; index < countOf(circuits); ++index)
        tables.circuits.push_back(
            {circuits[index].row, circuits[index].column, scaled(1 + index, sizeOfCircuit(index))});
    for (const SkinTerm& term : basis.skinTerms)
        if (const int index = static_cast<int>(std::ranges::find(laws, term.law.get()) - laws.begin());
            term.row <= term.column)
            tables.circuits.push_back({term.row, term.column, scaled(firstLaw + index, term.weight * lawSizes[index])});
    for (int region = 0; region < countOf(regions); ++region)
        tables.kernels.push_back(regions[region].tabulate(found.weights, firsts[region]));
    return tables;
}

} // namespace fw
