#pragma once

#include "design/dra.h"

#include <QWidget>

namespace fw {

/// A dielectric resonator antenna from above and from the front, with its dimensions in millimetres.
class DraDrawing : public QWidget {
public:
    DraDrawing() { setMinimumSize(300, 380); }

    void showDesign(const DraSpecification& specification, const std::optional<Dra>& dra);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    DraSpecification m_specification;
    std::optional<Dra> m_dra;
};

} // namespace fw
