#include "ui/viewport/view_tools.h"

#include "base/containers.h"
#include "ui/editors/offers.h"
#include "ui/style/icons.h"
#include "ui/style/material_tips.h"
#include "ui/style/text.h"
#include "ui/viewport/port_placement.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"

#include <QMenu>
#include <QShortcut>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

Item itemOf(const Project& project, const Face& face) {
    if (face.terminal == none)
        return face.part == none ? Item("background") : Item("parts", face.part);
    return face.terminal < project.portCount ? Item("ports", face.terminal)
                                             : Item("loads", face.terminal - project.portCount);
}

/// A new part of one solid or face of another. It comes later, so it wins.
Item addPicked(Json& json, int part, const char* what, const Json& at, const std::string& material) {
    const Json whole = json["parts"][part];
    const Json shape{{"type", "pick"}, {"shape", whole["shape"]}, {"what", what}, {"at", at}};
    return addEntry(json, "parts", whole["name"].get<std::string>() + "_" + what,
                    {{"material", material}, {"shape", shape}});
}

} // namespace

ViewTools::ViewTools(Document& document, Focus& focus, EditCommands& commands, ViewPane& pane)
    : QObject(&pane), m_document(document), m_focus(focus), m_commands(commands), m_pane(pane) {
    m_tools.setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    const auto add = [&](const char* name, const QString& text, const QString& advice,
                         const char* portType = "lumped") {
        QAction* action = m_tools.addAction(text);
        action->setObjectName(name);
        action->setCheckable(true);
        action->setData(advice);
        connect(action, &QAction::toggled, this, &ViewTools::restart, Qt::QueuedConnection);
        connect(&document, &Document::changed, action,
                [&document, action, portType] { offer(*action, objectionAt(document, "/ports", portType), {}); });
    };
    add("measure", tr("Measure"), tr("Click two points. Corners and edges attract the mouse."), "");
    add("placeCoax", tr("Coaxial Port at a Pin or Face"),
        translated(Message(FW_TR("Click a conducting pin, a flat conductor or the ground plane."))), "coax");
    add("placeGapAcross", tr("Lumped Port Across a Strip"),
        translated(Message(FW_TR("Click a flat conducting strip, where its sides are parallel."))));
    add("placeGapFromEdge", tr("Lumped Port from an Edge"),
        translated(Message(FW_TR("Click a straight edge of a conductor."))));
    add("placeGapBetween", tr("Lumped Port Between Two Points"), tr("Click the negative end, then the positive end."));
    add("placeWirePort", tr("Port on a Wire"), translated(Message(FW_TR("Click a thin wire."))), "wire");
    measureAction()->setIcon(lineIcon("measure"));
    measureAction()->setShortcut(Qt::CTRL | Qt::Key_M);
    const auto putDown = [this] {
        if (QAction* tool = m_tools.checkedAction())
            tool->setChecked(false);
    };
    new QShortcut(Qt::Key_Escape, &pane, this, putDown);
    connect(&document, &Document::changed, this, putDown);
    connect(&pane.view(), &VtkWidget::clicked, this, &ViewTools::onClick);
}

void ViewTools::restart() {
    const QAction* tool = m_tools.checkedAction();
    m_points.clear();
    m_pane.view().setRuler({});
    m_pane.view().setCursor(tool != nullptr ? Qt::CrossCursor : Qt::ArrowCursor);
    m_pane.setAdvice(tool != nullptr ? tool->data().toString() + " " + tr("Esc ends this.") : "");
    if (tool != nullptr && tool != measureAction())
        m_pane.setMode(ViewMode::Geometry);
}

void ViewTools::onClick(const QPointF& pixel, Qt::MouseButton button) {
    const VtkWidget& view = m_pane.view();
    SurfaceMesh bareGround;
    bareGround.setEnvironment(m_document.project().environment());
    const std::shared_ptr<const SurfaceMesh> shown = m_pane.shownMesh();
    const SurfaceMesh& mesh = shown ? *shown : bareGround;
    const Picked picked = pickAt(pixel, view.size(), view.camera(), mesh, m_pane.appearance().visible, view.scene());
    // A mesh that is older than the project may name parts that are gone.
    const auto isKnown = [&](const Face& face) { return face.part < countOf(m_document.project().parts); };
    if (!m_document.isValid() || !std::ranges::all_of(mesh.faces, isKnown))
        return;
    if (QAction* tool = m_tools.checkedAction(); tool != nullptr && button == Qt::LeftButton) {
        try {
            use(static_cast<Tool>(m_tools.actions().indexOf(tool)), mesh, picked);
        } catch (const InputError& error) {
            m_pane.setAdvice(translated(error) + " " + tr("Esc ends this."));
        }
    } else if (button == Qt::LeftButton && m_focus.film() != nullptr && m_pane.shownMode() == ViewMode::Currents) {
        const bool onBody = !picked.hits.empty() && picked.hits[0].cell != none;
        m_focus.setSpot(onBody ? std::optional(picked.hits[0].point) : std::nullopt);
    } else if (button == Qt::LeftButton) {
        select(mesh, picked);
    } else if (button == Qt::RightButton && !picked.hits.empty() && picked.hits[0].cell != none) {
        offerMenu(mesh, picked.hits[0], view.mapToGlobal(pixel.toPoint()));
    }
}

// Clicking again goes on to what lies behind.
void ViewTools::select(const SurfaceMesh& mesh, const Picked& picked) {
    std::vector<Item> items;
    for (const Hit& hit : picked.hits)
        if (hit.cell != none && std::ranges::count(items, itemOf(m_document.project(), mesh.faceOf(hit.cell))) == 0)
            items.push_back(itemOf(m_document.project(), mesh.faceOf(hit.cell)));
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
        m_points.push_back(*picked.point);
        m_pane.view().setRuler(m_points);
        if (tool == Tool::Measure || m_points.size() < 2)
            return;
    }
    const Project project = m_document.project();
    m_commands.addAndSelect(tr("Add Port"), [&](Json& json) {
        if (tool == Tool::GapBetween)
            return placeGapBetween(json, project, m_points[0], m_points[1]);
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

void ViewTools::offerMenu(const SurfaceMesh& mesh, const Hit& hit, const QPoint& where) {
    const Face face = mesh.faceOf(hit.cell);
    const Project& project = m_document.project();
    m_focus.select(itemOf(project, face));
    auto* menu = new QMenu(&m_pane);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const int part = face.part; face.terminal == none && part != none) {
        addMaterialMenu(*menu, tr("Material of the Part"), "partMaterial",
                        [part](Json& json, const std::string& material) {
                            json["parts"][part]["material"] = material;
                            return Item("parts", part);
                        });
        const auto* import = std::get_if<Import>(&project.parts[part].shape.form);
        const bool isMeshFile = import != nullptr && import->isMesh();
        // Just under the face, so that of two solids that touch there the nearer is meant.
        const Json inside = pointValue(
            hit.point - roundTo(1e-4 * mesh.bounds().diagonal(), 1e-4 * mesh.bounds().diagonal()) * hit.normal,
            project.units);
        if (import != nullptr && !isMeshFile)
            addMaterialMenu(*menu, tr("Material of This Solid"), "solidMaterial",
                            [part, inside](Json& json, const std::string& material) {
                                return addPicked(json, part, "solid", inside, material);
                            });
        if (!face.metal && !isMeshFile) {
            QAction* plate = menu->addAction(tr("Cover This Face with Metal"), this, [this, part, inside] {
                m_commands.addAndSelect(tr("Assign Material"),
                                        [&](Json& json) { return addPicked(json, part, "face", inside, "pec"); });
            });
            plate->setObjectName("coverFace");
        }
        menu->addSeparator();
    }
    for (QAction* action : m_commands.itemActions())
        if (action->isEnabled() && QStringList{"duplicate", "hide", "delete"}.contains(action->objectName()))
            menu->addAction(action);
    menu->popup(where);
}

} // namespace fw
