#pragma once

#include "design/variation.h"

#include <filesystem>

namespace fw {

/// One design that a search has tried.
struct Attempt {
    Assignment values;
    /// See Goals::costOf(). Infinite for an impossible design.
    double cost;
};

/// The course of a search, from which it can be resumed.
struct History {
    /// Of the project without the values that move.
    std::string fingerprint;
    std::vector<Attempt> attempts;

    /// Null if none was possible.
    const Attempt* best() const;
    std::string asCsv() const;
    /// Throws InputError.
    static History read(const std::filesystem::path& file);
};

} // namespace fw
