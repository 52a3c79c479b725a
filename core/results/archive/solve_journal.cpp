#include "results/archive/solve_journal.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "results/archive/archive.h"

namespace fs = std::filesystem;

namespace fw {
namespace {

/// An entry holds unknowns, so it is of no use once their order or their signs have changed.
constexpr const char* numberingOfUnknowns = "2";

} // namespace

SolveJournal::SolveJournal(fs::path folder, const std::string& subject)
    : m_folder(std::move(folder)), m_prefix(hashOf(FIELDWRIGHT_VERSION + subject + numberingOfUnknowns) + "-") {
    removeFiles(false);
}

std::optional<SolveJournal::Entry> SolveJournal::find(int point) const {
    if (std::error_code ignored; m_folder.empty() || !exists(pathOf(point), ignored))
        return std::nullopt;
    try {
        const Archive file(pathOf(point), Archive::Mode::Read);
        return Entry{file.read<Complex>("solutions"), file.read<Complex>("monostatic")};
    } catch (const Error&) {
        return std::nullopt;
    }
}

void SolveJournal::keep(int point, const Entry& entry) const {
    if (m_folder.empty())
        return;
    try {
        createFolder(m_folder);
        Archive file(pathOf(point), Archive::Mode::Create);
        file.write("solutions", entry.solutions);
        file.write("monostatic", entry.monostatic);
        file.flush();
    } catch (const Error&) {
        // Writing the results will say what is wrong.
    }
}

void SolveJournal::remove() const {
    removeFiles(true);
    std::error_code unlessEmpty;
    fs::remove(m_folder, unlessEmpty);
}

void SolveJournal::removeFiles(bool alsoOwn) const {
    std::error_code ignored;
    for (const fs::path& file : std::vector<fs::path>(fs::directory_iterator(m_folder, ignored), {}))
        if (const std::string name = file.filename().string();
            (name.ends_with(".solve") || name.ends_with(".solve.partial")) && (alsoOwn || !name.starts_with(m_prefix)))
            fs::remove(file, ignored);
}

} // namespace fw
