#include "mom/environments/stackup/sommerfeld.h"

#include "base/containers.h"
#include "numerics/quadrature.h"

namespace fw {
namespace {

constexpr int pointsInPanel = 8;
/// Of the window, in radians of J. What it cuts off of a smooth spectrum falls as exp(-width² / 4).
constexpr double windowWidth = 8;
/// In widths, from its start to its middle and from there to its end. It is then within 1e-7 of one and of zero.
constexpr double windowHalfSpan = 3.7;

std::array<Complex, 2> besselBySeries(Complex x) {
    constexpr double negligible = 1e-34;
    const Complex factor = -x * x / 4.0;
    std::array<Complex, 2> sums{1, 0.5};
    Complex term = 1;
    for (int n = 1; std::norm(term) > negligible; ++n) {
        term *= factor / (1.0 * n * n);
        sums = {sums[0] + term, sums[1] + term / (2.0 * n + 2)};
    }
    return sums;
}

/// Hankel's expansion (Abramowitz and Stegun, 9.2.5).
std::array<Complex, 2> besselByExpansion(Complex x) {
    constexpr int terms = 14;
    const Complex inverse = 1.0 / x;
    const Complex wave = std::exp(imaginaryUnit * (x - pi / 4));
    const Complex size = std::sqrt(inverse / (2 * pi));
    std::array<Complex, 2> values;
    for (const int order : {0, 1}) {
        std::array<Complex, 2> parts{1, 0};
        Complex term = 1;
        for (int n = 1; n < terms; ++n) {
            term *= imaginaryUnit * inverse * ((4.0 * order - (2 * n - 1) * (2 * n - 1)) / (8 * n));
            parts[n % 2] += term;
        }
        const Complex own = order == 0 ? wave : -imaginaryUnit * wave;
        values[order] = size * (own * (parts[0] + parts[1]) + (parts[0] - parts[1]) / own);
    }
    return {values[0], values[1] * inverse};
}

/// Lagrange's weights of a panel's nodes at x, which runs from 0 to 1.
std::array<double, pointsInPanel> panelWeights(double x) {
    const std::vector<LinePoint>& rule = gaussRule(pointsInPanel);
    static const std::array scales = [&] {
        std::array<double, pointsInPanel> own{};
        own.fill(1);
        for (int i = 0; i < pointsInPanel; ++i)
            for (int j = 0; j < pointsInPanel; ++j)
                own[i] /= i == j ? 1 : rule[i].x - rule[j].x;
        return own;
    }();
    std::array weights = scales;
    double before = 1;
    double after = 1;
    for (int i = 0; i < pointsInPanel; ++i) {
        weights[i] *= before;
        before *= x - rule[i].x;
        weights[pointsInPanel - 1 - i] *= after;
        after *= x - rule[pointsInPanel - 1 - i].x;
    }
    return weights;
}

} // namespace

std::array<Complex, 2> besselPair(Complex x) {
    // Below it the series loses at most five digits, and above it the expansion has ten.
    constexpr double largeArgument = 14;
    return std::norm(x) < largeArgument * largeArgument ? besselBySeries(x) : besselByExpansion(x);
}

SommerfeldRule::SommerfeldRule(const LayeredMedium& medium, std::span<const double> distances, const Extent& extent) {
    // Of Im κ times ρ. J grows as the exponential of that, and the sum must cancel it again.
    constexpr double mostGrowth = 2;
    const double k = medium.wavenumber;
    const double largest = medium.largestWavenumber();
    // The last keeps exp(-γw) smooth where the path sets out.
    const double height = std::min({k / 2, mostGrowth / std::max(std::ranges::max(distances), extent.nearest),
                                    2 * std::sqrt(k / std::max(extent.deepest, extent.nearest))});
    const double archEnd = largest + 2 * height;
    std::vector<Complex> steps;
    const auto addLine = [&](Complex from, Complex to) {
        const int panels = static_cast<int>(std::ceil(std::abs(to - from) / (2 * height)));
        for (int panel = 0; panel < panels; ++panel) {
            for (const LinePoint& point : gaussRule(pointsInPanel)) {
                m_nodes.push_back(from + (panel + point.x) / panels * (to - from));
                steps.push_back(point.weight / panels * (to - from));
            }
        }
    };
    addLine(0, {height, height});
    addLine({height, height}, {archEnd - height, height});
    addLine({archEnd - height, height}, archEnd);
    m_archNodes = countOf(m_nodes);

    // Where ρ is less than this, w is not, and exp(-κw) has ended the integral before the window does.
    const double leastWindowDistance = extent.nearest / 3;
    const double tailEnd =
        archEnd + 2 * windowHalfSpan * windowWidth / std::max(std::ranges::min(distances), leastWindowDistance);
    // Of a panel's distance from the last pole.
    constexpr double mostWidth = 1.5;
    std::vector<Panel> panels;
    for (double from = archEnd; from < tailEnd; from += panels.back().width) {
        panels.push_back({from, std::min(from, mostWidth * (from - largest))});
        for (const LinePoint& point : gaussRule(pointsInPanel))
            m_nodes.emplace_back(from + point.x * panels.back().width);
    }

    m_weights.fill({countOf(m_nodes) + m_archNodes, countOf(distances)});
    parallelFor(countOf(distances), [&](int column, int) {
        weighArch(steps, distances[column], column);
        weighTail(panels, distances[column], std::max(distances[column], leastWindowDistance), column);
    });
}

void SommerfeldRule::weighArch(std::span<const Complex> steps, double distance, int column) {
    for (int node = 0; node < m_archNodes; ++node) {
        const Complex along = m_nodes[node];
        const std::array bessel = besselPair(along * distance);
        for (const int order : {0, 1}) {
            const Complex weight = steps[node] * along * (order == 0 ? bessel[0] : along * along * bessel[1]);
            m_weights[order](node, column) = weight.real();
            m_weights[order](countOf(m_nodes) + node, column) = weight.imag();
        }
    }
}

void SommerfeldRule::weighTail(std::span<const Panel> panels, double distance, double windowDistance, int column) {
    // In radians of J. Gauss's points follow that much of it times the polynomial.
    constexpr double longestPiece = 4;
    const double start = panels.front().from;
    const double end = start + 2 * windowHalfSpan * windowWidth / windowDistance;
    for (int panel = 0; panel < countOf(panels) && panels[panel].from < end; ++panel) {
        const auto [from, width] = panels[panel];
        const int pieces = static_cast<int>(std::ceil(width * windowDistance / longestPiece));
        for (int piece = 0; piece < pieces && from + piece * width / pieces < end; ++piece) {
            for (const LinePoint& point : gaussRule(pointsInPanel)) {
                const double share = (piece + point.x) / pieces;
                const double along = from + share * width;
                const double x = along * distance;
                const double weight = point.weight * width / pieces * along *
                                      std::erfc((along - start) * windowDistance / windowWidth - windowHalfSpan) / 2;
                const std::array bessel{::j0(x), along * along * (x > 0 ? ::j1(x) / x : 0.5)};
                const std::array shares = panelWeights(share);
                for (const int order : {0, 1})
                    for (int i = 0; i < pointsInPanel; ++i)
                        m_weights[order](m_archNodes + panel * pointsInPanel + i, column) +=
                            weight * bessel[order] * shares[i];
            }
        }
    }
}

void SommerfeldRule::put(Matrix& samples, int node, int first, std::span<const Complex> values) const {
    double* plain = &samples(2 * first, node);
    for (const Complex value : values) {
        *plain++ = value.real();
        *plain++ = value.imag();
    }
    if (node >= m_archNodes)
        return;
    double* turned = &samples(2 * first, countOf(m_nodes) + node);
    for (const Complex value : values) {
        *turned++ = -value.imag();
        *turned++ = value.real();
    }
}

} // namespace fw
