#pragma once

#include "ui/document/focus.h"

#include <QTextBrowser>

namespace fw {

/// The headline figures, checks and warnings of the results in focus; before a run, the size of the mesh.
class SummaryPane : public QTextBrowser {
    Q_OBJECT

public:
    SummaryPane(const Document& document, const Focus& focus);

    /// Stays at the top until it is replaced. Empty for none.
    void setError(const QString& error);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    QString resultRows(const Results& results) const;
    QString meshRows(const SurfaceMesh& mesh) const;
    QString row(const QString& label, const QString& value) const;

    const Document& m_document;
    const Focus& m_focus;
    QString m_error;
};

} // namespace fw
