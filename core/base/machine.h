#pragma once

namespace fw {

/// The cores that this process may run on.
int coreCount();
/// Bytes of physical memory, or the limit of the process or its container if that is lower.
double memoryLimit();
/// The machines of a cluster whose memory one matrix may use. It starts as one.
int machineCount();
void setMachineCount(int count);
/// The most bytes that this process has held at once.
double peakMemory();
/// Lets the window go first whenever it wants a core: lowers the priority of a process or, by default, of the calling
/// thread and those that it starts.
void yieldToWindow(int process = 0);

} // namespace fw
