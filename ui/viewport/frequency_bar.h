#pragma once

#include "ui/document/focus.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace fw {

/// Chooses the excitation in focus, and the frequency or the instant. It hides while there are no results.
class FrequencyBar : public QWidget {
    Q_OBJECT

public:
    explicit FrequencyBar(Focus& focus);

private:
    void adoptResults();
    void followFocus();

    Focus& m_focus;
    QComboBox* m_excitations;
    QLabel* m_label;
    QComboBox* m_domain;
    QComboBox* m_modes;
    QSlider* m_slider;
    QLabel* m_value;
};

} // namespace fw
