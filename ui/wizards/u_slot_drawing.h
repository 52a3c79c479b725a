#pragma once

#include "design/u_slot.h"

#include <QWidget>

namespace fw {

/// A U-slot patch from above, with its dimensions in millimetres. A patch above it is dashed.
class USlotDrawing : public QWidget {
public:
    USlotDrawing() { setMinimumSize(250, 185); }

    /// `widest` sets the scale, so that several drawings can share one.
    void showShape(const std::optional<USlot>& shape, double probeRadius, double widest);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<USlot> m_shape;
    double m_probeRadius = 0;
    double m_widest = 0;
};

} // namespace fw
