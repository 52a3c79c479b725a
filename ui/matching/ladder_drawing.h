#pragma once

#include "networks/ladder.h"

#include <QWidget>

namespace fw {

/// The circuit diagram of a ladder, with the source on the left and the antenna on the right.
class LadderDrawing : public QWidget {
public:
    LadderDrawing();

    void showLadder(Ladder ladder);
    const Ladder& ladder() const { return m_ladder; }
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Ladder m_ladder;
};

} // namespace fw
