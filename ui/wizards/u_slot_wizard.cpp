#include "ui/wizards/u_slot_wizard.h"

#include "base/text.h"
#include "design/u_slot_project.h"
#include "model/expression.h"
#include "ui/document/project_edits.h"
#include "ui/plots/plot.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/tuning/search_plot.h"
#include "ui/wizards/u_slot_drawing.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QStackedWidget>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

QLabel* newText(const QString& text, const QColor& colour) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    label->setStyleSheet("color: " + colour.name());
    return label;
}

} // namespace

USlotWizard::USlotWizard(QWidget* parent)
    : QDialog(parent), m_optimises(new QCheckBox(tr("Optimise it first, which takes a minute or a few"))),
      m_problem(newText({}, errorColour())), m_create(new QPushButton(tr("Create Project"))),
      m_pages(new QStackedWidget) {
    setObjectName("uSlotWizard");
    setWindowTitle(tr("Design a U-Slot Patch"));
    resize(1180, 680);
    auto* cards = new QWidget;
    auto* row = new QHBoxLayout(cards);
    row->setContentsMargins({});
    row->addWidget(makeCard(0, tr("Method I"), tr("Fixed ratios, and a width from our own fit")), 1);
    row->addWidget(makeCard(1, tr("Method II"), tr("Three resonances across the band")), 1);
    row->addWidget(makeCard(2, tr("Method III"), tr("Fixed ratios, and a plain patch's width")), 1);
    auto* methods = new QButtonGroup(this);
    for (const Card& card : m_cards)
        methods->addButton(card.chosen);
    m_cards[2].chosen->setChecked(true);
    m_pages->addWidget(cards);
    m_pages->addWidget(makeSearchPage());

    auto* cancel = new QPushButton(tr("Cancel"));
    m_optimises->setObjectName("optimises");
    m_optimises->setChecked(true);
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
    grid->addWidget(makeForm(), 0, 0);
    grid->addWidget(m_pages, 0, 1);
    grid->addLayout(footer, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);

    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    connect(&m_pause, &QTimer::timeout, this, [this] { solveFrom(0); });
    connect(&m_solver, &QuickSolver::finished, this, &USlotWizard::showLoop);
    connect(&m_search, &SearchProcess::changed, this, &USlotWizard::showSearch);
    connect(&m_search, &SearchProcess::finished, this, &USlotWizard::finishSearch);
    connect(m_create, &QPushButton::clicked, this, &USlotWizard::create);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    redesign();
}

QWidget* USlotWizard::makeForm() {
    auto* box = new QWidget;
    box->setObjectName("specification");
    box->setFixedWidth(270);
    auto* form = new QFormLayout(box);
    form->setContentsMargins(4, 8, 8, 0);
    const auto addField = [&](const char* name, const QString& title, const QString& text) {
        auto* field = new QLineEdit(text);
        field->setObjectName(name);
        connect(field, &QLineEdit::textChanged, this, &USlotWizard::redesign);
        form->addRow(title, field);
        return field;
    };
    m_frequency = addField("frequency", tr("Frequency (GHz)"), "2.4");
    m_bandwidth = addField("bandwidth", tr("Bandwidth (%)"), "25");
    auto* laminates = new QComboBox;
    laminates->setObjectName("laminate");
    laminates->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    laminates->addItem("–");
    for (const auto& entry : materialLibrary().items())
        laminates->addItem(qt(entry.key()));
    form->addRow(tr("Substrate"), laminates);
    m_permittivity = addField("permittivity", tr("Permittivity"), "2.2");
    m_lossTangent = addField("lossTangent", tr("Loss tangent"), {});
    m_thickness = addField("thickness", tr("Thickness (mm)"), {});
    m_probeRadius = addField("probeRadius", tr("Probe radius (mm)"), {});
    m_board = new QComboBox;
    m_board->setObjectName("board");
    m_board->addItems({tr("Infinite"), tr("Finite")});
    form->addRow(tr("Board"), m_board);
    m_margin = addField("margin", tr("Margin (mm)"), {});
    form->addRow(newText(tr("Grey values are suggestions. The loops are those of an infinite board."),
                         palette().dark().color()));
    form->addRow(m_problem);
    connect(m_board, &QComboBox::activated, this, &USlotWizard::redesign);
    connect(m_permittivity, &QLineEdit::textEdited, laminates, [laminates] { laminates->setCurrentIndex(0); });
    connect(laminates, &QComboBox::textActivated, this, [this](const QString& name) {
        if (const Json material = materialLibrary().value(name.toStdString(), Json()); !material.is_null()) {
            m_permittivity->setText(qt(material["eps_r"].dump()));
            m_lossTangent->setText(qt(material["tan_delta"].dump()));
        }
    });
    return box;
}

QWidget* USlotWizard::makeCard(int method, const QString& title, const QString& origin) {
    const Card& card =
        m_cards.at(method) = {new QRadioButton(title), new USlotDrawing, new Plot, newText({}, warningColour())};
    card.chosen->setObjectName(QString("method/%1").arg(method + 1));
    card.chosen->setProperty("heading", true);
    card.loop->setObjectName(QString("loop/%1").arg(method + 1));
    card.note->setObjectName(QString("note/%1").arg(method + 1));
    card.note->setMinimumHeight(3 * fontMetrics().height());
    auto* box = new QWidget;
    box->setObjectName("card");
    auto* column = new QVBoxLayout(box);
    column->setSpacing(2);
    column->addWidget(card.chosen);
    column->addWidget(newText(origin, palette().dark().color()));
    column->addWidget(card.drawing);
    column->addWidget(card.loop, 1);
    column->addWidget(card.note);
    return box;
}

QWidget* USlotWizard::makeSearchPage() {
    auto* page = new QWidget;
    page->setObjectName("card");
    auto* row = new QHBoxLayout(page);
    row->addWidget(m_tried = new USlotDrawing, 1);
    row->addWidget(newSearchPlot(m_search), 1);
    return page;
}

USlotSpecification USlotWizard::readForm() {
    Evaluator evaluator({"mm", "GHz"}, {});
    // An empty field takes the suggestion, and shows it.
    const auto read = [&](QLineEdit* field, double unit, std::optional<double> suggestion = {}) {
        field->setPlaceholderText(suggestion && std::isfinite(*suggestion) ? qt(formatNumber(*suggestion / unit, 4))
                                                                           : "");
        const std::string text = field->text().trimmed().toStdString();
        return text.empty() ? suggestion.value_or(0) : unit * evaluator.evaluate(text, "");
    };
    USlotSpecification s{read(m_frequency, 1e9), read(m_permittivity, 1)};
    s.lossTangent = read(m_lossTangent, 1, usualLossTangent(s.permittivity));
    s.thickness = read(m_thickness, 1e-3, suggestedThickness(s.frequency, s.permittivity));
    s.probeRadius = read(m_probeRadius, 1e-3, suggestedProbeRadius(s.frequency, s.permittivity));
    s.bandwidth = read(m_bandwidth, 0.01, s.bandwidth);
    m_margin->setEnabled(m_board->currentIndex() == 1);
    if (m_margin->isEnabled())
        s.boardMargin = read(m_margin, 1e-3, tidied(2 * s.thickness, 2));
    return s;
}

void USlotWizard::redesign() {
    m_solver.stop();
    m_solving = none;
    m_problem->clear();
    double widest = 0;
    for (Card& card : m_cards) {
        card.design.reset();
        try {
            m_specification = readForm();
            widest = std::max(
                widest,
                card.design.emplace(designUSlot(m_specification, static_cast<USlotMethod>(&card - m_cards.data())))
                    .shape.width);
        } catch (const InputError& error) {
            m_problem->setText(translated(error.message()));
        }
    }
    for (const Card& card : m_cards) {
        QStringList notes;
        for (const Message& warning : card.design ? card.design->warnings : std::vector<Message>())
            notes << translated(warning);
        card.note->setText(notes.join(' '));
        card.drawing->showShape(card.design ? std::optional(card.design->shape) : std::nullopt,
                                m_specification.probeRadius, widest);
        card.loop->setChart({.paper = Chart::Paper::Smith}, {});
    }
    m_create->setEnabled(m_problem->text().isEmpty());
    m_pause.start();
}

void USlotWizard::solveFrom(int method) {
    m_solving = none;
    if (method >= static_cast<int>(m_cards.size()))
        return;
    const std::optional<USlotDesign>& design = m_cards[method].design;
    if (!design)
        return solveFrom(method + 1);
    m_solving = method;
    USlotSpecification infinite = m_specification;
    infinite.boardMargin.reset();
    m_solver.start(uSlotProject(infinite, design->shape), "sweep");
}

void USlotWizard::showLoop(const Network& network) {
    if (network.ports() > 0) {
        Chart chart = Charts::network(network, 0, NetworkQuantity::Smith);
        const std::optional<Band> band = network.bandRound(m_specification.frequency, 0, 1.0 / 3);
        chart.note = band ? tr("VSWR below 2: %1").arg(qt(describe(*band)))
                          : tr("VSWR %1 at best").arg(network.vswr(network.bestMatch(0), 0), 0, 'f', 2);
        m_cards.at(m_solving).loop->setChart(chart, m_specification.frequency);
    }
    solveFrom(m_solving + 1);
}

int USlotWizard::chosenMethod() const {
    return static_cast<int>(std::ranges::find_if(m_cards, [](const Card& card) { return card.chosen->isChecked(); }) -
                            m_cards.begin());
}

void USlotWizard::create() {
    if (m_search.isRunning()) {
        m_stopped = true;
        return m_search.stop();
    }
    m_projectText = uSlotProject(m_specification, m_cards.at(chosenMethod()).design.value().shape).dump();
    if (!m_optimises->isChecked())
        return accept();
    m_pause.stop();
    m_solver.stop();
    m_solving = none;
    QStringList command{"design", "u-slot", "--optimize", "--method", QString(chosenMethod() + 1, 'I')};
    const auto add = [&](const char* option, double value) { command << option << qt(formatNumber(value, 12)); };
    const USlotSpecification& s = m_specification;
    add("--frequency", s.frequency / 1e9);
    add("--eps-r", s.permittivity);
    add("--tan-delta", s.lossTangent);
    add("--probe-radius", 1e3 * s.probeRadius);
    add("--bandwidth", 100 * s.bandwidth);
    if (!m_thickness->text().trimmed().isEmpty())
        add("--thickness", 1e3 * s.thickness);
    if (s.boardMargin)
        add("--board-margin", 1e3 * *s.boardMargin);
    m_search.start(command, Json(), false);
}

void USlotWizard::showSearch() {
    const bool running = m_search.isRunning();
    m_pages->setCurrentIndex(running ? 1 : 0);
    m_create->setText(running ? tr("Stop and Take the Best") : tr("Create Project"));
    m_optimises->setEnabled(!running);
    findChild<QWidget*>("specification")->setEnabled(!running);
    if (const std::vector<Attempt>& attempts = m_search.history().attempts; !attempts.empty())
        m_tried->showShape(shapeOf(attempts.back().values), m_specification.probeRadius, m_specification.wavelength());
}

void USlotWizard::finishSearch(const std::optional<Error>& problem, const std::vector<Message>& warnings) {
    if (problem)
        return m_problem->setText(translated(problem->message()));
    m_warnings = warnings;
    if (const auto file = m_search.output(); file && !m_stopped)
        m_projectText = readTextFile(*file);
    else if (const Attempt* best = m_search.history().best())
        m_projectText = withValues(uSlotProject(m_specification, shapeOf(best->values)), best->values).dump();
    accept();
}

void USlotWizard::reject() {
    m_search.clear();
    QDialog::reject();
}

} // namespace fw
