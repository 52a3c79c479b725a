#include "asymptotics/strip_moments.h"

#include "base/containers.h"
#include "numerics/graded_line.h"
#include "numerics/special_functions.h"

namespace fw {
namespace {

/// The polynomials along x in each cell.
constexpr int along = 3;

/// Orthonormal on [0, 1].
double legendre(int order, double x) {
    return std::sqrt(2 * order + 1) * std::legendre(order, 2 * x - 1);
}

/// ∫ p_a(x) p_b(x - s) dx, for |s| ≤ 1.
double overlap(int a, int b, double shift) {
    const double length = 1 - std::abs(shift);
    double sum = 0;
    for (const auto& [x, weight] : gaussRule((a + b) / 2 + 1)) {
        const double own = std::max(shift, 0.0) + length * x;
        sum += weight * legendre(a, own) * legendre(b, own - shift);
    }
    return length * sum;
}

/// On [0, 1], for a logarithm at zero.
std::vector<LinePoint> gradedRule(int levels, int points) {
    GradedLine line{{0.0}};
    for (int level = levels; level >= 0; --level)
        line.breaks.push_back(std::pow(0.25, level));
    return line.rule(points);
}

double cellsFor(const Strip& strip, double refinement) {
    // That of the surface wave, or of the material if that is less.
    const double wavenumber = std::clamp(std::hypot(1, std::abs(strip.contrast())), 1.0,
                                         std::max(1.0, std::sqrt(std::abs(strip.permittivity))));
    return std::ceil(refinement * std::max(strip.width * wavenumber / 1.5, 3.0));
}

double degreeFor(const Strip& strip, double refinement) {
    return 2 + std::floor(refinement * strip.thickness * std::sqrt(std::abs(strip.permittivity)) / 1.2);
}

} // namespace

double StripMoments::unknownsFor(const Strip& strip, double refinement) {
    return along * cellsFor(strip, refinement) * (degreeFor(strip, refinement) + 1);
}

StripMoments::StripMoments(const Strip& strip, Progress& progress, double refinement)
    : m_strip(strip), m_cells(static_cast<int>(cellsFor(strip, refinement))), m_cell(strip.width / m_cells) {
    for (int order = 0; order <= degreeFor(strip, refinement); ++order)
        m_halves.at(order % 2).degrees.push_back(order);
    for (Half& half : m_halves) {
        fill(half, progress);
        half.matrix->factor(progress);
    }
}

// An entry depends on the distance between its cells alone. In the differences of x and of z it is a double integral
// of the kernel with the overlaps of the polynomials.
void StripMoments::fill(Half& half, const Progress& progress) const {
    const int across = countOf(half.degrees);
    const int block = along * across;
    // By the distance in cells, then by row and column.
    std::vector<Complex> blocks(static_cast<std::size_t>(m_cells + 1) * block * block);
    const auto entry = [&](int distance, int row, int column) -> Complex& {
        return blocks[(distance * block + row) * block + column];
    };
    const std::vector<LinePoint> heights = gradedRule(5, 3 + half.degrees.back());
    std::vector<double> weightsInZ;
    for (const auto& [z, weight] : heights)
        for (const int c : half.degrees)
            for (const int d : half.degrees)
                weightsInZ.push_back(2 * weight * overlap(c, d, z));
    for (int interval = 0; interval < m_cells; ++interval) {
        progress.throwIfCancelled();
        for (const auto& [x, weight] : gradedRule(interval == 0 ? 9 : 0, 6)) {
            std::vector<Complex> kernels(static_cast<std::size_t>(across) * across);
            for (std::size_t node = 0; node < heights.size(); ++node) {
                const Complex kernel =
                    hankel0(std::hypot((interval + x) * m_cell, heights[node].x * m_strip.thickness));
                for (std::size_t pair = 0; pair < kernels.size(); ++pair)
                    kernels[pair] += weightsInZ[node * kernels.size() + pair] * kernel;
            }
            for (int a = 0; a < along; ++a) {
                for (int b = 0; b < along; ++b) {
                    const double near = weight * (overlap(a, b, x) + (interval == 0 ? overlap(a, b, -x) : 0));
                    const double far = weight * overlap(a, b, x - 1);
                    for (int pair = 0; pair < across * across; ++pair) {
                        entry(interval, a * across + pair / across, b * across + pair % across) += near * kernels[pair];
                        entry(interval + 1, a * across + pair / across, b * across + pair % across) +=
                            far * kernels[pair];
                    }
                }
            }
        }
    }
    half.matrix = std::make_unique<SymmetricMatrix>(m_cells * block);
    const Complex factor = -coupling() * m_cell * m_strip.thickness;
    for (int row = 0; row < m_cells * block; ++row)
        for (int column = 0; column <= row; ++column)
            (*half.matrix)(row, column) =
                (row == column ? 1.0 : 0.0) + factor * entry(row / block - column / block, row % block, column % block);
}

std::vector<Complex> StripMoments::project(const Half& half, double alongX, double alongZ) const {
    const auto moment = [](int order, double phase) {
        Complex sum;
        for (const auto& [x, weight] : gaussRule(5 + order + static_cast<int>(std::abs(phase))))
            sum += weight * legendre(order, x) * std::polar(1.0, phase * (0.5 - x));
        return sum;
    };
    std::vector<Complex> own;
    for (int a = 0; a < along; ++a)
        for (const int c : half.degrees)
            own.push_back(std::sqrt(m_cell * m_strip.thickness) * moment(a, alongX * m_cell) *
                          moment(c, alongZ * m_strip.thickness));
    std::vector<Complex> all;
    for (int cell = 0; cell < m_cells; ++cell) {
        const Complex turn = std::polar(1.0, -alongX * ((cell + 0.5) * m_cell - m_strip.width / 2));
        for (const Complex value : own)
            all.push_back(turn * value);
    }
    return all;
}

void StripMoments::illuminate(double incident, const Progress& progress) {
    m_incident = incident;
    for (Half& half : m_halves) {
        half.solution = project(half, std::sin(incident), -std::cos(incident));
        half.matrix->solve(half.solution, progress);
    }
}

std::function<Complex(double x, double z)> StripMoments::totalField() const {
    struct Source {
        double x;
        double z;
        Complex strength;
    };
    std::vector<Source> sources;
    for (const auto& [x, weightInX] : gaussRule(along)) {
        for (const auto& [z, weightInZ] : gaussRule(countOf(m_halves[0].degrees) + countOf(m_halves[1].degrees) - 2)) {
            const std::size_t first = sources.size();
            for (int cell = 0; cell < m_cells; ++cell)
                sources.push_back({(cell + x) * m_cell - m_strip.width / 2, (z - 0.5) * m_strip.thickness});
            for (const Half& half : m_halves) {
                const int across = countOf(half.degrees);
                for (int own = 0; own < along * across; ++own) {
                    const Complex share = coupling() * weightInX * weightInZ * std::sqrt(m_cell * m_strip.thickness) *
                                          legendre(own / across, x) * legendre(half.degrees[own % across], z);
                    for (int cell = 0; cell < m_cells; ++cell)
                        sources[first + cell].strength += share * half.solution[cell * along * across + own];
                }
            }
        }
    }
    return [sources, incident = m_incident, nearest = m_cell / 16](double x, double z) {
        Complex sum = std::polar(1.0, z * std::cos(incident) - x * std::sin(incident));
        for (const Source& source : sources)
            sum += source.strength * hankel0(std::max(std::hypot(x - source.x, z - source.z), nearest));
        return sum;
    };
}

Complex StripMoments::amplitude(double scattered) const {
    Complex sum;
    for (const Half& half : m_halves) {
        const std::vector<Complex> weights = project(half, -std::sin(scattered), -std::cos(scattered));
        sum = std::inner_product(weights.begin(), weights.end(), half.solution.begin(), sum);
    }
    return coupling() * sum;
}

} // namespace fw
