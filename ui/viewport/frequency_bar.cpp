#include "ui/viewport/frequency_bar.h"

#include "base/containers.h"
#include "results/figures.h"
#include "ui/style/text.h"
#include "ui/viewport/player_bar.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace fw {

FrequencyBar::FrequencyBar(Focus& focus)
    : m_focus(focus), m_excitations(new QComboBox), m_label(new QLabel(tr("Frequency"))), m_domain(new QComboBox),
      m_modes(new QComboBox), m_slider(new QSlider(Qt::Horizontal)), m_value(new QLabel) {
    m_excitations->setObjectName("excitation");
    m_excitations->setToolTip(tr("The port or wave whose results are shown"));
    m_excitations->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_domain->setObjectName("domain");
    m_domain->addItems({tr("Time"), tr("Frequency")});
    m_domain->setToolTip(tr("A pulse gives results in time and over frequency"));
    m_modes->setObjectName("mode");
    m_modes->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_slider->setObjectName("frequencySlider");
    m_value->setObjectName("frequencyValue");
    m_value->setMinimumWidth(fontMetrics().horizontalAdvance("888.88 MHz"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 4, 10, 6);
    row->addWidget(m_excitations);
    row->addWidget(m_label);
    row->addWidget(m_domain);
    row->addWidget(m_modes);
    row->addWidget(new PlayerBar(focus), 1);
    row->addWidget(m_slider, 1);
    row->addWidget(m_value);
    row->addStretch();
    connect(m_excitations, &QComboBox::activated, &focus, &Focus::setExcitation);
    connect(m_domain, &QComboBox::activated, &focus, [&focus](int index) { focus.lookInTime(index == 0); });
    connect(m_modes, &QComboBox::activated, &focus, &Focus::setPoint);
    connect(m_slider, &QSlider::valueChanged, &focus, &Focus::setPoint);
    connect(&focus, &Focus::resultsChanged, this, &FrequencyBar::adoptResults);
    connect(&focus, &Focus::changed, this, &FrequencyBar::followFocus);
    hide();
}

void FrequencyBar::adoptResults() {
    const Results* results = m_focus.results().get();
    setVisible(results != nullptr && (!results->exhibit || m_focus.reel()));
    if (results == nullptr)
        return;
    m_excitations->clear();
    for (const ExcitationResults& excitation : results->excitations)
        m_excitations->addItem(qt(excitation.name));
    m_excitations->setVisible(m_excitations->count() > 1);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, results->points() - 1);
    m_modes->clear();
    for (int point = 0; results->resonances && point < countOf(*results->resonances); ++point)
        m_modes->addItem(qt((*results->resonances)[point].name + ":  " +
                            describe((*results->resonances)[point], results->frequencies()[point])));
    m_modes->setVisible(results->resonances.has_value());
    m_label->setText(results->resonances ? tr("Mode") : tr("Frequency"));
    m_label->setVisible(!results->transient && !results->exhibit);
    m_domain->setVisible(results->transient.has_value());
}

void FrequencyBar::followFocus() {
    if (const Results* results = m_focus.results().get()) {
        const bool inTime = m_focus.reel().has_value();
        m_domain->setCurrentIndex(inTime ? 0 : 1);
        m_slider->setVisible(!inTime && !results->resonances && results->points() > 1);
        m_value->setVisible(!inTime && !results->resonances);
        m_modes->setCurrentIndex(m_focus.point());
        m_slider->setValue(m_focus.point());
        m_excitations->setCurrentIndex(m_focus.excitation());
        m_value->setText(quantityText(results->frequencies()[m_focus.point()], "Hz"));
    }
}

} // namespace fw
