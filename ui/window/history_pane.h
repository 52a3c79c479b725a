#pragma once

#include "ui/document/document.h"

#include <QTextBrowser>

namespace fw {

/// Lists the designs that have been solved, the latest first, to compare with or to go back to.
class HistoryPane : public QTextBrowser {
    Q_OBJECT

public:
    explicit HistoryPane(Document& document);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// None if the design is not among the overlays.
    int overlayOf(int design) const;
    QString nameOf(int design) const;
    QString htmlOf(int design) const;
    void refresh();
    void act(const QUrl& link);

    Document& m_document;
    bool m_isStale = false;
};

} // namespace fw
