#include "results/beam.h"

#include "base/constants.h"
#include "base/containers.h"

#include <algorithm>

namespace fw {

Beam measureBeam(std::span<const double> angles, std::span<const double> levels) {
    const bool closed = angles.back() - angles.front() > 359.9;
    const int count = countOf(levels) - (closed ? 1 : 0);
    const double step = angles[1] - angles[0];
    const int peak = static_cast<int>(std::ranges::max_element(levels.first(count)) - levels.begin());
    const auto levelAt = [&](int offset) { return levels[(peak + offset + count) % count]; };
    const auto halfPowerOffset = [&](int way) -> std::optional<double> {
        const double limit = levels[peak] + decibels(0.5);
        for (int offset = way; std::abs(offset) < count && (closed || (peak + offset >= 0 && peak + offset < count));
             offset += way)
            if (levelAt(offset) < limit)
                return offset - way * (limit - levelAt(offset)) / (levelAt(offset - way) - levelAt(offset));
        return std::nullopt;
    };
    Beam beam{angles[peak], levels[peak]};
    if (const auto below = halfPowerOffset(-1), above = halfPowerOffset(1); below && above)
        beam.halfPowerAngles = {beam.direction + *below * step, beam.direction + *above * step};
    if (closed)
        beam.frontToBack = levels[peak] - levelAt(count / 2);
    return beam;
}

} // namespace fw
