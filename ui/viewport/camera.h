#pragma once

#include "base/vec3.h"

#include <QPointF>
#include <QSizeF>

namespace fw {

/// A parallel projection that turns like a turntable, so that z always points up the screen.
struct Camera {
    Vec3 target;
    /// The direction that it looks from.
    double theta = 62 * degree;
    double phi = -55 * degree;
    /// Half the height of the view, in metres.
    double halfHeight = 1;

    Vec3 towardsViewer() const { return SphericalFrame(theta, phi).radial; }
    Vec3 right() const { return SphericalFrame(theta, phi).phi; }
    Vec3 up() const { return -SphericalFrame(theta, phi).theta; }
    double metresPerPixel(const QSizeF& view) const { return 2 * halfHeight / view.height(); }

    /// The point under a pixel, in the plane through the target.
    Vec3 pointAt(const QPointF& pixel, const QSizeF& view) const;
    QPointF pixelOf(const Vec3& point, const QSizeF& view) const;

    void orbit(const QPointF& pixels);
    void pan(const QPointF& pixels, const QSizeF& view);
    /// Keeps the point under `pixel` in place.
    void zoom(double factor, const QPointF& pixel, const QSizeF& view);
    void fit(const Bounds& bounds, const QSizeF& view);
};

} // namespace fw
