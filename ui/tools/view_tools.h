#pragma once

#include "ui/tools/handle_tool.h"

#include <QActionGroup>

namespace fw {

class PartCommands;

/// Hosts what the mouse does in the 3-D view: select, drag handles, draw, measure, place a port, or offer a menu for
/// the face under it.
class ViewTools : public QObject {
    Q_OBJECT

public:
    ViewTools(Document& document, Focus& focus, EditCommands& commands, ViewPane& pane);
    ~ViewTools() override;

    QAction* measureAction() const { return m_tools.actions().first(); }
    QList<QAction*> portActions() const { return m_tools.actions().mid(1, static_cast<int>(Tool::WirePort)); }
    const QList<QAction*>& drawActions() const { return m_drawActions; }
    /// Those that set a part on the ground and on a face.
    QList<QAction*> settingActions() const;
    const PartCommands& partCommands() const { return *m_partCommands; }
    const HandleTool& handleTool() const { return m_handles; }

private:
    /// In the order of their actions. Those that sketch come after them.
    enum class Tool { Measure, Coax, GapAcross, GapFromEdge, GapBetween, WirePort };

    void addClickTools();
    void addSketchTools();
    void fillModellingBar();
    void putDown();
    void restart();
    void onClick(const QPointF& pixel, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);
    void select(const QPointF& pixel, const SurfaceMesh& mesh, const Picked& picked, bool adds);
    void use(Tool tool, const SurfaceMesh& mesh, const Picked& picked);
    void offerMenu(const SurfaceMesh& mesh, const std::vector<Hit>& hits, const QPoint& where);
    void addMaterialMenu(QMenu& menu, const QString& title, const char* name,
                         const std::function<Item(Json&, const std::string&)>& assign);

    Document& m_document;
    Focus& m_focus;
    EditCommands& m_commands;
    ViewPane& m_pane;
    QActionGroup m_tools{this};
    std::vector<Vec3> m_points;
    std::array<int, 2> m_partsAtPoints{};
    ToolBench m_bench;
    HandleTool m_handles;
    PartCommands* m_partCommands;
    QList<QAction*> m_drawActions;
    QAction* m_setOnFace = nullptr;
    std::map<const QAction*, std::function<std::unique_ptr<SketchTool>()>> m_sketchers;
    std::unique_ptr<SketchTool> m_sketch;
    std::map<DrawKind, std::string> m_materials{{DrawKind::Box, "FR-4"}, {DrawKind::Cylinder, "alumina"}};
};

} // namespace fw
