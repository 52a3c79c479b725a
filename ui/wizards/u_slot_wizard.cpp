#include "ui/wizards/u_slot_wizard.h"

#include "base/containers.h"
#include "design/laminate.h"
#include "design/u_slot_project.h"
#include "ui/plots/plot.h"
#include "ui/stackup/stackup_drawing.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/wizards/u_slot_drawing.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <nlohmann/json.hpp>

namespace fw {

USlotWizard::USlotWizard(QWidget* parent)
    : DesignWizard(parent, "uSlotWizard", tr("Design a U-Slot Patch")), m_tried(new USlotDrawing),
      m_section(new StackupDrawing(StackupDrawing::Detail::Compact)),
      m_check(new QPushButton(tr("Check on a Finite Board"))), m_verdict(newText({}, palette().text().color())) {
    auto* cards = new QWidget;
    auto* column = new QVBoxLayout(cards);
    column->setContentsMargins({});
    auto* row = new QHBoxLayout;
    column->addLayout(row, 1);
    column->addWidget(makeBoardCard());
    row->addWidget(makeCard(0, tr("Method I"), tr("Fixed ratios, and a width from our own fit")), 1);
    row->addWidget(makeCard(1, tr("Method II"), tr("Three resonances across the band")), 1);
    row->addWidget(makeCard(2, tr("Method III"), tr("Fixed ratios, and a plain patch's width")), 1);
    auto* methods = new QButtonGroup(this);
    for (const Card& card : m_cards)
        methods->addButton(card.chosen);
    m_cards[2].chosen->setChecked(true);
    complete(tr("Grey values are suggestions. The loops are those of an infinite board."), cards, m_tried);
}

QWidget* USlotWizard::makeCard(int method, const QString& title, const QString& origin) {
    const Card& card = m_cards.at(method) = {new QRadioButton(title), new USlotDrawing, new Plot,
                                             newText({}, palette().text().color()), newText({}, warningColour())};
    card.chosen->setObjectName(QString("method/%1").arg(method + 1));
    card.chosen->setProperty("heading", true);
    card.loop->setObjectName(QString("loop/%1").arg(method + 1));
    card.note->setObjectName(QString("note/%1").arg(method + 1));
    card.waves->setObjectName(QString("waves/%1").arg(method + 1));
    card.waves->setContentsMargins(8, 0, 0, 0);
    card.note->setContentsMargins(8, 0, 0, 0);
    card.note->setMinimumHeight(3 * fontMetrics().height());
    auto* box = new QWidget;
    box->setObjectName("card");
    auto* column = new QVBoxLayout(box);
    column->setSpacing(2);
    column->addWidget(card.chosen);
    column->addWidget(newText(origin, palette().dark().color()));
    column->addWidget(card.drawing);
    column->addWidget(card.loop, 1);
    column->addWidget(card.waves);
    column->addWidget(card.note);
    return box;
}

QWidget* USlotWizard::makeBoardCard() {
    auto* box = new QWidget;
    box->setObjectName("card");
    m_check->setObjectName("checkFinite");
    m_check->setAutoDefault(false);
    m_verdict->setObjectName("finiteVerdict");
    connect(m_check, &QPushButton::clicked, this, &USlotWizard::checkFiniteBoard);
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins(6, 4, 9, 4);
    grid->addWidget(m_section, 0, 0, 2, 1);
    grid->addWidget(newText(tr("A real board ends, and its edges radiate and reflect the surface waves."),
                            palette().dark().color()),
                    0, 1);
    grid->addWidget(m_verdict, 1, 1, 1, 2);
    grid->addWidget(m_check, 0, 2);
    grid->setColumnStretch(0, 5);
    grid->setColumnStretch(1, 4);
    grid->setRowStretch(1, 1);
    return box;
}

void USlotWizard::showRows() {
    showRow(m_spacerThickness, m_spacer->currentIndex() > 0);
    showRow(m_upperGap, m_patches->currentIndex() > 0);
    showRow(m_coverThickness, m_cover->currentIndex() > 0);
    showRow(m_margin, m_board->currentIndex() > 0);
}

USlotSpecification USlotWizard::readForm() {
    const std::string laminate = chosenMaterial(m_material.library);
    const bool isSuspended = m_spacer->currentIndex() > 0;
    USlotSpecification s{read(m_frequency, 1e9), read(m_material.permittivity, 1)};
    s.lossTangent = read(m_material.lossTangent, 1, usualLossTangent(s.permittivity));
    const double sheet = suggestedSheet(s.frequency, laminate);
    const double slab = suggestedThickness(s.frequency, s.permittivity);
    s.thickness = read(m_thickness, 1e-3, isSuspended ? sheet : buyableThickness(laminate, slab));
    listSheets(m_sheets, laminate, isSuspended ? 0 : 1.3 * slab, s.thickness);
    if (const std::string cover = chosenMaterial(m_cover); !cover.empty())
        s.cover = layerOf(cover, read(m_coverThickness, 1e-3, suggestedSheet(s.frequency, cover)));
    const std::string filling = m_spacer->currentIndex() == 2 ? spacerFoam : "";
    const auto spacerOf = [&](QLineEdit* field, double suggested) {
        return layerOf(filling, read(field, 1e-3, buyableThickness(filling, suggested)));
    };
    if (m_patches->currentIndex() > 0)
        s.upper = {spacerOf(m_upperGap, suggestedUpperSpacer(s.frequency)), isSuspended ? s.thickness : sheet};
    if (isSuspended)
        s.spacer = spacerOf(m_spacerThickness, suggestedSpacer(s, layerOf(filling).permittivity));
    s.probeRadius = read(m_probeRadius, 1e-3, suggestedProbeRadius(s));
    s.bandwidth = read(m_bandwidth, 0.01, s.bandwidth);
    if (m_board->currentIndex() > 0)
        s.boardMargin = read(m_margin, 1e-3, suggestedMargin(s));
    return s;
}

void USlotWizard::redesign() {
    showRows();
    m_checked.reset();
    m_verdict->clear();
    std::exception_ptr failure;
    double widest = 0;
    for (Card& card : m_cards) {
        card.design.reset();
        try {
            m_wanted = readForm();
            widest = std::max(
                widest, card.design.emplace(designUSlot(m_wanted, static_cast<USlotMethod>(&card - m_cards.data())))
                            .shape.width);
        } catch (const InputError&) {
            failure = std::current_exception();
        }
    }
    for (const Card& card : m_cards) {
        QStringList notes;
        for (const Message& warning : card.design ? card.design->warnings : std::vector<Message>())
            notes << translated(warning);
        card.note->setText(notes.join(' '));
        card.waves->setText(" ");
        card.drawing->showShape(card.design ? std::optional(card.design->shape) : std::nullopt, m_wanted.probeRadius,
                                widest);
        card.loop->setChart({.paper = Chart::Paper::Smith}, {});
    }
    m_check->setEnabled(!failure);
    if (failure)
        std::rethrow_exception(failure);
    showLoopMesh(chosenMethod(), nullptr);
}

void USlotWizard::checkFiniteBoard() {
    m_checked = chosenMethod();
    m_check->setEnabled(false);
    m_verdict->setText(tr("Solving…"));
    requestLoop(countOf(m_cards));
}

std::optional<DesignWizard::Loop> USlotWizard::loopAt(int index) const {
    const bool isCheck = index == countOf(m_cards);
    const Card& card = m_cards.at(isCheck ? m_checked.value_or(0) : index);
    if (!card.design || (isCheck && !m_checked))
        return std::nullopt;
    USlotSpecification own = m_wanted;
    own.boardMargin = isCheck ? std::optional(own.boardMargin.value_or(suggestedMargin(own))) : std::nullopt;
    return Loop{std::make_shared<const Json>(uSlotProject(own, card.design->shape)), card.loop, own.frequency, !isCheck,
                isCheck ? tr("finite") : QString()};
}

void USlotWizard::showLoopMesh(int index, const std::shared_ptr<const SurfaceMesh>& mesh) {
    if (const std::optional<Loop> loop = index == chosenMethod() ? loopAt(index) : std::nullopt)
        m_section->showStackup(StackupSketch(*loop->project), mesh);
}

void USlotWizard::showSurfaceWaves(int index, double share) {
    // From here on, the edges of a real board change the pattern and the match noticeably.
    constexpr double notable = 0.15;
    QLabel& label = *m_cards.at(index).waves;
    label.setText(tr("Surface waves take %1 % of the power").arg(100 * share, 0, 'f', 0));
    label.setStyleSheet("color: " + (share > notable ? warningColour() : palette().text().color()).name());
}

void USlotWizard::showMatch(int index, const QString& match) {
    if (index != countOf(m_cards))
        return;
    m_check->setEnabled(true);
    m_verdict->setText(tr("%1 with a margin of %2, dashed: %3")
                           .arg(m_cards.at(m_checked.value_or(0)).chosen->text(),
                                quantityText(m_wanted.boardMargin.value_or(suggestedMargin(m_wanted)), "m", 3), match));
}

int USlotWizard::chosenMethod() const {
    return static_cast<int>(std::ranges::find_if(m_cards, [](const Card& card) { return card.chosen->isChecked(); }) -
                            m_cards.begin());
}

Json USlotWizard::project(const Assignment& values) const {
    return withValues(
        uSlotProject(m_wanted, values.empty() ? m_cards.at(chosenMethod()).design.value().shape : shapeOf(values)),
        values);
}

QStringList USlotWizard::searchCommand() const {
    const USlotSpecification& s = m_wanted;
    QStringList command{"design", "u-slot", "--optimize", "--method", QString(chosenMethod() + 1, 'I')};
    command << option("--frequency", s.frequency / 1e9) << option("--eps-r", s.permittivity)
            << option("--tan-delta", s.lossTangent) << option("--probe-radius", 1e3 * s.probeRadius)
            << option("--bandwidth", 100 * s.bandwidth);
    const bool isBought = m_material.library->currentIndex() > 0;
    if (isBought)
        command << "--laminate" << m_material.library->currentText();
    if (isGiven(m_thickness) || isBought)
        command << option("--thickness", 1e3 * s.thickness);
    if (s.spacer)
        command << "--spacer" << (s.spacer->isAir() ? "air" : "foam");
    if (s.spacer && isGiven(m_spacerThickness))
        command << option("--spacer-thickness", 1e3 * s.spacer->thickness);
    if (s.upper)
        command << "--stacked" << option("--upper-gap", 1e3 * s.upper->spacer.thickness);
    if (s.cover)
        command << "--cover" << m_cover->currentText() << option("--cover-thickness", 1e3 * s.cover->thickness);
    if (s.boardMargin)
        command << option("--board-margin", 1e3 * *s.boardMargin);
    return command;
}

void USlotWizard::showAttempt(const Assignment& values) {
    m_tried->showShape(shapeOf(values), m_wanted.probeRadius, m_wanted.wavelength());
}

} // namespace fw
