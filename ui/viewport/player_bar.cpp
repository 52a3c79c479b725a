#include "ui/viewport/player_bar.h"

#include "ui/style/icons.h"
#include "ui/style/text.h"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace fw {

PlayerBar::PlayerBar(Focus& focus)
    : m_focus(focus), m_play(new QAction(this)), m_loop(new QAction(lineIcon("loop"), tr("Loop"), this)),
      m_slider(new QSlider(Qt::Horizontal)), m_value(new QLabel), m_speed(new QComboBox) {
    m_play->setObjectName("play");
    m_play->setShortcut(Qt::Key_Space);
    m_loop->setObjectName("loop");
    m_slider->setObjectName("timeSlider");
    m_value->setObjectName("timeValue");
    m_value->setFixedSize(fontMetrics().horizontalAdvance("888.88 ms"), fontMetrics().height() + 4);
    m_speed->setObjectName("speed");
    m_speed->setToolTip(tr("Speed"));
    for (const double speed : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 10.0})
        m_speed->addItem(QString("%1×").arg(speed), speed);
    m_speed->setCurrentIndex(m_speed->findData(1.0));
    const auto buttonOf = [](QAction* action) {
        action->setCheckable(true);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        return button;
    };
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(buttonOf(m_play));
    row->addWidget(m_slider, 1);
    row->addWidget(m_value);
    row->addWidget(m_speed);
    row->addWidget(buttonOf(m_loop));
    m_loop->setChecked(true);

    m_frameTimer.setInterval(16);
    connect(&m_frameTimer, &QTimer::timeout, this, &PlayerBar::advance);
    connect(m_play, &QAction::toggled, this, &PlayerBar::setPlaying);
    connect(m_slider, &QSlider::valueChanged, this, [this](int step) {
        if (const std::optional<Reel> reel = m_focus.reel())
            m_focus.setTime(reel->duration * step / m_slider->maximum());
    });
    connect(&focus, &Focus::changed, this, &PlayerBar::followFocus);
    connect(&focus, &Focus::timeChanged, this, &PlayerBar::showTime);
    setPlaying(false);
    followFocus();
}

void PlayerBar::followFocus() {
    const std::optional<Reel> reel = m_focus.reel();
    setVisible(reel.has_value());
    if (!reel) {
        m_play->setChecked(false);
        return;
    }
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, static_cast<int>(std::clamp(25 * reel->duration / reel->pace, 200.0, 1e6)));
    showTime();
}

void PlayerBar::showTime() {
    const double duration = m_focus.reel().value().duration;
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(static_cast<int>(std::lround(m_slider->maximum() * m_focus.time() / duration)));
    m_value->setText(timeText(m_focus.time(), duration));
}

void PlayerBar::setPlaying(bool playing) {
    m_play->setIcon(lineIcon(playing ? "pause" : "run"));
    m_play->setText(playing ? tr("Pause (Space)") : tr("Play (Space)"));
    if (const std::optional<Reel> reel = m_focus.reel(); playing && reel && m_focus.time() >= reel->duration)
        m_focus.setTime(0);
    playing ? m_frameTimer.start() : m_frameTimer.stop();
    m_sinceFrame.start();
}

void PlayerBar::advance() {
    // A slow machine plays slower instead of jumping.
    const double seconds = std::min(static_cast<double>(m_sinceFrame.restart()) / 1000, 0.1);
    const std::optional<Reel> reel = m_focus.reel();
    if (!reel || m_slider->isSliderDown())
        return;
    const double time = m_focus.time() + seconds * m_speed->currentData().toDouble() * reel->pace;
    m_focus.setTime(time > reel->duration && m_loop->isChecked() ? 0 : time);
    if (time > reel->duration && !m_loop->isChecked())
        m_play->setChecked(false);
}

} // namespace fw
