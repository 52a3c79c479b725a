#pragma once

#include "base/error.h"
#include "results/results.h"

// results.h5, whose layout docs/results.md describes. A mesh file has the same layout with only the mesh.
namespace fw {

/// Rises when a reader of an earlier version would misread a file.
inline constexpr int resultsFormatVersion = 1;

void saveResults(const Results& results, const std::filesystem::path& path);
void saveMesh(const SurfaceMesh& mesh, const std::filesystem::path& path);

/// These throw InputError if the file is damaged or from a later version.
Results loadResults(const std::filesystem::path& path);
SurfaceMesh loadMesh(const std::filesystem::path& path);

/// For a helper process to hand its refusal back untranslated.
void saveInputError(const InputError& error, const std::filesystem::path& path);
InputError loadInputError(const std::filesystem::path& path);

} // namespace fw
