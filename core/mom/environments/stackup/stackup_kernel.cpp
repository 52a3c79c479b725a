#include "mom/environments/stackup/stackup_kernel.h"

#include "base/containers.h"
#include "mom/assembly/assembler.h"
#include "surface/region_sections.h"

namespace fw {
namespace {

class StackupKernel : public EnvironmentKernel {
public:
    StackupKernel(const KernelUse& use, Progress& progress) {
        const Basis& basis = *use.bases.at(0);
        for (int region = 0; region < countOf(basis.regions); ++region) {
            const std::optional<Stackup::Section> section =
                basis.regions[region].elements.empty() ? std::nullopt : sectionOf(basis.mesh, region);
            m_regions.push_back(section ? std::make_unique<LayeredRegion>(use.bases, region, *section, progress)
                                        : nullptr);
        }
        m_greens.resize(m_regions.size());
    }

    void setFrequency(Complex p) override {
        const double frequency = p.imag() / (2 * pi);
        // Further down, the path of a higher frequency would set out too steeply.
        constexpr double widestRatio = 3;
        const double highest = m_smoothUpTo < widestRatio * frequency ? std::max(frequency, m_smoothUpTo) : frequency;
        for (int region = 0; region < countOf(m_regions); ++region) {
            const LayeredRegion* own = layeredRegion(region);
            if (own == nullptr)
                continue;
            const LayeredMedium medium(own->bands.section(), frequency);
            const LayeredMedium planned(own->bands.section(), highest);
            m_greens[region].emplace(own->bands, medium,
                                     planned.largestWavenumber() >= medium.largestWavenumber() ? planned : medium);
        }
    }
    void beSmoothUpTo(double frequency) override { m_smoothUpTo = frequency; }

    const LayeredRegion* layeredRegion(int region) const override { return m_regions[region].get(); }
    const LayeredGreen* layeredGreen(int region) const override {
        return m_greens[region] ? &*m_greens[region] : nullptr;
    }

    void forEachTerm(const Basis& basis, const EntrySink& add) const override {
        for (int region = 0; region < countOf(m_regions); ++region)
            if (const LayeredGreen* green = layeredGreen(region))
                forEachLayeredTerm(m_regions[region]->closeImages, green->medium, basis, region, add);
    }

private:
    std::vector<std::unique_ptr<LayeredRegion>> m_regions;
    std::vector<std::optional<LayeredGreen>> m_greens;
    double m_smoothUpTo = 0;
};

/// The real part of the reaction between two cells, both ways round, for entry(test kind, source kind, i, j).
template <class Entry>
double mutualPower(const Fluxes& test, const Fluxes& source, const std::array<bool, 2>& areMagnetic,
                   const Entry& entry) {
    double sum = 0;
    for (int a = 0; a <= (areMagnetic[0] ? 1 : 0); ++a) {
        for (int b = 0; b <= (areMagnetic[1] ? 1 : 0); ++b) {
            for (int i = 0; i < 3; ++i) {
                const Complex x = a == 0 ? test.electric[i] : test.magnetic[i];
                for (int j = 0; j < 3; ++j) {
                    const Complex y = b == 0 ? source.electric[j] : source.magnetic[j];
                    // The rows of magnetic currents have the opposite sign.
                    sum += (a == 0 ? 2 : -2) *
                           (a == b ? entry(a, b, i, j).real() * (x.real() * y.real() + x.imag() * y.imag())
                                   : entry(a, b, i, j).imag() * (x.imag() * y.real() - x.real() * y.imag()));
                }
            }
        }
    }
    return sum;
}

} // namespace

std::unique_ptr<EnvironmentKernel> newStackupKernel(const KernelUse& use, Progress& progress) {
    return std::make_unique<StackupKernel>(use, progress);
}

void forEachLayeredTerm(const CloseImages& images, const LayeredMedium& medium, const Basis& basis, int region,
                        const EnvironmentKernel::EntrySink& add) {
    images.forEachPair(medium, [&](int test, int source, const auto& missed) {
        const double share = basis.shareOf(std::max(test, source), std::min(test, source)) / (4 * pi);
        const std::vector<Link>& sources = basis.regions[region].elementOn(source)->links;
        // Each entry stands for itself and its mirror image, which on the diagonal are one.
        for (const Link& m : basis.regions[region].elementOn(test)->links)
            for (const Link& n : sources)
                add(m.unknown, n.unknown,
                    share * (m.unknown == n.unknown ? 2 : 1) * m.weight * n.weight *
                        missed[static_cast<int>(m.current)][static_cast<int>(n.current)][m.edge][n.edge]);
    });
}

double layeredReactionPower(const EnvironmentKernel& kernel, const Basis& basis, int region,
                            std::span<const Complex> solution, const LayeredMedium& medium) {
    const LayeredRegion* layers = kernel.layeredRegion(region);
    if (layers == nullptr)
        return 0;
    const LayeredGreen green(layers->bands, medium);
    const std::vector<Element>& elements = basis.regions[region].elements;
    std::vector<Fluxes> fluxes(basis.mesh.cells());
    std::vector<SourcePack> packs;
    for (int e = 0; e < countOf(elements); ++e) {
        fluxes[elements[e].cell] = elements[e].fluxes(solution);
        appendSource(basis.pointsOf(elements[e].cell, fillRuleDegree), e, packs);
    }
    const auto isMagnetic = [&](const Element& element) { return layers->bands.hasMagneticCurrent(element.cell); };
    std::vector<double> sums(elements.size());
    parallelFor(countOf(elements), [&](int e, int) {
        const int cell = elements[e].cell;
        const std::vector<WeightedPoint> points = basis.pointsOf(cell, fillRuleDegree);
        ReactionPack block;
        for (int first = 0; first <= e && basis.isTested(cell); first += packWidth) {
            const auto sources = std::span(elements).subspan(first, std::min(packWidth, e + 1 - first));
            const std::array areMagnetic{isMagnetic(elements[e]), std::ranges::any_of(sources, isMagnetic)};
            green.integrate(points, packs[first / packWidth], countOf(sources), areMagnetic, block);
            for (int lane = 0; lane < countOf(sources); ++lane)
                sums[e] += basis.shareOf(cell, sources[lane].cell) *
                           mutualPower(fluxes[cell], fluxes[sources[lane].cell], areMagnetic,
                                       [&](int a, int b, int i, int j) { return block[a][b][i][j][lane]; });
        }
    });
    double sum = std::accumulate(sums.begin(), sums.end(), 0.0);
    layers->closeImages.forEachPair(medium, [&](int test, int source, const auto& missed) {
        sum += basis.shareOf(std::max(test, source), std::min(test, source)) *
               mutualPower(fluxes[test], fluxes[source],
                           {layers->bands.hasMagneticCurrent(test), layers->bands.hasMagneticCurrent(source)},
                           [&](int a, int b, int i, int j) { return missed[a][b][i][j]; });
    });
    return sum / (8 * pi * vacuumImpedance);
}

} // namespace fw
