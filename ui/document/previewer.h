#pragma once

#include "ui/document/focus.h"
#include "ui/document/mesh_process.h"

#include <QTimer>

namespace fw {

/// Keeps the document's preview in step with its edits, for the study in focus.
class Previewer : public QObject {
    Q_OBJECT

public:
    Previewer(Document& document, const Focus& focus);

    bool isBusy() const { return m_delay.isActive() || m_process.isRunning(); }
    /// Gets ready for the next edit.
    void warmUp() { m_process.warmUp(m_focus.study()); }

signals:
    void stateChanged();

private:
    const Study* study() const;
    void follow();
    void startMeshing();

    Document& m_document;
    const Focus& m_focus;
    MeshProcess m_process;
    /// Lets a burst of edits end first. Meanwhile the view draws quick shapes.
    QTimer m_delay;
    std::shared_ptr<const Project> m_meshed;
    /// What the present or coming preview is of.
    std::string m_subject;
};

} // namespace fw
