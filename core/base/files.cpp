#include "base/files.h"

#include "base/error.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <fstream>
#include <iconv.h>
#include <optional>
#include <sstream>
#include <unistd.h>

namespace fs = std::filesystem;

namespace fw {
namespace {

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

[[noreturn]] void failToWrite(const fs::path& path, const std::string& reason) {
    throw Error(
        Message(FW_TR("Cannot write %1: %2. Check the folder's permissions and free space."), path.string(), reason));
}

/// Nothing, if the bytes are not in that encoding.
std::optional<std::string> utf8From(std::string bytes, const char* encoding) {
    std::string text(3 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    return inLeft == 0 ? std::optional(text) : std::nullopt;
}

/// So that a power cut after the renaming finds the new content, and a full disk shows now.
bool reachesDisk(const fs::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY);
    const bool isSynced = descriptor >= 0 && (fdatasync(descriptor) == 0 || errno == EINVAL);
    if (descriptor >= 0)
        close(descriptor);
    return isSynced;
}

} // namespace

std::string readFile(const fs::path& path, int mostMegabytes) {
    std::error_code error;
    if (!fs::is_regular_file(path, error))
        throw InputError(Message(FW_TR("There is no file %1. Check its name and folder."), path.string()));
    if (const std::uintmax_t size = fs::file_size(path, error); !error && size > 1000000ULL * mostMegabytes)
        throw InputError(
            Message(FW_TR("%1 has %2 MB, and the limit is %3 MB. Check that it is the right file, or simplify it."),
                    path.string(), size / 1000000, mostMegabytes));
    const std::ifstream file(path, std::ios::binary);
    if (!file)
        throw InputError(Message(FW_TR("Cannot read %1: %2."), path.string(), lastSystemError()));
    std::ostringstream content;
    content << file.rdbuf();
    return content.str();
}

std::string readTextFile(const fs::path& path, int mostMegabytes) {
    const std::string bytes = readFile(path, mostMegabytes);
    const bool isPaired = bytes.size() > 1 && (bytes[0] == 0) != (bytes[1] == 0);
    const char* encoding = bytes.starts_with("\xFF\xFE") || (isPaired && bytes[1] == 0) ? "UTF-16LE"
                           : bytes.starts_with("\xFE\xFF") || isPaired                  ? "UTF-16BE"
                                                                                        : "UTF-8";
    std::optional<std::string> decoded = utf8From(bytes, encoding);
    // Numbers and keys are alike in all Windows code pages, and the last one takes any byte.
    for (const char* codePage : {"CP1252", "ISO-8859-1"})
        if (!decoded && std::string_view(encoding) == "UTF-8")
            decoded = utf8From(bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0), codePage);
    if (!decoded)
        throw InputError(Message(FW_TR("%1 is not valid %2 text. Save it as UTF-8."), path.string(), encoding));
    std::string text = std::move(*decoded);
    while (text.starts_with("\xEF\xBB\xBF"))
        text.erase(0, 3);
    if (text.find('\n') == std::string::npos)
        std::ranges::replace(text, '\r', '\n');
    return text;
}

void replaceFile(const fs::path& path, const std::function<void(const fs::path&)>& write) {
    const fs::path partial = path.string() + ".partial";
    std::error_code error;
    try {
        write(partial);
        if (!reachesDisk(partial))
            failToWrite(path, lastSystemError());
    } catch (...) {
        fs::remove(partial, error);
        throw;
    }
    fs::rename(partial, path, error);
    if (std::error_code ignored; error) {
        fs::remove(partial, ignored);
        failToWrite(path, error.message());
    }
}

void writeFile(const fs::path& path, std::string_view content) {
    replaceFile(path, [&](const fs::path& partial) {
        std::ofstream file(partial, std::ios::binary);
        file << content;
        file.close();
        if (!file)
            failToWrite(path, lastSystemError());
    });
}

void createFolder(const fs::path& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (error)
        failToWrite(path, error.message());
}

TemporaryFolder::TemporaryFolder() {
    std::string pattern = (fs::temp_directory_path() / "fieldwright-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr)
        failToWrite(pattern, lastSystemError());
    m_path = pattern;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(m_path, ignored);
}

} // namespace fw
