#include "model/stackup.h"

#include "base/containers.h"
#include "model/analysis/skin_effect.h"

#include <limits>

namespace fw {
namespace {

/// Between the conducting half-spaces, without regard to the planes.
std::vector<Stackup::Stratum> strataOf(const Stackup& stackup) {
    constexpr double endless = std::numeric_limits<double>::infinity();
    std::vector<Stackup::Stratum> strata;
    const auto add = [&](const Material& material, double bottom, double top) {
        if (!strata.empty() && strata.back().material.name == material.name)
            strata.back().top = top;
        else
            strata.push_back({material, bottom, top});
    };
    if (!stackup.below.isMetal())
        add(stackup.below, -endless, 0);
    double z = 0;
    for (const auto& [material, thickness] : stackup.layers) {
        add(material, z, z + thickness);
        z += thickness;
    }
    if (!stackup.above.isMetal())
        add(stackup.above, z, endless);
    return strata;
}

std::optional<Material> wallOf(const Material& halfSpace) {
    return halfSpace.isMetal() ? std::optional(halfSpace) : std::nullopt;
}

} // namespace

int Stackup::Section::stratumAt(double z) const {
    int index = 0;
    while (index + 1 < countOf(strata) && z >= strata[index].top)
        ++index;
    return index;
}

bool Stackup::Section::isLossy() const {
    return (floor && isImperfect(*floor)) || (ceiling && isImperfect(*ceiling)) ||
           std::ranges::any_of(strata, [](const Stratum& stratum) { return stratum.material.isLossy(); });
}

double Stackup::height() const {
    double top = 0;
    for (const Layer& layer : layers)
        top += layer.thickness;
    return top;
}

std::vector<Stackup::Section> Stackup::sections() const {
    std::vector<Section> all{{{}, wallOf(below)}};
    auto plane = planes.begin();
    for (Stratum stratum : strataOf(*this)) {
        for (; plane != planes.end() && plane->z < stratum.top; ++plane) {
            if (plane->z > stratum.bottom)
                all.back().strata.push_back({stratum.material, stratum.bottom, plane->z});
            stratum.bottom = plane->z;
            all.back().ceiling = plane->metal;
            all.push_back({{}, plane->metal});
        }
        all.back().strata.push_back(stratum);
    }
    all.back().ceiling = wallOf(above);
    std::ranges::reverse(all);
    return all;
}

int Stackup::sectionAt(double z) const {
    return static_cast<int>(std::ranges::count_if(planes, [&](const Plane& plane) { return plane.z > z; }));
}

std::vector<double> Stackup::conductorHeights() const {
    std::vector<double> heights;
    if (below.isMetal())
        heights.push_back(0);
    for (const Plane& plane : planes)
        heights.push_back(plane.z);
    if (above.isMetal())
        heights.push_back(height());
    return heights;
}

std::vector<double> Stackup::interfaceHeights() const {
    std::vector<double> heights = conductorHeights();
    for (const Stratum& stratum : strataOf(*this))
        if (std::isfinite(stratum.top) && std::ranges::count(heights, stratum.top) == 0)
            heights.push_back(stratum.top);
    std::ranges::sort(heights);
    return heights;
}

bool Stackup::isGroundedSlab() const {
    if (layers.size() != 1 || !planes.empty() || !below.isMetal() || isImperfect(below))
        return false;
    const Material& slab = layers[0].material;
    return above.name == Material().name && slab.permeability == 1 && slab.magneticLossTangent == 0;
}

} // namespace fw
