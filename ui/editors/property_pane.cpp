#include "ui/editors/property_pane.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/editors/import_panel.h"
#include "ui/editors/item_texts.h"
#include "ui/editors/schema_form.h"
#include "ui/stackup/stackup_drawing.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"

#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QVBoxLayout>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

void addText(QVBoxLayout& page, const QString& html) {
    auto* label = new QLabel(html);
    label->setObjectName("explanation");
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setContentsMargins(8, 4, 8, 4);
    page.addWidget(label);
}

QString table(const ItemTexts::Rows& rows) {
    return "<table width=100% cellpadding=1>" + ItemTexts::asHtml(rows) + "</table>";
}

} // namespace

PropertyPane::PropertyPane(Document& document, const Focus& focus, QList<QAction*> settingActions)
    : m_document(document), m_focus(focus), m_settingActions(std::move(settingActions)) {
    setObjectName("properties");
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &PropertyPane::follow);
    const auto soon = qOverload<>(&QTimer::start);
    connect(&focus, &Focus::selectionChanged, &m_timer, soon);
    for (const auto signal : {&Document::changed, &Document::previewChanged, &Document::storeChanged})
        connect(&document, signal, &m_timer, soon);
    follow();
}

std::optional<std::string> PropertyPane::editedPointer() const {
    const Item& item = m_focus.selection();
    if (item.section == "project")
        return "";
    const bool isSetting = item.section == "background" || item.section == "mesh" || item.section == "tuning" ||
                           item.section == "matching" ||
                           (item.section == "variables" && m_document.json().contains("variables"));
    return isSetting || isEntry(m_document.json(), item) ? std::optional(item.pointer()) : std::nullopt;
}

void PropertyPane::follow() {
    const std::optional<std::string> pointer = editedPointer();
    const Item& item = m_focus.selection();
    const std::string name = isEntry(m_document.json(), item) ? nameOf(m_document.json(), item) : "";
    const bool isImport =
        item.isEntryOf("parts") && item.operand.empty() && ImportPanel::suits(m_document, item.index());
    const std::string structure =
        pointer ? name + (isImport ? "+" : "-") + SchemaForm::structureAt(m_document, *pointer) : "";
    if (std::exchange(m_structure, structure) == structure && pointer) {
        showStackup();
        if (m_import != nullptr)
            m_import->refresh();
        return m_form->refresh();
    }

    auto* content = new QWidget;
    content->setObjectName("card");
    auto* page = new QVBoxLayout(content);
    page->setContentsMargins({});
    page->setSpacing(0);
    addText(*page, "<b>" + ItemTexts::sectionTitle(item.section) + "</b>" +
                       (name.empty() ? "" : " › " + qt(name).toHtmlEscaped()));
    m_import = isImport ? new ImportPanel(m_document, item.index(), m_settingActions) : nullptr;
    if (m_import != nullptr)
        page->addWidget(m_import);
    m_form = pointer ? new SchemaForm(m_document, *pointer) : nullptr;
    if (m_form != nullptr)
        page->addWidget(m_form);
    else
        explainSelection(*page);
    m_stackup = nullptr;
    if (item.section == "background")
        addStackup(*page);
    page->addStretch();

    const bool sameItem = widget() != nullptr && widget()->property("item") == qt(item.pointer());
    const int scrolled = sameItem ? verticalScrollBar()->value() : 0;
    content->setProperty("item", qt(item.pointer()));
    replaceForm(*this, content);
    verticalScrollBar()->setValue(scrolled);
}

void PropertyPane::addStackup(QVBoxLayout& page) {
    const std::string type = lowerCase(m_document.json().value("/background/type"_json_pointer, ""));
    if (type != "stackup" && type != "grounded_slab")
        return;
    auto* button = new QPushButton(lineIcon("stackup"),
                                   type == "stackup" ? tr("Edit the Stack-up…") : tr("Turn It into a Stack-up…"));
    button->setObjectName("openStackup");
    connect(button, &QPushButton::clicked, this, [this] { emit stackupRequested({}); });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 0, 8, 6);
    row->addWidget(button);
    page.addLayout(row);
    if (type != "stackup")
        return;
    page.addWidget(m_stackup = new StackupDrawing(StackupDrawing::Detail::Compact), 1);
    connect(m_stackup, &StackupDrawing::picked, this, &PropertyPane::stackupRequested);
    showStackup();
}

void PropertyPane::showStackup() {
    if (m_stackup != nullptr)
        m_stackup->showStackup(StackupSketch(m_document.json()), m_document.preview().mesh);
}

void PropertyPane::explainSelection(QVBoxLayout& page) {
    const Item& item = m_focus.selection();
    const ItemTexts texts(m_document);
    if (item.isEntryOf("junctions")) {
        const JunctionGroup& junction = m_document.preview().statistics.junctions[item.index()];
        addContactMenus(page, junction);
        addText(page, table(texts.explain(junction)));
    } else if (item.isEntryOf("regions")) {
        addText(page, table(texts.explainRegion(item.index())));
    } else if (item.section == "junctions") {
        addText(page, tr("Lines where three or more faces meet, or two conductors. They are found automatically."));
    } else if (item.section == "regions") {
        addText(page, tr("The bodies of dielectric that remain once the parts have been cut against each other."));
    } else if (item.section == "results" || item.section == "overlays") {
        addText(page, tr("Keep results as an overlay to compare them with later runs. Overlays are drawn dashed."));
    } else {
        addText(page, descriptionOf(SchemaNode::root().member(item.section)).toHtmlEscaped());
        addText(page, tr("Right-click in the tree, or use the Add menu, to add one."));
    }
}

void PropertyPane::addContactMenus(QVBoxLayout& page, const JunctionGroup& junction) {
    const Project& project = m_document.project();
    for (const int first : junction.conductors) {
        for (const int second : junction.conductors) {
            if (second <= first || second >= countOf(project.parts))
                continue;
            const std::string a = project.conductorName(first);
            const std::string b = project.conductorName(second);
            addText(page, tr("Where %1 touches %2:").arg(qt(b), qt(a)).toHtmlEscaped());
            auto* menu = new QComboBox;
            menu->setObjectName("contactUse");
            menu->addItems({tr("Joined"), tr("Insulated"), tr("A port"), tr("A load")});
            menu->setCurrentIndex(static_cast<int>(contactUse(m_document.json(), a, b)));
            connect(menu, &QComboBox::activated, this, [this, a, b](int use) {
                m_document.edit(tr("Change Contact"),
                                [&](Json& json) { setContactUse(json, a, b, static_cast<ContactUse>(use)); });
            });
            auto* row = new QHBoxLayout;
            row->setContentsMargins(8, 0, 8, 4);
            row->addWidget(menu);
            page.addLayout(row);
        }
    }
}

void PropertyPane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        m_timer.start();
    QScrollArea::changeEvent(event);
}

} // namespace fw
