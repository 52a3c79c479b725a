#include "base/parallel.h"

#include "base/machine.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace fw {
namespace {

std::atomic<int> configuredThreads = coreCount();

} // namespace

int threadCount() {
    return configuredThreads;
}

void setThreadCount(int count) {
    configuredThreads = std::max(count, 1);
}

// Plain threads, because OpenMP's spin while idle and would take the cores from OpenBLAS's own pool.
void parallelFor(int count, const std::function<void(int, int)>& body) {
    std::atomic<int> next = 0;
    std::exception_ptr failure;
    std::once_flag firstFailure;
    const auto work = [&](int thread) {
        try {
            for (int index = next++; index < count; index = next++)
                body(index, thread);
        } catch (...) {
            next = count;
            std::call_once(firstFailure, [&] { failure = std::current_exception(); });
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (int thread = 1; thread < std::min(threadCount(), count); ++thread)
            helpers.emplace_back(work, thread);
        work(0);
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace fw
