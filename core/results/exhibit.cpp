#include "results/exhibit.h"

namespace fw {

void Diagram::limitDecibels(double depth) {
    low = Bounds::far;
    high = -Bounds::far;
    for (const Trace& trace : traces) {
        low = std::min(low, std::ranges::min(trace.y));
        high = std::max(high, std::ranges::max(trace.y));
    }
    high = 5 * std::ceil(high / 5);
    low = std::clamp(5 * std::floor(low / 5), high - depth, high - 5);
}

} // namespace fw
