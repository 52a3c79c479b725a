#include "numerics/symmetric_matrix.h"

#include "base/error.h"
#include "base/parallel.h"

#include <algorithm>
#include <ctime>

// LAPACK's headers leave out the panel routine. The last argument is Fortran's hidden string length.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void zlasyf_rk_(const char* uplo, const int* n, const int* nb, int* kb, fw::Complex* a, const int* lda, fw::Complex* e,
                int* ipiv, fw::Complex* w, const int* ldw, int* info, std::size_t);
void zsytrs_3_(const char* uplo, const int* n, const int* nrhs, const fw::Complex* a, const int* lda,
               const fw::Complex* e, const int* ipiv, fw::Complex* b, const int* ldb, int* info, std::size_t);
void openblas_set_num_threads(int count);
}
// NOLINTEND(readability-identifier-naming)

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

// The result is that of LAPACK's zsytrf_rk. The panels are driven from here to report progress and allow cancelling.
void SymmetricMatrix::factor(Progress& progress) {
    constexpr int widestPanel = 64;

    std::vector<Complex> workspace(paddedSize(m_size, widestPanel));
    for (int remaining = m_size; remaining > 0;) {
        const int width = batchSize(4.0 * remaining * remaining, 8, widestPanel);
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
                               0.9 * std::chrono::duration<double>(elapsed).count())
            m_crowdedUntil = started + 8 * elapsed;
        if (zeroPivot != 0)
            throw Error(
                Message(FW_TR("The system of equations is singular. Look for surfaces that lie on each other.")));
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
    const int batch = batchSize(8.0 * m_size * m_size, 2, 1024);
    for (int first = 0; first < total; first += batch) {
        progress.throwIfCancelled();
        const int count = std::min(batch, total - first);
        int info = 0;
        zsytrs_3_("U", &m_size, &count, m_entries, &m_size, m_superdiagonal.data(), m_pivots.data(),
                  &rightHandSides[static_cast<std::size_t>(first) * m_size], &m_size, &info, 1);
    }
}

} // namespace fw
