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

/// Runs fieldwright-cli under mpirun, on this machine alone and however few cores it has. `wrapper` is a command that
/// gets the program and its arguments.
Outcome runOnRanks(int ranks, const std::vector<std::string>& arguments, const std::vector<std::string>& wrapper = {});

} // namespace fw::test
