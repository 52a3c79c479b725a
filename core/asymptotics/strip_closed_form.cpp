#include "asymptotics/strip_closed_form.h"

#include "base/smooth_step.h"
#include "numerics/special_functions.h"

#include <algorithm>
#include <array>

namespace fw {
namespace {

constexpr Complex j = imaginaryUnit;

/// ∫ f(s²) exp(-Ws²) ds to the sixth term of its expansion in 1/W, from the Gauss-Hermite rule.
template <class Function>
Complex expanded(double width, const Function& f) {
    constexpr std::array<std::array<double, 2>, 3> rule{{{0.190163509193488, 0.817656939112059},
                                                         {1.784492748543252, 0.177231492083829},
                                                         {5.525343742263260, 0.005111568804112}}};
    Complex sum;
    for (const auto& [square, weight] : rule)
        sum += weight * f(square / width);
    return std::sqrt(pi / width) * sum;
}

/// The pole at q matters only near the saddle point, at q = 1.
double nearness(double q) {
    return smoothStep(2 * q);
}

} // namespace

StripClosedForm::StripClosedForm(const Strip& strip) : m_width(strip.width), m_a(strip.contrast()) {
    // A purely resistive sheet has removable singularities at real angles.
    if (const double least = 1e-6 * std::abs(m_a) + 1e-12; std::abs(m_a.imag()) < least)
        m_a.imag(-least);
    m_pole = std::sqrt(1.0 - m_a * m_a);
    m_root = m_a * std::polar(1.0, -pi / 4) / std::sqrt(1.0 + m_pole);
    m_poleTerm = poleCorrection(m_root);
    m_oddTerm = m_a * m_a * (std::asin(m_a) / pi + 0.5) / m_pole;
}

Complex StripClosedForm::halfPlane(double q) const {
    const double square = (1 - q) * (1 + q);
    return (m_a * std::sqrt(square) * std::acos(-q) / pi + m_a * m_a / 2.0 + m_oddTerm * q) / (square - m_a * m_a);
}

/// V's integrand in z = s² is z times this, over (z - p)(z - c), where p and c are the squares of the two poles.
Complex StripClosedForm::regularFactor(Complex z) const {
    return m_a * std::polar(1 / pi, pi / 4) * std::sqrt(2.0 - j * z) / (m_pole + 1.0 - j * z);
}

/// What the expansion misses of a pole at s = ±root.
Complex StripClosedForm::poleCorrection(Complex root) const {
    const Complex square = root * root;
    return regularFactor(square) * (j * pi * root * faddeeva(std::sqrt(m_width) * root) -
                                    expanded(m_width, [&](double z) { return square / (z - square); }));
}

Complex StripClosedForm::beyondWidth(double q) const {
    const Complex p = m_root * m_root;
    const Complex c(0, q - 1);
    const Complex ownTerm = q > 0 ? nearness(q) * poleCorrection(std::polar(std::sqrt(1 - q), 0.75 * pi)) : 0;
    return std::exp(c * m_width) *
           (expanded(m_width, [&](double z) { return z * regularFactor(z) / ((z - p) * (z - c)); }) +
            (m_poleTerm - ownTerm) / (p - c));
}

/// U and V both go as this where the far edge lies in the near one's shadow. It cancels in the total, and is taken out
/// of both so that each part stays finite there.
Complex StripClosedForm::grazingTerm(double q) const {
    const double square = (1 - q) * (1 + q);
    return -nearness(q) * std::sqrt(square) * std::exp((q - 1) * m_width) * std::conj(m_a) / (std::norm(m_a) + square);
}

StripClosedForm::Parts StripClosedForm::amplitude(const StripAngles& angles) const {
    double incident = std::sin(angles.incident);
    double scattered = std::sin(angles.scattered);
    // The forward limit is a derivative.
    if (const double least = 1e-5 / std::max(m_width, 1.0); std::abs(scattered - incident) < least) {
        scattered = std::max(scattered, least - 1);
        incident = std::max(scattered - least, -1.0);
    }
    const double step = scattered - incident;
    const Complex turn = std::polar(1.0, step * m_width / 2);
    const auto edges = [&](const auto& term) {
        return m_a / (2.0 * j * step) *
               (turn * (term(incident) + term(-scattered)) - std::conj(turn) * (term(-incident) + term(scattered)));
    };
    return {m_a * turn.imag() / step + edges([&](double q) { return halfPlane(q) - grazingTerm(q); }),
            edges([&](double q) { return grazingTerm(q) - beyondWidth(q); })};
}

} // namespace fw
