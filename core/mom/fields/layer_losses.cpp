#include "mom/fields/layer_losses.h"

#include "base/containers.h"
#include "model/analysis/skin_effect.h"
#include "mom/basis/sampled_currents.h"
#include "mom/environments/stackup/layered_radiation.h"
#include "mom/fields/absorption.h"
#include "surface/region_sections.h"

namespace fw {
namespace {

bool hasLossyStrata(const Stackup::Section& section) {
    return std::ranges::any_of(section.strata, [](const Stackup::Stratum& own) { return own.material.isLossy(); });
}

bool hasLossyWalls(const Stackup::Section& section) {
    return (section.floor && isImperfect(*section.floor)) || (section.ceiling && isImperfect(*section.ceiling));
}

/// Real ground keeps what enters it, even if it has no losses.
bool keepsPower(const SurfaceMesh& mesh, int region, const Stackup::Section& section) {
    return section.isLossy() || (mesh.isSection(region) && mesh.environment().lowerHalfSpace);
}

double wavePowerOf(const LayeredMedium& medium, const SampledCurrents& currents, const std::array<bool, 2>& isClear) {
    const LayeredRadiation radiation(medium, currents.farPacks(), isClear);
    double watts = 0;
    for (const std::vector<Complex>& amplitudes : {radiation.radiatedAmplitudes(1), radiation.guidedAmplitudes(1)})
        for (const Complex amplitude : amplitudes)
            watts += std::norm(amplitude);
    return watts;
}

} // namespace

bool hasLayerLosses(const SurfaceMesh& mesh) {
    return std::ranges::any_of(firstIndices(countOf(mesh.regions)), [&](int region) {
        const std::optional<Stackup::Section> section = sectionOf(mesh, region);
        return section && keepsPower(mesh, region, *section);
    });
}

LayerLosses layerLosses(const Basis& basis, std::span<const Complex> solution, double frequency,
                        const ReactionMeter& meter) {
    const SurfaceMesh& mesh = basis.mesh;
    const std::array isClear{mesh.environment().radiatesDownwards(), mesh.environment().radiatesUpwards()};
    LayerLosses losses;
    for (int region = 0; region < countOf(basis.regions); ++region) {
        const std::optional<Stackup::Section> section = sectionOf(mesh, region);
        if (!section || !keepsPower(mesh, region, *section) || basis.regions[region].elements.empty())
            continue;
        const bool isOuter = mesh.isSection(region);
        const SampledCurrents currents(mesh, fluxesIn(basis, region, solution), *section, frequency);
        const auto keptBy = [&](const LayeredMedium& own, const std::array<bool, 2>& radiates) {
            return meter(region, own, solution) - (isOuter ? wavePowerOf(own, currents, radiates) : 0);
        };
        const LayeredMedium medium(*section, frequency);
        const double kept = keptBy(medium, isClear);
        const bool isFaint = isOuter || isFaintLoss(medium.wavenumberIn(0), currents.bounds().diagonal());
        const double total = std::max(kept - (isFaint ? keptBy(withoutLosses(medium), {true, true}) : 0), 0.0);
        const double inWalls = !hasLossyWalls(*section)    ? 0
                               : !hasLossyStrata(*section) ? total
                                                           : kept - keptBy(medium.withPerfectWalls(), isClear);
        losses.inWalls += std::clamp(inWalls, 0.0, total);
        losses.inMedia += total - std::clamp(inWalls, 0.0, total);
    }
    return losses;
}

} // namespace fw
