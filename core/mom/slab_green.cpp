#include "mom/slab_green.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "base/smooth_step.h"
#include "numerics/matrix.h"
#include "numerics/quadrature.h"

namespace fw {
namespace {

/// In thicknesses.
constexpr double widestDifference = 1.1;

struct PathPoint {
    Complex at;
    Complex weight;
};

/// An arch over the poles and branch points, no higher than J₀ allows, then the real axis, faded out at its end.
std::vector<PathPoint> sommerfeldPath(const Slab& slab, double reach) {
    const double inside = std::sqrt(std::abs(slab.squaredWavenumber()));
    const double archEnd = inside + slab.wavenumber;
    const double height = std::min(slab.wavenumber / 2, 2 / reach);
    std::vector<PathPoint> path;
    const int panels = static_cast<int>(std::ceil(archEnd * std::max(1 / height, slab.thickness)));
    for (int panel = 0; panel < panels; ++panel) {
        for (const LinePoint& point : gaussRule(6)) {
            const double t = (panel + point.x) / panels;
            path.push_back({{archEnd * t, height * std::sin(pi * t)},
                            point.weight / panels * Complex(archEnd, pi * height * std::cos(pi * t))});
        }
    }
    const double end = std::max(60 * inside, 16 / slab.thickness);
    for (double from = archEnd; from < end;) {
        const double width = std::min(from / 2, 2 * pi / reach);
        for (const LinePoint& point : gaussRule(7)) {
            const double at = from + width * point.x;
            path.push_back({at, width * point.weight * smoothStep(2 * (end - at) / end)});
        }
        from += width;
    }
    return path;
}

/// The mean of cos(x sin θ), which the midpoint rule finds exactly once it has more points than |x| / 4.
Complex besselJ0(Complex x) {
    if (x.imag() == 0)
        return ::j0(x.real());
    const int count = 5 + static_cast<int>(std::abs(x) / 3);
    Complex sum;
    for (int i = 0; i < count; ++i)
        sum += std::cos(x * std::sin(pi * (i + 0.5) / (2 * count)));
    return sum / (1.0 * count);
}

/// Lagrange's weights for the four nodes from the one that is returned.
inline int cubicWeights(double position, int count, std::array<double, 4>& weights) {
    const int node = std::clamp(static_cast<int>(position) - 1, 0, count - 4);
    const double x = position - node;
    const double low = x * (x - 1);
    const double high = (x - 2) * (x - 3);
    weights = {(1 - x) * high * (1.0 / 6), x * high * 0.5, low * (3 - x) * 0.5, low * (x - 2) * (1.0 / 6)};
    return node;
}

/// The integrands without J₀, as real and imaginary parts, for the rows of both tables.
void putSpectra(const Slab& slab, const PathPoint& point, int rows, std::span<double> parts) {
    const double h = slab.thickness;
    const Complex kappa2 = point.at * point.at;
    const Complex k2 = slab.squaredWavenumber();
    const Complex gamma = std::sqrt(kappa2 - k2);
    const Complex above = std::sqrt(kappa2 - slab.wavenumber * slab.wavenumber);
    const auto summed = [&](Complex reflection) {
        return reflection / (1.0 + reflection * std::exp(-2.0 * gamma * h));
    };
    const Complex tm = summed((slab.permittivity * above - gamma) / (slab.permittivity * above + gamma));
    const Complex te = summed((gamma - above) / (gamma + above));
    const std::array<Complex, 4> spectra{te / gamma, -(k2 * tm + gamma * gamma * te) / (gamma * kappa2),
                                         -(gamma * gamma * tm + k2 * te) / (k2 * gamma * kappa2), (te - tm) / kappa2};
    std::size_t next = 0;
    const auto put = [&](const std::array<Complex, 4>& values) {
        for (const Complex value : values) {
            const Complex weighted = point.weight * point.at * value;
            parts[next++] = weighted.real();
            parts[next++] = weighted.imag();
        }
    };
    for (int row = 0; row < rows; ++row) {
        const double depth = 2 * h * std::pow(row / (rows - 1.0), 2);
        const Complex near = std::exp(-gamma * depth);
        const Complex far = std::exp(-gamma * (4 * h - depth));
        const Complex image = slab.imageStrength() * std::exp(-point.at * depth) / point.at;
        put({spectra[0] * (near + far), spectra[1] * (near + far), spectra[2] * (near + far) + image / k2,
             spectra[3] * (far - near) - image * (1.0 - std::exp(-point.at * h)) / point.at});
    }
    for (int row = 0; row < rows; ++row) {
        const double difference = widestDifference * h * row / (rows - 1.0);
        const Complex near = std::exp(-gamma * (2 * h - difference));
        const Complex far = std::exp(-gamma * (2 * h + difference));
        put({-spectra[0] * (near + far), spectra[1] * (near + far), -spectra[2] * (near + far),
             spectra[3] * (near - far)});
    }
}

} // namespace

SlabGreen::SlabGreen(const Slab& slab, double reach)
    : m_slab(slab), m_reach(reach), m_imageStrength(slab.imageStrength()),
      m_imageCharge(-slab.imageStrength() / slab.squaredWavenumber()) {
    const double inside = std::sqrt(std::abs(slab.squaredWavenumber()));
    m_columns = 32 + static_cast<int>(std::max(6 * inside * reach, 12 * std::sqrt(reach / slab.thickness)));
    m_rows = 20 + static_cast<int>(10 * inside * slab.thickness);
    const std::vector<PathPoint> path = sommerfeldPath(slab, reach);
    // Only on the arch is J₀ complex. Its imaginary part there meets the spectra times j.
    const auto arch =
        static_cast<int>(std::ranges::count_if(path, [](const PathPoint& p) { return p.at.imag() != 0; }));
    Matrix spectra(16 * m_rows, countOf(path) + arch);
    Matrix bessels(spectra.columns, m_columns);
    parallelFor(countOf(path), [&](int index, int) {
        putSpectra(slab, path[index], m_rows, spectra.column(index));
        if (index < arch)
            putSpectra(slab, {path[index].at, imaginaryUnit * path[index].weight}, m_rows,
                       spectra.column(countOf(path) + index));
        for (int column = 0; column < m_columns; ++column) {
            const Complex value = besselJ0(path[index].at * reach * std::pow(column / (m_columns - 1.0), 2));
            bessels(index, column) = value.real();
            if (index < arch)
                bessels(countOf(path) + index, column) = value.imag();
        }
    });
    const Matrix sums = product(spectra, bessels);
    m_values.resize(2UL * m_rows * m_columns);
    for (std::size_t i = 0; i < sums.values.size(); i += 2)
        m_values[i / 8][i / 2 % 4] = {sums.values[i], sums.values[i + 1]};
    for (std::size_t first = 0; first < m_values.size(); first += 2UL * m_rows)
        m_onTop.push_back(
            {m_values[first][0] + m_values[first + m_rows][0], m_values[first][2] + m_values[first + m_rows][2]});
}

SlabGreen::Values SlabGreen::read(int table, double across, double down) const {
    std::array<double, 4> byColumn{};
    std::array<double, 4> byRow{};
    const int column = cubicWeights(across * (m_columns - 1), m_columns, byColumn);
    const int row = cubicWeights(down * (m_rows - 1), m_rows, byRow);
    Values sum{};
    for (int i = 0; i < 4; ++i) {
        for (int j = 0; j < 4; ++j) {
            const Values& node = m_values[(2UL * (column + i) + table) * m_rows + row + j];
#pragma GCC unroll 4
            for (int kernel = 0; kernel < 4; ++kernel)
                sum[kernel] += byColumn[i] * byRow[j] * node[kernel];
        }
    }
    return sum;
}

Complex SlabGreen::nearestImage(double distance) const {
    return distance > 1e-9 * m_slab.thickness ? m_imageCharge / distance : 0;
}

SlabKernels SlabGreen::at(double distance, double z, double sourceZ) const {
    const double h = m_slab.thickness;
    const double across = std::sqrt(distance / m_reach);
    const double depth = std::max(2 * h - std::abs(z + sourceZ), 0.0);
    const Values sum = read(0, across, std::sqrt(depth / (2 * h)));
    const Values difference = read(1, across, std::abs(z - sourceZ) / (widestDifference * h));
    const double toImage = std::sqrt(distance * distance + depth * depth);
    const double logarithm = std::log((depth + h + std::sqrt(distance * distance + (depth + h) * (depth + h))) /
                                      std::max(depth + toImage, 1e-9 * h));
    const Complex shared = std::copysign(1.0, z + sourceZ) * (sum[3] + m_imageStrength * logarithm);
    const Complex opposed = std::copysign(1.0, z - sourceZ) * difference[3];
    return {sum[0] + difference[0], sum[1] + difference[1], sum[2] + difference[2] + nearestImage(toImage),
            shared + opposed, shared - opposed};
}

SlabKernels SlabGreen::onTop(double distance) const {
    std::array<double, 4> weights{};
    const int column = cubicWeights(std::sqrt(distance / m_reach) * (m_columns - 1), m_columns, weights);
    SlabKernels kernels{.charge = nearestImage(distance)};
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) {
        kernels.horizontal += weights[i] * m_onTop[column + i][0];
        kernels.charge += weights[i] * m_onTop[column + i][1];
    }
    return kernels;
}

} // namespace fw
