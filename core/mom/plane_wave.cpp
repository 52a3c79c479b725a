#include "mom/plane_wave.h"

#include "numerics/quadrature.h"

namespace fw {

IncidentWave::IncidentWave(const PlaneWave& wave, double frequency, bool hasGround) : m_hasGround(hasGround) {
    const SphericalFrame frame(wave.theta, wave.phi);
    m_waveVector = vacuumWavenumber(frequency) * frame.radial;
    m_electric = wave.polarisation == Polarisation::Theta ? frame.theta : frame.phi;
    m_magnetic = cross(m_electric, frame.radial);
}

Fields IncidentWave::at(const Vec3& point) const {
    const Complex direct = std::polar(1.0, dot(m_waveVector, point));
    if (!m_hasGround)
        return {direct * m_electric, direct * m_magnetic};
    const Complex reflected = std::polar(1.0, dot(m_waveVector, mirrored(point)));
    return {direct * m_electric - reflected * mirrored(m_electric),
            direct * m_magnetic + reflected * mirrored(m_magnetic)};
}

void IncidentWave::addTested(const Basis& basis, std::span<Complex> rightHandSide) const {
    const TriangleRule& rule = triangleRule(4);
    for (const Element& element : basis.regions[backgroundRegion].elements) {
        for (const TrianglePoint& point : rule) {
            const SurfacePoint here = basis.shapes[element.triangle].at({point.u, point.v});
            const Fields fields = at(here.position);
            for (const Link& link : element.links) {
                const Vec3 test = point.weight * link.weight * here.basis(link.edge);
                rightHandSide[link.unknown] +=
                    link.current == Current::Electric ? dot(test, fields.electric) : -dot(test, fields.magnetic);
            }
        }
    }
}

} // namespace fw
