#include "job.h"

#include "base/error.h"
#include "base/text.h"
#include "mpi_ranks.h"

#include <algorithm>
#include <iostream>
#include <thread>

namespace fw {
namespace {

/// Starting MPI takes a third of a second, so it is done only where the launchers' variables call for it.
bool hasCompany() {
    return std::ranges::any_of(std::array{"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"},
                               [](const char* name) {
                                   const char* text = std::getenv(name);
                                   return text != nullptr && parseNumber(text).value_or(1) > 1;
                               });
}

} // namespace

Job::Job() {
    if (!hasCompany())
        return;
#ifdef FIELDWRIGHT_MPI
    m_ranks = std::make_unique<MpiRanks>();
#else
    throw Error(Message(FW_TR("This program was built without MPI. Start it once, without a launcher.")));
#endif
    if (!m_ranks->leads()) {
        std::cout.setstate(std::ios::failbit);
        std::cerr.setstate(std::ios::failbit);
    }
}

Job::~Job() = default;

void Job::fail(const std::string& reason, [[maybe_unused]] int status) const {
    std::string place;
    if (!ranks().leads()) {
        // If all have the same fault, the lead tells it and ends the job meanwhile.
        std::this_thread::sleep_for(std::chrono::seconds(1));
        place = "rank " + std::to_string(ranks().own()) + ": ";
    }
    std::cerr.clear();
    std::cerr << "error: " + place + reason + '\n';
#ifdef FIELDWRIGHT_MPI
    if (m_ranks)
        MpiRanks::abort(status);
#endif
}

} // namespace fw
