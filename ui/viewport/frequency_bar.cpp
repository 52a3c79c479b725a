#include "ui/viewport/frequency_bar.h"

#include "ui/style/text.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace fw {

FrequencyBar::FrequencyBar(Focus& focus)
    : m_focus(focus), m_excitations(new QComboBox), m_slider(new QSlider(Qt::Horizontal)), m_value(new QLabel) {
    m_excitations->setObjectName("excitation");
    m_excitations->setToolTip(tr("The port or wave whose results are shown"));
    m_excitations->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_slider->setObjectName("frequencySlider");
    m_value->setObjectName("frequencyValue");
    m_value->setMinimumWidth(fontMetrics().horizontalAdvance("888.88 MHz"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 4, 10, 6);
    row->addWidget(m_excitations);
    row->addWidget(new QLabel(tr("Frequency")));
    row->addWidget(m_slider, 1);
    row->addWidget(m_value);
    row->addStretch();
    connect(m_excitations, &QComboBox::activated, &focus, &Focus::setExcitation);
    connect(m_slider, &QSlider::valueChanged, &focus, &Focus::setPoint);
    connect(&focus, &Focus::resultsChanged, this, &FrequencyBar::adoptResults);
    connect(&focus, &Focus::changed, this, &FrequencyBar::followFocus);
    hide();
}

void FrequencyBar::adoptResults() {
    const Results* results = m_focus.results().get();
    setVisible(results != nullptr);
    if (results == nullptr)
        return;
    m_excitations->clear();
    for (const ExcitationResults& excitation : results->excitations)
        m_excitations->addItem(qt(excitation.name));
    m_excitations->setVisible(m_excitations->count() > 1);
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, results->points() - 1);
    m_slider->setVisible(results->points() > 1);
}

void FrequencyBar::followFocus() {
    if (const Results* results = m_focus.results().get()) {
        m_slider->setValue(m_focus.point());
        m_excitations->setCurrentIndex(m_focus.excitation());
        m_value->setText(quantityText(results->frequencies()[m_focus.point()], "Hz"));
    }
}

} // namespace fw
