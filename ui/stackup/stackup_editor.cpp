#include "ui/stackup/stackup_editor.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/board_json.h"
#include "design/laminate.h"
#include "model/io/material_library.h"
#include "ui/document/project_edits.h"
#include "ui/editors/schema_form.h"
#include "ui/stackup/stackup_drawing.h"
#include "ui/style/icons.h"
#include "ui/style/layer_colours.h"
#include "ui/style/material_tips.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Selected = StackupItem::Kind;

/// In metres. Lengths that are closer than this are the same sheet, or the same face.
constexpr double sameLength = 1e-10;

QLabel* newNote(const QString& text, bool isHeading = false) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setContentsMargins(8, isHeading ? 10 : 0, 8, 2);
    label->setProperty("heading", isHeading);
    if (!isHeading)
        label->setStyleSheet("color: palette(dark)");
    return label;
}

QScrollArea* newScrollArea() {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setBackgroundRole(QPalette::Base);
    return area;
}

} // namespace

StackupEditor::StackupEditor(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_pages(new QStackedWidget),
      m_drawing(new StackupDrawing(StackupDrawing::Detail::Full)), m_side(newScrollArea()),
      m_movesParts(new QCheckBox(tr("Parts and ports move with their layers"))), m_problem(new QLabel) {
    setObjectName("stackupEditor");
    setWindowTitle(tr("Stack-up"));
    resize(980, 600);
    m_drawing->setObjectName("section");
    QScrollArea* section = newScrollArea();
    section->setWidget(m_drawing);
    m_side->setFixedWidth(22 * fontMetrics().height());
    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins({});
    row->addWidget(section, 1);
    row->addWidget(m_side);
    m_pages->addWidget(body);
    m_pages->addWidget(makeOffer());

    m_movesParts->setObjectName("movesParts");
    m_movesParts->setChecked(true);
    m_problem->setObjectName("stackupProblem");
    m_problem->setTextFormat(Qt::PlainText);
    m_problem->setWordWrap(true);
    auto* close = new QPushButton(tr("Close"));
    close->setAutoDefault(false);
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_movesParts, 1);
    footer->addWidget(close);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 4, 10, 10);
    column->addWidget(m_tools = makeToolBar());
    column->addWidget(m_pages, 1);
    column->addWidget(m_problem);
    column->addLayout(footer);

    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &StackupEditor::follow);
    for (const auto signal : {&Document::changed, &Document::previewChanged})
        connect(&document, signal, &m_timer, qOverload<>(&QTimer::start));
    connect(&document, &Document::changed, this, [this] { m_refusal.clear(); });
    connect(&document, &Document::replaced, this, &QDialog::reject);
    connect(m_drawing, &StackupDrawing::picked, this, &StackupEditor::select);
    m_drawing->setFocus();
    follow();
}

QToolBar* StackupEditor::makeToolBar() {
    auto* bar = new QToolBar;
    bar->setIconSize({18, 18});
    const auto add = [&](const char* name, const char* icon, const QString& text, const QKeySequence& key,
                         const std::function<void()>& act) {
        QAction* action = bar->addAction(lineIcon(icon), text, this, [this, act] {
            // What is being typed is entered first, and the sketch must be that of the project as it then is.
            m_drawing->setFocus();
            follow();
            act();
        });
        action->setObjectName(name);
        action->setShortcut(key);
        auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(key.isEmpty() ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        button->setPopupMode(QToolButton::InstantPopup);
        return action;
    };
    auto* laminates = new QMenu(this);
    laminates->setObjectName("laminates");
    laminates->setToolTipsVisible(true);
    connect(laminates, &QMenu::aboutToShow, this, [this, laminates] { fillLayerMenu(*laminates); });
    QAction* layer = add("addLayer", "add", tr("Layer"), {}, [] {});
    layer->setMenu(laminates);
    layer->setToolTip(tr("Add a layer on top of the selected one"));
    add("addPlane", "add", tr("Plane"), {}, [this] {
        m_document.edit(tr("Add Plane"), [&](Json& project) {
            m_item = {Selected::Plane, addPlane(project, selectedFace())};
        });
    })->setToolTip(tr("Add an infinite conductor on top of the selected layer"));
    add("addSlot", "add", tr("Slot"), {}, [this] {
        m_document.edit(tr("Add Slot"), [&](Json& project) { addSlot(project, m_item.index); });
    })->setToolTip(tr("Cut a slot into the selected plane"));
    bar->addSeparator();
    add("raise", "up", tr("Move Up"), Qt::ALT | Qt::Key_Up, [this] { shift(1); });
    add("lower", "down", tr("Move Down"), Qt::ALT | Qt::Key_Down, [this] { shift(-1); });
    add("removeFromStackup", "remove", tr("Remove"), QKeySequence::Delete, [this] { remove(); });
    bar->addSeparator();
    if (parentWidget() != nullptr)
        for (const char* name : {"undo", "redo"})
            bar->addAction(parentWidget()->findChild<QAction*>(name));
    return bar;
}

QWidget* StackupEditor::makeOffer() {
    auto* page = new QWidget;
    page->setObjectName("card");
    m_offer = newNote({});
    m_offer->setAlignment(Qt::AlignCenter);
    auto* button = new QPushButton(tr("Turn It into a Stack-up"));
    button->setObjectName("makeStackup");
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, &StackupEditor::turnBackgroundIntoStackup);
    auto* column = new QVBoxLayout(page);
    column->addStretch();
    column->addWidget(m_offer);
    column->addWidget(button, 0, Qt::AlignHCenter);
    column->addStretch();
    return page;
}

void StackupEditor::fillLayerMenu(QMenu& menu) {
    menu.clear();
    for (const std::string& name : materialChoices(m_document.json())) {
        const Material material = sketchMaterial(m_document.json(), name);
        if (material.isMetal())
            continue;
        QPixmap swatch(12, 12);
        swatch.fill(layerColour(material));
        const QString text = name == Material().name ? StackupDrawing::tr("Air") : qt(name).replace("&", "&&");
        QAction* action =
            menu.addAction(swatch, text + "\t" + permittivityText(material), this, [this, name] { addLayer(name); });
        action->setObjectName("addLayer/" + qt(name));
        action->setToolTip(materialTip(name, m_document.json()));
    }
}

bool StackupEditor::isStackup() const {
    return lowerCase(m_document.json().value("/background/type"_json_pointer, "")) == "stackup";
}

const StackupSketch& StackupEditor::sketch() const {
    return m_drawing->sketch();
}

Riders StackupEditor::riders() const {
    return m_movesParts->isChecked() ? Riders::PlanesAndParts : Riders::Planes;
}

int StackupEditor::selectedFace() const {
    if (m_item.kind == Selected::Plane) {
        const std::vector<double> faces = sketch().faces();
        const double z = sketch().stackup.planes[m_item.index].z;
        return static_cast<int>(std::ranges::upper_bound(faces.begin() + 1, faces.end(), z + sameLength) -
                                faces.begin() - 1);
    }
    return m_item.kind == Selected::Below   ? 0
           : m_item.kind == Selected::Above ? countOf(sketch().stackup.layers)
                                            : m_item.index + 1;
}

bool StackupEditor::hasRoomForPlane(int face) const {
    const double z = sketch().faces()[face];
    return std::ranges::none_of(sketch().stackup.conductorHeights(),
                                [&](double other) { return std::abs(other - z) < sameLength; });
}

std::optional<int> StackupEditor::destination(int step) const {
    if (m_item.kind == Selected::Layer && sketch().has({Selected::Layer, m_item.index + step}))
        return m_item.index + step;
    if (m_item.kind != Selected::Plane)
        return std::nullopt;
    const std::vector<double> faces = sketch().faces();
    for (int face = step > 0 ? 0 : countOf(faces) - 1; face >= 0 && face < countOf(faces); face += step)
        if (step * (faces[face] - sketch().stackup.planes[m_item.index].z) > 0 && hasRoomForPlane(face))
            return face;
    return std::nullopt;
}

void StackupEditor::select(const StackupItem& item) {
    m_drawing->setFocus();
    m_item = item;
    follow();
}

void StackupEditor::turnBackgroundIntoStackup() {
    if (canBeStackup(m_document.json()))
        m_document.edit(tr("Turn It into a Stack-up"),
                        [](Json& project) { project["background"] = backgroundAsStackup(project); });
    follow();
}

void StackupEditor::addLayer(const std::string& material) {
    m_drawing->setFocus();
    follow();
    const std::vector<Study>& studies = m_document.project().studies;
    constexpr double usualFrequency = 2.4e9;
    const double frequency = studies.empty() ? 0 : studies[0].highestFrequency();
    const double thickness = suggestedSheet(frequency > 0 ? frequency : usualFrequency, material);
    const int face = selectedFace();
    m_item = {Selected::Layer, face};
    m_document.edit(tr("Add Layer"), [&](Json& project) {
        insertLayer(project, face, material, lengthValue(thickness, unitsOf(project)), riders());
    });
}

void StackupEditor::shift(int step) {
    const std::optional<int> target = destination(step);
    if (!target)
        return;
    m_document.edit(step > 0 ? tr("Move Up") : tr("Move Down"), [&](Json& project) {
        if (m_item.kind == Selected::Layer)
            return swapLayers(project, std::min(*target, std::exchange(m_item.index, *target)), riders());
        Json& background = project["background"];
        background["planes"][m_item.index]["z"] = faceHeight(background.value("layers", Json::array()), *target);
        followHeights(m_document.json(), project, riders());
    });
}

void StackupEditor::remove() {
    m_document.edit(tr("Remove"), [&](Json& project) {
        if (m_item.kind == Selected::Layer)
            removeLayer(project, m_item.index, riders());
        else if (m_item.kind == Selected::Plane)
            project["background"]["planes"].erase(m_item.index);
    });
}

void StackupEditor::amend(const Json& before, Json& project) {
    try {
        followHeights(before, project, riders());
    } catch (const InputError& error) {
        project = before;
        m_refusal = translated(error.message());
    }
    m_timer.start();
}

void StackupEditor::follow() {
    m_pages->setCurrentIndex(isStackup() ? 0 : 1);
    m_movesParts->setEnabled(isStackup());
    const std::optional<Error> problem =
        m_document.project().parts.empty() && m_document.isValid() ? std::nullopt : m_document.problem();
    m_problem->setText(!m_refusal.isEmpty() ? m_refusal : problem ? translated(*problem) : "");
    m_problem->setStyleSheet("color: " + errorColour().name());
    m_problem->setVisible(!m_problem->text().isEmpty());
    if (!isStackup()) {
        const bool can = canBeStackup(m_document.json());
        m_offer->setText(can ? tr("The background is no stack-up yet. As one, it keeps what it has, and takes more "
                                  "layers and planes.")
                             : tr("A cavity, or real ground with radials or for the pattern only, cannot become a "
                                  "stack-up. Choose another background first."));
        findChild<QPushButton*>("makeStackup")->setVisible(can);
        return updateActions();
    }
    m_drawing->showStackup(StackupSketch(m_document.json()), m_document.preview().mesh);
    if (const int layers = countOf(sketch().stackup.layers); !sketch().has(m_item))
        m_item = layers > 0 ? StackupItem{Selected::Layer, layers - 1} : StackupItem{Selected::Below};
    m_drawing->setSelection(m_item);
    updateActions();

    std::string structure = title().toStdString() + sketch().materialOf(m_item).name;
    for (const std::string& pointer : itemPointers())
        structure += SchemaForm::structureAt(m_document, pointer);
    if (std::exchange(m_structure, structure) != structure)
        rebuildForm();
    for (SchemaForm* form : m_forms)
        form->refresh();
    const double thickness = m_item.kind == Selected::Layer ? sketch().stackup.layers[m_item.index].thickness : 0;
    const bool isPlain =
        m_item.kind == Selected::Layer &&
        (sketch().expressions[m_item.index].isEmpty() || !thicknessVariable(m_document.json(), m_item.index).empty());
    for (QToolButton* button : m_side->findChildren<QToolButton*>(QRegularExpression("^sheet/"))) {
        button->setChecked(std::abs(button->property("metres").toDouble() - thickness) < sameLength);
        button->setEnabled(isPlain);
        button->setToolTip(isPlain ? "" : tr("The thickness is an expression, which this would replace."));
    }
}

void StackupEditor::updateActions() {
    const bool edits = isStackup();
    const bool isPlane = m_item.kind == Selected::Plane;
    const auto enable = [&](const char* name, bool enabled) {
        m_tools->findChild<QAction*>(name)->setEnabled(enabled);
    };
    enable("addLayer", edits);
    enable("addPlane", edits && hasRoomForPlane(selectedFace()));
    enable("addSlot", edits && isPlane);
    enable("raise", edits && destination(1));
    enable("lower", edits && destination(-1));
    enable("removeFromStackup", edits && (isPlane || m_item.kind == Selected::Layer));
}

QString StackupEditor::title() const {
    if (m_item.kind == Selected::Layer)
        return tr("Layer %1 of %2").arg(m_item.index + 1).arg(sketch().stackup.layers.size());
    if (m_item.kind == Selected::Plane)
        return tr("Plane %1 of %2").arg(m_item.index + 1).arg(sketch().stackup.planes.size());
    return m_item.kind == Selected::Below ? StackupDrawing::tr("All below") : StackupDrawing::tr("All above");
}

std::vector<std::string> StackupEditor::itemPointers() const {
    if (m_item.kind == Selected::Below || m_item.kind == Selected::Above)
        return {m_item.kind == Selected::Below ? "/background/below" : "/background/above"};
    const std::string index = std::to_string(m_item.index);
    if (m_item.kind == Selected::Plane) {
        std::vector pointers{"/background/planes/" + index + "/z", "/background/planes/" + index + "/material"};
        if (!sketch().stackup.planes[m_item.index].slots.empty())
            pointers.push_back("/background/planes/" + index + "/slots");
        return pointers;
    }
    std::vector pointers{"/background/layers/" + index + "/material", "/background/layers/" + index + "/thickness"};
    if (const std::string variable = thicknessVariable(m_document.json(), m_item.index); !variable.empty())
        pointers.push_back(Item("variables", variable).pointer());
    return pointers;
}

void StackupEditor::rebuildForm() {
    auto* content = new QWidget;
    content->setObjectName("card");
    auto* page = new QVBoxLayout(content);
    page->setContentsMargins(4, 0, 4, 8);
    page->setSpacing(2);
    m_forms.clear();
    const auto suits = [this, kind = m_item.kind](const std::string& name) {
        const bool isMetal = sketchMaterial(m_document.json(), name).isMetal();
        return kind == Selected::Layer ? !isMetal : kind != Selected::Plane || isMetal;
    };
    const auto addForm = [&](const std::vector<std::string>& pointers) {
        page->addWidget(m_forms.emplace_back(new SchemaForm(
            m_document, {pointers, suits, [this](const Json& before, Json& project) { amend(before, project); }})));
    };
    page->addWidget(newNote(title(), true));
    addForm(itemPointers());
    if (m_item.kind == Selected::Layer)
        addSheets(*page);
    else if (m_item.kind != Selected::Plane)
        page->addWidget(newNote(descriptionOf(SchemaNode::root()
                                                  .member("background")
                                                  .alternative("stackup")
                                                  .member(m_item.kind == Selected::Below ? "below" : "above"))));

    const Material& material = sketch().materialOf(m_item);
    if (const Item item("materials", material.name); isEntry(m_document.json(), item) && !material.dispersion) {
        std::vector<std::string> pointers;
        if (!material.isMetal())
            for (const char* key : {"/eps_r", "/tan_delta", "/mu_r"})
                pointers.push_back(item.pointer() + key);
        if (m_item.kind != Selected::Layer || material.conductivity > 0)
            pointers.push_back(item.pointer() + "/conductivity");
        page->addWidget(newNote(qt(material.name), true));
        page->addWidget(newNote(tr("These values hold for all that is made of it.")));
        addForm(pointers);
    }
    page->addStretch();
    replaceForm(*m_side, content);
}

void StackupEditor::addSheets(QBoxLayout& page) {
    constexpr int perRow = 5;
    const std::vector<double> sheets = stockThicknesses(sketch().materialOf(m_item).name);
    if (sheets.empty())
        return;
    page.addWidget(newNote(tr("Sheets that can be bought (mm)")));
    auto* grid = new QGridLayout;
    grid->setContentsMargins(8, 2, 8, 2);
    grid->setSpacing(4);
    page.addLayout(grid);
    for (int index = 0; index < countOf(sheets); ++index) {
        auto* button = new QToolButton;
        button->setText(qt(SheetStack{1, sheets[index]}.text()));
        button->setObjectName("sheet/" + button->text());
        button->setProperty("chip", true);
        button->setProperty("metres", sheets[index]);
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid->addWidget(button, index / perRow, index % perRow);
        connect(button, &QToolButton::clicked, this, [this, thickness = sheets[index]] {
            m_document.edit(tr("Choose a Sheet"), [&](Json& project) {
                // A variable stays in use, and takes the new value.
                const std::string variable = thicknessVariable(project, m_item.index);
                (variable.empty() ? project["background"]["layers"][m_item.index]["thickness"]
                                  : project["variables"][variable]) = lengthValue(thickness, unitsOf(project));
                amend(m_document.json(), project);
            });
        });
    }
    for (int column = 0; column < perRow; ++column)
        grid->setColumnStretch(column, 1);
}

} // namespace fw
