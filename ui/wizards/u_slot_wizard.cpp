#include "ui/wizards/u_slot_wizard.h"

#include "design/u_slot_project.h"
#include "ui/plots/plot.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/wizards/u_slot_drawing.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <nlohmann/json.hpp>

namespace fw {

USlotWizard::USlotWizard(QWidget* parent)
    : DesignWizard(parent, "uSlotWizard", tr("Design a U-Slot Patch")), m_tried(new USlotDrawing) {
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
    complete(tr("Grey values are suggestions. The loops are those of an infinite board."), cards, m_tried);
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

USlotSpecification USlotWizard::readForm() {
    USlotSpecification s{read(m_frequency, 1e9), read(m_material[0], 1)};
    s.lossTangent = read(m_material[1], 1, usualLossTangent(s.permittivity));
    s.thickness = read(m_thickness, 1e-3, suggestedThickness(s.frequency, s.permittivity));
    s.probeRadius = read(m_probeRadius, 1e-3, suggestedProbeRadius(s.frequency, s.permittivity));
    s.bandwidth = read(m_bandwidth, 0.01, s.bandwidth);
    m_margin->setEnabled(m_board->currentIndex() == 1);
    if (m_margin->isEnabled())
        s.boardMargin = read(m_margin, 1e-3, tidied(2 * s.thickness, 2));
    return s;
}

void USlotWizard::redesign() {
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
        card.drawing->showShape(card.design ? std::optional(card.design->shape) : std::nullopt, m_wanted.probeRadius,
                                widest);
        card.loop->setChart({.paper = Chart::Paper::Smith}, {});
    }
    if (failure)
        std::rethrow_exception(failure);
}

std::optional<DesignWizard::Loop> USlotWizard::loopAt(int index) const {
    const Card& card = m_cards.at(index);
    if (!card.design)
        return std::nullopt;
    USlotSpecification infinite = m_wanted;
    infinite.boardMargin.reset();
    return Loop{std::make_shared<const Json>(uSlotProject(infinite, card.design->shape)), card.loop,
                m_wanted.frequency};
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
    if (isGiven(m_thickness))
        command << option("--thickness", 1e3 * s.thickness);
    if (s.boardMargin)
        command << option("--board-margin", 1e3 * *s.boardMargin);
    return command;
}

void USlotWizard::showAttempt(const Assignment& values) {
    m_tried->showShape(shapeOf(values), m_wanted.probeRadius, m_wanted.wavelength());
}

} // namespace fw
