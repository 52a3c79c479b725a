#include "ui/editors/import_panel.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/shape_extent.h"
#include "ui/document/project_edits.h"
#include "ui/editors/item_texts.h"
#include "ui/style/text.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

const Import* fileOf(const Document& document, int part) {
    return document.isValid() && part < countOf(document.project().parts)
               ? std::get_if<Import>(&unplaced(document.project().parts[part].shape).form)
               : nullptr;
}

} // namespace

ImportPanel::ImportPanel(Document& document, int part, const QList<QAction*>& settingActions)
    : m_document(document), m_part(part), m_place(new QLabel), m_bodies(new QListWidget), m_material(new QComboBox) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 0, 8, 4);
    column->setSpacing(4);
    m_place->setObjectName("importPlace");
    m_place->setTextFormat(Qt::RichText);
    m_place->setWordWrap(true);
    column->addWidget(m_place);
    auto* buttons = new QHBoxLayout;
    for (QAction* action : settingActions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setProperty("chip", true);
        button->setToolButtonStyle(Qt::ToolButtonTextOnly);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons->addWidget(button, static_cast<int>(action->text().size()));
    }
    column->addLayout(buttons);
    m_bodies->setObjectName("bodies");
    m_bodies->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_bodies->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_material->setObjectName("bodyMaterial");
    m_material->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_material->setPlaceholderText(tr("Material of the selected bodies"));
    for (const std::string& name : materialChoices(document.json()))
        m_material->addItem(qt(name));
    m_material->setCurrentIndex(-1);
    m_material->setEnabled(false);
    column->addWidget(m_bodies);
    column->addWidget(m_material);
    connect(m_bodies, &QListWidget::itemSelectionChanged, this,
            [this] { m_material->setEnabled(!m_bodies->selectedItems().isEmpty()); });
    connect(m_material, &QComboBox::textActivated, this, [this](const QString& name) { assign(name.toStdString()); });
    refresh();
}

bool ImportPanel::suits(const Document& document, int part) {
    const Import* file = fileOf(document, part);
    return file != nullptr && !document.json()["parts"][part]["shape"].contains("part");
}

int ImportPanel::partOfBody(const Json& project, const std::string& body) const {
    for (int part = 0; part < countOf(project["parts"]); ++part)
        if (const Json& shape = project["parts"][part]["shape"];
            shape.value("part", "") == project["parts"][m_part]["name"] && shape.value("component", "") == body)
            return part;
    return -1;
}

void ImportPanel::refresh() {
    const Import* file = fileOf(m_document, m_part);
    const ImportSketch* sketch = file != nullptr ? m_document.sketchOf(*file) : nullptr;
    const bool hasBodies = sketch != nullptr && sketch->components.size() > 1 && file->component.empty();
    m_bodies->setVisible(hasBodies);
    m_material->setVisible(hasBodies);
    if (sketch == nullptr || !sketch->mesh)
        return m_place->setText(sketch == nullptr && file != nullptr ? tr("Reading the file…") : "");
    const Affine placement = placementOf(m_document.project().parts[m_part].shape);
    Bounds box;
    for (const Vec3& node : sketch->mesh->nodes)
        box.add(placement(node));
    const Unit unit = m_document.project().units.of(Quantity::Length);
    const auto listOf = [&](const Vec3& point, const char* separator) {
        QStringList numbers;
        for (int axis = 0; axis < 3; ++axis)
            numbers << qt(formatNumber(std::abs(point[axis]) < 1e-9 * box.diagonal() ? 0 : point[axis] / unit.size, 4));
        return numbers.join(separator).replace('-', "−") + " " + qt(std::string(unit.symbol));
    };
    m_place->setText(
        "<table width=100%>" +
        ItemTexts::asHtml({{tr("Size"), listOf(box.extent(), " × ")}, {tr("Low corner"), listOf(box.low, ", ")}}) +
        "</table>");
    const Json& project = m_document.json();
    int row = 0;
    for (const auto& [body, count] : hasBodies ? sketch->components : std::map<std::string, int>()) {
        QListWidgetItem* item = row++ < m_bodies->count() ? m_bodies->item(row - 1) : new QListWidgetItem(m_bodies);
        const int own = partOfBody(project, body);
        item->setData(Qt::UserRole, qt(body));
        item->setText(qt(body) + (count > 1 ? QString(" ×%1").arg(count) : "") + " – " +
                      qt(project["parts"][own != -1 ? own : m_part]["material"]));
    }
    constexpr int mostRows = 6;
    m_bodies->setFixedHeight(std::min(row, mostRows) * std::max(m_bodies->sizeHintForRow(0), 0) + 4);
}

// Each body becomes a later part, which wins over the whole and follows it.
void ImportPanel::assign(const std::string& material) {
    m_document.edit(tr("Assign Material"), [&](Json& project) {
        adoptMaterial(project, material);
        const std::string whole = project["parts"][m_part]["name"];
        for (const QListWidgetItem* item : m_bodies->selectedItems()) {
            const std::string body = item->data(Qt::UserRole).toString().toStdString();
            if (const int own = partOfBody(project, body); own != -1)
                project["parts"][own]["material"] = material;
            else
                addEntry(project, "parts", body,
                         {{"material", material}, {"shape", {{"type", "part"}, {"part", whole}, {"component", body}}}});
        }
    });
    m_material->setCurrentIndex(-1);
}

} // namespace fw
