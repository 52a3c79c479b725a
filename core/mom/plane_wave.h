#pragma once

#include "mom/basis.h"

namespace fw {

/// E and η₀ H at a point.
struct Fields {
    ComplexVec3 electric;
    ComplexVec3 magnetic;
};

/// A plane wave in the background, with its reflection if there is a ground plane.
class IncidentWave {
public:
    IncidentWave(const PlaneWave& wave, double frequency, bool hasGround);

    Fields at(const Vec3& point) const;
    /// Adds the wave, tested with every function of the background, to a right-hand side.
    void addTested(const Basis& basis, std::span<Complex> rightHandSide) const;

private:
    /// Points to where the wave comes from.
    Vec3 m_waveVector;
    Vec3 m_electric;
    Vec3 m_magnetic;
    bool m_hasGround;
};

} // namespace fw
