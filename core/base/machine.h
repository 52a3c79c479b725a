#pragma once

namespace fw {

/// The cores that this process may run on.
int coreCount();
/// Bytes of physical memory, or the limit of the process or its container if that is lower.
double memoryLimit();
/// The most bytes that this process has held at once.
double peakMemory();

} // namespace fw
