#pragma once

#include <filesystem>
#include <string>

namespace fw::test {

/// Writes a shape, given as in models.h, as a STEP file in inches.
void writeStep(const std::string& shape, const std::filesystem::path& file);

} // namespace fw::test
