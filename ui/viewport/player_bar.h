#pragma once

#include "ui/document/focus.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace fw {

/// Moves the time in focus: play, pause, scrub, speed and loop. It hides while no film is in focus.
class PlayerBar : public QWidget {
    Q_OBJECT

public:
    explicit PlayerBar(Focus& focus);

private:
    void followFocus();
    void showTime();
    void setPlaying(bool playing);
    void advance();

    Focus& m_focus;
    QAction* m_play;
    QAction* m_loop;
    QSlider* m_slider;
    QLabel* m_value;
    QComboBox* m_speed;
    QTimer m_frameTimer;
    QElapsedTimer m_sinceFrame;
};

} // namespace fw
