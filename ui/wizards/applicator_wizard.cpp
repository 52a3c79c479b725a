#include "ui/wizards/applicator_wizard.h"

#include "base/text.h"
#include "ui/plots/mode_charts.h"
#include "ui/plots/plot.h"
#include "ui/style/colour_map.h"
#include "ui/style/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QSlider>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

constexpr int mapSize = 360;

/// From nothing to the strongest.
QPixmap mapOf(const HeatingPattern& heating, double alpha, double radius) {
    constexpr int cells = 120;
    std::vector<double> values;
    for (const double y : Grid{radius, -radius, cells}.values())
        for (const double x : Grid{-radius, radius, cells}.values())
            values.push_back(std::hypot(x, y) < 1.03 * radius ? heating.at(alpha, x, y) : 0);
    const double peak = std::ranges::max(values);
    QImage image(cells, cells, QImage::Format_RGB32);
    for (int cell = 0; cell < cells * cells; ++cell)
        image.setPixelColor(cell % cells, cell / cells, mapColour(values[cell] / peak));
    QPixmap map(mapSize, mapSize);
    map.fill(Qt::transparent);
    QPainter painter(&map);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(image.scaled(map.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    painter.drawEllipse(map.rect());
    return map;
}

} // namespace

ApplicatorWizard::ApplicatorWizard(QWidget* parent)
    : DesignWizard(parent, "applicatorWizard", tr("Design a Microwave Applicator")), m_chart(new Plot),
      m_map(new QLabel), m_alpha(new QSlider(Qt::Horizontal)), m_figures(new QLabel) {
    m_chart->setObjectName("modeChart");
    m_map->setFixedSize(mapSize, mapSize);
    m_alpha->setObjectName("alpha");
    m_alpha->setRange(0, 100);
    m_figures->setObjectName("uniformity");
    m_figures->setAlignment(Qt::AlignHCenter);
    auto* mix = new QHBoxLayout;
    mix->addWidget(new QLabel("TE"));
    mix->addWidget(m_alpha, 1);
    mix->addWidget(new QLabel("TM"));
    auto* column = new QVBoxLayout;
    column->setSpacing(12);
    column->addStretch();
    column->addWidget(m_map);
    column->addLayout(mix);
    column->addWidget(m_figures);
    column->addWidget(newText(tr("The map is |E|² in the plane where the TE mode is strongest, and is lightest where "
                                 "that is highest. Uniformity is one less its standard deviation over its mean."),
                              palette().dark().color()));
    column->addStretch();
    auto* card = new QWidget;
    card->setObjectName("card");
    auto* row = new QHBoxLayout(card);
    row->setSpacing(16);
    row->addWidget(m_chart, 1);
    row->addLayout(column);
    connect(m_alpha, &QSlider::valueChanged, this, &ApplicatorWizard::showMix);
    complete(tr("The list has each height at which a TM and a TE mode of the empty cavity coincide within 1 % of the "
                "frequency."),
             card, nullptr);
}

void ApplicatorWizard::redesign() {
    const QString chosen = m_pairs->currentData().toString();
    m_pair.reset();
    m_pairs->clear();
    m_chart->setChart({}, {});
    showMix();
    m_hertz = read(m_frequency, 1e9);
    const double radius = read(m_radius, 1e-3, suggestedApplicatorRadius(m_hertz));
    const std::vector<ModePair> pairs = findModePairs(m_hertz, radius);
    Chart chart = ModeCharts::ofCylinder(m_hertz, radius);
    m_chart->setChart(chart, {});
    const int best = mostUniform(pairs, m_hertz);
    for (const ModePair& pair : pairs)
        m_pairs->addItem(qt(pair.name() + ", " + formatQuantity(pair.height, "m", 3)), qt(pair.name()));
    m_pairs->setCurrentIndex(m_pairs->findData(chosen) >= 0 ? m_pairs->findData(chosen) : best);
    const ModePair& pair = m_pair.emplace(pairs.at(m_pairs->currentIndex()));
    chart.marks = {1e3 * pair.height};
    chart.note = tr("%1 and %2 coincide at %3, where the height is %4.")
                     .arg(qt(pair.tm.name()), qt(pair.te.name()), quantityText(pair.frequency(), "Hz"),
                          quantityText(pair.height, "m"));
    m_chart->setChart(chart, {});
    m_alpha->setValue(static_cast<int>(std::lround(100 * HeatingPattern(pair).bestAlpha())));
    showMix();
}

void ApplicatorWizard::showMix() {
    m_map->clear();
    m_figures->clear();
    if (!m_pair)
        return;
    const HeatingPattern heating(*m_pair);
    const double alpha = m_alpha->value() / 100.0;
    m_map->setPixmap(mapOf(heating, alpha, m_pair->radius));
    m_figures->setText(tr("α = %1: uniformity <b>%2</b>. The best is %3, at α = %4.")
                           .arg(alpha, 0, 'f', 2)
                           .arg(heating.uniformity(alpha), 0, 'f', 2)
                           .arg(heating.uniformity(heating.bestAlpha()), 0, 'f', 2)
                           .arg(heating.bestAlpha(), 0, 'f', 2));
}

Json ApplicatorWizard::project(const Assignment& /*values*/) const {
    return withValues(applicatorProject(m_pair.value(), m_hertz, m_load->currentIndex() == 0),
                      {{"alpha", m_alpha->value() / 100.0}});
}

} // namespace fw
