#include "ui/plots/picture_files.h"

#include "base/files.h"

#include <qcustomplot.h>

#include <QBuffer>
#include <QPdfWriter>

namespace fw {

QImage paintedImage(const QSize& size, const Painting& paint) {
    QImage image(2 * size, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    QCPPainter painter(&image);
    painter.setModes(QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    paint(painter);
    return image;
}

void writePng(const QString& file, const QImage& image) {
    QBuffer bytes;
    image.save(&bytes, "PNG");
    writeFile(file.toStdString(), bytes.data().toStdString());
}

void writePdf(const QString& file, const QPageSize& page, const Painting& paint) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&bytes);
        writer.setCreator("Fieldwright " FIELDWRIGHT_VERSION);
        writer.setResolution(96);
        writer.setPageLayout({page, QPageLayout::Portrait, {}});
        QCPPainter painter(&writer);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
        paint(painter);
    }
    writeFile(file.toStdString(), bytes.data().toStdString());
}

} // namespace fw
