#include "numerics/graded_line.h"

#include <algorithm>
#include <cmath>

namespace fw {

void GradedLine::extend(double end, double first, double last, double longest) {
    constexpr double growth = 4;
    double start = breaks.back();
    std::vector<double> tail{end};
    while (std::min(first, last) < std::min(longest, (tail.back() - start) / (first == last ? 3 : 2))) {
        const double step = std::min(first, last);
        if (first == step) {
            breaks.push_back(start += first);
            first *= growth;
        }
        if (last == step) {
            tail.push_back(tail.back() - last);
            last *= growth;
        }
    }
    const int pieces = static_cast<int>(std::ceil((tail.back() - start) / longest));
    for (int piece = 1; piece < pieces; ++piece)
        breaks.push_back(std::lerp(start, tail.back(), 1.0 * piece / pieces));
    breaks.insert(breaks.end(), tail.rbegin(), tail.rend());
}

int GradedLine::elementAt(double x) const {
    return static_cast<int>(std::upper_bound(breaks.begin() + 1, breaks.end() - 1, x) - breaks.begin()) - 1;
}

std::vector<LinePoint> GradedLine::rule(int points) const {
    std::vector<LinePoint> all;
    for (int element = 0; element < elements(); ++element)
        for (const LinePoint& point : gaussRule(points))
            all.push_back({breaks[element] + point.x * size(element), point.weight * size(element)});
    return all;
}

LegendreValues legendreAt(const GradedLine& line, int element, double x, int count) {
    const double t = 2 * (x - line.breaks[element]) / line.size(element) - 1;
    LegendreValues values{1, t};
    for (int m = 2; m < count; ++m)
        values.at(m) = ((2 * m - 1) * t * values[m - 1] - (m - 1) * values[m - 2]) / m;
    for (int m = 0; m < count; ++m)
        values[m] *= std::sqrt((2 * m + 1) / line.size(element));
    return values;
}

} // namespace fw
