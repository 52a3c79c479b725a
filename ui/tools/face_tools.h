#pragma once

#include "ui/tools/sketch_tool.h"

// Tools that start from a face of a part.
namespace fw {

class PullTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    void paint(QPainter& painter) const override;

private:
    Step step() const override;
    void aim(const QPointF& pixel) override;
    bool accept() override;
    std::optional<Item> build(Json& project) const override;
    bool takesDrag() const override { return m_isHeld; }

    std::optional<FaceHit> m_face;
    bool m_isHeld = false;
    Entry m_height{};
};

class WrapTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    void paint(QPainter& painter) const override;

private:
    /// On the cylinder's side: the distance along its axis, and the angle round that.
    struct Place {
        double height;
        double degrees;
    };

    Step step() const override;
    void aim(const QPointF& pixel) override;
    bool accept() override;
    std::optional<Item> build(Json& project) const override;
    bool takesDrag() const override { return m_first.has_value(); }

    Place placeOf(const Vec3& point) const;
    Vec3 pointAt(const Place& place) const;

    WrappedStrip m_strip{};
    std::optional<Place> m_first;
    std::optional<Place> m_aimed;
};

/// Stands a part on a face of another, with its middle over the face's.
class SetOnFaceTool : public SketchTool {
    Q_OBJECT

public:
    SetOnFaceTool(const ToolBench& bench, const QString& title, int part) : SketchTool(bench, title), m_part(part) {}

    void paint(QPainter& /*painter*/) const override {}

private:
    Step step() const override;
    void aim(const QPointF& pixel) override;
    bool accept() override { return true; }
    std::optional<Item> build(Json& project) const override;

    int m_part;
    std::optional<FaceHit> m_face;
};

} // namespace fw
