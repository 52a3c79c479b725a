#include "ui/editors/schema_form.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/board_json.h"
#include "model/analysis/waveguide.h"
#include "ui/document/project_edits.h"
#include "ui/document/values.h"
#include "ui/editors/number_field.h"
#include "ui/editors/offers.h"
#include "ui/style/icons.h"
#include "ui/style/material_tips.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Kind = SchemaNode::Kind;
using Pointer = Json::json_pointer;

/// Keys, lengths and types, without the values. Numbers and lists of them have one field whether present or not.
Json skeletonOf(const Json& value) {
    Json skeleton;
    for (const auto& entry : value.items()) {
        const Json& child = entry.value();
        const bool nested = child.is_object() || (child.is_array() && (child.empty() || child[0].is_structured()));
        if (entry.key() == "type")
            skeleton["type"] = child;
        else if (value.is_array() || (nested && entry.key() != "mesh"))
            skeleton[entry.key()] = nested ? skeletonOf(child) : Json();
    }
    return skeleton;
}

/// For the last entry of a list: its name, with a number at its end that no other has.
std::string unusedName(const Json& list) {
    const std::string copied = list.back()["name"];
    for (int number = 1;; ++number) {
        std::string name = copied.substr(0, copied.find_last_not_of("0123456789") + 1) + std::to_string(number);
        if (std::none_of(list.begin(), list.end() - 1,
                         [&](const Json& entry) { return entry.value("name", "") == name; }))
            return name;
    }
}

QComboBox* newMenu(const std::string& name) {
    auto* menu = new QComboBox;
    menu->setObjectName(qt(name));
    menu->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    menu->setMaxVisibleItems(24);
    return menu;
}

template <class Action>
QToolButton* newButton(const QString& name, const char* icon, const QString& tip, const Action& action) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(lineIcon(icon));
    button->setToolTip(tip);
    QObject::connect(button, &QToolButton::clicked, button, action);
    return button;
}

QWidget* sideBySide(QWidget* wide, QWidget* narrow) {
    auto* box = new QWidget;
    auto* row = new QHBoxLayout(box);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(wide, 1);
    row->addWidget(narrow, 0, Qt::AlignTop);
    return box;
}

/// The names that a text may refer to.
std::vector<std::string> namesOfKind(const Json& project, const std::string& kind) {
    if (kind == "material")
        return materialChoices(project);
    if (kind == "wire")
        return wireNames(project);
    if (kind == "terminal")
        return terminalNames(project);
    if (kind == "variable") {
        std::vector<std::string> names;
        const Json variables = project.value("variables", Json::object());
        for (const auto& entry : variables.items())
            names.push_back(entry.key());
        return names;
    }
    std::vector<std::string> names;
    if (kind == "waveguide") {
        std::ranges::transform(standardGuides(), std::back_inserter(names), &GuideSize::name);
        return names;
    }
    if (kind == "conductor")
        names.push_back(Project().conductorName(groundPlanePart));
    for (const Json& entry : project.value(kind == "port" ? "ports" : "parts", Json::array()))
        names.push_back(entry["name"]);
    return names;
}

} // namespace

SchemaForm::Slot SchemaForm::Slot::member(const std::string& key) const {
    const bool named = schema.kind() == Kind::Dictionary;
    const SchemaNode node = schema.member(key);
    return {(Pointer(pointer) / key).to_string(), keyPath(path, key), node, named ? qt(key) : titleOf(node),
            named || schema.isRequired(key)};
}

SchemaForm::Slot SchemaForm::Slot::item(std::size_t index) const {
    return {pointer + "/" + std::to_string(index), itemPath(path, index), schema.item(index),
            title + " " + QString::number(index + 1), true};
}

SchemaForm::SchemaForm(Document& document, Selection selection)
    : m_document(document), m_selection(std::move(selection)), m_layout(new QFormLayout(this)) {
    m_layout->setContentsMargins(8, 4, 8, 8);
    m_layout->setVerticalSpacing(4);
    for (const std::string& pointer : m_selection.pointers)
        add(slotAt(pointer));
    refresh();
}

SchemaForm::SchemaForm(Document& document, const std::string& pointer) : SchemaForm(document, Selection()) {
    auto* problem = new QLabel;
    problem->setObjectName("problem");
    problem->setTextFormat(Qt::PlainText);
    problem->setWordWrap(true);
    m_layout->addRow(problem);

    Slot slot = slotAt(pointer);
    if (pointer.empty()) {
        for (const char* key : {"title", "description", "view", "units", "lesson"})
            add(slot.member(key));
    } else {
        slot.title = slot.schema.kind() == Kind::Variant ? tr("Type") : slot.title;
        slot.schema.kind() == Kind::Record || slot.schema.kind() == Kind::Dictionary ? addMembers(slot) : add(slot);
    }
    // What no field has explained goes on top.
    m_refreshers.emplace_back([this, problem, path = slot.path] {
        const std::optional<Error> error = m_document.problemWithin(path);
        const bool shown = error && !m_problemShown && !path.empty();
        problem->setText(shown ? translated(error->message()) : "");
        problem->setStyleSheet("color: " + errorColour().name());
        m_layout->setRowVisible(0, shown);
    });
    refresh();
}

std::string SchemaForm::structureAt(const Document& document, const std::string& pointer) {
    const Json& project = document.json();
    const Json value = pointer.empty()                      ? project.value("lesson", Json())
                       : project.contains(Pointer(pointer)) ? project[Pointer(pointer)]
                                                            : Json();
    Json structure{pointer,
                   project.value("units", Json()),
                   value.is_null(),
                   skeletonOf(value),
                   namesOfKind(project, "material"),
                   namesOfKind(project, "conductor"),
                   namesOfKind(project, "terminal"),
                   namesOfKind(project, "variable")};
    return structure.dump();
}

void SchemaForm::refresh() {
    m_problemShown = false;
    for (const auto& refresher : m_refreshers)
        refresher();
}

SchemaForm::Slot SchemaForm::slotAt(const std::string& pointer) const {
    if (pointer.empty())
        return {"", "", SchemaNode::root(), {}, true};
    Slot parent = slotAt(Pointer(pointer).parent_pointer().to_string());
    if (parent.schema.kind() == Kind::Variant)
        parent.schema = parent.schema.alternative(valueOf(parent)->at("type"));
    const std::string last = Pointer(pointer).back();
    return parent.schema.kind() == Kind::List ? parent.item(std::stoul(last)) : parent.member(last);
}

const Json* SchemaForm::valueOf(const Slot& slot) const {
    return m_document.json().contains(Pointer(slot.pointer)) ? &m_document.json()[Pointer(slot.pointer)] : nullptr;
}

void SchemaForm::set(const Slot& slot, const Json& value) {
    const Pointer pointer(slot.pointer);
    m_document.edit(tr("Change %1").arg(slot.title), [&](Json& project) {
        if (slot.schema.text("x-refers-to") == "material" && value.is_string())
            adoptMaterial(project, value);
        if (!value.is_null())
            project[pointer] = value;
        else if (Json* parent = project.contains(pointer) ? &project[pointer.parent_pointer()] : nullptr;
                 parent != nullptr && parent->is_array())
            parent->erase(std::stoul(pointer.back()));
        else if (parent != nullptr)
            parent->erase(pointer.back());
        if (m_selection.amend)
            m_selection.amend(m_document.json(), project);
    });
}

void SchemaForm::add(const Slot& slot) {
    if (NumberField::suits(slot.schema))
        return addNumbers(slot);
    const std::string reference = slot.schema.text("x-refers-to");
    switch (slot.schema.kind()) {
    case Kind::Text:
        return reference.empty() || reference == "file" ? addText(slot)
                                                        : addChoice(slot, namesOfKind(m_document.json(), reference));
    case Kind::Choice:
        return addChoice(slot, slot.schema.choices());
    case Kind::Flag:
        return addFlag(slot);
    case Kind::List:
        return addList(slot);
    case Kind::Variant:
        return addVariant(slot);
    default:
        return addRecord(slot);
    }
}

QWidget* SchemaForm::withRemoveButton(const Slot& slot, QWidget* editor) {
    return slot.removable ? sideBySide(editor, newButton(qt(slot.pointer) + "/remove", "remove", tr("Remove"),
                                                         [this, slot] { set(slot, {}); }))
                          : editor;
}

void SchemaForm::addRow(const Slot& slot, QWidget* editor, const QString& unit) {
    auto* label = new QLabel(unit.isEmpty() ? slot.title : slot.title + " (" + unit + ")");
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setFixedWidth(fontMetrics().horizontalAdvance("Outer radius (mm)") - 8);
    label->setAlignment(Qt::AlignTop);
    label->setContentsMargins(0, 4, 0, 0);
    for (QWidget* widget : {static_cast<QWidget*>(label), editor})
        widget->setToolTip(descriptionOf(slot.schema));
    m_layout->addRow(label, withRemoveButton(slot, editor));
}

void SchemaForm::addHeading(const Slot& slot, QWidget* editor) {
    editor->setProperty("heading", true);
    editor->setToolTip(descriptionOf(slot.schema));
    m_layout->addRow(withRemoveButton(slot, editor));
}

void SchemaForm::offerKey(const Slot& slot, QWidget* editor) {
    m_refreshers.emplace_back([this, slot, editor] {
        const Pointer pointer(slot.pointer);
        const QString objection = objectionAt(m_document, pointer.parent_pointer().to_string(), pointer.back());
        // What is there can always be taken away.
        const bool isThere = valueOf(slot) != nullptr && !valueOf(slot)->empty();
        editor->setEnabled(objection.isEmpty() || isThere);
        editor->setStyleSheet(
            !objection.isEmpty() && isThere ? "QCheckBox, QLabel { color: " + errorColour().name() + " }" : "");
        editor->setToolTip(objection.isEmpty() ? descriptionOf(slot.schema) : wrapped(objection));
    });
}

void SchemaForm::addMembers(const Slot& slot) {
    if (slot.schema.kind() == Kind::Dictionary) {
        if (const Json* value = valueOf(slot))
            for (const auto& entry : value->items())
                add(slot.member(entry.key()));
        return;
    }
    // The tree renames and hides its own rows, and a variant's menu sets its type.
    const bool isRow = std::ranges::count(slot.pointer, '/') <= 2 || slot.pointer.find("/shape") != std::string::npos;
    // Only a part that came from a deck has NEC's rules.
    const auto isUnusedRules = [&](const std::string& key) {
        return key == "wire" && slot.pointer.starts_with("/parts/") && valueOf(slot.member(key)) == nullptr;
    };
    // A stack-up has its own editor, which keeps planes and parts on their layers.
    if (slot.pointer == "/background" && std::ranges::count(slot.schema.keys(), "planes") > 0)
        return;
    for (const std::string& key : slot.schema.keys())
        if ((key != "name" || !isRow) && key != "type" && key != "hidden" && !isUnusedRules(key))
            add(slot.member(key));
}

void SchemaForm::addNumbers(const Slot& slot) {
    auto* field = new NumberField(m_document, slot.schema, qt(slot.pointer), slot.required);
    connect(field, &NumberField::edited, this, [this, slot](const Json& value) { set(slot, value); });
    connect(field, &NumberField::variableWanted, this, [this](const std::string& name, double value) {
        m_document.edit(tr("Create %1").arg(qt(name)),
                        [&](Json& project) { addEntry(project, "variables", name, timesFactor(value, 1)); });
    });
    m_refreshers.emplace_back([this, slot, field] {
        const std::optional<Error> error = m_document.problemWithin(slot.path);
        m_problemShown |= error.has_value();
        field->showValue(valueOf(slot), error ? translated(error->message()) : "");
    });
    addRow(slot, field, NumberField::unitOf(slot.schema, unitsOf(m_document.json())));
}

void SchemaForm::addText(const Slot& slot) {
    auto* line = new QLineEdit;
    line->setObjectName(qt(slot.pointer));
    connect(line, &QLineEdit::editingFinished, this, [this, slot, line] {
        if (!line->isModified())
            return;
        line->setModified(false);
        set(slot, line->text().isEmpty() && !slot.required ? Json() : Json(line->text().toStdString()));
    });
    const bool isFile = slot.schema.text("x-refers-to") == "file";
    m_refreshers.emplace_back([this, slot, line, isFile] {
        if (const QString text = valueOf(slot) != nullptr ? qt(*valueOf(slot)) : "";
            !line->isModified() && line->text() != text) {
            line->setText(text);
            line->setCursorPosition(isFile ? static_cast<int>(text.size()) : 0);
        }
    });
    const auto browse = [this, slot] {
        if (const QString file = QFileDialog::getOpenFileName(window(), slot.title, qt(m_document.folder()));
            !file.isEmpty())
            set(slot, file.toStdString());
    };
    addRow(slot, isFile ? sideBySide(line, newButton({}, "open", tr("Choose a file"), browse)) : line);
}

void SchemaForm::addChoice(const Slot& slot, const std::vector<std::string>& choices) {
    QComboBox* menu = newMenu(slot.pointer);
    const Json* fallback = slot.schema.find("default");
    if (!slot.required && fallback == nullptr)
        menu->addItem("–", "");
    for (const std::string& choice : choices)
        if (!m_selection.offers || slot.schema.text("x-refers-to") != "material" || m_selection.offers(choice))
            menu->addItem(slot.schema.kind() == Kind::Choice ? translated(Message(choice)) : qt(choice), qt(choice));
    connect(menu, &QComboBox::activated, this, [this, slot, menu] {
        const QString choice = menu->currentData().toString();
        set(slot, choice.isEmpty() ? Json() : Json(choice.toStdString()));
    });
    m_refreshers.emplace_back([this, slot, menu, fallback] {
        const Json* value = valueOf(slot) != nullptr ? valueOf(slot) : fallback;
        const Qt::MatchFlags match = slot.schema.kind() == Kind::Choice ? Qt::MatchFixedString : Qt::MatchExactly;
        menu->setCurrentIndex(menu->findData(value != nullptr ? qt(*value) : "", Qt::UserRole, match));
        if (slot.schema.kind() == Kind::Choice)
            offerEntries(*menu, m_document, slot.pointer);
        else if (slot.schema.text("x-refers-to") == "material")
            explainMaterials(*menu, m_document.json());
    });
    addRow(slot, menu);
}

void SchemaForm::addFlag(const Slot& slot) {
    auto* box = new QCheckBox;
    box->setObjectName(qt(slot.pointer));
    connect(box, &QCheckBox::clicked, this, [this, slot](bool on) { set(slot, on); });
    m_refreshers.emplace_back([this, slot, box] {
        const Json* value = valueOf(slot) != nullptr ? valueOf(slot) : slot.schema.find("default");
        box->setChecked(value != nullptr && *value == true);
    });
    addRow(slot, box);
}

void SchemaForm::addList(const Slot& slot) {
    const Json list = valueOf(slot) != nullptr ? *valueOf(slot) : Json::array();
    const std::size_t least =
        slot.schema.find("minItems") != nullptr ? slot.schema.find("minItems")->get<std::size_t>() : 0;
    if (slot.schema.find("maxItems") == nullptr) {
        const auto append = [this, slot] {
            const Units units = unitsOf(m_document.json());
            const Json* present = valueOf(slot);
            Json longer = present != nullptr ? *present : newValue(slot.schema, units);
            if (present != nullptr || longer.empty())
                longer.push_back(longer.empty() ? newValue(slot.schema.item(0), units) : Json(longer.back()));
            if (longer.back().contains("name"))
                longer.back()["name"] = unusedName(longer);
            set(slot, longer);
        };
        QWidget* heading =
            sideBySide(new QLabel(slot.title), newButton(qt(slot.pointer) + "/add", "add", tr("Add"), append));
        Slot whole = slot;
        whole.removable |= !slot.required && !list.empty();
        addHeading(whole, heading);
        offerKey(slot, heading);
    }
    for (std::size_t index = 0; index < list.size(); ++index) {
        Slot entry = slot.item(index);
        entry.removable = list.size() > least;
        add(entry);
    }
}

void SchemaForm::addRecord(const Slot& slot) {
    if (slot.required || slot.schema.find("default") != nullptr) {
        addHeading(slot, new QLabel(slot.title));
        return addMembers(slot);
    }
    auto* box = new QCheckBox(slot.title);
    box->setObjectName(qt(slot.pointer));
    box->setChecked(valueOf(slot) != nullptr);
    connect(box, &QCheckBox::clicked, this,
            [this, slot](bool on) { set(slot, on ? newValue(slot.schema, unitsOf(m_document.json())) : Json()); });
    addHeading(slot, box);
    offerKey(slot, box);
    if (box->isChecked())
        addMembers(slot);
}

void SchemaForm::addVariant(const Slot& slot) {
    QComboBox* menu = newMenu(slot.pointer + "/type");
    const Json* value = valueOf(slot) != nullptr ? valueOf(slot) : slot.schema.find("default");
    if (!slot.required && slot.schema.find("default") == nullptr)
        menu->addItem("–", "");
    for (const std::string& type : slot.schema.choices())
        menu->addItem(titleOf(slot.schema.alternative(type)), qt(type));
    const std::string present = value != nullptr ? lowerCase((*value)["type"].get<std::string>()) : "";
    menu->setCurrentIndex(menu->findData(qt(present)));
    connect(menu, &QComboBox::activated, this, [this, slot, menu, present] {
        const std::string type = menu->currentData().toString().toStdString();
        if (type == present || type.empty())
            return type.empty() ? set(slot, {}) : void();
        if (type == "stackup" && !present.empty() && present != "free_space" && canBeStackup(m_document.json()))
            return set(slot, backgroundAsStackup(m_document.json()));
        Json fresh = newValue(slot.schema, unitsOf(m_document.json()), type);
        // An operation takes the shape that was there as its first operand.
        const Json* old = valueOf(slot);
        if (old != nullptr && old->contains("name"))
            fresh["name"] = (*old)["name"];
        if (old != nullptr && (fresh.contains("shape") || fresh.contains("of")))
            (fresh.contains("of") ? fresh["of"][0] : fresh["shape"]) = *old;
        set(slot, fresh);
    });
    m_refreshers.emplace_back([this, slot, menu] { offerEntries(*menu, m_document, slot.pointer); });
    Slot record = slot;
    record.schema = value != nullptr ? slot.schema.alternative(present) : slot.schema;
    addRow(record, menu);
    menu->setProperty("heading", true);
    if (value != nullptr)
        addMembers(record);
}

void replaceForm(QScrollArea& area, QWidget* content) {
    if (QWidget* old = area.takeWidget()) {
        // Losing the keyboard must not make a field write to what is now another item.
        for (QObject* child : old->findChildren<QObject*>())
            child->blockSignals(true);
        old->deleteLater();
    }
    area.setWidget(content);
}

} // namespace fw
