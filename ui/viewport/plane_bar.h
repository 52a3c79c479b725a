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
    /// With `fixed`, the planes pass through that point, and cannot be moved.
    void setRange(const Bounds& model, const Unit& unit, const std::optional<Vec3>& fixed);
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
    std::optional<Vec3> m_fixed;
};

} // namespace fw
