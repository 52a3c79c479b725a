#include "results/exhibit.h"

namespace fw {

namespace {

std::pair<double, double> rangeOf(const std::vector<Trace>& traces) {
    std::pair range(Bounds::far, -Bounds::far);
    for (const Trace& trace : traces)
        range = {std::min(range.first, std::ranges::min(trace.y)), std::max(range.second, std::ranges::max(trace.y))};
    return range;
}

} // namespace

void Diagram::limitDecibels(double depth) {
    std::tie(low, high) = rangeOf(traces);
    high = 5 * std::ceil(high / 5);
    low = std::clamp(5 * std::floor(low / 5), high - depth, high - 5);
}

void Diagram::fitRange() {
    const auto [least, most] = rangeOf(traces);
    if (y.isLogarithmic) {
        high = std::pow(10, std::ceil(std::log10(most)));
        low = std::clamp(std::pow(10, std::floor(std::log10(least))), 1e-6 * high, 0.1 * high);
    } else {
        const double room = 0.05 * std::max(most - least, 1e-3);
        low = least - room;
        high = most + room;
    }
}

Picture Picture::showing(const Frame& frame) const {
    Picture still{title, isUpright, strokes, labels, across, up, values, quantity, low, high};
    if (!frame.values.empty())
        still.values.assign(frame.values.begin(), frame.values.end());
    still.strokes.insert(still.strokes.end(), frame.strokes.begin(), frame.strokes.end());
    return still;
}

} // namespace fw
