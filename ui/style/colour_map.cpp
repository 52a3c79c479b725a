#include "ui/style/colour_map.h"

#include "base/constants.h"

#include <algorithm>

namespace fw {

// A path through Ottosson's Oklab space that is straight in lightness and hue.
QColor mapColour(double share) {
    const double t = std::clamp(share, 0.0, 1.0);
    const double lightness = 0.30 + 0.65 * t;
    const double chroma = 0.13 + 0.06 * std::sin(pi * t);
    const double hue = (275 + 190 * t) * degree;
    const double a = chroma * std::cos(hue);
    const double b = chroma * std::sin(hue);
    const double l = std::pow(lightness + 0.39634 * a + 0.21580 * b, 3);
    const double m = std::pow(lightness - 0.10556 * a - 0.06385 * b, 3);
    const double s = std::pow(lightness - 0.08948 * a - 1.29149 * b, 3);
    const auto encode = [](double linear) {
        const double x = std::clamp(linear, 0.0, 1.0);
        return static_cast<float>(x < 0.0031308 ? 12.92 * x : 1.055 * std::pow(x, 1 / 2.4) - 0.055);
    };
    return QColor::fromRgbF(encode(4.07674 * l - 3.30771 * m + 0.23097 * s),
                            encode(-1.26844 * l + 2.60976 * m - 0.34132 * s),
                            encode(-0.00420 * l - 0.70342 * m + 1.70761 * s));
}

} // namespace fw
