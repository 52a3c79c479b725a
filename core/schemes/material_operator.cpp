#include "schemes/material_operator.h"

#include "base/containers.h"
#include "fdtd/update_factors.h"

#include <Eigen/SparseCholesky>

namespace fw {
namespace {

using Sparse = Eigen::SparseMatrix<float>;

/// The factors of the part of M that has couplings, with something added to its diagonal.
struct Factors {
    template <class Added>
    Factors(const FlatMedium& medium, const Added& added) {
        std::vector<int> numbers(medium.constant.size(), -1);
        std::vector<Eigen::Triplet<float>> entries;
        const auto numberOf = [&](int index) {
            if (numbers[index] < 0) {
                numbers[index] = countOf(indices);
                entries.emplace_back(numbers[index], numbers[index], medium.constant[index] + added(index));
                indices.push_back(index);
            }
            return numbers[index];
        };
        for (const auto& [first, second, value] : medium.couplings) {
            const int a = numberOf(first);
            const int b = numberOf(second);
            entries.emplace_back(std::max(a, b), std::min(a, b), value);
        }
        Sparse matrix(countOf(indices), countOf(indices));
        matrix.setFromTriplets(entries.begin(), entries.end());
        cholesky.compute(matrix);
    }

    std::vector<int> indices;
    Eigen::SimplicialLLT<Sparse> cholesky;
};

} // namespace

bool FlatMedium::exceeds(double floor) const {
    return std::ranges::min(constant) >= floor &&
           (couplings.empty() || Factors(*this, [&](int) { return -floor; }).cholesky.info() == Eigen::Success);
}

std::vector<int> FlatMedium::filled() const {
    std::vector<bool> isCoupled(constant.size());
    for (const Coupling& coupling : couplings)
        isCoupled[coupling.first] = isCoupled[coupling.second] = true;
    std::vector<int> indices = firstIndices(countOf(constant));
    std::erase_if(indices, [&](int i) { return std::abs(constant[i] - 1) < 1e-9 && loss[i] == 0 && !isCoupled[i]; });
    return indices;
}

struct MaterialOperator::Coupled : Factors {
    Coupled(const FlatMedium& medium, const GridChoice& grid)
        : Factors(medium, [&](int index) { return medium.loss[index] * grid.timeStep / 2; }),
          courant(static_cast<float>(grid.courant())), right(indices.size()) {
        for (const int index : indices)
            losses.push_back(static_cast<float>(medium.loss[index] * grid.timeStep));
    }

    float courant;
    std::vector<float> losses;
    Eigen::VectorXf right;
    Eigen::VectorXf changes;
};

// A gain of zero keeps E on the walls at zero, and everything beyond them.
MaterialOperator::MaterialOperator(const FlatLayout& layout, int component, const FlatMedium& medium,
                                   const GridChoice& grid)
    : m_keep(layout.size()), m_gain(layout.size()) {
    const int inset = layout.axes() - 1;
    for (int row = component == 2 ? 0 : inset; row < layout.rows - inset; ++row) {
        for (int column = component == 1 ? 0 : 1; column < layout.columns - 1; ++column) {
            const int index = layout.indexOf(column, row);
            const auto factors =
                UpdateFactors::ofMedium(medium.constant[index], medium.loss[index] * grid.timeStep, grid.courant());
            m_keep[index] = factors.keep;
            m_gain[index] = factors.gain;
        }
    }
    if (!medium.couplings.empty()) {
        m_coupled = std::make_unique<Coupled>(medium, grid);
        for (const int index : m_coupled->indices)
            m_keep[index] = m_gain[index] = m_gain[index] > 0 ? 1 : 0;
    }
    findStretches();
}

void MaterialOperator::findStretches() {
    constexpr int line = inWholeLines(1);
    constexpr int worthACall = 12 * line;
    for (int first = 0; first < countOf(m_keep);) {
        int end = first;
        while (end < countOf(m_keep) && m_keep[end] == m_keep[first] && m_gain[end] == m_gain[first])
            ++end;
        const bool isUniform = end - first >= worthACall;
        const int count = std::max((end - first) / line, 1) * line;
        if (isUniform || m_stretches.empty() || m_stretches.back().isUniform)
            m_stretches.push_back({first, 0, isUniform});
        m_stretches.back().count += count;
        first += count;
    }
}

MaterialOperator::~MaterialOperator() = default;
MaterialOperator::MaterialOperator(MaterialOperator&& other) noexcept = default;

void MaterialOperator::update(float* values, float* differences) {
    if (m_coupled) {
        Coupled& own = *m_coupled;
        for (int i = 0; i < countOf(own.indices); ++i)
            own.right[i] = own.courant * differences[own.indices[i]] - own.losses[i] * values[own.indices[i]];
        own.changes = own.cholesky.solve(own.right);
        for (int i = 0; i < countOf(own.indices); ++i)
            differences[own.indices[i]] = own.changes[i];
    }
    for (const auto [first, count, isUniform] : m_stretches) {
        if (isUniform)
            combineInto(values + first, m_keep[first], differences + first, m_gain[first], count);
        else
            updateInto(values + first, &m_keep[first], differences + first, &m_gain[first], count);
    }
}

double MaterialOperator::fill() const {
    return m_coupled ? static_cast<double>(m_coupled->cholesky.matrixL().nestedExpression().nonZeros()) : 0;
}

} // namespace fw
