#pragma once

#include "ui/document/focus.h"

#include <QTextBrowser>

namespace fw {

/// What is wrong with the project, the headline figures and checks of the results in focus, and the size of the mesh.
class SummaryPane : public QTextBrowser {
    Q_OBJECT

public:
    SummaryPane(const Document& document, Focus& focus);

    /// Stays at the top until the next edit or result.
    void showError(const QString& error);
    /// The warnings, figures and checks of a run, in blocks that may be parted.
    static QStringList blocksOf(const Results& results, const Preview& preview);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void selectProblem();

    const Document& m_document;
    Focus& m_focus;
    QString m_error;
};

} // namespace fw
