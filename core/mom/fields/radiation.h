#pragma once

#include "mom/fields/plane_wave.h"
#include "mom/integrals/point_rule.h"

#include <memory>

namespace fw {

class EnvironmentOperator;
class Progress;
class SampledCurrents;

/// The fields of a solution's currents in one region, with all that the mesh's environment does to them.
class Radiator {
public:
    using Source = CellFluxes;

    /// With `mirrored`, over the mesh's ground.
    Radiator(const SurfaceMesh& mesh, const std::vector<Source>& sources, Material medium, bool mirrored,
             double frequency);
    /// In the region's layers, if it has any. Else in the medium, and with `mirrored` over the ground.
    Radiator(const SurfaceMesh& mesh, int region, const std::vector<Source>& sources, Material medium, bool mirrored,
             double frequency);
    /// The background's far field and waves take in those of the other outer regions.
    Radiator(const Basis& basis, int region, std::span<const Complex> solution, double frequency);
    /// Of point sources in free space, for their far field only.
    Radiator(std::vector<CurrentPack> packs, double frequency);

    /// The θ and φ parts of r E exp(jkr), for the background. They are zero below an unbroken ground plane. In a
    /// half-space of the impedance η they are multiplied by √(η₀/η), so that their squares are an intensity there too.
    std::array<Complex, 2> farField(const SphericalFrame& direction) const;
    /// Both for each direction. See also sampleFarField().
    std::vector<Complex> farFields(const DirectionGrid& grid, const Progress& progress) const;
    /// The same with only the currents above a ground plane that has slots, and with only those below, turned upside
    /// down. Nothing elsewhere.
    std::optional<std::array<Radiator, 2>> sides() const;

    /// What limits the detail of a far field.
    struct Extent {
        /// Of the currents and their images, times the wavenumber.
        Bounds phases;
        bool isMirrored;
    };
    /// Nothing if the environment's reflections vary at their own pace.
    std::optional<Extent> extent() const;

    /// Neighbouring sources, whose far fields add up to this one's above any ground. None unless there are many. It
    /// needs an extent().
    std::vector<Radiator> parts() const;

    /// The environment's surface waves in directions all round, such that the sum of their squares is their power in
    /// watts. There are as many directions at any frequency up to the highest.
    std::vector<Complex> surfaceWaveAmplitudes(double highestFrequency) const;
    /// The same for the far field, where layers give it more detail than a pattern's grid resolves. Else none.
    std::vector<Complex> radiatedAmplitudes(double highestFrequency) const;

    /// At a point of the region that is not on a surface.
    Fields nearField(const Vec3& point, PointRule& rule) const;
    /// At many, which in layers is much quicker.
    std::vector<Fields> nearFields(std::span<const Vec3> points, const Progress& progress) const;

private:
    std::shared_ptr<const EnvironmentOperator> m_environment;
    std::shared_ptr<const SampledCurrents> m_currents;
    /// Of the other outer regions, from the top down.
    std::vector<Radiator> m_lower;
};

/// Of a far field over a ground plane, at the mirrored direction π - θ.
inline std::array<Complex, 2> mirroredFarField(const std::array<Complex, 2>& field) {
    return {field[0], -field[1]};
}

} // namespace fw
