#pragma once

#include "base/error.h"
#include "results/results.h"

#include <QObject>

#include <memory>

namespace fw {

/// One open project: its text, what that means, its mesh and its results. Panes watch it and never each other.
/// Meshes and results are shared and immutable, so a job or a pane may keep one while the document moves on.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Throws InputError and stays as it was if the file is not a valid project.
    void open(const QString& path);

    const QString& path() const { return m_path; }
    std::filesystem::path folder() const;
    const std::string& text() const { return m_text; }
    const Project& project() const { return m_project; }

    /// Null until there is one.
    std::shared_ptr<const SurfaceMesh> mesh() const { return m_mesh; }
    void setMesh(std::shared_ptr<const SurfaceMesh> mesh);
    std::shared_ptr<const Results> results(const std::string& study) const;
    void setResults(const std::shared_ptr<const Results>& results);

signals:
    void opened();
    void meshChanged();
    void resultsChanged(const std::string& study);

private:
    QString m_path;
    std::string m_text;
    Project m_project;
    std::shared_ptr<const SurfaceMesh> m_mesh;
    std::map<std::string, std::shared_ptr<const Results>> m_results;
};

} // namespace fw
