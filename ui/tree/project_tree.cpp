#include "ui/tree/project_tree.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/document/values.h"
#include "ui/editors/item_texts.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

enum TreeRole { SectionRole = Qt::UserRole, KeyRole, OperandRole };

Item itemOf(const QTreeWidgetItem* row) {
    Item item(row->data(0, SectionRole).toString().toStdString(), row->data(0, KeyRole).toString().toStdString());
    item.operand = row->data(0, OperandRole).toString().toStdString();
    return item;
}

QString asWritten(const Json& number) {
    return qt(number.is_string() ? number.get<std::string>() : formatNumber(number, 6));
}

} // namespace

ProjectTree::ProjectTree(const Document& document, Focus& focus, EditCommands& commands)
    : m_document(document), m_focus(focus), m_commands(commands) {
    setObjectName("projectTree");
    setColumnCount(2);
    setHeaderHidden(true);
    setIndentation(14);
    setUniformRowHeights(true);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->resizeSection(0, 180);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &ProjectTree::rebuild);
    for (const auto signal : {&Document::changed, &Document::previewChanged, &Document::storeChanged})
        connect(&document, signal, &m_timer, qOverload<>(&QTimer::start));
    connect(&focus, &Focus::selectionChanged, this, &ProjectTree::showSelection);
    setSelectionMode(ExtendedSelection);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &ProjectTree::adoptSelection);
    const auto startRenaming = [this] {
        if (currentItem() != nullptr && currentItem()->flags().testFlag(Qt::ItemIsEditable))
            editItem(currentItem(), 0);
    };
    connect(&commands, &EditCommands::renameRequested, this, startRenaming);
    connect(this, &QTreeWidget::itemDoubleClicked, this, startRenaming);
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* row) {
        // Once the row's editor has closed.
        QTimer::singleShot(0, this, [this, item = itemOf(row), name = row->text(0)] {
            if (isEntry(m_document.json(), item))
                m_commands.rename(item, name);
            m_timer.start();
        });
    });
    connect(this, &QTreeWidget::itemCollapsed, this,
            [this](const QTreeWidgetItem* row) { m_collapsed.insert(qt(itemOf(row).pointer())); });
    connect(this, &QTreeWidget::itemExpanded, this,
            [this](const QTreeWidgetItem* row) { m_collapsed.erase(qt(itemOf(row).pointer())); });
    rebuild();
}

QTreeWidgetItem* ProjectTree::rowOf(const Item& item) {
    for (QTreeWidgetItemIterator row(this); *row != nullptr; ++row)
        if (itemOf(*row) == item)
            return *row;
    return nullptr;
}

QTreeWidgetItem* ProjectTree::addRow(QTreeWidgetItem* parent, const Item& item, const char* icon, const QString& name,
                                     const QString& detail) {
    auto* row = new QTreeWidgetItem(parent, {name, detail});
    row->setData(0, SectionRole, qt(item.section));
    row->setData(0, KeyRole, qt(item.key));
    row->setData(0, OperandRole, qt(item.operand));
    row->setIcon(0, lineIcon(icon));
    row->setForeground(1, palette().dark());
    return row;
}

QTreeWidgetItem* ProjectTree::addSection(const std::string& section, const char* icon, const QString& detail) {
    QTreeWidgetItem* row = addRow(invisibleRootItem(), {section}, icon, ItemTexts::sectionTitle(section), detail);
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    row->setFont(0, bold);
    row->setExpanded(!m_collapsed.contains(qt(Item(section).pointer())));
    return row;
}

QString ProjectTree::detailOf(const Item& item) const {
    const Json& entry = m_document.json()[Json::json_pointer(item.pointer())];
    if (item.section == "variables")
        return m_document.isValid() ? asWritten(m_document.project().variables.at(item.key)) : asWritten(entry);
    if (item.section == "materials" && entry.contains("dispersion"))
        return "εr(f)";
    if (item.section == "materials" && entry.contains("conductivity") && !entry.contains("eps_r"))
        return asWritten(entry["conductivity"]) + " S/m";
    if (item.section == "materials")
        return "εr " + asWritten(entry.value("eps_r", Json(1)));
    if (item.section == "parts")
        return qt(entry["material"]);
    if (item.section == "ports" && entry["type"] == "waveguide")
        return qt(entry.value("size", ""));
    if (item.section == "ports")
        return asWritten(entry.value("impedance", Json(50))) + " Ω";
    if (item.section == "excitations" && entry["type"] != "port_mix")
        return QString("θ %1°, φ %2°")
            .arg(asWritten(entry.value("theta", Json(0))), asWritten(entry.value("phi", Json(0))));
    if (item.section != "studies" || !m_document.isValid())
        return {};
    const Study& study = m_document.project().studies[item.index()];
    if (const TransientStudy* transient = study.transient())
        return quantityText(transient->times.last, "s");
    const Grid& band = study.spectrum().frequencies;
    const Unit unit = m_document.project().units.of(Quantity::Frequency);
    return (band.count > 1 ? asWritten(band.first / unit.size) + "–" : "") + asWritten(band.last / unit.size) + " " +
           qt(std::string(unit.symbol));
}

void ProjectTree::addEntries(const std::string& section, const char* icon, bool always) {
    const Json entries = m_document.json().value(section, Json::array());
    if (entries.empty() && !always)
        return;
    QTreeWidgetItem* parent =
        addSection(section, icon, section == "variables" && !entries.empty() ? QString::number(entries.size()) : "");
    for (const auto& entry : entries.items()) {
        const Item item(section, entry.key());
        const bool hidden = section == "parts" && entry.value().value("hidden", false);
        const std::optional<Error> wrong =
            m_document.problemWithin(entries.is_array() ? itemPath(section, item.index()) : keyPath(section, item.key));
        QTreeWidgetItem* row = addRow(parent, item,
                                      wrong    ? "warning"
                                      : hidden ? "hidden"
                                               : "",
                                      qt(nameOf(m_document.json(), item)), detailOf(item));
        row->setFlags(row->flags().setFlag(Qt::ItemIsEditable, section != "insulations"));
        if (wrong)
            row->setToolTip(0, wrapped(translated(wrong->message())));
        if (wrong || hidden)
            row->setForeground(0, wrong ? errorColour() : palette().placeholderText().color());
        if (section == "parts")
            addOperands(row, item);
    }
}

void ProjectTree::addOperands(QTreeWidgetItem* row, const Item& item) {
    const Json& project = m_document.json();
    for (const Item& operand : operandsOf(project, item)) {
        const Json::json_pointer pointer(operand.pointer());
        const std::string type = typeOf(project[pointer.parent_pointer().parent_pointer()]);
        const char* icon = pointer.back() == "0"  ? ""
                           : type == "union"      ? "unite"
                           : type == "difference" ? "subtract"
                                                  : "intersect";
        QTreeWidgetItem* own = addRow(row, operand, icon, qt(nameOf(project, operand)),
                                      titleOf(shapeSchema().alternative(project[pointer]["type"])));
        own->setFlags(own->flags() | Qt::ItemIsEditable);
        addOperands(own, operand);
    }
    row->setExpanded(!m_collapsed.contains(qt(item.pointer())));
}

// Only whole parts can be selected together.
void ProjectTree::adoptSelection() {
    std::vector<int> chosen;
    const QList<QTreeWidgetItem*> rows = selectedItems();
    for (const QTreeWidgetItem* row : rows)
        if (const Item item = itemOf(row);
            item.isEntryOf("parts") && item.operand.empty() && isEntry(m_document.json(), item))
            chosen.push_back(item.index());
    if (chosen.size() < 2 || std::ssize(chosen) < rows.size()) {
        if (const QTreeWidgetItem* row = rows.size() == 1 ? rows[0] : currentItem())
            m_focus.select(itemOf(row));
        return showSelection();
    }
    std::vector<int> parts = m_focus.selectedParts();
    std::erase_if(parts, [&](int part) { return std::erase(chosen, part) == 0; });
    parts.insert(parts.end(), chosen.begin(), chosen.end());
    m_focus.selectParts(parts);
}

void ProjectTree::addRegionsAndJunctions() {
    const Preview& preview = m_document.preview();
    const ItemTexts texts(m_document);
    const int regionCount = preview.mesh ? countOf(preview.mesh->regions) : 0;
    QTreeWidgetItem* regions = addSection("regions", "region", regionCount > 0 ? QString::number(regionCount) : "");
    for (int region = 0; region < regionCount; ++region)
        addRow(regions, {"regions", region}, "", texts.regionName(region), texts.regionMaterials(region));

    const std::vector<JunctionGroup>& groups = preview.statistics.junctions;
    QTreeWidgetItem* junctions =
        addSection("junctions", "junction", groups.empty() ? "" : QString::number(groups.size()));
    QTreeWidgetItem* kind = nullptr;
    for (int index = 0; index < countOf(groups); ++index) {
        if (index == 0 || groups[index].kind != groups[index - 1].kind) {
            kind = addRow(junctions, {"junctions"}, "", ItemTexts::kindOf(groups[index]), {});
            kind->setFlags(Qt::ItemIsEnabled);
            kind->setForeground(0, palette().dark());
            kind->setExpanded(true);
        }
        addRow(kind, {"junctions", index}, "", texts.nameOf(groups[index]), {})->setFirstColumnSpanned(true);
    }
}

void ProjectTree::addResults() {
    const ResultStore& store = m_document.store();
    QTreeWidgetItem* results = addSection("results", "result");
    for (const auto& [study, own] : store.byStudy) {
        const bool outdated = m_document.isOutdated(*own);
        QTreeWidgetItem* row = addRow(results, {"results", study}, "", qt(study), outdated ? tr("outdated") : "");
        row->setForeground(1, warningColour());
    }
    for (int index = 0; index < countOf(store.overlays); ++index)
        addRow(results, {"overlays", index}, "overlay",
               m_document.history().nameOf(store.overlays[index], m_focus.results().get()), tr("overlay"));
}

void ProjectTree::rebuild() {
    if (state() == EditingState) {
        m_timer.start(100);
        return;
    }
    m_timer.setInterval(0);
    const QSignalBlocker quiet(this);
    const int scrolled = verticalScrollBar()->value();
    clear();
    const Json& json = m_document.json();
    const Preview& preview = m_document.preview();
    addSection("project", "project", qt(unitsOf(json).length + ", " + unitsOf(json).frequency));
    addEntries("variables", "variable", true);
    addEntries("materials", "material", true);
    const SchemaNode background = SchemaNode::root().member("background");
    const std::optional<Error> wrong = m_document.problemWithin("background");
    QTreeWidgetItem* row =
        addSection("background", wrong ? "warning" : "background",
                   titleOf(background.alternative(json.value("background", *background.find("default"))["type"])));
    if (wrong) {
        row->setToolTip(0, wrapped(translated(wrong->message())));
        row->setForeground(0, errorColour());
    }
    addEntries("parts", "solid", true);
    addRegionsAndJunctions();
    addEntries("ports", "port", true);
    addEntries("loads", "load", false);
    addEntries("lines", "load", false);
    addEntries("insulations", "insulation", false);
    addEntries("excitations", "wave", true);
    addSection("mesh", "mesh",
               preview.fingerprint.empty()
                   ? ""
                   : QString::number(preview.mesh->cells()) + (preview.mesh->segments.empty() ? " △" : ""));
    addEntries("studies", "study", true);
    addSection("tuning", "tuning");
    if (json.contains("matching"))
        addSection("matching", m_document.problemWithin("matching") ? "warning" : "matching");
    addResults();
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    showSelection();
}

void ProjectTree::showSelection() {
    const QSignalBlocker quiet(this);
    setCurrentItem(rowOf(m_focus.selection()), 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    for (const int part : m_focus.selectedParts())
        if (QTreeWidgetItem* row = rowOf({"parts", part}))
            row->setSelected(true);
    viewport()->update();
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const Item& item = m_focus.selection();
    if (item.key.empty())
        m_commands.fillAddMenu(*menu, item.section);
    for (QAction* action : m_commands.itemActions())
        if (!item.key.empty() && action->isEnabled() && (action->objectName() != "keep" || item.section == "results"))
            menu->addAction(action);
    menu->addSeparator();
    for (QAction* action : actions())
        if (item.section == "parts" && action->isEnabled())
            menu->addAction(action);
    menu->isEmpty() ? menu->deleteLater() : menu->popup(event->globalPos());
}

void ProjectTree::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        m_timer.start();
    QTreeWidget::changeEvent(event);
}

} // namespace fw
