#pragma once

#include "model/environment.h"

#include <limits>
#include <utility>

namespace fw {

/// The heights of an environment's infinite conductors and interfaces, for those who ask about them often. A ground
/// plane with slots has two sections, as a stack-up with one plane has.
class Levels {
public:
    static constexpr double endless = std::numeric_limits<double>::infinity();

    explicit Levels(const Environment& environment);

    /// From the bottom up. The interfaces include the conductors.
    const std::vector<double>& conductors() const { return m_conductors; }
    const std::vector<double>& interfaces() const { return m_interfaces; }
    /// The faces of the conducting half-spaces; infinite where there is none.
    double floor() const { return m_floor; }
    double ceiling() const { return m_ceiling; }

    bool isConductor(double z) const { return nearestConductor(z) == z; }
    bool isInHalfSpace(double z) const { return z < m_floor || z > m_ceiling; }
    /// Whether there is space on one side of a conductor: above it if `up` is positive.
    bool isOpen(double conductor, double up) const { return conductor != (up > 0 ? m_ceiling : m_floor); }
    /// From the top down. A plane belongs to the section above it.
    int sectionAt(double z) const;
    /// The conductors below and above that section; infinite where it is open.
    std::pair<double, double> wallsAround(double z) const;

    /// Infinite if there is none.
    double nearestConductor(double z) const;
    double nearestInterface(double z) const;
    /// From an interface to the next one on either side.
    double thinnestBeside(double interface) const;

private:
    std::vector<double> m_conductors;
    std::vector<double> m_interfaces;
    double m_floor = -endless;
    double m_ceiling = endless;
};

} // namespace fw
