#pragma once

#include "mom/environments/ground_plane/ground_plane.h"

namespace fw {

/// Soil with radials or for the pattern only, by the reflection-coefficient approximation: the field of each image in a
/// perfect ground is multiplied by Fresnel's coefficients for its ray. That is exact for plane waves and far fields,
/// and holds in the matrix for conductors that are a fifth of a wavelength or more above the soil. It takes only real
/// frequencies.
class RealGroundOperator : public GroundPlaneOperator {
public:
    RealGroundOperator(Material soil, const Earthing& earthing) : m_soil(std::move(soil)), m_earthing(earthing) {}

    std::unique_ptr<EnvironmentKernel> newKernel(const KernelUse& use, Progress& progress) const override;
    std::optional<Message> doubt(const Bounds& model, double frequency) const override;
    std::optional<Message> nearFieldDoubt(const Bounds& model, const Vec3& point, double frequency) const override;
    FieldAt planeWave(const PlaneWave& wave, double frequency) const override;
    bool hasBandLimitedPattern() const override { return false; }
    Fields nearField(const SampledCurrents& currents, const Vec3& point, PointRule& rule) const override;

private:
    std::array<Complex, 2> upperFarField(const SampledCurrents& currents,
                                         const SphericalFrame& direction) const override;

    Material m_soil;
    Earthing m_earthing;
};

} // namespace fw
