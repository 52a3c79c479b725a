#pragma once

#include "geometry/kernel.h"

#include <functional>

namespace fw {

/// Turns the curves of a drawing in z = 0 into sheets with holes.
class Outlines {
public:
    /// Ends within `tolerance`, in the kernel's unit, meet.
    explicit Outlines(double tolerance) : m_tolerance(tolerance) {}

    /// Edges in their order round an outline. It may visit a vertex twice, as it does if it reaches its holes through
    /// cuts of no width.
    void addClosed(const std::vector<TopoDS_Edge>& edges);
    /// Edges in any order and direction.
    void addLoose(const std::vector<TopoDS_Edge>& edges);

    /// Cuts each outline out of the one round it, unless that is a hole itself. `refuse` gets a face whose outlines
    /// cross, and must throw.
    std::vector<TopoDS_Shape> sheets(const std::function<void(const TopoDS_Face&)>& refuse);

    /// How many were left out because they do not close.
    int open() const { return m_open; }
    /// How many were left out because they only retrace themselves or another.
    int repeated() const { return m_repeated; }

private:
    double m_tolerance;
    /// Each with its area.
    std::vector<std::pair<TopoDS_Face, double>> m_faces;
    int m_open = 0;
    int m_repeated = 0;
};

} // namespace fw
