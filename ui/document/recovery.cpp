#include "ui/document/recovery.h"

#include "base/files.h"
#include "ui/style/text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

} // namespace

Recovery::Recovery(Document& document)
    : m_document(document), m_file(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")),
      m_lock(m_file + ".lock") {
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Recovery::autosave);
    connect(&document, &Document::modifiedChanged, this, &Recovery::autosave);
}

Recovery::~Recovery() {
    QFile::remove(m_file);
}

void Recovery::autosave() {
    if (m_document.undoStack().isClean()) {
        QFile::remove(m_file);
        return;
    }
    try {
        createFolder(recoveryFolder().filesystemPath());
        if (!m_lock.isLocked())
            m_lock.tryLock();
        writeFile(m_file.toStdString(),
                  Json{{"path", m_document.path().toStdString()}, {"project", m_document.json()}}.dump());
    } catch (const Error& error) {
        emit m_document.warned(error.message());
    }
}

std::vector<Orphan> Recovery::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& entry : recoveryFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(entry.filePath() + ".lock");
        // Only the death of its owner frees a lock, not its age.
        lock.setStaleLockTime(0);
        QFile file(entry.filePath());
        if (!lock.tryLock() || !file.open(QIODevice::ReadOnly))
            continue;
        const Json copy = Json::parse(file.readAll().toStdString(), nullptr, false);
        if (copy.contains("project") && copy.contains("path") && copy["path"].is_string())
            found.push_back({entry.filePath(), qt(copy["path"]), copy["project"].dump(), entry.lastModified()});
    }
    return found;
}

void Recovery::discard(const Orphan& orphan) {
    QFile::remove(orphan.file);
}

} // namespace fw
