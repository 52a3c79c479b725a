#include "cavity/axial_modes.h"

#include "base/containers.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace fw {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The least thickness of the layers and the shells that meet at a plane, which sets the scale of the fields there.
double featureAt(const ResonatorStack& stack, int plane) {
    double size = std::min({stack.heights[plane] - stack.heights[plane - 1],
                            stack.heights[plane + 1] - stack.heights[plane], stack.reach()});
    for (int circle = 0; circle < countOf(stack.radii); ++circle)
        size = std::min(size, stack.radii[circle] - (circle > 0 ? stack.radii[circle - 1] : 0));
    return size;
}

} // namespace

AxialBasis::AxialBasis(const ResonatorStack& stack, double k, double refinement)
    : line{{0}}, degree(std::clamp(static_cast<int>(std::lround(3 * refinement)), 2, 9)) {
    const int count = countOf(stack.heights) - 1;
    const double height = stack.heights.back();
    const auto finestAt = [&](int plane) {
        return plane == 0 || plane == count ? height
                                            : std::max(0.04 * featureAt(stack, plane) / refinement, 1e-4 * height);
    };
    for (int layer = 0; layer < count; ++layer) {
        double index = 1;
        for (const std::vector<Material>& shell : stack.fillings)
            index = std::max(index, std::sqrt(shell[layer].permittivity * shell[layer].permeability));
        // A single layer has few elements, and none from grading.
        const double longestPhase = count == 1 ? 1 : 1.7;
        line.extend(stack.heights[layer + 1], finestAt(layer), finestAt(layer + 1), longestPhase / (k * index));
        layers.resize(line.elements(), layer);
    }

    // Each element has its bubbles P_m - P_(m-2), and then the hat at its upper end.
    const int size = line.elements() * degree;
    values = MatrixXd::Zero(size + line.elements(), size - 1);
    slopes = MatrixXd::Zero(size, size - 1);
    for (int element = 0; element < line.elements(); ++element) {
        const double h = line.size(element);
        const auto add = [&](int function, int m, double share) {
            if (function >= 0 && function < size - 1)
                values(element * (degree + 1) + m, function) += share * std::sqrt(h / (2 * m + 1));
        };
        const int first = element * degree;
        for (const auto& [hat, sign] : {std::pair(first - 1, -1.0), {first + degree - 1, 1.0}}) {
            add(hat, 0, 0.5);
            add(hat, 1, sign / 2);
            if (hat >= 0 && hat < size - 1)
                slopes(first, hat) = sign / std::sqrt(h);
        }
        for (int m = 2; m <= degree; ++m) {
            add(first + m - 2, m, 0.5);
            add(first + m - 2, m - 2, -0.5);
            slopes(first + m - 1, first + m - 2) = std::sqrt((2 * m - 1) / h);
        }
    }
}

LayeredShell::LayeredShell(const AxialBasis& basis, const std::vector<Material>& layers) {
    const auto spread = [&](double Material::*property, int each) {
        VectorXd values(basis.line.elements() * each);
        for (int i = 0; i < values.size(); ++i)
            values[i] = layers[basis.layers[i / each]].*property;
        return values;
    };
    const auto massWith = [&](const VectorXd& weights) -> MatrixXd {
        return basis.values.transpose() * MatrixXd(weights.asDiagonal() * basis.values);
    };
    m_permittivity = spread(&Material::permittivity, basis.degree);
    m_permeability = spread(&Material::permeability, basis.degree);
    const MatrixXd electricMass = massWith(spread(&Material::permittivity, basis.degree + 1));
    magneticMass = massWith(spread(&Material::permeability, basis.degree + 1).cwiseInverse());
    magneticSlopes = m_permeability.cwiseInverse().asDiagonal() * basis.slopes;

    m_teScale = magneticMass.llt().matrixU().solve(MatrixXd::Identity(magneticMass.rows(), magneticMass.rows()));
    m_teMass = m_teScale.transpose() * electricMass * m_teScale;
    m_teStiffness = (basis.slopes * m_teScale).transpose() * (magneticSlopes * m_teScale);
    m_transverse = electricMass.llt().solve(MatrixXd(basis.slopes.transpose()));
    m_tmStiffness = m_permittivity.cwiseSqrt().asDiagonal() * MatrixXd(basis.slopes * m_transverse) *
                    m_permittivity.cwiseSqrt().asDiagonal();
}

AxialModes LayeredShell::modesAt(double k) const {
    const Eigen::SelfAdjointEigenSolver<MatrixXd> te(MatrixXd(k * k * m_teMass - m_teStiffness));
    MatrixXd matrix = -m_tmStiffness;
    matrix.diagonal() += k * k * m_permittivity.cwiseProduct(m_permeability);
    const Eigen::SelfAdjointEigenSolver<MatrixXd> tm(matrix);
    return {te.eigenvalues(), tm.eigenvalues(), m_teScale * te.eigenvectors(),
            m_permittivity.cwiseSqrt().asDiagonal() * tm.eigenvectors()};
}

} // namespace fw
