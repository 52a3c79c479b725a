#include "cavity/radial_waves.h"

#include "base/constants.h"

namespace fw {
namespace {

constexpr double asymptoticFrom = 32;

/// Debye's uniform expansion to three terms (DLMF 10.41), of ln I_n for a sign of 1 and of ln (K_n / π) for -1.
double debyeExpansion(int order, double x, double sign) {
    const double s = std::hypot(order, x);
    const double p2 = order * order / (s * s);
    const double first = (3 - 5 * p2) / 24;
    const double second = (81 + p2 * (-462 + 385 * p2)) / 1152;
    const double third = (30375 + p2 * (-369603 + p2 * (765765 - 425425 * p2))) / 414720;
    const double t = sign / s;
    return sign * (s + order * std::log(x / (order + s))) +
           std::log((1 + t * (first + t * (second + t * third))) / std::sqrt(2 * pi * s));
}

} // namespace

double logBesselI(int order, double x) {
    return std::hypot(order, x) > asymptoticFrom ? debyeExpansion(order, x, 1) : std::log(std::cyl_bessel_i(order, x));
}

double logBesselK(int order, double x) {
    return std::hypot(order, x) > asymptoticFrom ? debyeExpansion(order, x, -1) + std::log(pi)
                                                 : std::log(std::cyl_bessel_k(order, x));
}

RadialWaves::RadialWaves(int order, double square, double inner, double outer)
    : m_order(order), m_propagates(square > 0),
      m_wavenumber(std::sqrt(std::abs(square))), m_radii{inner, outer}, m_hasCircle{inner > 0, std::isfinite(outer)} {
    if (!m_propagates)
        m_logScales = {m_hasCircle[0] ? logBesselK(order, m_wavenumber * inner) : 0,
                       m_hasCircle[1] ? logBesselI(order, m_wavenumber * outer) : 0};
    // A missing circle has a row of the unit matrix.
    std::array<std::array<Value, 2>, 2> ends{{{{{1}, {}}}, {{{}, {1}}}}};
    for (const int end : {0, 1})
        if (m_hasCircle[end])
            ends[end] = cylinderFunctions(m_radii[end]);
    const double determinant = ends[0][0].value * ends[1][1].value - ends[0][1].value * ends[1][0].value;
    m_shares = {{{ends[1][1].value / determinant, -ends[1][0].value / determinant},
                 {-ends[0][1].value / determinant, ends[0][0].value / determinant}}};
    m_ends = {combined(ends[0]), combined(ends[1])};
}

std::array<RadialWaves::Value, 2> RadialWaves::cylinderFunctions(double radius) const {
    const double x = m_wavenumber * radius;
    std::array<Value, 2> functions{};
    for (const int which : {0, 1}) {
        if (!m_hasCircle[which])
            continue;
        const auto of = [&](int order) {
            if (m_propagates)
                return which == 0 ? yn(order, x) : jn(order, x);
            return std::exp((which == 0 ? logBesselK(order, x) : logBesselI(order, x)) - m_logScales[which]);
        };
        const double value = of(m_order);
        functions[which] = {value, m_order / radius * value +
                                       (m_propagates || which == 0 ? -1 : 1) * m_wavenumber * of(m_order + 1)};
    }
    return functions;
}

std::array<RadialWaves::Value, 2> RadialWaves::combined(const std::array<Value, 2>& functions) const {
    std::array<Value, 2> sums{};
    for (const int end : {0, 1}) {
        for (const int which : {0, 1}) {
            sums[end].value += m_shares[end][which] * functions[which].value;
            sums[end].slope += m_shares[end][which] * functions[which].slope;
        }
    }
    return sums;
}

std::array<RadialWaves::Value, 2> RadialWaves::at(double radius) const {
    return combined(cylinderFunctions(radius));
}

// By Sturm's theorem, the zeros of the solution that vanishes on the inner circle. They lie more than 2.4 / ξ apart.
int RadialWaves::resonancesBelow() const {
    if (!m_propagates)
        return 0;
    const int steps = static_cast<int>(std::ceil(m_wavenumber * (m_radii[1] - m_radii[0]) / 2));
    int zeros = 0;
    double before = 1;
    for (int step = steps - 1; step >= 0; --step) {
        const double value = step > 0         ? at(std::lerp(m_radii[0], m_radii[1], 1.0 * step / steps))[1].value
                             : m_hasCircle[0] ? m_ends[0][1].slope
                                              : m_shares[1][1];
        zeros += (value < 0) != (before < 0) ? 1 : 0;
        before = value;
    }
    return zeros;
}

} // namespace fw
