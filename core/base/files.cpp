#include "base/files.h"

#include "base/error.h"

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <iconv.h>
#include <sstream>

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

std::string utf8From(std::string bytes, const char* encoding, const fs::path& path) {
    std::string text(2 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    if (inLeft != 0)
        throw InputError(Message(FW_TR("%1 is not valid %2 text. Save it as UTF-8."), path.string(), encoding));
    text.resize(text.size() - outLeft);
    return text;
}

} // namespace

std::string readFile(const fs::path& path) {
    std::error_code error;
    if (!fs::is_regular_file(path, error))
        throw InputError(Message(FW_TR("There is no file %1. Check its name and folder."), path.string()));
    const std::ifstream file(path, std::ios::binary);
    if (!file)
        throw InputError(Message(FW_TR("Cannot read %1: %2."), path.string(), lastSystemError()));
    std::ostringstream content;
    content << file.rdbuf();
    return content.str();
}

std::string readTextFile(const fs::path& path) {
    std::string text = readFile(path);
    if (text.starts_with("\xFF\xFE") || (text.size() > 1 && text[0] != 0 && text[1] == 0))
        text = utf8From(text, "UTF-16LE", path);
    else if (text.starts_with("\xFE\xFF") || (text.size() > 1 && text[0] == 0 && text[1] != 0))
        text = utf8From(text, "UTF-16BE", path);
    while (text.starts_with("\xEF\xBB\xBF"))
        text.erase(0, 3);
    return text;
}

void replaceFile(const fs::path& path, const std::function<void(const fs::path&)>& write) {
    const fs::path partial = path.string() + ".partial";
    std::error_code error;
    try {
        write(partial);
    } catch (...) {
        fs::remove(partial, error);
        throw;
    }
    fs::rename(partial, path, error);
    if (error)
        failToWrite(path, error.message());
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
