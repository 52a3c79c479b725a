#pragma once

#include "ui/document/focus.h"
#include "ui/viewport/scene.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QToolBar;

namespace fw {

class VtkWidget;

/// The 3-D view with its controls. It shows the document's mesh, or the results in focus.
class ViewPane : public QWidget {
    Q_OBJECT

public:
    ViewPane(const Document& document, const Focus& focus);

    /// Falls back on the geometry while a mode's results are missing.
    void setMode(ViewMode mode);
    VtkWidget& view() { return *m_view; }
    /// The actions for the window's View menu.
    QList<QAction*> menuActions() const { return m_menuActions; }
    /// Draws any pending change at once.
    void rebuild();

protected:
    void changeEvent(QEvent* event) override;

private:
    void addModes(QToolBar& bar);
    void addDirections(QToolBar& bar);
    void scheduleRebuild(bool refit);

    const Document& m_document;
    const Focus& m_focus;
    VtkWidget* m_view;
    QComboBox* m_currentKind;
    QAction* m_currentKindAction = nullptr;
    std::map<ViewMode, QAction*> m_modeActions;
    QList<QAction*> m_menuActions;
    ViewMode m_mode = ViewMode::Geometry;
    /// Gathers the changes of one turn of the event loop into one new scene.
    QTimer m_rebuildTimer;
    bool m_refit = true;
};

} // namespace fw
