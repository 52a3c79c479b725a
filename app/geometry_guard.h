#pragma once

#include <string>
#include <thread>

namespace fw {

/// OpenCASCADE and Gmsh may crash on a damaged file or go on for ever on a sliver, and cannot be interrupted. While a
/// guard lives, either ends the process with a message that names `subject`, and the status for bad input. The time
/// allowed is 120 s of processor time, or FIELDWRIGHT_GEOMETRY_SECONDS.
class GeometryGuard {
public:
    explicit GeometryGuard(const std::string& subject);
    ~GeometryGuard();
    GeometryGuard(const GeometryGuard&) = delete;
    GeometryGuard& operator=(const GeometryGuard&) = delete;

private:
    std::jthread m_watchdog;
};

} // namespace fw
