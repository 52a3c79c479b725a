#include "ui/tools/part_commands.h"

#include "base/containers.h"
#include "model/io/project_json.h"
#include "ui/document/item_names.h"
#include "ui/modelling/clippings.h"
#include "ui/modelling/part_edits.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/tools/repeat_dialog.h"
#include "ui/viewport/view_pane.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Parts = std::vector<int>;

std::vector<Item> itemsOf(const Parts& parts) {
    std::vector<Item> items;
    for (const int part : parts)
        items.emplace_back("parts", part);
    return items;
}

Parts pasteText(Json& project, const std::string& text) {
    if (text.find("\"parts\"") == std::string::npos)
        throw InputError(Message(FW_TR("The clipboard holds no parts. Select some, and copy them first.")));
    return pasteParts(project, parseProjectJson(text));
}

} // namespace

PartCommands::PartCommands(Document& document, Focus& focus, EditCommands& commands, ViewPane& pane)
    : QObject(&pane), m_document(document), m_focus(focus), m_commands(commands), m_pane(pane) {
    const auto addBoolean = [&](const char* name, const QString& text, const QString& tip, Boolean kind) {
        m_shaping << addAction(name, text, 2, [kind](Json& project, const Parts& parts) {
            return Parts{combineParts(project, parts, kind).index()};
        });
        m_shaping.back()->setToolTip(text + ": " + tip);
    };
    addBoolean("unite", tr("Unite"), tr("Select several parts with Ctrl. The first takes in the others."),
               Boolean::Union);
    addBoolean("subtract", tr("Subtract"), tr("Select a part, and then with Ctrl those to cut from it."),
               Boolean::Difference);
    addBoolean("intersect", tr("Intersect"), tr("Select several parts with Ctrl. The first keeps what they share."),
               Boolean::Intersection);
    m_shaping << addAlignMenu() << addMirrorMenu();
    m_shaping << addAction("repeat", tr("Repeat in a Row or Ring…"), 1, [this](Json& project, const Parts& parts) {
        project = askToRepeat(m_document, parts, boxOf(parts), m_pane.window()).value_or(project);
        return parts;
    });
    m_ground = addAction("setOnGround", tr("Set on the Ground"), 1, [this](Json& project, const Parts& parts) {
        setOnGround(project, parts);
        return parts;
    });
    m_clipboard << addAction("copy", tr("&Copy"), 1, [](Json& project, const Parts& parts) {
        QApplication::clipboard()->setText(qt(formatProjectJson(clipParts(project, parts))));
        return parts;
    }) << addAction("paste", tr("&Paste"), 0, [](Json& project, const Parts&) {
        return pasteText(project, QApplication::clipboard()->text().toStdString());
    });
    m_clipboard[0]->setShortcut(QKeySequence::Copy);
    m_clipboard[1]->setShortcut(QKeySequence::Paste);
    connect(&focus, &Focus::selectionChanged, this, &PartCommands::updateActions);
    connect(&document, &Document::changed, this, &PartCommands::updateActions);
    updateActions();
}

QAction* PartCommands::addAction(const QString& name, const QString& text, int leastParts, const Change& change) {
    auto* action = new QAction(lineIcon(name), text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, [this, action, change] { apply(action->iconText(), change); });
    m_leastParts[action] = leastParts;
    return action;
}

QAction* PartCommands::addAlignMenu() {
    auto* menu = new QMenu(tr("Align with the First"), &m_pane);
    menu->setIcon(lineIcon("align"));
    const std::array sides{tr("Low Sides in %1"), tr("Middles in %1"), tr("High Sides in %1")};
    for (int axis = 0; axis < 3; ++axis) {
        menu->addSeparator();
        for (int side = 0; side < 3; ++side)
            menu->addAction(addAction(QString("align/%1/%2").arg(axis).arg(side), sides[side].arg(QChar('x' + axis)), 2,
                                      [this, axis, side](Json& project, const Parts& parts) {
                                          align(project, parts, axis, side);
                                          return parts;
                                      }));
    }
    m_leastParts[menu->menuAction()] = 2;
    return menu->menuAction();
}

QAction* PartCommands::addMirrorMenu() {
    auto* menu = new QMenu(tr("Add a Mirror Image"), &m_pane);
    menu->setIcon(lineIcon("mirror"));
    for (int axis = 0; axis < 3; ++axis)
        menu->addAction(
            addAction("mirror/" + QString::number(axis), tr("Mirror in %1 = 0").arg(QChar('x' + axis)), 1,
                      [axis](Json& project, const Parts& parts) { return mirrorParts(project, parts, axis); }));
    m_leastParts[menu->menuAction()] = 1;
    return menu->menuAction();
}

void PartCommands::updateActions() {
    for (const auto& [action, least] : m_leastParts)
        action->setEnabled(m_document.isValid() && countOf(m_focus.selectedParts()) >= least);
}

void PartCommands::apply(const QString& title, const Change& change) {
    try {
        Json project = m_document.json();
        const Parts selected = change(project, Parts(m_focus.selectedParts()));
        m_document.edit(title, [&](Json& own) { own = project; });
        m_focus.selectParts(selected);
    } catch (const InputError& error) {
        emit m_commands.refused(explained(m_document.json(), error));
    }
}

Bounds PartCommands::boxOf(const Parts& parts) const {
    Bounds all;
    for (const int part : parts) {
        const Bounds own = m_pane.quickShapes().of(m_document.project().parts[part].shape).bounds();
        if (!own.empty()) {
            all.add(own.low);
            all.add(own.high);
        }
    }
    return all;
}

void PartCommands::align(Json& project, const Parts& parts, int axis, int side) const {
    const auto placeOf = [&](int part) {
        const Bounds box = m_pane.quickShapes().of(readShapeIn(project, project["parts"][part]["shape"])).bounds();
        if (box.empty())
            throw InputError(Message(FW_TR("The part is hidden, or its file is still being read.")),
                             itemPath("parts", part));
        return std::array{box.low, box.centre(), box.high}.at(side)[axis];
    };
    for (const int part : std::span(parts).subspan(1)) {
        Vec3 shift;
        shift[axis] = placeOf(parts[0]) - placeOf(part);
        moveShapes(project, itemsOf({part}), shift);
    }
}

// A file's own origin is seldom of any use, so it also comes to stand over the rest of the model.
void PartCommands::setOnGround(Json& project, const Parts& parts) const {
    const Bounds box = boxOf(parts);
    if (box.empty())
        throw InputError(Message(FW_TR("The part is hidden, or its file is still being read.")),
                         itemPath("parts", parts[0]));
    const Project& model = m_document.project();
    Parts others = firstIndices(countOf(project["parts"]));
    std::erase_if(others, [&](int part) { return std::ranges::count(parts, part) > 0; });
    Vec3 shift;
    if (const Bounds rest = boxOf(others); importOf(model.parts[parts[0]].shape) != nullptr)
        shift = (rest.empty() ? Vec3() : rest.centre()) - box.centre();
    shift.z = model.environment().height() - box.low.z;
    moveShapes(project, itemsOf(parts), shift);
}

} // namespace fw
