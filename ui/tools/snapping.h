#pragma once

#include "ui/modelling/drawing.h"
#include "ui/viewport/quick_shapes.h"

class QPainter;

namespace fw {

class ViewPane;
class VtkWidget;

struct FaceHit {
    Vec3 point;
    /// Towards the viewer.
    Vec3 normal;
    int part;
    bool isFlat;
    /// Of the face.
    Bounds box;
};

/// Finds what the mouse means, among the visible parts of the project as it was when this was made.
class Snapper {
public:
    Snapper(const Project& project, ViewPane& pane);

    /// A round length of a few pixels.
    double gridStep() const;
    double onGrid(double metres) const;
    /// Nearest first. Of faces that lie on each other, a sheet's comes first.
    std::vector<FaceHit> facesAt(const QPointF& pixel) const;
    /// A corner, a midpoint or a centre that appears within a few pixels, with its part. With a plane, those in it come
    /// first.
    std::optional<std::pair<SnapPoint, int>> pointAt(const QPointF& pixel, const WorkPlane* plane) const;
    /// A side or the middle of a part's box within a few pixels of a coordinate, with that part.
    std::optional<std::pair<double, int>> levelNear(int axis, double metres, const std::vector<int>& without) const;
    /// Nothing if the plane is seen from its edge.
    std::optional<Vec3> onPlane(const QPointF& pixel, const WorkPlane& plane) const;
    /// How many `step`s a point must take to appear moved by some pixels. Along the line of sight, upwards counts.
    double stepsFor(const QPointF& pixels, const Vec3& step) const;

    const Bounds& boxOf(int part) const { return m_boxes[part]; }
    bool isSheet(int part) const;

private:
    const VtkWidget& m_view;
    double m_unit;
    std::vector<QuickShape> m_shapes;
    std::vector<Bounds> m_boxes;
};

/// A square for a corner, a triangle for a midpoint, a ring for a centre, and else a cross.
void paintSnapMark(QPainter& painter, const QPointF& pixel, std::optional<SnapPoint::Kind> kind);

} // namespace fw
