#pragma once

#include "results/results.h"

namespace fw {

/// Marks an output folder until a command has finished with it. A command that finds the mark there takes over the
/// studies that the interrupted one completed.
class Resumption {
public:
    /// Creates the folder. Throws Error.
    explicit Resumption(const std::filesystem::path& output, bool isQuiet = false);

    /// What the interrupted command left in a study's folder, if it is whole and still holds.
    std::optional<Results> find(const Study& study, const std::filesystem::path& folder) const;
    void finish() const;

private:
    std::filesystem::path m_mark;
    bool m_isQuiet;
    bool m_wasInterrupted;
};

} // namespace fw
