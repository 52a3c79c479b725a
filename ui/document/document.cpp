#include "ui/document/document.h"

#include "base/files.h"
#include "model/project_reader.h"

#include <QFileInfo>

namespace fw {

void Document::open(const QString& path) {
    const QFileInfo file(path);
    std::string text = readTextFile(file.filesystemFilePath());
    m_project = parseProject(text, file.filesystemAbsolutePath());
    m_text = std::move(text);
    m_path = file.absoluteFilePath();
    m_mesh.reset();
    m_results.clear();
    emit opened();
}

std::filesystem::path Document::folder() const {
    return QFileInfo(m_path).filesystemAbsolutePath();
}

void Document::setMesh(std::shared_ptr<const SurfaceMesh> mesh) {
    m_mesh = std::move(mesh);
    emit meshChanged();
}

std::shared_ptr<const Results> Document::results(const std::string& study) const {
    const auto found = m_results.find(study);
    return found == m_results.end() ? nullptr : found->second;
}

void Document::setResults(const std::shared_ptr<const Results>& results) {
    m_results[results->study] = results;
    emit resultsChanged(results->study);
}

} // namespace fw
