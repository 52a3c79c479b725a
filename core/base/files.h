#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace fw {

/// The limits on what is read, in megabytes: for CAD files and meshes, for tables of numbers, and for projects.
inline constexpr int largestGeometryFile = 500;
inline constexpr int largestTextFile = 200;
inline constexpr int largestProjectFile = 20;

/// The bytes of a file. Throws InputError.
std::string readFile(const std::filesystem::path& path, int mostMegabytes = largestGeometryFile);

/// A text file as UTF-8 without a byte-order mark. UTF-16 is converted, and what is no UTF-8 is read as Windows-1252.
/// Throws InputError.
std::string readTextFile(const std::filesystem::path& path, int mostMegabytes = largestTextFile);

/// Lets `write` fill a file beside `path`, then renames it, so that `path` is never left half written.
void replaceFile(const std::filesystem::path& path, const std::function<void(const std::filesystem::path&)>& write);
void writeFile(const std::filesystem::path& path, std::string_view content);
void createFolder(const std::filesystem::path& path);

/// A new empty folder that is removed, with its contents, at the end of the scope.
class TemporaryFolder {
public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const std::filesystem::path& path() const { return m_path; }

private:
    std::filesystem::path m_path;
};

} // namespace fw
