#pragma once

#include "design/applicator.h"
#include "ui/wizards/design_wizard.h"

class QSlider;

namespace fw {

/// It shows an empty cylinder's mode chart, and the heating of a mix of two modes that coincide.
class ApplicatorWizard : public DesignWizard {
    Q_OBJECT

public:
    explicit ApplicatorWizard(QWidget* parent);

private:
    void redesign() override;
    Json project(const Assignment& values) const override;
    void showMix();

    // In the form's order.
    QLineEdit* m_frequency = addField("frequency", tr("Frequency (GHz)"), "2.45");
    QLineEdit* m_radius = addField("radius", tr("Radius (mm)"));
    QComboBox* m_pairs = addMenu("modes", tr("Modes"), {});
    QComboBox* m_load = addMenu("load", tr("Load"), {tr("A lossy disc"), tr("None")});
    Plot* m_chart;
    QLabel* m_map;
    QSlider* m_alpha;
    QLabel* m_figures;
    double m_hertz = 0;
    std::optional<ModePair> m_pair;
};

} // namespace fw
