#pragma once

#include "fdtd/yee_grid.h"

#include <optional>
#include <span>

namespace fw {

/// One component of a field at one point.
struct FieldTap {
    Vec3 position;
    int component;
    double weight = 1;
};

/// A closed surface on which the currents n × H and E × n put a source's field into a grid. Outside it the grid holds
/// the total field, and inside it only what comes back. The inside is the vacuum of a box, so the surface follows any
/// body that reaches into that box.
class HuygensSurface {
public:
    HuygensSurface(const YeeGrid& grid, const GridMedia& media, const Bounds& box);

    /// Where the source's field in free space is needed.
    const std::vector<FieldTap>& taps() const { return m_taps; }

    /// A step of the grid. The incident E is at the time that the grid's E had, and the incident H half a step later.
    void step(YeeGrid& grid, std::span<const double> incident) const;

    /// What the grid's value at a point lacks of the total field: the source's field at that tap, times its weight.
    std::optional<FieldTap> missingAt(int component, const Vec3& point) const;

private:
    struct Injection {
        int component;
        std::size_t index;
        int tap;
        double factor;
    };

    GridLayout m_layout;
    /// By node.
    std::vector<bool> m_isInside;
    std::vector<FieldTap> m_taps;
    /// Into E, and into H.
    std::array<std::vector<Injection>, 2> m_injections;
};

} // namespace fw
