#include "mom/environments/stackup/cell_bands.h"

#include "base/containers.h"

namespace fw {
namespace {

Vec3 meanPositionOf(std::span<const WeightedPoint> points) {
    return (points[0].position + points[1].position + points[2].position) / fillRulePoints;
}

bool liesHorizontally(std::span<const WeightedPoint> points) {
    double tilt = 0;
    for (const WeightedPoint& point : points)
        for (const Vec3& function : point.basis)
            tilt += std::abs(function.z);
    return tilt * leastSpacingShare < levelTilt * leastSpacingOf(points);
}

/// With the middles of its edges.
Bounds boundsOfCell(const Basis& basis, int cell) {
    Bounds bounds;
    for (int i = 0; i < 3; ++i) {
        if (basis.mesh.isWire(cell)) {
            bounds.add(basis.mesh.wireOf(cell).axis.at(i / 2.0));
            continue;
        }
        bounds.add(basis.shapes[cell].corners()[i]);
        bounds.add(basis.shapes[cell].at(edgeMiddle(i)).position);
    }
    return bounds;
}

} // namespace

double leastSpacingOf(std::span<const WeightedPoint> points) {
    const Vec3 centre = meanPositionOf(points);
    double squares = 0;
    for (const WeightedPoint& point : points)
        squares += dot(point.position - centre, point.position - centre);
    return leastSpacingShare * std::sqrt(squares / fillRulePoints);
}

CellBands::CellBands(std::span<const Basis* const> bases, int region, Stackup::Section section)
    : m_section(std::move(section)), m_otherBands(m_section.strata.size(), none), m_isMagnetic(bases[0]->mesh.cells()) {
    const Basis& basis = *bases[0];
    for (const Basis* own : bases)
        for (const Element& element : own->regions[region].elements)
            m_isMagnetic[element.cell] = m_isMagnetic[element.cell] || element.hasMagneticCurrent();
    // Of the model. Heights that are closer are one.
    constexpr double roundingShare = 1e-9;
    m_rounding = roundingShare * basis.mesh.bounds().diagonal();
    std::vector<double> heights;
    for (const Element& element : basis.regions[region].elements)
        if (const auto points = basis.pointsOf(element.cell, fillRuleDegree); liesHorizontally(points))
            heights.push_back(meanPositionOf(points).z);
    findLevels(std::move(heights));

    Bounds whole;
    for (const Element& element : basis.regions[region].elements) {
        const int cell = element.cell;
        const std::vector<WeightedPoint> points = basis.pointsOf(cell, fillRuleDegree);
        const double z = meanPositionOf(points).z;
        const Bounds bounds = boundsOfCell(basis, cell);
        if (int& other = m_otherBands[m_section.stratumAt(z)];
            other == none && !(liesHorizontally(points) && levelAt(z) != none)) {
            other = countOf(m_bands);
            m_bands.push_back({m_section.stratumAt(z), false, z, z, z, z});
        }
        CellBand& band = m_bands[bandOf(points)];
        band.hasMagneticCurrent |= m_isMagnetic[cell];
        for (const WeightedPoint& point : points) {
            whole.add(point.position);
            if (band.isLevel)
                continue;
            band.low = std::min(band.low, point.position.z);
            band.high = std::max(band.high, point.position.z);
            band.bottom = std::min(band.bottom, bounds.low.z);
            band.top = std::max(band.top, bounds.high.z);
        }
        const bool isWire = basis.mesh.isWire(cell);
        const double radius = isWire ? basis.mesh.wireOf(cell).radius() : basis.shapes[cell].radius();
        m_finest = std::min(m_finest, isWire ? basis.mesh.segmentOf(cell).radius : basis.shapes[cell].area() / radius);
        m_coarsest = std::max({m_coarsest, radius, isWire ? 2 * basis.mesh.segmentOf(cell).radius : 0});
        m_leastSpacing = std::min(m_leastSpacing, leastSpacingOf(points));
    }
    m_reach = std::max(std::hypot(whole.extent().x, whole.extent().y), m_coarsest);
}

void CellBands::findLevels(std::vector<double> heights) {
    // Each pair of levels has a table. Those with the fewest cells go with the rest of their stratum.
    constexpr std::size_t mostLevels = 16;
    std::ranges::sort(heights);
    std::vector<std::pair<int, double>> levels;
    for (const double z : heights) {
        if (levels.empty() || z > levels.back().second + m_rounding)
            levels.emplace_back(0, z);
        ++levels.back().first;
    }
    std::ranges::sort(levels, std::greater());
    levels.resize(std::min(levels.size(), mostLevels));
    for (const auto& level : levels) {
        double z = level.second;
        for (const Stackup::Stratum& stratum : m_section.strata)
            for (const double face : {stratum.bottom, stratum.top})
                z = std::abs(z - face) <= m_rounding ? face : z;
        m_bands.push_back({m_section.stratumAt(z), true, z, z, z, z});
    }
    m_levels = countOf(m_bands);
}

int CellBands::levelAt(double z) const {
    for (int level = 0; level < m_levels; ++level)
        if (std::abs(z - m_bands[level].low) <= 2 * m_rounding)
            return level;
    return none;
}

int CellBands::bandAt(double z, bool isHorizontal) const {
    if (const int level = isHorizontal ? levelAt(z) : none; level != none)
        return level;
    if (const int other = m_otherBands[m_section.stratumAt(z)]; other != none)
        return other;
    // Only rounding on the border between two cases leads here.
    return static_cast<int>(
        std::ranges::min_element(m_bands, {},
                                 [&](const CellBand& band) { return std::max(band.low - z, z - band.high); }) -
        m_bands.begin());
}

int CellBands::bandOf(std::span<const WeightedPoint> points) const {
    return bandAt(meanPositionOf(points).z, liesHorizontally(points));
}

} // namespace fw
