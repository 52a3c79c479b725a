#include "numerics/special_functions.h"

#include <cmath>

// libcerf's header is in C99, whose complex type C++ lacks.
extern "C" {
double re_w_of_z(double x, double y); // NOLINT(readability-identifier-naming)
double im_w_of_z(double x, double y); // NOLINT(readability-identifier-naming)
}

namespace fw {

Complex hankel0(double x) {
    if (x < 50)
        return {::j0(x), -::y0(x)};
    const double u = 1 / (8 * x);
    const double v = u * u;
    return Complex(1 - v * (4.5 - 459.375 * v), u * (1 - 37.5 * v)) * std::polar(std::sqrt(16 * u / pi), pi / 4 - x);
}

Complex faddeeva(Complex z) {
    return {re_w_of_z(z.real(), z.imag()), im_w_of_z(z.real(), z.imag())};
}

AiryWave airyWave(double x) {
    const double zeta = 2.0 / 3 * x * std::sqrt(x);
    const auto hankel = [&](double order) {
        return Complex(std::cyl_bessel_j(order, zeta), -std::cyl_neumann(order, zeta));
    };
    return {std::polar(std::sqrt(x / 3), -pi / 6) * hankel(1.0 / 3),
            std::polar(x / std::sqrt(3.0), pi / 6) * hankel(2.0 / 3)};
}

} // namespace fw
