#include "ui/tools/view_tools.h"

#include "base/containers.h"
#include "model/analysis/shape_extent.h"
#include "ui/document/attachments.h"
#include "ui/editors/offers.h"
#include "ui/style/icons.h"
#include "ui/style/material_tips.h"
#include "ui/style/text.h"
#include "ui/style/tool_bars.h"
#include "ui/tools/draw_bar.h"
#include "ui/tools/draw_tool.h"
#include "ui/tools/face_tools.h"
#include "ui/tools/part_commands.h"
#include "ui/tools/port_placement.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"

#include <QMenu>
#include <QShortcut>
#include <QToolBar>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

Item itemOf(const Project& project, const Face& face) {
    if (face.terminal == none)
        return face.part == none ? Item("background") : Item("parts", face.part);
    return face.terminal < project.portCount ? Item("ports", face.terminal)
                                             : Item("loads", face.terminal - project.portCount);
}

} // namespace

ViewTools::ViewTools(Document& document, Focus& focus, EditCommands& commands, ViewPane& pane)
    : QObject(&pane), m_document(document), m_focus(focus), m_commands(commands),
      m_pane(pane), m_bench{document, commands, pane, *new DrawBar(pane.view())}, m_handles(m_bench, focus),
      m_partCommands(new PartCommands(document, focus, commands, pane)) {
    m_tools.setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    addClickTools();
    addSketchTools();
    fillModellingBar();
    for (const QAction* action : m_tools.actions())
        connect(action, &QAction::toggled, this, &ViewTools::restart, Qt::QueuedConnection);
    new QShortcut(Qt::Key_Escape, &pane, this, [this] {
        m_handles.cancel();
        putDown();
    });
    connect(&document, &Document::changed, this, &ViewTools::putDown);
    connect(&pane.view(), &VtkWidget::clicked, this, &ViewTools::onClick);
    pane.view().setTool(&m_handles);
}

ViewTools::~ViewTools() {
    m_pane.view().setTool(nullptr);
}

void ViewTools::putDown() {
    // The tool itself may have made this edit, so it goes later, but it must see no more of the mouse.
    if (m_sketch)
        m_pane.view().setTool(nullptr);
    if (QAction* tool = m_tools.checkedAction())
        tool->setChecked(false);
}

void ViewTools::addSketchTools() {
    const auto add = [&](const QString& name, const QString& text, const auto& make) {
        QAction* action = m_tools.addAction(lineIcon(name), text);
        action->setObjectName(name);
        action->setCheckable(true);
        m_sketchers[action] = [make, text] { return make(text); };
        return action;
    };
    const auto addDrawn = [&](const char* name, const QString& text, DrawKind kind) {
        m_drawActions << add(name, text, [this, kind](const QString& title) {
            return std::make_unique<DrawTool>(m_bench, title, kind, m_materials.try_emplace(kind, "pec").first->second);
        });
    };
    addDrawn("drawRectangle", tr("Draw a Rectangle"), DrawKind::Rectangle);
    addDrawn("drawCircle", tr("Draw a Circle"), DrawKind::Circle);
    addDrawn("drawPolygon", tr("Draw a Polygon"), DrawKind::Polygon);
    addDrawn("drawStrip", tr("Draw a Strip"), DrawKind::Strip);
    addDrawn("drawSlot", tr("Cut a Slot"), DrawKind::Slot);
    addDrawn("drawBox", tr("Draw a Box"), DrawKind::Box);
    addDrawn("drawCylinder", tr("Draw a Cylinder"), DrawKind::Cylinder);
    addDrawn("drawWire", tr("Draw a Wire"), DrawKind::Wire);
    m_drawActions << add("pull", tr("Pull a Face to a Solid"),
                         [this](const QString& title) { return std::make_unique<PullTool>(m_bench, title); });
    m_drawActions << add("wrap", tr("Wrap a Strip on a Cylinder"),
                         [this](const QString& title) { return std::make_unique<WrapTool>(m_bench, title); });
    m_setOnFace = add("setOnFace", tr("Set on a Face"), [this](const QString& title) {
        return std::make_unique<SetOnFaceTool>(m_bench, title, m_focus.selectedParts().at(0));
    });
    const auto update = [this] {
        for (QAction* action : m_drawActions)
            action->setEnabled(m_document.isValid());
        m_setOnFace->setEnabled(m_document.isValid() && m_focus.selectedParts().size() == 1);
    };
    connect(&m_document, &Document::changed, this, update);
    connect(&m_focus, &Focus::selectionChanged, this, update);
    update();
}

void ViewTools::fillModellingBar() {
    QToolBar& bar = m_pane.modellingBar();
    bar.addActions(m_drawActions);
    bar.addSeparator();
    bar.addAction(portActions().first());
    bar.addSeparator();
    bar.addActions(m_partCommands->shapingActions());
    for (QAction* action : m_partCommands->shapingActions())
        if (action->menu() != nullptr)
            makeMenuButton(bar, *action);
}

QList<QAction*> ViewTools::settingActions() const {
    return {m_partCommands->groundAction(), m_setOnFace};
}

void ViewTools::addClickTools() {
    const auto add = [&](const char* name, const QString& text, const QString& advice,
                         const char* portType = "lumped") {
        QAction* action = m_tools.addAction(text);
        action->setObjectName(name);
        action->setCheckable(true);
        action->setData(advice);
        connect(&m_document, &Document::changed, action,
                [this, action, portType] { offer(*action, objectionAt(m_document, "/ports", portType), {}); });
    };
    add("measure", tr("Measure"), tr("Click two points. Corners and edges attract the mouse."), "");
    add("placeCoax", tr("Coaxial Port at a Pin or Face"),
        tr("Click a patch to feed it with a probe, or a pin, a flat conductor or the ground plane."), "coax");
    add("placeGapAcross", tr("Lumped Port Across a Strip"),
        translated(Message(FW_TR("Click a flat conducting strip, where its sides are parallel."))));
    add("placeGapFromEdge", tr("Lumped Port from an Edge"),
        translated(Message(FW_TR("Click a straight edge of a conductor."))));
    add("placeGapBetween", tr("Lumped Port Between Two Points"), tr("Click the negative end, then the positive end."));
    add("placeWirePort", tr("Port on a Wire"), translated(Message(FW_TR("Click a thin wire."))), "wire");
    measureAction()->setIcon(lineIcon("measure"));
    measureAction()->setShortcut(Qt::CTRL | Qt::Key_M);
    portActions().first()->setIcon(lineIcon("port"));
}

void ViewTools::restart() {
    const QAction* tool = m_tools.checkedAction();
    m_pane.view().setTool(tool == nullptr ? &m_handles : nullptr);
    m_sketch.reset();
    m_points.clear();
    m_pane.view().setRuler({});
    m_pane.view().setCursor(tool != nullptr ? Qt::CrossCursor : Qt::ArrowCursor);
    m_pane.setAdvice(tool != nullptr ? tool->data().toString() + " " + tr("Esc ends this.") : "");
    if (tool != nullptr && tool != measureAction())
        m_pane.setMode(ViewMode::Geometry);
    if (m_sketchers.contains(tool) && tool->isEnabled()) {
        m_sketch = m_sketchers[tool]();
        m_sketch->start();
        m_pane.view().setTool(m_sketch.get());
    }
}

void ViewTools::onClick(const QPointF& pixel, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    if (m_sketchers.contains(m_tools.checkedAction()))
        return;
    const VtkWidget& view = m_pane.view();
    SurfaceMesh bareGround;
    bareGround.setEnvironment(m_document.project().environment());
    const std::shared_ptr<const SurfaceMesh> shown = m_pane.shownMesh();
    const SurfaceMesh& mesh = shown ? *shown : bareGround;
    const Picked picked = pickAt(pixel, view.size(), view.camera(), mesh, m_pane.appearance().visible, view.scene());
    // A mesh that is older than the project may name parts that are gone.
    const auto isKnown = [&](const Face& face) { return face.part < countOf(m_document.project().parts); };
    const auto hasTerminal = [&](const Face& face) { return face.terminal < countOf(m_document.project().terminals); };
    if (!m_document.isValid() || !std::ranges::all_of(mesh.faces, isKnown) ||
        !std::ranges::all_of(mesh.faces, hasTerminal))
        return;
    if (QAction* tool = m_tools.checkedAction(); tool != nullptr && button == Qt::LeftButton) {
        try {
            use(static_cast<Tool>(m_tools.actions().indexOf(tool)), mesh, picked);
        } catch (const InputError& error) {
            m_pane.setAdvice(translated(error.message()) + " " + tr("Esc ends this."));
        }
    } else if (button == Qt::LeftButton && m_focus.film() != nullptr && m_pane.shownMode() == ViewMode::Currents) {
        const bool onBody = !picked.hits.empty() && picked.hits[0].cell != none;
        m_focus.setSpot(onBody ? std::optional(picked.hits[0].point) : std::nullopt);
    } else if (button == Qt::LeftButton) {
        select(pixel, mesh, picked, modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
    } else if (button == Qt::RightButton && !picked.hits.empty() && picked.hits[0].cell != none) {
        offerMenu(mesh, picked.hits, view.mapToGlobal(pixel.toPoint()));
    }
}

// Clicking again goes on to what lies behind.
void ViewTools::select(const QPointF& pixel, const SurfaceMesh& mesh, const Picked& picked, bool adds) {
    std::vector<Item> items;
    for (const Hit& hit : picked.hits)
        if (hit.cell != none && std::ranges::count(items, itemOf(m_document.project(), mesh.faceOf(hit.cell))) == 0)
            items.push_back(itemOf(m_document.project(), mesh.faceOf(hit.cell)));
    // Parts that the mesh lacks.
    for (const FaceHit& hit : m_pane.shownMode() <= ViewMode::Mesh && !m_pane.view().scene().spread.isApart()
                                  ? Snapper(m_document.project(), m_pane).facesAt(pixel)
                                  : std::vector<FaceHit>())
        if (std::ranges::count(mesh.faces, hit.part, &Face::part) == 0 &&
            std::ranges::count(items, Item("parts", hit.part)) == 0)
            items.emplace_back("parts", hit.part);
    if (adds) {
        const auto part = std::ranges::find_if(
            items, [&](const Item& item) { return item.isEntryOf("parts") && isEntry(m_document.json(), item); });
        return part != items.end() ? m_focus.togglePart(part->index()) : void();
    }
    // A ground plane is hit everywhere, so only layers above it count.
    const auto isOnLayers = [](const Hit& hit) { return hit.cell == none && (hit.isOnInterface || hit.point.z != 0); };
    if (std::ranges::any_of(picked.hits, isOnLayers) && std::ranges::count(items, Item("background")) == 0)
        items.emplace_back("background");
    const auto present = std::ranges::find(items, m_focus.selection());
    m_focus.select(items.empty()                                          ? Item("project")
                   : present == items.end() || present + 1 == items.end() ? items[0]
                                                                          : present[1]);
}

void ViewTools::use(Tool tool, const SurfaceMesh& mesh, const Picked& picked) {
    if (tool == Tool::Measure || tool == Tool::GapBetween) {
        if (!picked.point)
            return;
        m_points.resize(m_points.size() % 2);
        m_partsAtPoints[m_points.size()] = picked.edge ? picked.edgePart : none;
        m_points.push_back(*picked.point);
        m_pane.view().setRuler(m_points);
        if (tool == Tool::Measure || m_points.size() < 2)
            return;
    }
    const Project project = m_document.project();
    m_commands.addAndSelect(tr("Add Port"), [&](Json& json) {
        if (tool == Tool::GapBetween)
            return placeGapBetween(json, project, {m_points[0], m_points[1]}, m_partsAtPoints);
        return (tool == Tool::Coax        ? placeCoax
                : tool == Tool::WirePort  ? placeWirePort
                : tool == Tool::GapAcross ? placeGapAcross
                                          : placeGapFromEdge)(json, project, mesh, picked);
    });
}

void ViewTools::addMaterialMenu(QMenu& menu, const QString& title, const char* name,
                                const std::function<Item(Json&, const std::string&)>& assign) {
    QMenu* materials = menu.addMenu(title);
    materials->setToolTipsVisible(true);
    for (const std::string& material : materialChoices(m_document.json())) {
        QAction* action = materials->addAction(qt(material).replace("&", "&&"), this, [this, assign, material] {
            m_commands.addAndSelect(tr("Assign Material"), [&](Json& json) {
                adoptMaterial(json, material);
                return assign(json, material);
            });
        });
        action->setObjectName(name + ("/" + qt(material)));
        action->setToolTip(materialTip(material, m_document.json()));
    }
}

void ViewTools::offerMenu(const SurfaceMesh& mesh, const std::vector<Hit>& hits, const QPoint& where) {
    const Face face = mesh.faceOf(hits[0].cell);
    const Project& project = m_document.project();
    if (std::ranges::count(m_focus.selectedParts(), face.part) == 0 || face.terminal != none)
        m_focus.select(itemOf(project, face));
    auto* menu = new QMenu(&m_pane);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const int part = face.part; face.terminal == none && part != none && !project.parts[part].isWall) {
        addMaterialMenu(*menu, tr("Material of the Part"), "partMaterial",
                        [part, parts = m_focus.selectedParts()](Json& json, const std::string& material) {
                            for (const int own : parts)
                                json["parts"][own]["material"] = material;
                            return Item("parts", part);
                        });
        const Part whole = project.parts[part];
        const Import* import = importOf(whole.shape);
        const bool isMeshFile = import != nullptr && import->isMesh();
        // A new part comes later, so it wins. Its point lies just under the face, so that of two solids that touch
        // there the nearer is meant.
        const auto addPicked = [whole, box = m_pane.quickShapes().of(unplaced(whole.shape)).bounds()](
                                   Json& json, const char* what, const Vec3& point, const Vec3& inwards,
                                   const std::string& name, const std::string& material) {
            const Json pick = attachedPick(whole, box, what, point + 1e-4 * box.diagonal() * inwards);
            return addEntry(json, "parts", whole.name + "_" + name, {{"material", material}, {"shape", pick}});
        };
        if (import != nullptr && !isMeshFile)
            addMaterialMenu(*menu, tr("Material of This Solid"), "solidMaterial",
                            [addPicked, hit = hits[0]](Json& json, const std::string& material) {
                                return addPicked(json, "solid", hit.point, -hit.normal, "solid", material);
                            });
        const auto offerCover = [&](const char* name, const QString& text, const Hit& hit) {
            menu->addAction(text, this,
                            [=, this] {
                                m_commands.addAndSelect(tr("Assign Material"), [&](Json& json) {
                                    return addPicked(json, "face", hit.point, {}, "face", "pec");
                                });
                            })
                ->setObjectName(name);
        };
        if (!face.metal && !isMeshFile) {
            offerCover("coverFace", tr("Cover This Face with Metal"), hits[0]);
            const auto behind = std::find_if(hits.begin() + 1, hits.end(), [&](const Hit& hit) {
                return hit.cell != none && &mesh.faceOf(hit.cell) != &mesh.faceOf(hits[0].cell);
            });
            if (behind != hits.end() && mesh.faceOf(behind->cell).part == part)
                offerCover("coverFarFace", tr("Cover the Face Behind with Metal"), *behind);
        }
        menu->addSeparator();
        for (QAction* action : m_partCommands->shapingActions() + settingActions())
            if (action->isEnabled())
                menu->addAction(action);
        menu->addSeparator();
    }
    for (QAction* action : m_commands.itemActions())
        if (action->isEnabled() && QStringList{"duplicate", "hide", "delete"}.contains(action->objectName()))
            menu->addAction(action);
    menu->popup(where);
}

} // namespace fw
