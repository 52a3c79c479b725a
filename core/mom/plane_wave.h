#pragma once

#include "mom/basis.h"

namespace fw {

/// E and η₀ H at a point.
struct Fields {
    ComplexVec3 electric;
    ComplexVec3 magnetic;
};

/// A plane wave in the background, with its reflection if there is a ground plane. In a slab it holds only inside.
class IncidentWave {
public:
    IncidentWave(const PlaneWave& wave, double frequency, const SurfaceMesh& mesh);

    Fields at(const Vec3& point) const;
    /// Adds the wave, tested with every function of the background, to a right-hand side.
    void addTested(const Basis& basis, std::span<Complex> rightHandSide) const;

private:
    /// Points to where the wave comes from.
    Vec3 m_waveVector;
    Vec3 m_electric;
    Vec3 m_magnetic;
    bool m_hasGround;
    /// In a slab: k_z, and the factors of sin(k_z z) and cos(k_z z) in E and η₀H.
    std::optional<Complex> m_verticalWavenumber;
    Fields m_sine;
    Fields m_cosine;
};

} // namespace fw
