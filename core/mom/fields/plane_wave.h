#pragma once

#include "mom/basis/basis.h"

namespace fw {

/// Adds a field, tested with every function of the background by a rule of that degree, to a right-hand side: ∫ f·E dS
/// for an electric function f, and -∫ f·η₀H dS for a magnetic one.
void addTestedField(const Basis& basis, int exactDegree, const std::function<Fields(const Vec3&)>& fieldAt,
                    std::span<Complex> rightHandSide);

/// The same for another region.
void addTestedField(const Basis& basis, int region, int exactDegree, const std::function<Fields(const Vec3&)>& fieldAt,
                    std::span<Complex> rightHandSide);

/// A plane wave, with all that the mesh's environment reflects. It holds throughout the outer region that it comes
/// from. In a half-space that is not vacuum it has the power density of 1 V/m in vacuum.
class IncidentWave {
public:
    IncidentWave(const PlaneWave& wave, double frequency, const SurfaceMesh& mesh);

    Fields at(const Vec3& point) const { return m_fieldAt(point); }
    int region() const { return m_region; }

private:
    std::function<Fields(const Vec3&)> m_fieldAt;
    int m_region;
};

} // namespace fw
