#pragma once

#include "ui/tools/sketch_tool.h"

namespace fw {

/// Draws a sheet, a slot, a solid or a wire, on a flat face or on the work plane.
class DrawTool : public SketchTool {
    Q_OBJECT

public:
    /// `material` is where the user's choice for this kind is kept.
    DrawTool(const ToolBench& bench, const QString& title, DrawKind kind, std::string& material);

    void paint(QPainter& painter) const override;

private:
    enum class Stage { Start, Second, Height };
    /// The one after those of a point.
    static constexpr int sizeField = 3;

    Step step() const override;
    void aim(const QPointF& pixel) override;
    bool accept() override;
    std::optional<Item> build(Json& project) const override;
    bool endPath() override;
    bool takesDrag() const override { return m_stage == Stage::Second; }

    bool isPath() const;
    bool isRound() const { return m_drawing.kind == DrawKind::Circle || m_drawing.kind == DrawKind::Cylinder; }
    bool isSolid() const { return m_drawing.kind == DrawKind::Box || m_drawing.kind == DrawKind::Cylinder; }
    /// Sets the plane, and how its height is written.
    void choosePlane(const QPointF& pixel);
    DrawnPoint pointAt(const QPointF& pixel);
    void aimAtStart(const QPointF& pixel);
    void aimAtSecond(const QPointF& pixel);
    void aimAtHeight(const QPointF& pixel);
    void paintGrid(QPainter& painter, const Vec3& centre) const;

    Drawing m_drawing;
    std::string& m_material;
    Stage m_stage = Stage::Start;
    Json m_level;
    std::optional<DrawnPoint> m_aimed;
    std::optional<SnapPoint::Kind> m_snap;
    /// Whether the step has a size.
    bool m_isEnough = false;
};

} // namespace fw
