#pragma once

#include <functional>

namespace fw {

/// The number of threads for all computations. It starts as the number of cores.
int threadCount();
void setThreadCount(int count);

/// Calls body(index, thread) for each index below `count`, handing the indices out in order. `thread` is below
/// threadCount() and picks scratch space. The first exception stops the loop and is thrown again.
void parallelFor(int count, const std::function<void(int index, int thread)>& body);

} // namespace fw
