#include "cavity/empty_cylinder.h"

#include "base/text.h"
#include "numerics/bisection.h"

namespace fw {
namespace {

double besselSlope(int order, double x) {
    return (jn(order - 1, x) - jn(order + 1, x)) / 2;
}

/// They lie above the order, and more than one apart.
std::vector<double> zerosBelow(WaveType type, int order, double limit) {
    const auto isNegative = [&](double x) { return (type == WaveType::Tm ? jn(order, x) : besselSlope(order, x)) < 0; };
    std::vector<double> zeros;
    for (int step = std::max(order, 1); step < limit; ++step) {
        if (isNegative(step) != isNegative(step + 1))
            zeros.push_back(bisect<double>(
                step, step + 1, [&](double x) { return isNegative(x) == isNegative(step); }, 44));
    }
    return zeros;
}

} // namespace

std::string modeName(const std::string& type, const std::vector<int>& indices) {
    std::vector<std::string> digits(indices.size());
    std::ranges::transform(indices, digits.begin(), [](int index) { return std::to_string(index); });
    return type + joined(digits, std::ranges::max(indices) > 9 ? "," : "");
}

double CylinderMode::frequency(double radius, double height) const {
    return std::hypot(zero / radius, axial * pi / height) / vacuumWavenumber(1);
}

Vec3 CylinderMode::electricField(double radius, double height, const Vec3& point) const {
    const double across = zero / radius;
    const double along = axial * pi / height;
    const double x = across * std::max(std::hypot(point.x, point.y), 1e-9 * radius);
    const double angle = std::atan2(point.y, point.x);
    const SphericalFrame frame(pi / 2, angle);
    // Over x/a, which makes its mean square that of ψ.
    const Vec3 gradient = besselSlope(order, x) * std::cos(order * angle) * frame.radial -
                          order * jn(order, x) / x * std::sin(order * angle) * frame.phi;
    const double turns = (order > 0 ? 0.5 : 1) * (axial > 0 ? 0.5 : 1);
    if (type == WaveType::Te)
        return std::sin(along * point.z) * cross(Vec3{0, 0, 1}, gradient) /
               (jn(order, zero) * std::sqrt(turns * (1 - order * order / (zero * zero))));
    const Vec3 field = Vec3{0, 0, across * jn(order, x) * std::cos(order * angle) * std::cos(along * point.z)} -
                       along * std::sin(along * point.z) * gradient;
    return field / (besselSlope(order, zero) * std::hypot(across, along) * std::sqrt(turns));
}

std::vector<CylinderMode> cylinderModes(double radius, double height, double highestFrequency) {
    const double limit = vacuumWavenumber(highestFrequency) * radius;
    std::vector<CylinderMode> modes;
    for (const WaveType type : {WaveType::Te, WaveType::Tm}) {
        for (int order = 0; order < limit; ++order) {
            int radial = 0;
            for (const double zero : zerosBelow(type, order, limit))
                for (CylinderMode mode{type, order, ++radial, type == WaveType::Te ? 1 : 0, zero};
                     mode.frequency(radius, height) <= highestFrequency; ++mode.axial)
                    modes.push_back(mode);
        }
    }
    std::ranges::stable_sort(modes, {}, [&](const CylinderMode& mode) { return mode.frequency(radius, height); });
    return modes;
}

} // namespace fw
