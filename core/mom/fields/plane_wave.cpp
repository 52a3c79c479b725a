#include "mom/fields/plane_wave.h"

#include "mom/environments/environment_operator.h"

namespace fw {

IncidentWave::IncidentWave(const PlaneWave& wave, double frequency, const SurfaceMesh& mesh)
    : m_region(isBelowHorizon(std::cos(wave.theta)) && mesh.lowerRegion != insideConductor ? mesh.lowerRegion
                                                                                           : backgroundRegion) {
    const auto environment = operatorOf(mesh.environment());
    if (wave.isPlain()) {
        m_fieldAt = environment->planeWave(wave, frequency);
        return;
    }
    const auto along = [&](Polarisation own) {
        return environment->planeWave({"", wave.theta, wave.phi, own}, frequency);
    };
    m_fieldAt = [parts = wave.components(), alongTheta = along(Polarisation::Theta),
                 alongPhi = along(Polarisation::Phi)](const Vec3& point) -> Fields {
        const Fields first = alongTheta(point);
        const Fields second = alongPhi(point);
        return {parts[0] * first.electric + parts[1] * second.electric,
                parts[0] * first.magnetic + parts[1] * second.magnetic};
    };
}

void addTestedField(const Basis& basis, int exactDegree, const std::function<Fields(const Vec3&)>& fieldAt,
                    std::span<Complex> rightHandSide) {
    addTestedField(basis, backgroundRegion, exactDegree, fieldAt, rightHandSide);
}

void addTestedField(const Basis& basis, int region, int exactDegree, const std::function<Fields(const Vec3&)>& fieldAt,
                    std::span<Complex> rightHandSide) {
    for (const Element& element : basis.regions[region].elements) {
        for (const WeightedPoint& point : basis.pointsOf(element.cell, exactDegree)) {
            const Fields fields = fieldAt(point.position);
            for (const Link& link : element.links) {
                const Vec3 test = link.weight * point.basis[link.edge];
                rightHandSide[link.unknown] +=
                    link.current == Current::Electric ? dot(test, fields.electric) : -dot(test, fields.magnetic);
            }
        }
    }
}

} // namespace fw
