#include "mom/fields/radiation.h"

#include "mom/environments/environment_operator.h"
#include "numerics/compression/cluster_tree.h"
#include "surface/region_sections.h"

namespace fw {
namespace {

Vec3 sourcePositionIn(const CurrentPack& pack, int lane) {
    return {pack.position[0][lane], pack.position[1][lane], pack.position[2][lane]};
}

/// A region without images sees nothing of the ground, and one with images nothing of any layers. It does see the soil
/// that a grid holds.
Environment seenFrom(const SurfaceMesh& mesh, bool mirrored) {
    Environment environment = mirrored && !mesh.environment().stackup ? mesh.environment() : Environment();
    environment.hasGroundPlane = mirrored;
    return environment;
}

} // namespace

Radiator::Radiator(const Basis& basis, int region, std::span<const Complex> solution, double frequency)
    : Radiator(basis.mesh, region, fluxesIn(basis, region, solution), basis.mesh.regions[region].material,
               basis.regions[region].mirrored ||
                   (region == backgroundRegion && basis.mesh.environment().lowerHalfSpace),
               frequency) {
    for (int lower = 1; region == backgroundRegion && lower < basis.mesh.outerRegions(); ++lower)
        m_lower.emplace_back(basis, basis.mesh.environment().hasSlots ? basis.mesh.lowerRegion : lower, solution,
                             frequency);
}

Radiator::Radiator(const SurfaceMesh& mesh, const std::vector<Source>& sources, Material medium, bool mirrored,
                   double frequency)
    : Radiator(mesh, mirrored ? backgroundRegion : none, sources, std::move(medium), mirrored, frequency) {}

Radiator::Radiator(const SurfaceMesh& mesh, int region, const std::vector<Source>& sources, Material medium,
                   bool mirrored, double frequency) {
    if (std::optional<Stackup::Section> section = region != none ? sectionOf(mesh, region) : std::nullopt) {
        m_environment = operatorOf(mesh.environment());
        m_currents = std::make_shared<SampledCurrents>(mesh, sources, std::move(*section), frequency);
    } else {
        m_environment = operatorOf(seenFrom(mesh, mirrored));
        m_currents = std::make_shared<SampledCurrents>(mesh, sources, std::move(medium), mirrored, frequency);
    }
}

Radiator::Radiator(std::vector<CurrentPack> packs, double frequency)
    : m_environment(operatorOf({})), m_currents(std::make_shared<SampledCurrents>(std::move(packs), frequency)) {}

std::array<Complex, 2> Radiator::farField(const SphericalFrame& direction) const {
    if (m_lower.empty() || !isBelowHorizon(direction.radial.z))
        return m_environment->farField(*m_currents, direction);
    if (!m_currents->hasImages())
        return m_lower.back().farField(direction);
    SphericalFrame image = direction;
    image.radial = mirrored(direction.radial);
    image.theta = -mirrored(direction.theta);
    return mirroredFarField(m_lower.back().farField(image));
}

std::vector<Complex> Radiator::farFields(const DirectionGrid& grid, const Progress& progress) const {
    std::vector<Complex> fields = m_environment->farFields(*m_currents, grid, progress);
    if (m_lower.empty())
        return fields;
    if (!m_currents->hasImages()) {
        std::ranges::transform(fields, m_lower.back().farFields(grid, progress), fields.begin(), std::plus());
        return fields;
    }
    for (int direction = 0; direction < grid.count(); ++direction)
        if (isBelowHorizon(grid[direction].radial.z))
            std::ranges::copy(farField(grid[direction]), &fields[2UL * direction]);
    return fields;
}

std::optional<std::array<Radiator, 2>> Radiator::sides() const {
    if (m_lower.empty() || !m_currents->hasImages())
        return std::nullopt;
    std::array both{*this, m_lower.back()};
    both[0].m_lower.clear();
    return both;
}

std::vector<Radiator> Radiator::parts() const {
    // In packs. Smaller parts would cost more to interpolate than they save in sums.
    constexpr int largestPart = 1500;
    const std::span<const CurrentPack> all = m_currents->farPacks();
    std::vector<Radiator> parts;
    if (all.size() <= 2UL * largestPart)
        return parts;
    std::vector<Bounds> places(all.size());
    for (std::size_t pack = 0; pack < places.size(); ++pack)
        places[pack].add(sourcePositionIn(all[pack], 0));
    const ClusterTree tree(places, largestPart);
    for (const Cluster& cluster : tree.clusters()) {
        if (!cluster.isLeaf())
            continue;
        std::vector<CurrentPack> packs;
        packs.reserve(cluster.count);
        for (const int pack : tree.itemsOf(cluster))
            packs.push_back(all[pack]);
        parts.emplace_back(std::move(packs), m_currents->frequency());
    }
    return parts;
}

std::optional<Radiator::Extent> Radiator::extent() const {
    if (!m_environment->hasBandLimitedPattern() || m_currents->farPacks().empty())
        return std::nullopt;
    Extent extent{{}, m_currents->hasImages()};
    const double k = vacuumWavenumber(m_currents->frequency());
    for (const CurrentPack& pack : m_currents->farPacks())
        for (int lane = 0; lane < packWidth; ++lane)
            extent.phases.add(k * sourcePositionIn(pack, lane));
    return extent;
}

std::vector<Complex> Radiator::surfaceWaveAmplitudes(double highestFrequency) const {
    std::vector<Complex> amplitudes = m_environment->surfaceWaveAmplitudes(*m_currents, highestFrequency);
    for (const Radiator& lower : m_lower)
        std::ranges::copy(lower.surfaceWaveAmplitudes(highestFrequency), std::back_inserter(amplitudes));
    return amplitudes;
}

std::vector<Complex> Radiator::radiatedAmplitudes(double highestFrequency) const {
    std::vector<Complex> amplitudes = m_environment->radiatedAmplitudes(*m_currents, highestFrequency);
    if (!m_lower.empty())
        std::ranges::copy(m_lower.back().radiatedAmplitudes(highestFrequency), std::back_inserter(amplitudes));
    return amplitudes;
}

std::vector<Fields> Radiator::nearFields(std::span<const Vec3> points, const Progress& progress) const {
    return m_environment->nearFields(*m_currents, points, progress);
}

Fields Radiator::nearField(const Vec3& point, PointRule& rule) const {
    return m_environment->nearField(*m_currents, point, rule);
}

} // namespace fw
