#include "ui/viewport/camera.h"

namespace fw {

Vec3 Camera::pointAt(const QPointF& pixel, const QSizeF& view) const {
    return target +
           metresPerPixel(view) * ((pixel.x() - view.width() / 2) * right() - (pixel.y() - view.height() / 2) * up());
}

QPointF Camera::pixelOf(const Vec3& point, const QSizeF& view) const {
    const Vec3 offset = (point - target) / metresPerPixel(view);
    return {view.width() / 2 + dot(offset, right()), view.height() / 2 - dot(offset, up())};
}

void Camera::orbit(const QPointF& pixels) {
    phi -= pixels.x() * 0.4 * degree;
    theta = std::clamp(theta - pixels.y() * 0.4 * degree, 0.0, pi);
}

void Camera::pan(const QPointF& pixels, const QSizeF& view) {
    target += pointAt({}, view) - pointAt(pixels, view);
}

void Camera::zoom(double factor, const QPointF& pixel, const QSizeF& view) {
    const Vec3 anchor = pointAt(pixel, view);
    halfHeight = std::clamp(halfHeight / factor, 1e-8, 1e5);
    target += anchor - pointAt(pixel, view);
}

void Camera::fit(const Bounds& bounds, const QSizeF& view) {
    if (bounds.empty())
        return;
    const Vec3 size = bounds.extent();
    const auto spanAlong = [&](const Vec3& d) {
        return std::abs(d.x) * size.x + std::abs(d.y) * size.y + std::abs(d.z) * size.z;
    };
    target = bounds.centre();
    // The sides keep room for the legend.
    halfHeight = std::max(
        {0.56 * spanAlong(up()), 0.68 * spanAlong(right()) * view.height() / view.width(), 1e-3 * bounds.diagonal()});
}

} // namespace fw
