#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QLockFile>

namespace fw {

/// A project with unsaved edits that a crashed program left behind.
struct Orphan {
    QString file;
    QString projectPath;
    std::string text;
    QDateTime saved;
};

/// Keeps a copy of a document's unsaved edits in the user's data folder, for as long as they are unsaved.
/// A lock file tells the copies of running programs from those of crashed ones.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    /// The latest first.
    static std::vector<Orphan> orphans();
    static void discard(const Orphan& orphan);

private:
    void autosave();

    Document& m_document;
    QString m_file;
    QLockFile m_lock;
};

} // namespace fw
