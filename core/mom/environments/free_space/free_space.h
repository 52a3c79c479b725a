#pragma once

#include "mom/environments/environment_operator.h"

namespace fw {

/// The plane wave  E exp(+j waveVector·r)  of 1 V/m in vacuum.
struct VacuumWave {
    VacuumWave(const PlaneWave& wave, double frequency);

    /// Its radial points to where the wave comes from.
    SphericalFrame frame;
    Vec3 waveVector;
    /// E and η₀H at the origin.
    Vec3 electric;
    Vec3 magnetic;
};

/// Unbounded vacuum. The other environments derive from it, and override what they change.
class FreeSpaceOperator : public EnvironmentOperator {
public:
    std::unique_ptr<EnvironmentKernel> newKernel(const KernelUse& use, Progress& progress) const override;
    std::optional<Message> doubt(const Bounds& /*model*/, double /*frequency*/) const override { return std::nullopt; }
    FieldAt planeWave(const PlaneWave& wave, double frequency) const override;
    std::array<Complex, 2> farField(const SampledCurrents& currents, const SphericalFrame& direction) const override;
    bool hasBandLimitedPattern() const override { return true; }
    Fields nearField(const SampledCurrents& currents, const Vec3& point, PointRule& rule) const override;
};

} // namespace fw
