#include "mom/fields/absorption.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/integrals/power_sums.h"

namespace fw {
namespace {

PowerKernel powerKernelOf(const Material& material, double frequency) {
    const Complex permittivity = material.relativePermittivity(frequency);
    const Complex permeability = material.relativePermeability();
    const double k = vacuumWavenumber(frequency);
    return {k * std::sqrt(permittivity) * std::sqrt(permeability),
            {imaginaryUnit * k * permeability, imaginaryUnit * k * permittivity}};
}

Complex divergenceOf(const std::array<Complex, 3>& fluxes) {
    return fluxes[0] + fluxes[1] + fluxes[2];
}

/// One region's currents at the points of the fill rule, laid out for the reaction with themselves.
class RegionReaction {
public:
    RegionReaction(const Basis& basis, int region, std::span<const Complex> solution)
        : m_basis(basis), m_elements(basis.regions[region].elements), m_sides(basis.regions[region].mirrored ? 2 : 1),
          m_elementOf(basis.mesh.cells(), none) {
        for (int e = 0; e < countOf(m_elements); ++e) {
            m_elementOf[m_elements[e].cell] = e;
            m_fluxes.push_back(m_elements[e].fluxes(solution));
            for (int side = 0; side < m_sides; ++side)
                for (const CurrentPoint& point : pointsOf(e, side == 1))
                    m_points.push_back(point);
        }
        m_packs = packsOf(0, countOf(m_points), [](int) { return 1.0; });
    }

    double diameter() const {
        Bounds bounds;
        for (const CurrentPoint& point : m_points)
            bounds.add(point.position);
        return bounds.diagonal();
    }

    /// The matrix is A + Aᵀ, and as in its fill each cell meets only itself and earlier ones.
    double watts(const PowerKernel& kernel, const std::vector<std::vector<ClosePair>>& closePairs) const {
        const PowerKernel lossless{kernel.wavenumber.real(),
                                   {Complex(0, kernel.factors[0].imag()), Complex(0, kernel.factors[1].imag())}};
        std::vector<double> sums(m_elements.size());
        parallelFor(countOf(m_elements), [&](int e, int) {
            if (const int cell = m_elements[e].cell; m_basis.isTested(cell))
                sums[e] = byFillRule(e, kernel) + ofClosePairs(e, kernel, closePairs[cell]) -
                          (kernel.isFaint ? ofClosePairs(e, lossless, closePairs[cell]) : 0);
        });
        return std::accumulate(sums.begin(), sums.end(), 0.0) / (4 * pi * vacuumImpedance);
    }

private:
    Fluxes fluxesOf(int element, bool image) const {
        Fluxes fluxes = m_fluxes[element];
        for (Complex& flux : fluxes.electric)
            flux = image ? -flux : flux;
        return fluxes;
    }

    std::vector<CurrentPoint> pointsOf(int element, bool image) const {
        const auto [electric, magnetic] = fluxesOf(element, image);
        std::vector<CurrentPoint> points;
        for (const WeightedPoint& point : m_basis.pointsOf(m_elements[element].cell, fillRuleDegree, image))
            points.push_back({point.position,
                              {point.momentOf(electric), point.momentOf(magnetic)},
                              {2 * point.weight * divergenceOf(electric), 2 * point.weight * divergenceOf(magnetic)}});
        return points;
    }

    template <class Share>
    std::vector<CurrentPack> packsOf(int first, int end, const Share& shareOf) const {
        std::vector<CurrentPack> packs((end - first + packWidth - 1) / packWidth);
        for (int index = first; index < end; ++index) {
            const CurrentPoint& point = m_points[index];
            const double share = shareOf(index);
            CurrentPack& pack = packs[(index - first) / packWidth];
            const int lane = (index - first) % packWidth;
            pack.set(lane, point.position, share * point.moments[0], share * point.moments[1]);
            pack.electricDivergence.set(lane, share * point.divergences[0]);
            pack.magneticDivergence.set(lane, share * point.divergences[1]);
        }
        return packs;
    }

    double byFillRule(int element, const PowerKernel& kernel) const {
        const int cell = m_elements[element].cell;
        const int perElement = m_sides * fillRulePoints;
        // Only a cell itself, and the one before it if that is its mirror image, have a share of their own.
        const int plainPacks = std::max(element - 1, 0) * perElement / packWidth;
        const double plainShare = m_basis.shareOf(cell, m_elements[0].cell);
        const std::vector<CurrentPack> last =
            packsOf(plainPacks * packWidth, (element + 1) * perElement,
                    [&](int index) { return m_basis.shareOf(cell, m_elements[index / perElement].cell); });
        const auto test = std::span(m_points).subspan(1UL * element * perElement).first<fillRulePoints>();
        return plainShare * sumPower(test, std::span(m_packs).first(plainPacks), kernel) + sumPower(test, last, kernel);
    }

    double ofClosePairs(int element, const PowerKernel& kernel, const std::vector<ClosePair>& pairs) const {
        const Fluxes& test = m_fluxes[element];
        double sum = 0;
        for (const ClosePair& pair : pairs) {
            if (m_elementOf[pair.source] == none || (pair.image && m_sides == 1))
                continue;
            const Fluxes source = fluxesOf(m_elementOf[pair.source], pair.image);
            const PairCorrection correction(pair, kernel.wavenumber);
            const double share = m_basis.shareOf(m_elements[element].cell, pair.source);
            for (int i = 0; i < 3; ++i) {
                const Complex electric = std::conj(test.electric[i]);
                const Complex magnetic = std::conj(test.magnetic[i]);
                for (int j = 0; j < 3; ++j) {
                    const Complex l = correction.l(i, j);
                    sum += share * ((kernel.factors[0] * l).real() * (electric * source.electric[j]).real() +
                                    (kernel.factors[1] * l).real() * (magnetic * source.magnetic[j]).real() +
                                    correction.k(i, j).imag() *
                                        (magnetic * source.electric[j] - electric * source.magnetic[j]).imag());
                }
            }
        }
        return sum;
    }

    const Basis& m_basis;
    const std::vector<Element>& m_elements;
    /// Two with images.
    int m_sides;
    /// By cell.
    std::vector<int> m_elementOf;
    std::vector<Fluxes> m_fluxes;
    /// By element, then side.
    std::vector<CurrentPoint> m_points;
    std::vector<CurrentPack> m_packs;
};

} // namespace

bool isFaintLoss(Complex wavenumber, double diameter) {
    // In nepers across the region. The mesh lets a little field out of it, which would swamp a smaller loss. That leak
    // is what the same currents deliver without the loss, to within about this share of the absorption.
    constexpr double faintDecay = 3e-3;
    return -wavenumber.imag() * diameter < faintDecay;
}

double absorbedInRegions(const Basis& basis, const std::vector<std::vector<ClosePair>>& closePairs,
                         std::span<const Complex> solution, double frequency) {
    double watts = 0;
    for (int region = backgroundRegion + 1; region < countOf(basis.regions); ++region) {
        const Material& material = basis.mesh.regions[region].material;
        if (!material.isLossy() || basis.regions[region].isLayered || basis.regions[region].elements.empty())
            continue;
        const RegionReaction reaction(basis, region, solution);
        PowerKernel kernel = powerKernelOf(material, frequency);
        kernel.isFaint = isFaintLoss(kernel.wavenumber, reaction.diameter());
        watts += reaction.watts(kernel, closePairs);
    }
    return watts;
}

double absorbedNearSurfaces(const Basis& basis, std::span<const Complex> solution, double frequency) {
    const double k = vacuumWavenumber(frequency);
    double sum = 0;
    for (int region = backgroundRegion + 1; region < countOf(basis.regions); ++region) {
        const Material& material = basis.mesh.regions[region].material;
        if (!material.isLossy() || basis.regions[region].isLayered)
            continue;
        const Complex permittivity = material.relativePermittivity(frequency);
        const Complex permeability = material.relativePermeability();
        for (const Element& element : basis.regions[region].elements) {
            const bool isWire = basis.mesh.isWire(element.cell);
            const SurfacePoint here =
                isWire ? basis.mesh.centreOf(element.cell) : basis.shapes[element.cell].at(referenceCentre);
            const double jacobian = here.jacobian();
            const double area = isWire ? jacobian : jacobian / 2;
            const double depth =
                isWire ? basis.mesh.segmentOf(element.cell).radius : area / basis.shapes[element.cell].radius();
            const auto [electric, magnetic] = element.fluxes(solution);
            // One current is the field along the surface, and the other's divergence gives that across it.
            const auto squaredField = [&](const auto& along, const auto& across, Complex constant) {
                return std::pow(length(currentAt(here, along)) / jacobian, 2) +
                       std::norm(divergenceOf(across)) / std::norm(area * k * constant);
            };
            sum -= area * depth *
                   (permittivity.imag() * squaredField(magnetic, electric, permittivity) +
                    permeability.imag() * squaredField(electric, magnetic, permeability));
        }
    }
    return k * sum / (2 * vacuumImpedance);
}

} // namespace fw
