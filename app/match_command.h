#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace fw {

struct MatchOptions {
    std::filesystem::path input;
    std::filesystem::path output;
    /// F1:F2, or one frequency.
    std::string band;
    int elements = 2;
    int port = 1;
    std::string values = "any";
    std::optional<double> inductorQ;
    std::optional<double> capacitorQ;
    /// Touchstone files, from the antenna towards the source.
    std::vector<std::string> parts;
};

void matchCommand(const MatchOptions& options);

} // namespace fw
