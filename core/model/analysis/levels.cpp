#include "model/analysis/levels.h"

#include "model/stackup.h"

#include <algorithm>
#include <cmath>

namespace fw {
namespace {

double nearestHeight(const std::vector<double>& heights, double z) {
    return heights.empty() ? Levels::endless
                           : std::ranges::min(heights, {}, [&](double height) { return std::abs(height - z); });
}

} // namespace

Levels::Levels(const Environment& environment)
    : m_conductors(environment.conductorHeights()), m_interfaces(environment.interfaceHeights()) {
    if (environment.isSolidBelow())
        m_floor = 0;
    if (environment.stackup && environment.stackup->above.isMetal())
        m_ceiling = environment.height();
}

int Levels::sectionAt(double z) const {
    return static_cast<int>(std::ranges::count_if(
        m_conductors, [&](double height) { return height > std::max(z, m_floor) && height < m_ceiling; }));
}

std::pair<double, double> Levels::wallsAround(double z) const {
    std::pair walls{m_floor, m_ceiling};
    for (const double height : m_conductors) {
        if (height <= z && height < m_ceiling)
            walls.first = height;
        else if (height > m_floor)
            walls.second = std::min(walls.second, height);
    }
    return walls;
}

double Levels::nearestConductor(double z) const {
    return nearestHeight(m_conductors, z);
}

double Levels::nearestInterface(double z) const {
    return nearestHeight(m_interfaces, z);
}

double Levels::thinnestBeside(double interface) const {
    double thinnest = endless;
    for (const double other : m_interfaces)
        if (other != interface)
            thinnest = std::min(thinnest, std::abs(other - interface));
    return thinnest;
}

} // namespace fw
