#include "mom/released/slab_waves.h"

#include "mom/environments/stackup/layer_waves.h"
#include "mom/released/slab_medium.h"

namespace fw {
namespace {

/// By wave, the A of  V = A sin(k_z z). It is read below the sine's first crest, where that is not zero.
std::array<Complex, 2> sineAmplitudes(const Slab& slab, const LayerWaves& waves) {
    const Complex kz = verticalWavenumber(slab, waves.along());
    const double z = std::min(slab.thickness, 1 / std::abs(kz)) / 2;
    const std::array<LayerWaves::Values, 2> values = waves.at(z);
    return {values[tmWave].voltage / std::sin(kz * z), values[teWave].voltage / std::sin(kz * z)};
}

} // namespace

Complex verticalWavenumber(const Slab& slab, double along) {
    // Of k₀. Callers divide by k_z, in quotients that have a finite limit at zero.
    constexpr double leastShare = 1e-6;
    const Complex value = std::sqrt(slab.squaredWavenumber() - along * along);
    const double least = leastShare * slab.wavenumber;
    return std::abs(value) > least ? value : least;
}

// Here û points to where the wave comes from, and in LayerWaves away from there.
std::array<Complex, 2> transmission(const Slab& slab, double cosTheta) {
    // The TE impedance of vacuum is infinite at the horizon.
    constexpr double leastCosine = 1e-6;
    const auto [tm, te] = sineAmplitudes(
        slab, LayerWaves::ofPlaneWave(slabMedium(slab), std::acos(std::clamp(cosTheta, leastCosine, 1.0))));
    return {-tm, -te};
}

std::vector<SurfaceWave> surfaceWaves(const Slab& slab) {
    const Slab lossless{slab.thickness, slab.permittivity.real(), slab.wavenumber};
    std::vector<SurfaceWave> waves;
    for (const LayerWaves& guided : LayerWaves::guidedBy(slabMedium(lossless))) {
        const auto [tm, te] = sineAmplitudes(lossless, guided);
        waves.push_back({std::abs(te) > std::abs(tm), guided.along(), std::norm(tm) + std::norm(te)});
    }
    std::ranges::sort(waves, std::greater(), &SurfaceWave::wavenumber);
    return waves;
}

} // namespace fw
