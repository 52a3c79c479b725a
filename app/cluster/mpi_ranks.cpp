#include "mpi_ranks.h"

#include "base/machine.h"
#include "base/parallel.h"
#include "scalapack_matrix.h"

#include <mpi.h>

#include <algorithm>
#include <sched.h>
#include <thread>

namespace fw {
namespace {

/// MPI counts in int.
constexpr std::size_t mostAtOnce = 1 << 26;

/// MPI's own wait spins, and would take a core from a rank that still works.
void waitFor(MPI_Request request) {
    const auto start = std::chrono::steady_clock::now();
    for (int done = 0; MPI_Test(&request, &done, MPI_STATUS_IGNORE), done == 0;)
        if (std::chrono::steady_clock::now() - start > std::chrono::milliseconds(2))
            std::this_thread::sleep_for(std::chrono::microseconds(200));
}

} // namespace

MpiRanks::MpiRanks() {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_size(MPI_COMM_WORLD, &m_count);
    MPI_Comm_rank(MPI_COMM_WORLD, &m_own);

    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &m_onThisMachine);
    cpu_set_t cores{};
    sched_getaffinity(0, sizeof cores, &cores);
    MPI_Allreduce(MPI_IN_PLACE, &cores, sizeof cores, MPI_BYTE, MPI_BOR, machine);
    MPI_Comm_free(&machine);
    setThreadCount(std::min(coreCount(), CPU_COUNT(&cores) / m_onThisMachine));

    double machines = 1.0 / m_onThisMachine;
    MPI_Allreduce(MPI_IN_PLACE, &machines, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    setMachineCount(static_cast<int>(std::lround(machines)));
}

MpiRanks::~MpiRanks() {
    from(0, {});
    MPI_Finalize();
}

std::string MpiRanks::from(int rank, std::string bytes) const {
    std::uint64_t size = bytes.size();
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Ibcast(&size, 1, MPI_UINT64_T, rank, MPI_COMM_WORLD, &request);
    waitFor(request);
    bytes.resize(size);
    for (std::size_t first = 0; first < size; first += mostAtOnce)
        MPI_Bcast(&bytes[first], static_cast<int>(std::min(mostAtOnce, size - first)), MPI_BYTE, rank, MPI_COMM_WORLD);
    return bytes;
}

void MpiRanks::sum(std::span<Complex> values) const {
    for (std::size_t first = 0; first < values.size(); first += mostAtOnce)
        MPI_Allreduce(MPI_IN_PLACE, &values[first], static_cast<int>(2 * std::min(mostAtOnce, values.size() - first)),
                      MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
}

std::unique_ptr<SpreadMatrix> MpiRanks::newMatrix(int size) const {
    return std::make_unique<ScalapackMatrix>(size, *this);
}

void MpiRanks::abort(int status) {
    MPI_Abort(MPI_COMM_WORLD, status);
}

} // namespace fw
