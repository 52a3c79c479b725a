#pragma once

#include "ui/stackup/stackup_sketch.h"

#include <QWidget>

namespace fw {

struct SurfaceMesh;

/// The cross-section of a stack-up, with the parts as they appear from the side. Thin layers are drawn thicker than
/// they are, so that each can be seen and clicked.
class StackupDrawing : public QWidget {
    Q_OBJECT

public:
    /// A compact one has only a name and a thickness for each layer.
    enum class Detail { Compact, Full };

    explicit StackupDrawing(Detail detail);

    /// The mesh may be null.
    void showStackup(StackupSketch sketch, std::shared_ptr<const SurfaceMesh> mesh);
    const StackupSketch& sketch() const { return m_sketch; }
    /// Marks an item, and lets the arrow keys pick its neighbours.
    void setSelection(const std::optional<StackupItem>& item);
    /// Within the section.
    QRectF areaOf(const StackupItem& item) const;

signals:
    void picked(const fw::StackupItem& item);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Caption {
        StackupItem item;
        QString name;
        QString values;
        QRectF box;
    };

    bool isFull() const { return m_detail == Detail::Full; }
    double rowHeight() const;
    void layOut();
    void placeCaptions();
    Caption captionOf(const StackupItem& item) const;
    double rowOf(double z) const;
    std::optional<StackupItem> itemAt(const QPointF& pixel) const;

    void paintMedium(QPainter& painter, const StackupItem& item) const;
    void paintHeights(QPainter& painter) const;
    void paintCaption(QPainter& painter, const Caption& caption) const;

    Detail m_detail;
    StackupSketch m_sketch;
    std::shared_ptr<const SurfaceMesh> m_mesh;
    std::optional<StackupItem> m_selection;
    std::optional<StackupItem> m_hovered;

    QRectF m_section;
    /// Heights that rise, and the row of pixels of each: the lowest thing, the layers' faces, and the highest thing.
    std::vector<double> m_heights;
    std::vector<double> m_rows;
    /// From the top down.
    std::vector<Caption> m_captions;
};

} // namespace fw
