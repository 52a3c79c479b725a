#include "ui/document/document.h"

#include "base/files.h"
#include "model/analysis/conflicts.h"
#include "model/io/project_json.h"
#include "model/io/project_paths.h"
#include "model/io/project_reader.h"
#include "model/schema/schema_check.h"
#include "nec/deck.h"
#include "networks/matching.h"
#include "ui/document/attachments.h"
#include "ui/document/project_edits.h"
#include "ui/document/spread_band.h"

#include <QDateTime>
#include <QFileInfo>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// None while a variable is wrong, since any number may depend on it.
std::vector<InputError> refusedNumbersOf(const Json& project) {
    try {
        Evaluator evaluator = makeEvaluator(project);
        return refusedNumbers(project, evaluator);
    } catch (const InputError&) {
        return {};
    }
}

std::string keyOf(const Import& import) {
    const QFileInfo file(import.file);
    return Json{import.file.string(), import.unit.value_or(0),
                import.layer,         import.component,
                file.size(),          file.lastModified().toMSecsSinceEpoch()}
        .dump();
}

} // namespace

/// Projects are small, so a step keeps both states whole.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& description, Json after, int gesture)
        : QUndoCommand(description), m_document(document), m_before(document.m_json),
          m_after(std::make_shared<const Json>(std::move(after))), m_gesture(gesture) {}

    void undo() override { m_document.adopt(m_before); }
    void redo() override { m_document.adopt(m_after); }
    int id() const override { return m_gesture; }
    bool mergeWith(const QUndoCommand* next) override {
        m_after = static_cast<const Step*>(next)->m_after;
        return true;
    }

private:
    Document& m_document;
    std::shared_ptr<const Json> m_before;
    std::shared_ptr<const Json> m_after;
    int m_gesture;
};

Document::Document() {
    adopt(std::make_shared<const Json>(emptyProject()));
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &Document::modifiedChanged);
}

Document::~Document() {
    m_undoStack.disconnect(this);
}

void Document::open(const QString& path) {
    const std::string text = readTextFile(path.toStdString(), largestProjectFile);
    if (!isNecDeck(path.toStdString(), text))
        return start(text, QFileInfo(path).absoluteFilePath());
    // Without a path, so that saving never overwrites the deck.
    const ConvertedDeck deck = convertNecDeck(text);
    start(deck.project);
    for (const Message& warning : deck.warnings)
        emit warned(warning);
}

void Document::start(const std::string& text, const QString& path, bool modified) {
    Json json = parseProjectJson(text);
    resolveAgainstSchema(json, SchemaNode::root(), nullptr, "");
    m_path = path;
    makePathsAbsolute(json, folder());
    std::vector<Message> problems;
    m_store = path.isEmpty() ? ResultStore() : ResultStore::load(path.toStdString(), problems);
    m_preview = {};
    m_sketches.clear();
    m_history = {};
    m_project = {};
    m_undoStack.clear();
    if (modified)
        m_undoStack.resetClean();
    {
        const QSignalBlocker quiet(this);
        adopt(std::make_shared<const Json>(std::move(json)));
    }
    for (const auto& [study, results] : m_store.byStudy)
        if (!isOutdated(*results))
            remember(m_json, results);
    emit replaced();
    emit changed();
    emit modifiedChanged();
    for (const Message& problem : problems)
        emit warned(problem);
}

void Document::save(const QString& path) {
    const QFileInfo file(path);
    Json portable = json();
    makePathsRelative(portable, file.filesystemAbsolutePath());
    writeFile(file.filesystemAbsoluteFilePath(), formatProjectJson(portable));
    m_path = file.absoluteFilePath();
    m_undoStack.setClean();
    m_store.save(m_path.toStdString());
    emit modifiedChanged();
}

std::filesystem::path Document::folder() const {
    return m_path.isEmpty() ? std::filesystem::current_path() : QFileInfo(m_path).filesystemAbsolutePath();
}

bool Document::isModified() const {
    return !m_undoStack.isClean() || (!m_path.isEmpty() && !m_store.isSaved(m_path.toStdString()));
}

void Document::edit(const QString& description, const std::function<void(Json&)>& change, int gesture) {
    Json after = json();
    change(after);
    if (after == json())
        return;
    if (isValid())
        keepAttached(json(), m_project, after);
    makePathsAbsolute(after, folder());
    sortKeys(after);
    m_undoStack.push(new Step(*this, description, std::move(after), gesture));
}

void Document::adopt(std::shared_ptr<const Json> json) {
    m_json = std::move(json);
    m_conflicts.clear();
    m_spread.reset();
    m_matching = std::make_shared<const Matching>();
    m_refusedNumbers.clear();
    try {
        m_project = parseProjectWithConflicts(m_json->dump(), folder());
        m_conflicts = conflictsOf(m_project);
        m_matching = std::make_shared<const Matching>(readMatching(*m_json, m_project.portCount));
        m_problem.reset();
    } catch (const InputError& error) {
        m_problem = error;
        m_refusedNumbers = refusedNumbersOf(*m_json);
    }
    emit changed();
}

std::optional<Error> Document::problem() const {
    if (m_problem)
        return m_problem;
    return m_conflicts.empty() ? m_preview.problem : m_conflicts.front();
}

std::optional<Error> Document::problemWithin(const std::string& path) const {
    for (const InputError& conflict : m_conflicts)
        if (liesWithin(conflict.item(), path))
            return conflict;
    for (const InputError& refusal : m_refusedNumbers)
        if (liesWithin(refusal.item(), path))
            return refusal;
    const std::optional<Error>& other = m_problem ? m_problem : m_preview.problem;
    return other && liesWithin(other->item(), path) ? other : std::nullopt;
}

void Document::setSpread(const SpreadBand& spread) {
    m_spread = std::make_shared<const SpreadBand>(spread);
    emit storeChanged();
}

void Document::setPreview(Preview preview) {
    m_preview = std::move(preview);
    emit previewChanged();
}

const ImportSketch* Document::sketchOf(const Import& import) const {
    const auto found = m_sketches.find(keyOf(import));
    return found != m_sketches.end() ? &found->second : nullptr;
}

void Document::setSketch(const Import& import, ImportSketch sketch) {
    m_sketches[keyOf(import)] = std::move(sketch);
    emit previewChanged();
}

std::shared_ptr<const Results> Document::results(const std::string& study) const {
    const auto found = m_store.byStudy.find(study);
    return found == m_store.byStudy.end() ? nullptr : found->second;
}

bool Document::isOutdated(const Results& results) const {
    return !isValid() || std::ranges::count(m_project.studies, results.fingerprint, &Study::fingerprint) == 0;
}

void Document::setResults(const std::shared_ptr<const Results>& results) {
    m_store.byStudy[results->study] = results;
    publishStore();
    emit solved(results->study);
}

void Document::removeResults(const std::string& study) {
    m_store.byStudy.erase(study);
    publishStore();
}

void Document::addOverlay(Overlay overlay) {
    const std::string wanted = overlay.name;
    for (int number = 2; std::ranges::count(m_store.overlays, overlay.name, &Overlay::name) > 0; ++number)
        overlay.name = wanted + " " + std::to_string(number);
    m_store.overlays.push_back(std::move(overlay));
    publishStore();
}

void Document::removeOverlay(int index) {
    m_store.overlays.erase(m_store.overlays.begin() + index);
    publishStore();
}

// With unsaved edits the results wait for the next save, so that those on disk belong to the project on disk.
void Document::publishStore() {
    try {
        if (m_storesResults && !m_path.isEmpty() && m_undoStack.isClean())
            m_store.save(m_path.toStdString());
    } catch (const Error& error) {
        emit warned(error.message());
    }
    emit storeChanged();
    emit modifiedChanged();
}

} // namespace fw
