#pragma once

#include "mom/environments/environment_operator.h"
#include "mom/environments/stackup/close_images.h"

namespace fw {

/// All that the matrix needs of one layered region, at any frequency and with any constants for its materials.
struct LayeredRegion {
    LayeredRegion(std::span<const Basis* const> bases, int region, Stackup::Section section, Progress& progress)
        : bands(bases, region, std::move(section)), closeImages(*bases[0], region, bands, progress) {}
    LayeredRegion(const LayeredRegion&) = delete;

    CellBands bands;
    CloseImages closeImages;
};

/// Gives each layered region of the bases its Green's function. It takes only real frequencies.
std::unique_ptr<EnvironmentKernel> newStackupKernel(const KernelUse& use, Progress& progress);

/// The entries that the fill rule misses in one layered region, as in EnvironmentKernel::forEachTerm().
void forEachLayeredTerm(const CloseImages& images, const LayeredMedium& medium, const Basis& basis, int region,
                        const EnvironmentKernel::EntrySink& add);

/// The watts  Re(η₀J*·(-E) + M*·(-η₀H)) / 2η₀  that a solution's currents in one layered region deliver to a medium
/// with that region's heights and any constants. The kernel must have been made for the basis. It costs as much as a
/// fill.
double layeredReactionPower(const EnvironmentKernel& kernel, const Basis& basis, int region,
                            std::span<const Complex> solution, const LayeredMedium& medium);

} // namespace fw
