#include "ui/wizards/design_wizard.h"

#include "base/text.h"
#include "design/laminate.h"
#include "model/io/material_library.h"
#include "model/schema/expression.h"
#include "ui/document/project_edits.h"
#include "ui/document/values.h"
#include "ui/plots/plot.h"
#include "ui/style/material_tips.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/tuning/search_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <nlohmann/json.hpp>

namespace fw {

DesignWizard::DesignWizard(QWidget* parent, const char* name, const QString& title)
    : QDialog(parent), m_specification(new QWidget), m_form(new QFormLayout(m_specification)),
      m_optimises(new QCheckBox(tr("Optimise it first, which takes a minute or a few"))),
      m_problem(newText({}, errorColour())), m_create(new QPushButton(tr("Create Project"))),
      m_pages(new QStackedWidget) {
    setObjectName(name);
    setWindowTitle(title);
    resize(1220, 690);
    m_specification->setFixedWidth(330);
    m_form->setContentsMargins(4, 8, 8, 0);
    auto* cancel = new QPushButton(tr("Cancel"));
    m_optimises->setObjectName("optimises");
    m_problem->setObjectName("designProblem");
    m_create->setObjectName("create");
    for (QPushButton* button : {m_create, cancel})
        button->setAutoDefault(false);
    auto* footer = new QHBoxLayout;
    footer->addStretch();
    footer->addWidget(m_optimises);
    footer->addSpacing(12);
    footer->addWidget(m_create);
    footer->addWidget(cancel);
    auto* grid = new QGridLayout(this);
    grid->addWidget(m_specification, 0, 0);
    grid->addWidget(m_pages, 0, 1);
    grid->addLayout(footer, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);

    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    connect(&m_pause, &QTimer::timeout, this, [this] { solveFrom(0); });
    connect(&m_solver, &QuickSolver::finished, this, &DesignWizard::showLoop);
    connect(&m_solver, &QuickSolver::meshed, this,
            [this](const std::shared_ptr<const SurfaceMesh>& mesh) { showLoopMesh(m_loopIndex, mesh); });
    connect(&m_solver, &QuickSolver::foundSurfaceWaves, this,
            [this](double share) { showSurfaceWaves(m_loopIndex, share); });
    connect(&m_search, &SearchProcess::changed, this, &DesignWizard::showSearch);
    connect(&m_search, &SearchProcess::finished, this, &DesignWizard::finishSearch);
    connect(m_create, &QPushButton::clicked, this, &DesignWizard::create);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
}

QLabel* DesignWizard::newText(const QString& text, const QColor& colour) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    label->setStyleSheet("color: " + colour.name());
    return label;
}

QLineEdit* DesignWizard::addField(const char* name, const QString& title, const QString& text) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    connect(field, &QLineEdit::textChanged, this, &DesignWizard::refresh);
    m_form->addRow(title, field);
    return field;
}

QComboBox* DesignWizard::addMenu(const char* name, const QString& title, const QStringList& entries) {
    auto* menu = new QComboBox;
    menu->setObjectName(name);
    menu->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    menu->addItems(entries);
    connect(menu, &QComboBox::activated, this, &DesignWizard::refresh);
    m_form->addRow(title, menu);
    return menu;
}

DesignWizard::MaterialRows DesignWizard::addMaterial(const QString& title, const QString& permittivity, double least) {
    QComboBox* library = addMenu("material", title, {"–"});
    for (const auto& entry : materialLibrary().items())
        if (entry.value().value("eps_r", 0.0) >= least)
            library->addItem(qt(entry.key()));
    explainMaterials(*library, {});
    const std::array fields{addField("permittivity", tr("Permittivity"), permittivity),
                            addField("lossTangent", tr("Loss tangent"))};
    connect(fields[0], &QLineEdit::textEdited, library, [library] { library->setCurrentIndex(0); });
    connect(library, &QComboBox::currentIndexChanged, library, [library] { explainMaterials(*library, {}); });
    connect(library, &QComboBox::textActivated, this, [fields](const QString& name) {
        if (const Json material = materialLibrary().value(name.toStdString(), Json()); !material.is_null()) {
            fields[0]->setText(qt(material["eps_r"].dump()));
            fields[1]->setText(qt(material["tan_delta"].dump()));
        }
    });
    return {library, fields[0], fields[1]};
}

QComboBox* DesignWizard::addLibraryMenu(const char* name, const QString& title, const QString& neither,
                                        bool onlySheets) {
    QComboBox* menu = addMenu(name, title, {neither});
    for (const auto& entry : materialLibrary().items())
        if (entry.value().contains("eps_r") && entry.value()["eps_r"] < 13 &&
            (!onlySheets || !stockThicknesses(entry.key()).empty()))
            menu->addItem(qt(entry.key()));
    explainMaterials(*menu, {});
    connect(menu, &QComboBox::currentIndexChanged, menu, [menu] { explainMaterials(*menu, {}); });
    return menu;
}

QComboBox* DesignWizard::addSheetMenu(const char* name, QLineEdit* thickness) {
    auto* menu = new QComboBox;
    menu->setObjectName(name);
    menu->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    menu->setMaxVisibleItems(24);
    menu->setPlaceholderText(tr("Choose one"));
    connect(menu, &QComboBox::activated, this,
            [menu, thickness](int index) { thickness->setText(menu->itemData(index).toString()); });
    m_form->addRow(tr("Can be bought"), menu);
    return menu;
}

void DesignWizard::listSheets(QComboBox* menu, const std::string& material, double thickest, double present) {
    menu->clear();
    for (const SheetStack& stack : buyableStacks(material, thickest))
        menu->addItem(qt(stack.text()) + " mm", qt(formatNumber(1e3 * stack.thickness(), 6)));
    menu->setCurrentIndex(menu->findData(qt(formatNumber(1e3 * present, 6))));
    showRow(menu, menu->count() > 0);
}

void DesignWizard::showRow(QWidget* field, bool shown) {
    m_form->setRowVisible(field, shown);
}

std::string DesignWizard::chosenMaterial(const QComboBox* menu) {
    return menu->currentIndex() > 0 ? menu->currentText().toStdString() : "";
}

void DesignWizard::complete(const QString& hint, QWidget* preview, QWidget* attempt) {
    m_form->addRow(newText(hint, palette().dark().color()));
    m_form->addRow(m_problem);
    m_pages->addWidget(preview);
    m_optimises->setChecked(attempt != nullptr);
    m_optimises->setVisible(attempt != nullptr);
    if (attempt != nullptr) {
        auto* page = new QWidget;
        page->setObjectName("card");
        auto* row = new QHBoxLayout(page);
        row->addWidget(attempt, 1);
        row->addWidget(newSearchPlot(m_search), 1);
        m_pages->addWidget(page);
    }
    refresh();
}

double DesignWizard::read(QLineEdit* field, double unit, std::optional<double> suggestion) {
    field->setPlaceholderText(suggestion && std::isfinite(*suggestion) ? qt(formatNumber(*suggestion / unit, 4)) : "");
    const Units units{"mm", "GHz"};
    const Quantity quantity = unit == units.of(Quantity::Length).size      ? Quantity::Length
                              : unit == units.of(Quantity::Frequency).size ? Quantity::Frequency
                                                                           : Quantity::Plain;
    return isGiven(field) ? unit * Evaluator(units, {}).evaluateAs(
                                       quantity, writtenNumber(typedNumber(field->text().toStdString())), "")
                          : suggestion.value_or(0);
}

bool DesignWizard::isGiven(const QLineEdit* field) {
    return !field->text().trimmed().isEmpty();
}

QStringList DesignWizard::option(const char* name, double value) {
    return {name, qt(formatNumber(value, 12))};
}

void DesignWizard::refresh() {
    stopLoops();
    m_problem->clear();
    try {
        redesign();
    } catch (const InputError& error) {
        m_problem->setText(translated(error.message()));
    }
    m_create->setEnabled(m_problem->text().isEmpty());
    m_pause.start();
}

void DesignWizard::requestLoop(int index) {
    if (!isBusy())
        solveFrom(index);
}

void DesignWizard::stopLoops() {
    m_pause.stop();
    m_solver.stop();
    m_loop = nullptr;
}

void DesignWizard::solveFrom(int index) {
    m_loop = nullptr;
    for (m_loopIndex = index; m_loopIndex < loopCount(); ++m_loopIndex) {
        if (const std::optional<Loop> loop = loopAt(m_loopIndex)) {
            m_loop = loop->plot;
            m_frequency = loop->frequency;
            m_overlayName = loop->overlayName;
            return m_solver.start(*loop->project, "sweep",
                                  loop->findsSurfaceWaves ? std::optional(m_frequency) : std::nullopt);
        }
    }
}

void DesignWizard::showLoop(const Network& network) {
    if (network.ports() > 0) {
        Chart chart = Charts::network(network, 0, NetworkQuantity::Smith);
        const std::optional<Band> band = network.bandRound(m_frequency, 0, 1.0 / 3);
        chart.note = band ? tr("VSWR below 2: %1").arg(qt(describe(*band)))
                          : tr("VSWR %1 at best").arg(network.vswr(network.bestMatch(0), 0), 0, 'f', 2);
        showMatch(m_loopIndex, chart.note);
        if (!m_overlayName.isEmpty()) {
            const Chart other = std::exchange(chart, m_loop->chart());
            std::erase_if(chart.curves, [](const Curve& curve) { return curve.dashed; });
            chart.overlay(other, m_overlayName, 1);
        }
        m_loop->setChart(chart, m_frequency);
    } else {
        showMatch(m_loopIndex, tr("It could not be solved. Create the project and run it to see why."));
    }
    solveFrom(m_loopIndex + 1);
}

void DesignWizard::create() {
    if (m_search.isRunning()) {
        m_stopped = true;
        return m_search.stop();
    }
    try {
        m_projectText = project({}).dump();
    } catch (const InputError& error) {
        return m_problem->setText(translated(error.message()));
    }
    if (!m_optimises->isChecked())
        return accept();
    stopLoops();
    m_search.start(searchCommand(), Json(), false);
}

void DesignWizard::showSearch() {
    const bool running = m_search.isRunning();
    m_pages->setCurrentIndex(running ? 1 : 0);
    m_create->setText(running ? tr("Stop and Take the Best") : tr("Create Project"));
    m_optimises->setEnabled(!running);
    m_specification->setEnabled(!running);
    if (const std::vector<Attempt>& attempts = m_search.history().attempts; !attempts.empty())
        showAttempt(attempts.back().values);
}

void DesignWizard::finishSearch(const std::optional<Error>& problem, const std::vector<Message>& warnings) {
    if (problem)
        return m_problem->setText(translated(problem->message()));
    m_warnings = warnings;
    if (const auto file = m_search.output(); file && !m_stopped)
        m_projectText = readTextFile(*file);
    else if (const Attempt* best = m_search.history().best())
        m_projectText = project(best->values).dump();
    accept();
}

void DesignWizard::reject() {
    m_search.clear();
    QDialog::reject();
}

} // namespace fw
