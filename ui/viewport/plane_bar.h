#pragma once

#include "ui/viewport/scene.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace fw {

/// Places the plane that clips the model and carries the field slice.
class PlaneBar : public QWidget {
    Q_OBJECT

public:
    PlaneBar();

    /// To the middle of the model, by default facing the front.
    void reset(int axis = 1);
    void setRange(const Bounds& model, const Unit& unit);
    int axis() const;
    double position() const;
    /// It keeps the side away from the default viewpoint.
    ClipPlane clipPlane() const;

signals:
    void moved();

private:
    QComboBox* m_axis;
    QSlider* m_slider;
    QLabel* m_value;
    Bounds m_model;
};

} // namespace fw
