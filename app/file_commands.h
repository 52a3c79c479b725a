#pragma once

#include <filesystem>
#include <string>

namespace fw {

struct Network;

/// Prints what a CAD or mesh file holds, as JSON. `unit` may be empty.
void infoCommand(const std::filesystem::path& file, const std::string& unit);
/// Writes any Touchstone file as S-parameters that are referred to 50 Ω.
void convertCommand(const std::filesystem::path& input, const std::filesystem::path& output);
/// Of the version that the ending of `output` asks for. `input` is the file that the network came from.
void writeTouchstone(const Network& network, const std::filesystem::path& input, const std::filesystem::path& output);

} // namespace fw
