#include "ui/wizards/dra_wizard.h"

#include "design/dra_project.h"
#include "design/laminate.h"
#include "ui/plots/plot.h"
#include "ui/wizards/dra_drawing.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <nlohmann/json.hpp>

namespace fw {

DraWizard::DraWizard(QWidget* parent)
    : DesignWizard(parent, "draWizard", tr("Design a Dielectric Resonator Antenna")), m_drawing(new DraDrawing),
      m_tried(new DraDrawing), m_plot(new Plot) {
    m_plot->setObjectName("loop");
    auto* card = new QWidget;
    card->setObjectName("card");
    auto* row = new QHBoxLayout(card);
    row->addWidget(m_drawing, 1);
    row->addWidget(m_plot, 1);
    complete(tr("Grey values are suggestions. The loop is that of the first estimate, on an infinite ground."), card,
             m_tried);
}

void DraWizard::redesign() {
    m_design.reset();
    m_drawing->showDesign({}, {});
    m_plot->setChart({.paper = Chart::Paper::Smith}, {});
    DraSpecification& s =
        m_wanted = {read(m_frequency, 1e9), read(m_material.permittivity, 1), read(m_material.lossTangent, 1, 0),
                    static_cast<DraShape>(m_shape->currentIndex()), static_cast<DraFeed>(m_feed->currentIndex())};
    m_topPermittivity->setEnabled(s.shape == DraShape::Stacked);
    if (s.shape == DraShape::Stacked)
        s.topPermittivity = read(m_topPermittivity, 1, s.upperPermittivity());
    readBoard(s);
    m_airFilm->setEnabled(s.feed != DraFeed::Strip);
    s.airFilm = m_airFilm->isEnabled() ? read(m_airFilm, 1e-3, 0) : 0;
    m_groundSize->setEnabled(m_ground->currentIndex() == 1);
    if (m_ground->currentIndex() == 1)
        s.groundSize = read(m_groundSize, 1e-3, tidied((s.isOnStackup() ? 1 : 0.8) * speedOfLight / s.frequency, 2));
    if (const double width = read(m_bandwidth, 0.01, tidied(aimedBandwidth(s, designDra(s)), 2)); isGiven(m_bandwidth))
        s.bandwidth = width;
    m_drawing->showDesign(s, m_design = designDra(s));
}

void DraWizard::readBoard(DraSpecification& s) {
    for (QWidget* field : std::initializer_list<QWidget*>{m_laminate, m_boardPermittivity, m_boardThickness, m_sheets})
        showRow(field, s.isOnStackup());
    if (!s.isOnStackup())
        return;
    const std::string laminate = chosenMaterial(m_laminate);
    DesignLayer board = laminate.empty() ? s.boardOrUsual() : layerOf(laminate, suggestedSheet(s.frequency, laminate));
    board.permittivity = read(m_boardPermittivity, 1, board.permittivity);
    board.thickness = read(m_boardThickness, 1e-3, board.thickness);
    listSheets(m_sheets, laminate, 0, board.thickness);
    s.board = board;
}

std::optional<DesignWizard::Loop> DraWizard::loopAt(int /*index*/) const {
    if (!m_design)
        return std::nullopt;
    DraSpecification infinite = m_wanted;
    infinite.groundSize.reset();
    return Loop{std::make_shared<const Json>(draProject(infinite, *m_design)), m_plot, m_wanted.frequency};
}

Json DraWizard::project(const Assignment& values) const {
    return withValues(draProject(m_wanted, m_design.value()), values);
}

QStringList DraWizard::searchCommand() const {
    const DraSpecification& s = m_wanted;
    QStringList command{"design",
                        "dra",
                        "--optimize",
                        "--shape",
                        draShapeNames.at(static_cast<int>(s.shape)),
                        "--feed",
                        allDraFeedNames.at(static_cast<int>(s.feed))};
    command << option("--frequency", s.frequency / 1e9) << option("--eps-r", s.permittivity)
            << option("--tan-delta", s.lossTangent) << option("--top-eps-r", s.upperPermittivity());
    if (s.board && m_laminate->currentIndex() > 0)
        command << "--laminate" << m_laminate->currentText();
    if (s.board)
        command << option("--board-eps-r", s.board->permittivity)
                << option("--board-thickness", 1e3 * s.board->thickness);
    if (s.airFilm > 0)
        command << option("--air-film", 1e3 * s.airFilm);
    if (s.groundSize)
        command << option("--ground", 1e3 * *s.groundSize);
    if (s.bandwidth)
        command << option("--bandwidth", 100 * *s.bandwidth);
    return command;
}

void DraWizard::showAttempt(const Assignment& values) {
    m_tried->showDesign(m_wanted, withVariables(m_design.value(), values));
}

} // namespace fw
