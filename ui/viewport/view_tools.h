#pragma once

#include "ui/editors/edit_commands.h"
#include "ui/viewport/picking.h"

#include <QActionGroup>

namespace fw {

class ViewPane;

/// What a click in the 3-D view does: select, measure, place a port, or offer a menu for the face under it.
class ViewTools : public QObject {
    Q_OBJECT

public:
    ViewTools(Document& document, Focus& focus, EditCommands& commands, ViewPane& pane);

    QAction* measureAction() const { return m_tools.actions().first(); }
    QList<QAction*> portActions() const { return m_tools.actions().mid(1); }

private:
    /// In the order of their actions.
    enum class Tool { Measure, Coax, GapAcross, GapFromEdge, GapBetween, WirePort };

    void restart();
    void onClick(const QPointF& pixel, Qt::MouseButton button);
    void select(const SurfaceMesh& mesh, const Picked& picked);
    void use(Tool tool, const SurfaceMesh& mesh, const Picked& picked);
    void offerMenu(const SurfaceMesh& mesh, const Hit& hit, const QPoint& where);
    void addMaterialMenu(QMenu& menu, const QString& title, const char* name,
                         const std::function<Item(Json&, const std::string&)>& assign);

    Document& m_document;
    Focus& m_focus;
    EditCommands& m_commands;
    ViewPane& m_pane;
    QActionGroup m_tools{this};
    std::vector<Vec3> m_points;
};

} // namespace fw
