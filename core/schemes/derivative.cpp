#include "schemes/derivative.h"

#include "base/containers.h"
#include "numerics/bisection.h"
#include "schemes/scaling_functions.h"

namespace fw {
namespace {

std::vector<double> tapsOf(Scheme scheme) {
    if (scheme == Scheme::Explicit4)
        return {9.0 / 8, -1.0 / 24};
    if (scheme != Scheme::Compact4)
        return scheme == Scheme::Yee ? std::vector{1.0} : scalingIntegrals(scheme).connections;
    // The inverse of (1, 22, 1) is r^|i| / √480.
    const double r = std::sqrt(120) - 11;
    std::vector<double> taps{24 * (1 - r) / std::sqrt(480)};
    while (std::abs(taps.back()) > 1e-8)
        taps.push_back(r * taps.back());
    return taps;
}

/// The pivots' inverses in the LU factors of (1, 22, 1). From the sixth on they are all alike.
float inversePivot(int row) {
    static constexpr std::array<float, 6> pivots = [] {
        std::array<float, 6> all{};
        double last = 0;
        for (float& pivot : all)
            pivot = static_cast<float>(last = 1 / (22 - last));
        return all;
    }();
    return pivots[std::min(row, 5)];
}

/// Turns 24 times the plain differences into the compact ones, in `count` places (Abdallah, ACES Journal, 2005).
/// With the boundary row (26, -5, 4, -1) the second value is explicit, which leaves a tridiagonal system within, and
/// the first follows from the second row. combine(i, a, j, b) sets the i-th to a times itself plus b times the j-th.
template <class Combine>
void solveCompact(int count, const Combine& combine) {
    const std::array<std::pair<int, int>, 2> ends{{{0, 1}, {count - 1, -1}}};
    for (const auto& [wall, in] : ends) {
        // The outermost place keeps d(0) + d(2) = b(1) - 22 d(1), and the next d(1) = (26 b(1) - b(0) - b(2)) / 576.
        combine(wall, 1, wall + 2 * in, 1);
        combine(wall, 22.0F / 576, wall + in, 4.0F / 576);
        combine(wall + in, 1.0F / 22, wall, -1.0F / 22);
    }
    combine(count - 3, 1, count - 2, -1);
    for (int i = 2; i < count - 2; ++i)
        combine(i, inversePivot(i - 2), i - 1, -inversePivot(i - 2));
    for (int i = count - 4; i >= 2; --i)
        combine(i, 1, i + 1, -inversePivot(i - 2));
    for (const auto& [wall, in] : ends)
        combine(wall, 1, wall + 2 * in, -1);
}

/// Several rows at once, since each is a chain of dependent steps.
template <int Rows>
void solveCompactRows(float* first, int count, std::ptrdiff_t stride) {
    solveCompact(count, [&](int i, float a, int j, float b) {
#pragma GCC unroll 8
        for (int row = 0; row < Rows; ++row)
            first[row * stride + i] = a * first[row * stride + i] + b * first[row * stride + j];
    });
}

} // namespace

Derivative::Derivative(Scheme scheme)
    : m_taps(tapsOf(scheme)), m_applied(m_taps.begin(), m_taps.end()), m_isCompact(scheme == Scheme::Compact4) {
    if (m_isCompact)
        m_applied = {24};
}

double Derivative::symbol(double theta) const {
    double sum = 0;
    for (int nu = 0; nu < reach(); ++nu)
        sum += 2 * m_taps[nu] * std::sin((nu + 0.5) * theta);
    return sum;
}

bool Derivative::hasTapsOf(const Derivative& other) const {
    return std::ranges::equal(m_taps, other.m_taps, [](double a, double b) { return std::abs(a - b) < 1e-9; });
}

void Derivative::apply(const FlatLayout& layout, int axis, bool toNodes, const float* values,
                       float* differences) const {
    const std::ptrdiff_t step = layout.stride(axis);
    const std::ptrdiff_t width = layout.stride(1);
    applyStencil(values - (toNodes ? step : 0), step, m_applied, differences, layout.size());
    if (!m_isCompact)
        return;
    float* first = differences + (toNodes ? step : 0);
    const int count = layout.countAlong(axis) - (toNodes ? 2 : 1);
    if (axis == 1)
        return solveCompact(count, [&](int i, float a, int j, float b) {
            combineInto(first + i * width, a, first + j * width, b, layout.stride(1));
        });
    int row = 0;
    for (; row + 8 <= layout.rows; row += 8)
        solveCompactRows<8>(first + row * width, count, width);
    for (; row < layout.rows; ++row)
        solveCompactRows<1>(first + row * width, count, width);
}

double gridWavenumber(const GridChoice& grid, double frequency, double index, double angle) {
    const Derivative derivative(grid.scheme);
    const double wanted = 2 * index * std::sin(grid.steppedRate(frequency) * grid.timeStep / 2) / grid.courant();
    const Complex along = std::polar(1.0, angle);
    const auto isBelow = [&](double theta) {
        return std::hypot(derivative.symbol(theta * along.real()), derivative.symbol(theta * along.imag())) < wanted;
    };
    return bisect(0.0, pi / std::max(std::abs(along.real()), std::abs(along.imag())), isBelow) / grid.cell;
}

} // namespace fw
