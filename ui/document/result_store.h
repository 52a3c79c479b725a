#pragma once

#include "results/results.h"

#include <memory>

namespace fw {

/// Curves to compare with: an earlier run, or a Touchstone file.
struct Overlay {
    std::string name;
    Network network;
    /// Null for a file.
    std::shared_ptr<const Results> results;
};

/// A project's results. On disk they lie beside it, as NAME.results/STUDY/results.h5 and in NAME.results/.overlays/.
struct ResultStore {
    std::map<std::string, std::shared_ptr<const Results>> byStudy;
    std::vector<Overlay> overlays;

    /// Skips files that cannot be read, and adds a message for each to `problems`.
    static ResultStore load(const std::filesystem::path& project, std::vector<Message>& problems);
    /// Writes what is new since the last load or save, and deletes what has been removed since. Throws Error.
    void save(const std::filesystem::path& project);
    bool isSaved(const std::filesystem::path& project) const { return plannedFiles(project) == m_onDisk; }

private:
    /// What each file holds; null for a network.
    using Files = std::map<std::filesystem::path, std::shared_ptr<const Results>>;

    Files plannedFiles(const std::filesystem::path& project) const;

    Files m_onDisk;
};

} // namespace fw
