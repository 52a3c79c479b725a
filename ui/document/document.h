#pragma once

#include "base/error.h"
#include "model/schema/json.h"
#include "surface/mesh_statistics.h"
#include "ui/document/design_history.h"

#include <QUndoStack>

namespace fw {

struct Matching;
struct SpreadBand;

/// A mesh of the project as it is now, or was a moment ago.
struct Preview {
    std::shared_ptr<const SurfaceMesh> mesh;
    MeshStatistics statistics;
    /// That of the study that it was made for; empty if it is only a sketch.
    std::string fingerprint;
    /// Why the project could not be meshed.
    std::optional<Error> problem;
    /// What the mesh is of.
    std::shared_ptr<const Project> project;
};

/// An imported file on its own, as it lies in its own coordinates.
struct ImportSketch {
    /// Null if the file cannot be read.
    std::shared_ptr<const SurfaceMesh> mesh;
    /// Of a STEP assembly: how many bodies have each name.
    std::map<std::string, int> components;
};

/// One open project: its JSON, what that means, its mesh and its results. Panes watch it and never each other.
/// The JSON always has the schema's structure, but may have a problem, such as a wrong expression. Its paths are
/// absolute until it is saved. Meshes and results are shared and immutable, so a job may keep one while editing goes
/// on.
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    /// These throw InputError and change nothing if the text is not a project.
    void open(const QString& path);
    /// Starts from a text that is not a file's present content: a new project, an example, or one that was recovered.
    void start(const std::string& text, const QString& path = {}, bool modified = false);
    /// Writes the project and its results. Throws Error.
    void save(const QString& path);

    const QString& path() const { return m_path; }
    std::filesystem::path folder() const;
    /// Whether closing would lose edits, or the results of a saved project.
    bool isModified() const;
    const Json& json() const { return *m_json; }
    /// The last state that had no problem.
    const Project& project() const { return m_project; }
    const Matching& matching() const { return *m_matching; }
    bool isValid() const { return !m_problem; }
    /// In the JSON, or else the first conflict, or else in meshing it.
    std::optional<Error> problem() const;
    /// The items that the capability table refuses. They keep only the studies that use them from being solved.
    const std::vector<InputError>& conflicts() const { return m_conflicts; }
    /// The problem or the conflict that lies within an item.
    std::optional<Error> problemWithin(const std::string& path) const;

    /// One step that can be undone. If `change` throws or changes nothing, there is none. Edits in a row with the same
    /// `gesture`, such as those of one drag, make one step.
    void edit(const QString& description, const std::function<void(Json&)>& change, int gesture = none);
    /// Notices imported files that have changed on disk.
    void reread() { adopt(m_json); }
    QUndoStack& undoStack() { return m_undoStack; }

    const Preview& preview() const { return m_preview; }
    void setPreview(Preview preview);
    /// Null until it has been made, and once the file has changed.
    const ImportSketch* sketchOf(const Import& import) const;
    void setSketch(const Import& import, ImportSketch sketch);

    /// Whether new results go to disk as they come, which they do unless a script only wants a picture.
    void setStoresResults(bool stores) { m_storesResults = stores; }
    const ResultStore& store() const { return m_store; }
    /// Null if there are none.
    std::shared_ptr<const Results> results(const std::string& study) const;
    bool isOutdated(const Results& results) const;
    void setResults(const std::shared_ptr<const Results>& results);
    void removeResults(const std::string& study);
    /// A name that is taken gets a number.
    void addOverlay(Overlay overlay);
    void removeOverlay(int index);
    /// Null until one has been predicted, and after any edit.
    const SpreadBand* spread() const { return m_spread.get(); }
    void setSpread(const SpreadBand& spread);
    const DesignHistory& history() const { return m_history; }
    /// Call it before the results are set or overlaid.
    void remember(std::shared_ptr<const Json> project, const std::shared_ptr<const Results>& results) {
        m_history.add(std::move(project), results);
    }

signals:
    /// Another project; followed by changed().
    void replaced();
    void changed();
    void previewChanged();
    void storeChanged();
    void solved(const std::string& study);
    /// Also when the path changes.
    void modifiedChanged();
    /// Stored results could not be read or written.
    void warned(const fw::Message& message);

private:
    class Step;

    void adopt(std::shared_ptr<const Json> json);
    void publishStore();

    QString m_path;
    std::shared_ptr<const Json> m_json;
    Project m_project;
    std::shared_ptr<const Matching> m_matching;
    std::optional<Error> m_problem;
    std::vector<InputError> m_conflicts;
    /// Reading stops at the first, but each is to be marked.
    std::vector<InputError> m_refusedNumbers;
    Preview m_preview;
    std::map<std::string, ImportSketch> m_sketches;
    ResultStore m_store;
    DesignHistory m_history;
    std::shared_ptr<const SpreadBand> m_spread;
    bool m_storesResults = true;
    QUndoStack m_undoStack;
};

} // namespace fw
