#pragma once

#include "base/ranks.h"

namespace fw {

/// Starts and ends MPI, and shares each machine's cores among its ranks.
class MpiRanks : public Ranks {
public:
    MpiRanks();
    ~MpiRanks() override;
    MpiRanks(const MpiRanks&) = delete;
    MpiRanks& operator=(const MpiRanks&) = delete;

    int count() const override { return m_count; }
    int own() const override { return m_own; }
    int onThisMachine() const override { return m_onThisMachine; }
    std::string from(int rank, std::string bytes) const override;
    void sum(std::span<Complex> values) const override;
    std::unique_ptr<SpreadMatrix> newMatrix(int size) const override;

    /// Ends all ranks.
    static void abort(int status);

private:
    int m_count = 1;
    int m_own = 0;
    int m_onThisMachine = 1;
};

} // namespace fw
