#include "ui/viewport/plane_bar.h"

#include "base/text.h"
#include "ui/style/text.h"
#include "ui/viewport/camera.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace fw {
namespace {

constexpr int stepsEachWay = 60;

} // namespace

PlaneBar::PlaneBar() : m_axis(new QComboBox), m_slider(new QSlider(Qt::Horizontal)), m_value(new QLabel) {
    m_axis->setObjectName("planeAxis");
    m_axis->addItems({"x", "y", "z"});
    m_slider->setObjectName("planeSlider");
    m_slider->setRange(-stepsEachWay, stepsEachWay);
    m_value->setMinimumWidth(fontMetrics().horizontalAdvance("-88.88 mm"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 2, 10, 4);
    row->addWidget(new QLabel(tr("Plane")));
    row->addWidget(m_axis);
    row->addWidget(m_slider, 1);
    row->addWidget(m_value);
    row->addStretch();
    reset();
    connect(m_axis, &QComboBox::currentIndexChanged, this, &PlaneBar::moved);
    connect(m_slider, &QSlider::valueChanged, this, &PlaneBar::moved);
}

void PlaneBar::reset(int axis) {
    m_axis->setCurrentIndex(axis);
    m_slider->setValue(0);
}

void PlaneBar::setRange(const Bounds& model, const Unit& unit, const std::optional<Vec3>& fixed) {
    m_model = model;
    m_fixed = fixed;
    m_slider->setVisible(!fixed);
    m_value->setToolTip(fixed ? tr("The grid recorded only three planes. The study sets their centre.") : "");
    const double shown = std::abs(position()) < 1e-3 * model.diagonal() ? 0 : position();
    m_value->setText(qt(formatNumber(shown / unit.size, 3) + " " + std::string(unit.symbol)));
}

int PlaneBar::axis() const {
    return m_axis->currentIndex();
}

double PlaneBar::position() const {
    if (m_fixed)
        return (*m_fixed)[axis()];
    return m_model.centre()[axis()] +
           (m_model.extent()[axis()] / 2 + 0.1 * m_model.diagonal()) * m_slider->value() / stepsEachWay;
}

ClipPlane PlaneBar::clipPlane() const {
    ClipPlane plane;
    plane.point[axis()] = position();
    plane.kept[axis()] = Camera().towardsViewer()[axis()] > 0 ? -1 : 1;
    return plane;
}

} // namespace fw
