#include "mom/radiation.h"

#include "numerics/quadrature.h"

#include <deque>

namespace fw {
namespace {

std::vector<Radiator::Source> sourcesOf(const Basis& basis, int region, std::span<const Complex> solution) {
    std::vector<Radiator::Source> sources;
    for (const Element& element : basis.regions[region].elements)
        sources.push_back({basis.shapes[element.triangle], element.fluxes(solution)});
    return sources;
}

} // namespace

Radiator::Radiator(const Basis& basis, int region, std::span<const Complex> solution, double frequency)
    : Radiator(sourcesOf(basis, region, solution), basis.mesh.regions[region].material, basis.regions[region].mirrored,
               frequency) {
    if (basis.mesh.hasSlab())
        m_slab = slabOf(basis.mesh, frequency);
}

Radiator::Radiator(std::vector<Source> sources, Material medium, bool mirrored, double frequency)
    : m_medium(std::move(medium)), m_frequency(frequency), m_mirrored(mirrored), m_sources(std::move(sources)) {
    for (std::size_t i = 0, count = m_sources.size(); mirrored && i < count; ++i) {
        Source image{m_sources[i].shape.mirroredInGround(), m_sources[i].fluxes};
        for (Complex& flux : image.fluxes.electric)
            flux = -flux;
        m_sources.push_back(image);
    }
    const RulePack sevenPoints = packed(triangleRule(5)).at(0);
    for (const Source& source : m_sources)
        m_packs.push_back(sample(source, sevenPoints));
}

CurrentPack Radiator::sample(const Source& source, const RulePack& points) {
    const auto& [electric, magnetic] = source.fluxes;
    CurrentPack pack{.hasMagnetic = magnetic != std::array<Complex, 3>{}};
    for (int lane = 0; lane < packWidth; ++lane) {
        const SurfacePoint here = source.shape.at({points.u[lane], points.v[lane]});
        const double weight = points.weight[lane];
        const ComplexVec3 j = weight * currentAt(here, electric);
        const ComplexVec3 m = weight * currentAt(here, magnetic);
        for (int axis = 0; axis < 3; ++axis) {
            pack.position[axis][lane] = here.position[axis];
            pack.electric[axis].set(lane, j[axis]);
            pack.magnetic[axis].set(lane, m[axis]);
        }
        pack.electricDivergence.set(lane, 2 * weight * (electric[0] + electric[1] + electric[2]));
        pack.magneticDivergence.set(lane, 2 * weight * (magnetic[0] + magnetic[1] + magnetic[2]));
    }
    return pack;
}

std::array<Complex, 2> Radiator::farField(const SphericalFrame& direction) const {
    if (m_mirrored && direction.radial.z < -1e-9)
        return {};
    const double k = vacuumWavenumber(m_frequency);
    const Complex factor(0, -k / (4 * pi));
    if (m_slab) {
        const Vec3 along = cross(direction.phi, Vec3{0, 0, 1});
        const auto [tm, te] = slabReactions(*m_slab, k * dot(direction.radial, along), along);
        const std::array<Complex, 2> passed = transmission(*m_slab, direction.radial.z);
        return {factor * passed[0] * tm, factor * passed[1] * te};
    }
    const auto [electric, magnetic] = sumRadiation(m_packs, k * direction.radial);
    return {factor * (dot(electric, direction.theta) + dot(magnetic, direction.phi)),
            factor * (dot(electric, direction.phi) - dot(magnetic, direction.theta))};
}

// With their images, horizontal currents sum to 2j sin(k_z z), and vertical and magnetic ones to 2 cos(k_z z).
std::array<Complex, 2> Radiator::slabReactions(const Slab& slab, double along, const Vec3& direction) const {
    const double kz = verticalWavenumber(slab, along).real();
    const Vec3 across = cross(Vec3{0, 0, 1}, direction);
    const auto [electric, magnetic] = sumRadiation(m_packs, along * direction + Vec3{0, 0, kz});
    const Complex half(0, -0.5);
    return {half * (dot(electric, direction) - along / kz * electric.z +
                    slab.squaredWavenumber() / (slab.wavenumber * kz) * dot(magnetic, across)),
            half * (dot(electric, across) - kz / slab.wavenumber * dot(magnetic, direction))};
}

double Radiator::surfaceWavePower() const {
    if (!m_slab)
        return 0;
    Bounds bounds;
    for (const Source& source : m_sources)
        bounds.add(source.shape.centre());
    double power = 0;
    for (const SurfaceWave& wave : surfaceWaves(*m_slab)) {
        const int directions = 12 + static_cast<int>(1.5 * wave.wavenumber * bounds.diagonal());
        for (int i = 0; i < directions; ++i)
            power +=
                2 * pi / directions * wave.weight *
                std::norm(slabReactions(*m_slab, wave.wavenumber,
                                        SphericalFrame(pi / 2, 2 * pi * i / directions).radial)[wave.isTe ? 1 : 0]);
    }
    return power;
}

Fields Radiator::nearField(const Vec3& point, PointRule& rule) const {
    std::deque<CurrentPack> closePacks;
    std::vector<const CurrentPack*> packs;
    for (std::size_t i = 0; i < m_sources.size(); ++i) {
        const Triangle& shape = m_sources[i].shape;
        if (length(point - shape.centre()) > 3 * shape.radius())
            packs.push_back(&m_packs[i]);
        else
            for (const RulePack& points : rule(shape, point))
                packs.push_back(&closePacks.emplace_back(sample(m_sources[i], points)));
    }
    const auto [l, k] = sumFields(packs, m_medium.wavenumber(m_frequency), point);
    const Complex factor(0, -vacuumWavenumber(m_frequency));
    return {(factor * m_medium.relativePermeability() * l.electric - k.magnetic) / (4 * pi),
            (factor * m_medium.relativePermittivity(m_frequency) * l.magnetic + k.electric) / (4 * pi)};
}

} // namespace fw
