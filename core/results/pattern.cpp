#include "results/pattern.h"

#include "results/solid_angles.h"

namespace fw {
namespace {

/// How far a parabola through three values rises above the middle one.
double parabolicRise(double before, double middle, double after) {
    const double curvature = 2 * middle - before - after;
    return curvature > 0 ? (after - before) * (after - before) / (8 * curvature) : 0;
}

} // namespace

double Pattern::intensity(int direction, Component component) const {
    const Complex theta = fields[2 * static_cast<std::size_t>(direction)];
    const Complex phi = fields[2 * static_cast<std::size_t>(direction) + 1];
    switch (component) {
    case Component::Theta:
        return std::norm(theta);
    case Component::Phi:
        return std::norm(phi);
    case Component::CoPolar:
    case Component::CrossPolar: {
        const double angle = grid.phiAt(direction) - coPolarAngle - (component == Component::CrossPolar ? pi / 2 : 0);
        return std::norm(theta * std::cos(angle) - phi * std::sin(angle));
    }
    case Component::RightCircular:
        return std::norm(theta + imaginaryUnit * phi) / 2;
    case Component::LeftCircular:
        return std::norm(theta - imaginaryUnit * phi) / 2;
    default:
        return std::norm(theta) + std::norm(phi);
    }
}

double Pattern::axialRatio(int direction) const {
    const double right = std::sqrt(intensity(direction, Component::RightCircular));
    const double left = std::sqrt(intensity(direction, Component::LeftCircular));
    return std::abs(right - left) > 1e-5 * (right + left) ? (right + left) / std::abs(right - left) : 1e5;
}

DirectionGrid sphereGrid(double electricalRadius, bool upperHalf, int leastPerQuadrant) {
    // Steps that divide 90° keep the principal planes on the grid.
    const int perQuadrant = std::max(leastPerQuadrant, 2 * static_cast<int>(std::ceil(electricalRadius)));
    return {{0, upperHalf ? pi / 2 : pi, (upperHalf ? 1 : 2) * perQuadrant + 1},
            {0, 2 * pi - pi / 2 / perQuadrant, 4 * perQuadrant}};
}

double radiatedPower(const Pattern& pattern) {
    const std::vector<double> weights = solidAngles(pattern.grid);
    double sum = 0;
    for (int direction = 0; direction < pattern.grid.count(); ++direction)
        sum += weights[direction % pattern.grid.theta.count] * pattern.intensity(direction);
    return sum / (2 * vacuumImpedance);
}

Peak findPeak(const Pattern& pattern) {
    const int count = pattern.grid.count();
    const int rings = pattern.grid.theta.count;
    Peak peak{pattern.intensity(0), 0};
    for (int direction = 1; direction < count; ++direction)
        if (pattern.intensity(direction) > peak.intensity * (1 + 1e-9))
            peak = {pattern.intensity(direction), direction};
    const int at = peak.direction;
    double rise = parabolicRise(pattern.intensity((at + count - rings) % count), peak.intensity,
                                pattern.intensity((at + rings) % count));
    if (at % rings > 0 && at % rings < rings - 1)
        rise += parabolicRise(pattern.intensity(at - 1), peak.intensity, pattern.intensity(at + 1));
    peak.intensity += rise;
    return peak;
}

/// With the components x and y along the angles 0 and 90°, the power at the angle α is greatest where
/// tan 2α = 2 Re(x y*) / (|x|² - |y|²). Behind the antenna Ludwig's frame winds twice round the axis, so only the
/// front hemisphere is summed.
double dominantPolarisation(const Pattern& pattern) {
    const std::vector<double> weights = solidAngles(pattern.grid);
    double difference = 0;
    double correlation = 0;
    for (int direction = 0; direction < pattern.grid.count(); ++direction) {
        const double weight =
            weights[direction % pattern.grid.theta.count] * std::max(std::cos(pattern.grid.thetaAt(direction)), 0.0);
        const double angle = pattern.grid.phiAt(direction);
        const Complex theta = pattern.fields[2 * static_cast<std::size_t>(direction)];
        const Complex phi = pattern.fields[2 * static_cast<std::size_t>(direction) + 1];
        const Complex x = theta * std::cos(angle) - phi * std::sin(angle);
        const Complex y = theta * std::sin(angle) + phi * std::cos(angle);
        difference += weight * (std::norm(x) - std::norm(y));
        correlation += weight * 2 * (x * std::conj(y)).real();
    }
    const double angle = std::round(std::atan2(correlation, difference) / 2 / degree);
    return (angle <= -90 ? 90 : angle) * degree;
}

} // namespace fw
