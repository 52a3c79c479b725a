#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// Pulls the layers of a stack-up apart, for the view. The stretch between each two interfaces grows by the same gap,
/// and all beyond them moves as it is. So what lies on an interface floats between its two layers, what crosses a layer
/// stays joined, and each point of the picture is one point of the model. The default moves nothing.
class LayerSpread {
public:
    LayerSpread() = default;
    /// The heights rise.
    LayerSpread(std::vector<double> interfaces, double gap) : m_interfaces(std::move(interfaces)), m_gap(gap) {}

    bool isApart() const { return m_gap > 0 && m_interfaces.size() > 1; }
    /// How far a height rises.
    double lift(double z) const;
    Vec3 shown(const Vec3& point) const { return point + Vec3{0, 0, lift(point.z)}; }
    SurfaceMesh shown(SurfaceMesh mesh) const;
    /// The inverse, which gives an interface's height exactly.
    Vec3 real(const Vec3& point) const;

private:
    std::vector<double> m_interfaces;
    double m_gap = 0;
};

} // namespace fw
