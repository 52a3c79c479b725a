#pragma once

#include "base/ranks.h"

namespace fw {

/// The processes that a launcher such as mpirun started together, or else this one alone. Only the lead prints.
class Job {
public:
    /// Throws Error if there are several, and the program was built without MPI.
    Job();
    ~Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    const Ranks& ranks() const { return m_ranks ? *m_ranks : singleRank; }
    /// Prints why this rank failed. With several ranks it ends them all, and does not return.
    void fail(const std::string& reason, int status) const;

private:
    std::unique_ptr<Ranks> m_ranks;
};

} // namespace fw
