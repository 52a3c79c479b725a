#include "mom/basis/sampled_currents.h"

#include <list>

namespace fw {
namespace {

/// Of k times a triangle's radius. Below it, three points give the triangle's far field to 1e-5.
constexpr double smallPhase = 0.15;
/// In a cell's radii. Beyond these, the fixed points of its pack give its near field as well as a rule for the
/// observer.
constexpr double triangleReach = 3;
constexpr double wireReach = 4;
/// Close to a wire, the charges on both sides of the nearest point nearly cancel, which takes many points.
constexpr double leastWirePoints = 10;

CurrentPack sample(const Triangle& shape, const Fluxes& fluxes, const RulePack& points) {
    const auto& [electric, magnetic] = fluxes;
    CurrentPack pack{.hasMagnetic = magnetic != std::array<Complex, 3>{}};
    for (int lane = 0; lane < packWidth; ++lane) {
        const SurfacePoint here = shape.at({points.u[lane], points.v[lane]});
        const double weight = points.weight[lane];
        pack.set(lane, here.position, weight * currentAt(here, electric), weight * currentAt(here, magnetic));
        pack.electricDivergence.set(lane, 2 * weight * (electric[0] + electric[1] + electric[2]));
        pack.magneticDivergence.set(lane, 2 * weight * (magnetic[0] + magnetic[1] + magnetic[2]));
    }
    return pack;
}

/// Fills the next lane of `packs`, which hold `count` points so far. Lanes that are left over repeat a place.
template <class Packs>
CurrentPack& append(const WeightedPoint& point, const Fluxes& fluxes, int& count, Packs& packs) {
    const int lane = count++ % packWidth;
    CurrentPack& pack = lane == 0 ? packs.emplace_back() : packs.back();
    for (int spare = 1; lane == 0 && spare < packWidth; ++spare)
        pack.set(spare, point.position, {}, {});
    pack.set(lane, point.position, point.momentOf(fluxes.electric), point.momentOf(fluxes.magnetic));
    pack.hasMagnetic |= fluxes.magnetic != std::array<Complex, 3>{};
    return pack;
}

template <class Packs>
void sample(const WireSegment& wire, const Fluxes& fluxes, std::span<const LinePoint> rule, int& count, Packs& packs) {
    for (const LinePoint& at : rule) {
        const int lane = count % packWidth;
        CurrentPack& pack = append(weightedPoint(wire, at), fluxes, count, packs);
        pack.electricDivergence.set(lane, at.weight * (fluxes.electric[0] + fluxes.electric[1]));
    }
}

/// Of those that hold a cell, the one with the shortest waves.
Material densestStratum(const SurfaceMesh& mesh, std::span<const CellFluxes> sources, const Stackup::Section& section,
                        double frequency) {
    std::vector<bool> holdsCell(section.strata.size());
    for (const CellFluxes& source : sources)
        holdsCell[section.stratumAt(mesh.centreOf(source.cell).position.z)] = true;
    Material densest;
    for (std::size_t index = 0; index < holdsCell.size(); ++index)
        if (const Material& own = section.strata[index].material;
            holdsCell[index] && std::abs(own.wavenumber(frequency)) > std::abs(densest.wavenumber(frequency)))
            densest = own;
    return densest;
}

} // namespace

std::vector<CellFluxes> fluxesIn(const Basis& basis, int region, std::span<const Complex> solution) {
    std::vector<CellFluxes> sources;
    for (const Element& element : basis.regions[region].elements)
        sources.push_back({element.cell, element.fluxes(solution)});
    return sources;
}

SinhRule ruleAlong(const WireSegment& wire, const Vec3& point) {
    const double peak = wire.axis.closestTo(point);
    return {peak, std::max(length(point - wire.axis.at(peak)), wire.wireRadius) / wire.axis.span(), leastWirePoints};
}

SampledCurrents::SampledCurrents(const SurfaceMesh& mesh, std::span<const CellFluxes> sources, Stackup::Section section,
                                 double frequency)
    : SampledCurrents(mesh, sources, densestStratum(mesh, sources, section, frequency), false, frequency) {
    m_section = std::move(section);
}

SampledCurrents::SampledCurrents(const SurfaceMesh& mesh, std::span<const CellFluxes> sources, Material medium,
                                 bool withImages, double frequency)
    : m_medium(std::move(medium)), m_frequency(frequency), m_hasImages(withImages) {
    m_groups.reserve((withImages ? 2 : 1) * sources.size());
    m_packs.reserve(m_groups.capacity());
    addGroups(mesh, sources, false);
    if (withImages)
        addGroups(mesh, sources, true);
}

SampledCurrents::SampledCurrents(std::vector<CurrentPack> packs, double frequency)
    : m_frequency(frequency), m_farPacks(std::move(packs)) {}

void SampledCurrents::addGroups(const SurfaceMesh& mesh, std::span<const CellFluxes> sources, bool images) {
    const RulePack sevenPoints = packed(triangleRule(5)).at(0);
    const double wavenumber = std::abs(m_medium.wavenumber(m_frequency));
    int wirePoints = 0;
    int farPoints = 0;
    std::vector<CurrentPack> shared;
    for (auto [cell, fluxes] : sources) {
        for (Complex& flux : fluxes.electric)
            flux = images ? -flux : flux;
        if (!mesh.isWire(cell)) {
            const Triangle shape = images ? mesh.shapeOf(cell).mirroredInGround() : mesh.shapeOf(cell);
            m_groups.push_back({{{shape, fluxes}}, {}, shape.centre(), triangleReach * shape.radius()});
            m_packs.push_back(sample(shape, fluxes, sevenPoints));
            if (wavenumber * shape.radius() < smallPhase)
                for (const WeightedPoint& point : weightedPoints(shape, fillRuleDegree))
                    append(point, fluxes, farPoints, shared);
            else
                m_farPacks.push_back(m_packs.back());
            continue;
        }
        const WireSegment wire = images ? mesh.wireOf(cell).mirroredInGround() : mesh.wireOf(cell);
        // Over soil each pack is reflected by its own ray, so the two must be neighbours.
        if (wirePoints % packWidth != 0 &&
            length(wire.axis.from - m_groups.back().wires[0].first.axis.to) > wire.wireRadius)
            wirePoints = 0;
        Group& group =
            wirePoints % packWidth == 0 ? m_groups.emplace_back(Group{.centre = wire.axis.to}) : m_groups.back();
        group.wires.emplace_back(wire, fluxes);
        group.reach = std::max(group.reach, wireReach * wire.radius());
        sample(wire, fluxes, gaussRule(packWidth / 2), wirePoints, m_packs);
        sample(wire, fluxes, gaussRule(2), farPoints, shared);
    }
    m_farPacks.insert(m_farPacks.end(), shared.begin(), shared.end());
}

Bounds SampledCurrents::bounds() const {
    Bounds all;
    for (const Group& group : m_groups)
        all.add(group.centre);
    return all;
}

std::vector<CurrentCell> SampledCurrents::cells() const {
    std::vector<CurrentCell> all;
    for (const Group& group : m_groups) {
        if (group.triangle)
            all.push_back({group.triangle->first, group.triangle->second});
        for (const auto& [wire, fluxes] : group.wires)
            all.push_back({wire, fluxes});
    }
    return all;
}

std::array<Complex, 2> SampledCurrents::farField(std::span<const CurrentPack> packs,
                                                 const SphericalFrame& direction) const {
    const double k = vacuumWavenumber(m_frequency);
    const Complex factor(0, -k / (4 * pi));
    const auto [electric, magnetic] = sumRadiation(packs, k * direction.radial);
    return {factor * (dot(electric, direction.theta) + dot(magnetic, direction.phi)),
            factor * (dot(electric, direction.phi) - dot(magnetic, direction.theta))};
}

Fields SampledCurrents::nearField(std::size_t first, std::size_t end, const Vec3& point, PointRule& rule) const {
    std::list<CurrentPack> closePacks;
    std::vector<const CurrentPack*> packs;
    packs.reserve(end - first);
    for (std::size_t i = first; i < end; ++i) {
        const Group& group = m_groups[i];
        if (length(point - group.centre) > group.reach) {
            packs.push_back(&m_packs[i]);
            continue;
        }
        if (group.triangle)
            for (const RulePack& points : rule(group.triangle->first, point))
                closePacks.push_back(sample(group.triangle->first, group.triangle->second, points));
        int count = 0;
        for (const auto& [wire, fluxes] : group.wires) {
            const SinhRule along = ruleAlong(wire, point);
            sample(wire, fluxes, along.points(), count, closePacks);
        }
    }
    for (const CurrentPack& pack : closePacks)
        packs.push_back(&pack);
    const auto [l, k] = sumFields(packs, m_medium.wavenumber(m_frequency), point);
    const Complex factor(0, -vacuumWavenumber(m_frequency));
    return {(factor * m_medium.relativePermeability() * l.electric - k.magnetic) / (4 * pi),
            (factor * m_medium.relativePermittivity(m_frequency) * l.magnetic + k.electric) / (4 * pi)};
}

} // namespace fw
