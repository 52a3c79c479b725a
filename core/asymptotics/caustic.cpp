#include "asymptotics/caustic.h"

#include "numerics/bisection.h"
#include "numerics/special_functions.h"

namespace fw {
namespace {

/// F, and q with three derivatives, at one angle for one point.
struct Integrand {
    Complex amplitude;
    std::array<double, 4> q;

    Integrand(const Reflector& reflector, const Vec3& point, double angle) {
        const Vec3 source = reflector.pointAt(angle);
        const double l = length(point - source);
        const double a = cross(point, source).z / l;
        const double b = dot(point, source) / l;
        amplitude = -source.x * std::polar(std::sqrt(reflector.wavenumber / (2 * pi * l)), pi / 4);
        q = {-l - source.x, source.y - a, source.x - b + a * a / l, a + 3 * a * (b - a * a / l) / l - source.y};
    }

    /// The wave with the sign of q'' in its imaginary part.
    Complex turned(Complex wave) const { return q[2] > 0 ? wave : std::conj(wave); }
};

/// It lies above the first before the caustic, and below it after.
std::optional<double> findSecondRay(const Reflector& reflector, double ray, double distance) {
    const Vec3 point = reflector.along(ray, distance);
    const bool isBefore = distance < reflector.causticDistance(ray);
    const auto isPast = [&](double angle) { return Integrand(reflector, point, angle).q[1] > 0; };
    constexpr int steps = 45;
    double near = ray;
    for (int step = 1; step <= steps; ++step) {
        const double far = std::lerp(ray, isBefore ? pi / 2 : 0, 1.0 * step / steps);
        if (isPast(far))
            return bisect(far, near, isPast, 48);
        near = far;
    }
    return std::nullopt;
}

Complex geometricalField(double k, const Integrand& at) {
    return at.amplitude * std::polar(std::sqrt(2 * pi / std::max(k * std::abs(at.q[2]), 1e-30)), k * at.q[0]) *
           at.turned(std::polar(1.0, pi / 4));
}

/// The textbook's, and the paper's.
std::array<Complex, 2> cubicFields(double k, const Integrand& at) {
    // Where q''' passes through zero, the paper's form is that of geometrical optics.
    const double third = std::max(std::abs(at.q[3]), std::sqrt(k * std::pow(std::abs(at.q[2]), 3) / 3e8));
    const double scale = std::cbrt(2 / (k * third));
    const double sigma = std::pow(at.q[2] / (third * scale), 2);
    const Complex factor = pi * at.amplitude * std::polar(scale, k * at.q[0]) *
                           at.turned(std::polar(1.0, 2.0 / 3 * sigma * std::sqrt(sigma)));
    const Complex wave = airyWave(sigma).value;
    return {2 * wave.real() * factor, at.turned(wave) * factor};
}

std::array<Complex, 2> uniformFields(double k, const std::array<Integrand, 2>& at) {
    const double root = std::cbrt(0.75 * k * std::abs(at[0].q[0] - at[1].q[0]));
    Complex sum;
    Complex difference;
    for (const Integrand& own : at) {
        const Complex weighted = own.amplitude * std::sqrt(2 * root / (k * std::abs(own.q[2])));
        sum += weighted;
        difference += own.q[2] < 0 ? weighted : -weighted;
    }
    const AiryWave wave = airyWave(root * root);
    const auto shareOf = [&](const Integrand& own) {
        return std::polar(pi / 2, k * (at[0].q[0] + at[1].q[0]) / 2) *
               (sum * own.turned(wave.value) + imaginaryUnit * difference / root * own.turned(wave.slope));
    };
    return {shareOf(at[0]), shareOf(at[1])};
}

RayFields expandOffCaustic(const Reflector& reflector, double ray, double distance) {
    const double k = reflector.wavenumber;
    const Vec3 point = reflector.along(ray, distance);
    RayFields fields{findSecondRay(reflector, ray, distance)};
    auto& [geometrical, textbook, stationary, descent] = fields.rays;
    const std::array at{Integrand(reflector, point, ray), Integrand(reflector, point, fields.secondRay.value_or(ray))};
    for (int own = 0; own < (fields.secondRay ? 2 : 1); ++own) {
        geometrical.at(own) = geometricalField(k, at.at(own));
        const std::array<Complex, 2> cubic = cubicFields(k, at.at(own));
        textbook.at(own) = cubic[0];
        stationary.at(own) = cubic[1];
    }
    descent = fields.secondRay ? uniformFields(k, at) : geometrical;
    return fields;
}

} // namespace

RayFields expandField(const Reflector& reflector, double ray, double distance) {
    // Within this of the caustic the two rays cannot be told apart in rounding, so both sides are interpolated.
    const double caustic = reflector.causticDistance(ray);
    const double window = caustic * std::min(2e-4 * std::tan(ray), 0.01);
    if (std::abs(distance - caustic) >= window)
        return expandOffCaustic(reflector, ray, distance);
    const double side = distance < caustic ? -window : window;
    RayFields fields = expandOffCaustic(reflector, ray, caustic + side);
    const RayFields other = expandOffCaustic(reflector, ray, caustic - side);
    const double share = (1 - (distance - caustic) / side) / 2;
    const auto carried = [&](double from) { return std::polar(1.0, reflector.wavenumber * (from - distance)); };
    // Across the caustic the rays swap their forms.
    for (int expansion = 1; expansion < expansionCount; ++expansion)
        for (int own = 0; own < 2; ++own)
            fields.rays.at(expansion).at(own) =
                (1 - share) * carried(caustic + side) * fields.rays.at(expansion).at(own) +
                share * carried(caustic - side) * other.rays.at(expansion).at(1 - own);
    const double growth = std::sqrt(window / std::max(std::abs(distance - caustic), 1e-15 * caustic));
    for (Complex& geometrical : fields.rays[0])
        geometrical *= growth * carried(caustic + side);
    fields.secondRay = std::lerp(fields.secondRay.value_or(ray), ray, 2 * share);
    return fields;
}

} // namespace fw
