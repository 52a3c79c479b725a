#pragma once

#include <QImage>
#include <QPageSize>

#include <functional>

class QCPPainter;

// Painting is in pixels of 1/96 inch. The writers replace their files whole, and throw Error.
namespace fw {

using Painting = std::function<void(QCPPainter&)>;

/// At twice the resolution.
QImage paintedImage(const QSize& size, const Painting& paint);
void writePng(const QString& file, const QImage& image);
void writePdf(const QString& file, const QPageSize& page, const Painting& paint);

} // namespace fw
