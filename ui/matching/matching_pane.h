#pragma once

#include "ui/document/focus.h"
#include "ui/document/worker.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace fw {

class LadderDrawing;

/// Finds the project's ladder, draws it, and says how well it does. Its settings and values are edited in Properties.
class MatchingPane : public QWidget {
    Q_OBJECT

public:
    MatchingPane(Document& document, Focus& focus);

    bool isSearching() const { return m_isSearching; }

signals:
    void refused(const QString& reason);

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum class Change { Form, Values };

    /// Null unless the results in focus have a port.
    const Network* antenna() const;
    /// Between the first two markers, or else round the frequency in focus.
    std::pair<double, double> likelyBand() const;
    void search(Change change);
    void stop();
    QString figures() const;
    void refresh();

    Document& m_document;
    Focus& m_focus;
    Worker m_worker;
    bool m_isSearching = false;
    LadderDrawing* m_drawing;
    QLabel* m_figures;
    QToolButton* m_find;
    QToolButton* m_retune;
    QToolButton* m_clear;
};

} // namespace fw
