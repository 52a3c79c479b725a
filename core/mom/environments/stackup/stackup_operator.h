#pragma once

#include "mom/environments/environment_operator.h"

namespace fw {

class LayeredRadiation;

/// Infinite layers and planes, of which a grounded slab and bare soil are cases. It takes only real frequencies. The
/// currents that it is given must have the section of their region.
class StackupOperator : public EnvironmentOperator {
public:
    explicit StackupOperator(Environment environment) : m_environment(std::move(environment)) {}

    std::unique_ptr<EnvironmentKernel> newKernel(const KernelUse& use, Progress& progress) const override;
    std::optional<Message> doubt(const Bounds& /*model*/, double /*frequency*/) const override { return std::nullopt; }
    std::optional<Message> nearFieldDoubt(const Bounds& model, const Vec3& point, double frequency) const override;
    /// See LayerWaves::ofPlaneWave(). It is zero if it comes from a conductor or a half-space with losses.
    FieldAt planeWave(const PlaneWave& wave, double frequency) const override;
    std::array<Complex, 2> farField(const SampledCurrents& currents, const SphericalFrame& direction) const override;
    std::vector<Complex> farFields(const SampledCurrents& currents, const DirectionGrid& grid,
                                   const Progress& progress) const override;
    bool hasBandLimitedPattern() const override { return false; }
    /// It costs as much as hundreds of points of one height in nearFields().
    Fields nearField(const SampledCurrents& currents, const Vec3& point, PointRule& rule) const override;
    std::vector<Fields> nearFields(const SampledCurrents& currents, std::span<const Vec3> points,
                                   const Progress& progress) const override;
    std::vector<Complex> surfaceWaveAmplitudes(const SampledCurrents& currents, double highestFrequency) const override;
    std::vector<Complex> radiatedAmplitudes(const SampledCurrents& currents, double highestFrequency) const override;

private:
    LayeredRadiation radiationOf(const SampledCurrents& currents) const;
    /// From the far field, for a point that is too far for the tables.
    Fields remoteField(const SampledCurrents& currents, const Vec3& centre, const Vec3& point) const;

    Environment m_environment;
};

} // namespace fw
