#include "numerics/dense/symmetric_matrix.h"

#include "base/parallel.h"
#include "numerics/dense/lapack.h"
#include "numerics/dense/products.h"
#include "numerics/dense/singular_matrix.h"

#include <algorithm>
#include <ctime>

namespace fw {
namespace {

/// Floating-point operations for each thread between two chances to cancel: about half a second.
constexpr double workBetweenChecks = 1.5e10;

/// OpenBLAS 0.3.21's zgemv reads one stride past the end of a row that is its vector, so arrays get a spare column.
std::size_t paddedSize(int rows, int columns) {
    return (static_cast<std::size_t>(rows) + 1) * (columns + 1);
}

/// How many columns to take at once if each costs `work` operations.
int batchSize(double work, int least, int most) {
    return static_cast<int>(std::clamp(workBetweenChecks * threadCount() / work, 1.0 * least, 1.0 * most));
}

} // namespace

SymmetricMatrix::SymmetricMatrix(int size)
    : m_size(size), m_pages(sizeof(Complex) * paddedSize(size, size)), m_entries(m_pages.as<Complex>()),
      m_superdiagonal(size), m_pivots(size) {}

std::vector<Complex> SymmetricMatrix::residualsOf(std::span<const Complex> rightHandSides,
                                                  std::span<const Complex> solutions) const {
    // Narrow, so that a panel is still in the cache for its transpose.
    constexpr int width = 32;
    const int count = static_cast<int>(solutions.size() / m_size);
    const VectorRows<const Complex> x{solutions.data(), m_size, count};
    std::vector<std::vector<Complex>> sums(threadCount());
    sums[0].assign(rightHandSides.begin(), rightHandSides.end());
    useOneBlasThread();
    parallelFor((m_size + width - 1) / width, [&](int index, int thread) {
        sums[thread].resize(solutions.size());
        const VectorRows<Complex> y{sums[thread].data(), m_size, count};
        const int first = index * width;
        const VectorRows<const Complex> panel{m_entries + static_cast<std::size_t>(first) * m_size, m_size,
                                              std::min(width, m_size - first)};
        multiplyAdd<Complex>(false, first, -1, panel, x.from(first), y);
        multiplyAdd<Complex>(true, first, -1, panel, x, y.from(first));
        const Complex one = 1;
        const Complex minusOne = -1;
        cblas_zsymm(CblasColMajor, CblasLeft, CblasUpper, panel.vectors, count, &minusOne, panel.first + first, m_size,
                    x.first + first, m_size, &one, y.first + first, m_size);
    });
    for (const std::vector<Complex>& sum : std::span(sums).subspan(1))
        std::transform(sum.begin(), sum.end(), sums[0].begin(), sums[0].begin(), std::plus());
    return sums[0];
}

std::vector<Complex> SymmetricMatrix::times(std::span<const Complex> vectors) const {
    std::vector<Complex> products = residualsOf(std::vector<Complex>(vectors.size()), vectors);
    std::ranges::transform(products, products.begin(), std::negate());
    return products;
}

double SymmetricMatrix::refine(std::span<const Complex> rightHandSides, std::span<Complex> solutions) const {
    std::vector<Complex> corrections = residualsOf(rightHandSides, solutions);
    m_rough->solve(corrections);
    std::ranges::transform(solutions, corrections, solutions.begin(), std::plus());
    // Keeps the quotient finite for a solution of zero.
    constexpr double leastNorm = 1e-300;
    double largest = 0;
    for (std::size_t first = 0; first < solutions.size(); first += m_size) {
        const double size =
            cblas_dznrm2(m_size, &corrections[first], 1) / (cblas_dznrm2(m_size, &solutions[first], 1) + leastNorm);
        largest = std::isfinite(size) ? std::max(largest, size) : HUGE_VAL;
    }
    return largest;
}

bool SymmetricMatrix::factorRoughly(Progress& progress) {
    if (!m_rough)
        m_rough.emplace(m_size);
    if (!m_rough->factor(m_entries, progress))
        return false;
    // A right-hand side without structure reaches the worst-conditioned currents too.
    std::vector<Complex> trial(m_size);
    for (int i = 0; i < m_size; ++i)
        trial[i] = std::polar(1.0, 1.0 * i * i);
    std::vector<Complex> solution = trial;
    m_rough->solve(solution);
    m_contraction = refine(trial, solution);
    // Each refinement must gain two digits, or the solves would cost what the factorisation saved.
    constexpr double largestContraction = 0.01;
    return m_contraction < largestContraction;
}

// The result is that of LAPACK's zsytrf_rk. The panels are driven from here to report progress and allow cancelling.
void SymmetricMatrix::factor(Progress& progress, Precision precision) {
    // LAPACK's usual block size. Large matrices take narrower panels, to stay quick to cancel.
    constexpr int widestPanel = 64;
    constexpr int narrowestPanel = 8;
    // Processor time over wall time. Threads that get less than one core between them are sharing their cores.
    constexpr double leastCores = 0.9;
    // In durations of the slow panel, so that trying all threads again wastes only a small part of the time.
    constexpr int crowdedPanels = 8;

    if (precision == Precision::Single && !m_needsDouble && factorRoughly(progress))
        return;
    m_needsDouble |= precision == Precision::Single;
    m_rough.reset();

    std::vector<Complex> workspace(paddedSize(m_size, widestPanel));
    for (int remaining = m_size; remaining > 0;) {
        const int width = batchSize(4.0 * remaining * remaining, narrowestPanel, widestPanel);
        int done = 0;
        int zeroPivot = 0;
        const auto started = std::chrono::steady_clock::now();
        const std::clock_t cpuBefore = std::clock();
        const int threads = started < m_crowdedUntil ? 1 : threadCount();
        openblas_set_num_threads(threads);
        zlasyf_rk_("U", &remaining, &width, &done, m_entries, &m_size, m_superdiagonal.data(), m_pivots.data(),
                   workspace.data(), &m_size, &zeroPivot, 1);
        // OpenBLAS's threads meet twice for each column, which makes them ten times slower than one if they have to
        // share their cores. Little processor time in a panel shows that, and one thread then carries on for a while.
        const auto elapsed = std::chrono::steady_clock::now() - started;
        if (threads > 1 && static_cast<double>(std::clock() - cpuBefore) / CLOCKS_PER_SEC <
                               leastCores * std::chrono::duration<double>(elapsed).count())
            m_crowdedUntil = started + crowdedPanels * elapsed;
        if (zeroPivot != 0)
            throw SingularMatrix();
        for (int finished = remaining; finished < m_size; ++finished) {
            Complex* entries = column(finished);
            for (int row = remaining - 1; row >= remaining - done; --row)
                if (const int other = std::abs(m_pivots[row]) - 1; other != row)
                    std::swap(entries[row], entries[other]);
        }
        remaining -= done;
        progress.advance(1 - std::pow(static_cast<double>(remaining) / m_size, 3));
    }
}

void SymmetricMatrix::solve(std::span<Complex> rightHandSides, const Progress& progress) const {
    const int total = static_cast<int>(rightHandSides.size() / m_size);
    // Of right-hand sides. They share one pass over the factors, and refinement keeps copies of them all.
    constexpr int smallestBatch = 2;
    constexpr int largestBatch = 1024;
    // Relative; far below the error of the matrix's integrals.
    constexpr double refinedError = 1e-8;
    // Only a guard: at two digits a step, four are enough.
    constexpr int mostRefinements = 12;
    const int batch = batchSize(8.0 * m_size * m_size, smallestBatch, largestBatch);
    for (int first = 0; first < total; first += batch) {
        progress.throwIfCancelled();
        const int count = std::min(batch, total - first);
        if (m_rough) {
            const std::span own = rightHandSides.subspan(static_cast<std::size_t>(first) * m_size,
                                                         static_cast<std::size_t>(count) * m_size);
            const std::vector<Complex> given(own.begin(), own.end());
            m_rough->solve(own);
            for (int step = 0; step < mostRefinements && refine(given, own) * m_contraction > refinedError; ++step)
                progress.throwIfCancelled();
            continue;
        }
        int info = 0;
        zsytrs_3_("U", &m_size, &count, m_entries, &m_size, m_superdiagonal.data(), m_pivots.data(),
                  &rightHandSides[static_cast<std::size_t>(first) * m_size], &m_size, &info, 1);
    }
}

} // namespace fw
