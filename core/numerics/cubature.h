#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace fw {

/// Adaptive integration of N functions at once over the unit square. Each cell takes the 17-point rule of degree 7 of
/// Genz and Malik (J. Comput. Appl. Math., 1980), whose embedded rule of degree 5 estimates the error. The worst cell
/// is halved across its rougher direction, so singular lines along an axis cost little.
template <std::size_t N>
class SquareCubature {
public:
    using Values = std::array<double, N>;

    /// integrand(x, y) gives Values. inverseScales(first estimate) gives the factors that make their errors relative.
    /// Stops when the largest scaled error is below `tolerance`, or at `maxCells`.
    template <class Integrand, class Scales>
    Values integrate(const Integrand& integrand, const Scales& inverseScales, double tolerance, std::size_t maxCells) {
        m_cells.assign(1, Cell{{0.5, 0.5}, {0.5, 0.5}});
        Differences differences = evaluate(m_cells[0], integrand);
        const Values scales = inverseScales(m_cells[0].integral);
        judge(m_cells[0], differences, scales);
        // The cells' errors have random signs, so they add in quadrature.
        double squaredError = m_cells[0].squaredError;
        while (squaredError > tolerance * tolerance && m_cells.size() < maxCells) {
            const auto worst = std::ranges::max_element(m_cells, {}, &Cell::squaredError);
            const int axis = worst->roughAxis;
            squaredError -= worst->squaredError;
            worst->halfWidth[axis] /= 2;
            Cell sibling = *worst;
            worst->centre[axis] -= worst->halfWidth[axis];
            sibling.centre[axis] += sibling.halfWidth[axis];
            for (Cell* cell : {&*worst, &sibling}) {
                differences = evaluate(*cell, integrand);
                judge(*cell, differences, scales);
                squaredError += cell->squaredError;
            }
            m_cells.push_back(sibling);
        }
        Values sum{};
        for (const Cell& cell : m_cells)
            for (std::size_t i = 0; i < N; ++i)
                sum[i] += cell.integral[i];
        return sum;
    }

    /// Calls visit(x, y, weight) for the points of the last integral.
    template <class Visitor>
    void forEachPoint(const Visitor& visit) const {
        for (const Cell& cell : m_cells) {
            const auto add = [&](double x, double y, double weight) {
                visit(cell.centre[0] + x * cell.halfWidth[0], cell.centre[1] + y * cell.halfWidth[1],
                      4 * cell.halfWidth[0] * cell.halfWidth[1] * weight);
            };
            add(0, 0, weights[0]);
            for (const auto& [x, y] : {std::array{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
                add(x * offsets[0], y * offsets[0], weights[1]);
                add(x * offsets[1], y * offsets[1], weights[2]);
                add((x - y) * offsets[1], (x + y) * offsets[1], weights[3]);
                add((x - y) * offsets[2], (x + y) * offsets[2], weights[4]);
            }
        }
    }

private:
    /// The roots of 9/70, 9/10 and 9/19.
    static constexpr std::array offsets{0.35856858280031806, 0.9486832980505138, 0.6882472016116853};
    /// Of the middle, the inner and outer points on the axes, the corners, and the points on the diagonals.
    static constexpr std::array weights{-3816.0 / 19683, 2940.0 / 19683, 1020.0 / 19683, 200.0 / 19683,
                                        1714.75 / 19683};

    struct Cell {
        std::array<double, 2> centre;
        std::array<double, 2> halfWidth;
        Values integral{};
        double squaredError = 0;
        int roughAxis = 0;
    };
    struct Differences {
        Values betweenRules;
        std::array<Values, 2> fourth;
    };

    template <class Integrand>
    static Differences evaluate(Cell& cell, const Integrand& integrand) {
        const auto sumAt = [&](std::initializer_list<std::array<double, 2>> places) {
            Values sum{};
            for (const auto& offset : places) {
                const Values values = integrand(cell.centre[0] + offset[0] * cell.halfWidth[0],
                                                cell.centre[1] + offset[1] * cell.halfWidth[1]);
                for (std::size_t i = 0; i < N; ++i)
                    sum[i] += values[i];
            }
            return sum;
        };
        const auto [a, b, c] = offsets;
        const Values middle = sumAt({{0, 0}});
        const std::array inner{sumAt({{a, 0}, {-a, 0}}), sumAt({{0, a}, {0, -a}})};
        const std::array outer{sumAt({{b, 0}, {-b, 0}}), sumAt({{0, b}, {0, -b}})};
        const Values corners = sumAt({{b, b}, {b, -b}, {-b, b}, {-b, -b}});
        const Values diagonals = sumAt({{c, c}, {c, -c}, {-c, c}, {-c, -c}});
        const double area = 4 * cell.halfWidth[0] * cell.halfWidth[1];
        Differences differences{};
        for (std::size_t i = 0; i < N; ++i) {
            const double inners = inner[0][i] + inner[1][i];
            const double outers = outer[0][i] + outer[1][i];
            cell.integral[i] = area * (weights[0] * middle[i] + weights[1] * inners + weights[2] * outers +
                                       weights[3] * corners[i] + weights[4] * diagonals[i]);
            differences.betweenRules[i] =
                cell.integral[i] - area / 1458 * (-1942 * middle[i] + 735 * inners + 65 * outers + 50 * corners[i]);
            for (int axis = 0; axis < 2; ++axis)
                differences.fourth[axis][i] = inner[axis][i] - 2 * middle[i] - (outer[axis][i] - 2 * middle[i]) / 7;
        }
        return differences;
    }

    static void judge(Cell& cell, const Differences& differences, const Values& scales) {
        const auto largest = [&](const Values& values) {
            double result = 0;
            for (std::size_t i = 0; i < N; ++i)
                result = std::max(result, std::abs(values[i]) * scales[i]);
            return result;
        };
        const double error = largest(differences.betweenRules);
        cell.squaredError = error * error;
        cell.roughAxis = largest(differences.fourth[1]) > largest(differences.fourth[0]) ? 1 : 0;
    }

    std::vector<Cell> m_cells;
};

} // namespace fw
