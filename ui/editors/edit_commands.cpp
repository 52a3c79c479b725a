#include "ui/editors/edit_commands.h"

#include "model/io/material_library.h"
#include "ui/editors/offers.h"
#include "ui/modelling/part_edits.h"
#include "ui/style/icons.h"
#include "ui/style/material_tips.h"
#include "ui/style/text.h"

#include <QMenu>
#include <nlohmann/json.hpp>

namespace fw {

EditCommands::EditCommands(Document& document, Focus& focus, QWidget* window)
    : m_document(document), m_focus(focus), m_window(window) {
    addItemAction("rename", tr("Re&name"), Qt::Key_F2, [this](const Item&) { emit renameRequested(); });
    addItemAction("duplicate", tr("D&uplicate"), Qt::CTRL | Qt::Key_D, [this](const Item& item) {
        if (m_focus.selectedParts().size() < 2)
            return addAndSelect(tr("Duplicate"), [&](Json& project) { return duplicateEntry(project, item); });
        std::vector<int> copies;
        m_document.edit(tr("Duplicate"), [&](Json& project) {
            for (const int part : m_focus.selectedParts())
                copies.push_back(duplicateEntry(project, {"parts", part}).index());
        });
        m_focus.selectParts(copies);
    });
    const auto mover = [this](int step) {
        return [this, step](const Item& item) {
            addAndSelect(tr("Reorder"), [&](Json& project) { return moveEntry(project, item, step); });
        };
    };
    addItemAction("moveUp", tr("Move U&p"), Qt::ALT | Qt::Key_Up, mover(-1));
    addItemAction("moveDown", tr("Move Do&wn"), Qt::ALT | Qt::Key_Down, mover(1));
    m_hide = addItemAction("hide", tr("&Hide"), Qt::CTRL | Qt::Key_H, [this](const Item& item) {
        m_document.edit(tr("Hide or Show"), [&](Json& project) {
            const bool shows = project["parts"][item.index()].value("hidden", false);
            for (const int part : m_focus.selectedParts())
                if (shows)
                    project["parts"][part].erase("hidden");
                else
                    project["parts"][part]["hidden"] = true;
        });
    });
    m_hide->setCheckable(true);
    m_keep = addItemAction("keep", tr("&Keep Results as Overlay"), Qt::CTRL | Qt::Key_K, [this](const Item&) {
        m_document.addOverlay({m_focus.study(), m_focus.results()->network, m_focus.results()});
    });
    m_keep->setIcon(lineIcon("overlay"));
    m_delete = addItemAction("delete", tr("&Delete"), QKeySequence::Delete, [this](const Item& item) { remove(item); });
    m_delete->setIcon(lineIcon("remove"));
    connect(&focus, &Focus::selectionChanged, this, &EditCommands::updateActions);
    connect(&focus, &Focus::resultsChanged, this, &EditCommands::updateActions);
    connect(&document, &Document::changed, this, &EditCommands::updateActions);
    updateActions();
}

QAction* EditCommands::addItemAction(const char* name, const QString& text, const QKeySequence& key,
                                     const std::function<void(const Item&)>& act) {
    QAction* action = m_window->addAction(text, key, this, [this, act] { act(Item(m_focus.selection())); });
    action->setObjectName(name);
    m_itemActions.append(action);
    return action;
}

void EditCommands::updateActions() {
    const Item& item = m_focus.selection();
    const bool entry = isEntry(m_document.json(), item);
    for (QAction* action : m_itemActions)
        action->setEnabled(entry && item.section != "insulations");
    for (QAction* action : m_itemActions)
        if (action->objectName().startsWith("move") && !item.operand.empty())
            action->setEnabled(false);
    m_hide->setEnabled(entry && !m_focus.selectedParts().empty());
    m_hide->setChecked(m_hide->isEnabled() && m_document.json()["parts"][item.index()].value("hidden", false));
    m_keep->setEnabled(m_focus.results() != nullptr);
    m_delete->setEnabled(entry || item.isEntryOf("results") || item.isEntryOf("overlays"));
}

void EditCommands::addAndSelect(const QString& description, const std::function<Item(Json&)>& add) {
    Item added;
    m_document.edit(description, [&](Json& project) { added = add(project); });
    m_focus.select(added);
}

void EditCommands::rename(const Item& item, const QString& name) {
    try {
        addAndSelect(tr("Rename"),
                     [&](Json& project) { return renameEntry(project, item, name.trimmed().toStdString()); });
    } catch (const InputError& error) {
        emit refused(translated(error.message()));
    }
}

void EditCommands::remove(const Item& item) {
    if (item.section == "results")
        m_document.removeResults(item.key);
    else if (item.section == "overlays")
        m_document.removeOverlay(item.index());
    else if (m_focus.selectedParts().size() > 1)
        m_document.edit(tr("Delete"), [&](Json& project) { removeParts(project, m_focus.selectedParts()); });
    else
        m_document.edit(tr("Delete"), [&](Json& project) { removeEntry(project, item); });
}

void EditCommands::addNew(const std::string& section, const std::string& type, const QString& title) {
    addAndSelect(tr("Add %1").arg(title), [&](Json& project) {
        if (section == "variables")
            return addEntry(project, section, "a", 1);
        if (section == "materials")
            return type.empty() ? addEntry(project, section, "material", {{"eps_r", 2}})
                                : addEntry(project, section, type, materialLibrary()[type]);
        const SchemaNode schema = SchemaNode::root().member(section).item(0);
        if (section == "parts")
            return addEntry(project, section, type,
                            {{"material", "pec"}, {"shape", newValue(schema.member("shape"), unitsOf(project), type)}});
        static const std::map<std::string, std::string> names{
            {"ports", "port"},       {"loads", "load"},        {"lines", "line"},
            {"hybrid", "hybrid"},    {"excitations", "wave"},  {"studies", "sweep"},
            {"transient", "pulse"},  {"modes", "modes"},       {"characteristic_modes", "characteristic"},
            {"port_mix", "mix"},     {"layer_stack", "stack"}, {"scattering_2d", "echo"},
            {"guided_wave", "guide"}};
        Json entry = newValue(schema, unitsOf(project), type);
        if (type == "layer_stack" || type == "guided_wave")
            adoptMaterial(project,
                          (type == "guided_wave" ? entry["core"] : entry["layers"][0]["material"]) = "alumina");
        for (const Json& port : type == "port_mix" ? project.value("ports", Json::array()) : Json::array())
            entry["feeds"].push_back({{"port", port["name"]}});
        if (const std::vector<std::string> wires = wireNames(project); type == "wire" && !wires.empty())
            entry["wire"] = wires.back();
        const std::vector<std::string> ends = terminalNames(project);
        for (std::size_t end = 0; section == "lines" && end < std::min<std::size_t>(ends.size(), 2); ++end)
            entry["ends"][end] = ends[end];
        return addEntry(project, section, names.at(names.contains(type) ? type : section), entry);
    });
}

void EditCommands::fillAddMenu(QMenu& menu, const std::string& section) {
    menu.setToolTipsVisible(true);
    const auto addType = [&](const std::string& type, const QString& title, const QString& tip) {
        QAction* action = menu.addAction(title, this, [this, section, type, title] { addNew(section, type, title); });
        action->setObjectName(qt("add/" + section + "/" + type));
        const auto update = [this, action, section, type, tip] {
            offer(*action, objectionAt(m_document, "/" + section, type), tip);
        };
        connect(&m_document, &Document::changed, action, update);
        update();
    };
    if (section == "variables") {
        addType({}, tr("Variable"), {});
    } else if (section == "materials") {
        addType({}, tr("New Material"), {});
        menu.addSeparator();
        for (const auto& entry : materialLibrary().items())
            addType(entry.key(), qt(entry.key()), materialTip(entry.key(), {}));
    } else if (section == "parts" || section == "ports" || section == "loads" || section == "excitations" ||
               section == "studies") {
        const SchemaNode entry = SchemaNode::root().member(section).item(0);
        const SchemaNode variants = section == "parts" ? entry.member("shape") : entry;
        for (const std::string& type : variants.choices()) {
            // Contacts are made at junctions, imports from files, and operations by changing a shape's type.
            const SchemaNode schema = variants.alternative(type);
            if (type != "contact" && type != "import" && type != "part" &&
                (type == "extrusion" || !schema.isRequired("shape")))
                addType(type, titleOf(schema), descriptionOf(schema));
        }
    }
    if (const SchemaNode line = SchemaNode::root().member("lines").item(0); section == "loads" || section == "lines") {
        QAction* action = menu.addAction(titleOf(line.definition()), this,
                                         [this, line] { addNew("lines", {}, titleOf(line.definition())); });
        action->setObjectName("add/lines/");
        action->setToolTip(descriptionOf(line.definition()));
    }
}

} // namespace fw
