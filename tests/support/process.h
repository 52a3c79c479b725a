#pragma once

#include <string>
#include <vector>

namespace fw::test {

struct Outcome {
    int status;
    /// Standard output and standard error together.
    std::string output;
};

/// Runs one of the built programs, or any other by its absolute path.
Outcome runProgram(const std::string& name, const std::vector<std::string>& arguments);

} // namespace fw::test
