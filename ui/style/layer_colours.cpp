#include "ui/style/layer_colours.h"

#include <algorithm>
#include <array>

namespace fw {

QColor layerColour(const Material& material) {
    if (material.isMetal())
        return {0xd9, 0x96, 0x4f};
    if (material.conductivity > 0)
        return {0x96, 0x73, 0x3c};
    if (material.permittivity * material.permeability == 1 && !material.isLossy())
        return {0, 0, 0, 0};
    // From foam through the laminates to ceramics.
    static constexpr std::array<std::pair<double, QRgb>, 6> stops{
        {{1.1, 0xd8cf9a}, {2.2, 0x58b7c4}, {3.5, 0x4fb584}, {4.5, 0x9cb84a}, {10, 0x9a83d8}, {80, 0x4f7fd8}}};
    const double density = material.permittivity * material.permeability;
    const auto above = std::ranges::lower_bound(stops.begin() + 1, stops.end() - 1, density, {},
                                                [](const auto& stop) { return stop.first; });
    const auto share =
        static_cast<float>(std::clamp((density - above[-1].first) / (above->first - above[-1].first), 0.0, 1.0));
    const QColor from(above[-1].second);
    const QColor to(above->second);
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share), std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

} // namespace fw
