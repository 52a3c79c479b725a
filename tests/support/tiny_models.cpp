#include "support/tiny_models.h"

#include "support/models.h"

namespace fw::test {
namespace {

using enum Feature;

/// Of the slab, and of the strips over the floor.
constexpr double stripHeight = 3;

void extend(const Combination& start, int group, std::vector<Combination>& all) {
    if (group > static_cast<int>(FeatureGroup::MatrixForm))
        return all.push_back(start);
    bool studyHasGroup = false;
    for (const FeatureInfo& info : allFeatures()) {
        if (static_cast<int>(info.group) != group)
            continue;
        studyHasGroup |= start.empty() || !whyNot(start.front(), info.feature);
        if (std::ranges::none_of(start, [&](Feature own) { return whyNot(own, info.feature).has_value(); })) {
            Combination longer = start;
            longer.push_back(info.feature);
            extend(longer, group + 1, all);
        }
    }
    if (!studyHasGroup)
        extend(start, group + 1, all);
}

} // namespace

std::set<std::pair<Feature, Feature>> pairsOf(const Combination& combination) {
    std::set<std::pair<Feature, Feature>> pairs;
    for (const Feature first : combination)
        for (const Feature second : combination)
            if (infoOf(first).group < infoOf(second).group)
                pairs.emplace(first, second);
    return pairs;
}

std::vector<Combination> coveringCombinations() {
    std::vector<Combination> all;
    extend({}, 0, all);
    std::vector<std::vector<bool>> isCovered(allFeatures().size(), std::vector<bool>(allFeatures().size()));
    const auto gainOf = [&](const Combination& combination) {
        int gain = 0;
        for (std::size_t second = 0; second < combination.size(); ++second)
            for (std::size_t first = 0; first < second; ++first)
                gain += isCovered[static_cast<int>(combination[first])][static_cast<int>(combination[second])] ? 0 : 1;
        return gain;
    };
    std::vector<Combination> chosen;
    for (Combination best; gainOf(best = *std::ranges::max_element(all, {}, gainOf)) > 0; chosen.push_back(best))
        for (const auto& [first, second] : pairsOf(best))
            isCovered[static_cast<int>(first)][static_cast<int>(second)] = true;
    return chosen;
}

double TinyModel::floor() const {
    // A quarter of a wavelength, which leaves room for a grid's cells.
    return has(RealGround) || has(SoilInGrid) ? 25 : 0;
}

std::string TinyModel::background() const {
    if (has(LossyGround))
        return "'background': {'type': 'ground_plane', 'material': 'steel'}, ";
    if (has(GroundPlane))
        return "'background': {'type': 'ground_plane'}, ";
    // Beside a waveguide's aperture, the slot may be all that resonates in its band.
    if (const double end = has(WaveguidePort) ? 20 : 6; has(SlottedGround))
        return "'background': {'type': 'ground_plane', 'slots': [{'shape': " +
               rectangle({-end, -16, 0}, {end, -13, 0}) + "}]}, ";
    if (has(GroundedSlab))
        return fill("'background': {'type': 'grounded_slab', 'material': 'plastic', 'thickness': %1}, ", {stripHeight});
    if (has(Feature::Stackup))
        return fill("'background': {'type': 'stackup', 'layers': [{'material': 'vacuum', 'thickness': 1}, "
                    "{'material': 'plastic', 'thickness': %1}]}, ",
                    {stripHeight - 1});
    if (has(RealGround) || has(SoilInGrid))
        return "'background': {'type': 'real_ground', 'material': 'soil'}, ";
    if (has(Cavity))
        return cavity(has(WaveguidePort) ? box({-33, -12, 0}, {33, 44, 16}) : box({-14, -8, 0}, {14, 20, 16}));
    return "";
}

std::vector<std::string> TinyModel::feedParts() const {
    const double z = floor() + stripHeight;
    const auto strip = [&](const char* name, double from, double to) {
        return part(name, "pec", rectangle({from, -1.5, z}, {to, 1.5, z}));
    };
    const bool needsHousing = has(FreeSpace) || has(SoilInGrid);
    if (has(CoaxPort)) {
        std::vector entries{part("pin", "pec", cylinder({0, 0, floor()}, {0, 0, z}, 0.5)), strip("top", -2, 10)};
        if (needsHousing)
            entries.push_back(part("housing", "pec", box({-4, -3, floor() - 2}, {5, 3, floor()})));
        return entries;
    }
    if (has(WaveguidePort))
        return needsHousing ? std::vector{part("housing", "pec", box({-32, -6, -4}, {32, 6, 0}))}
                            : std::vector<std::string>();
    if (hasLine()) {
        std::vector entries{part("line", "pec", rectangle({-20, -3, z}, {16, 3, z}))};
        if (has(FreeSpace))
            entries.push_back(part("ground", "pec", rectangle({-20, -6, 0}, {16, 6, 0})));
        return entries;
    }
    if (has(ContactPort))
        return {strip("left", -10, -3), strip("right", -3, 10)};
    if (has(WirePort))
        return {part("rod", "pec", wire({{-10, 0, z + 2}, {10, 0, z + 2}}, 0.3))};
    return has(PlaneWave) || has(Scattering2d) ? std::vector<std::string>() : std::vector{strip("strip", -10, 10)};
}

std::string TinyModel::feed() const {
    const double z = floor() + stripHeight;
    const auto port = [](const std::string& keys) { return "'ports': [{'name': 'p', " + keys + "}], "; };
    const auto gap = [&](double x) {
        return fill("'type': 'lumped', 'from': [%1, 0, %3], 'to': [%2, 0, %3], 'width': 3", {x, x + 1, z});
    };
    if (has(CoaxPort))
        return port(
            fill("'type': 'coax', 'position': [0, 0, %1], 'inner_radius': 0.5, 'outer_radius': 1.15", {floor()}));
    if (has(WaveguidePort))
        return port("'type': 'waveguide', 'position': [0, 0, 0], 'across': [1, 0, 0], 'width': 60, 'height': 8");
    if (hasLine())
        return port(feedsTheGap
                        ? "'type': 'lumped', 'from': [-20, 0, 0], 'to': [-20, 0, 3], 'width': 6, 'across': [0, 1, 0]"
                        : std::string(has(LinePort) ? "'type': 'line'" : "'type': 'microstrip'") +
                              ", 'position': [-20, 0, 3], 'direction': [1, 0, 0], 'width': 6, 'length': 30");
    if (has(ContactPort))
        return port("'type': 'contact', 'between': ['left', 'right']");
    if (has(WirePort))
        return port("'type': 'wire', 'wire': 'rod', 'at': 0.35");
    if (has(FixedReactance))
        return port(gap(-4)) + "'loads': [{'name': 'end', " + gap(3) +
               "}], 'lines': [{'name': 'l', 'ends': ['p', 'end'], 'impedance': 200, 'susceptances': [0, 0.002]}], ";
    return has(PlaneWave) ? wave(40, 20) : port(gap(-4));
}

std::string TinyModel::neighbour() const {
    const double z = floor() + stripHeight;
    // A grid's cells must fit between the antenna and the parts in it.
    const double y = has(Hybrid) && has(Dielectric) ? 19 : 7;
    if (has(Scattering2d))
        return part("neighbour", "plastic", box({-9, y, -1}, {7, y + 9, 1}));
    // The classical formulations need a finer mesh at edges than the others.
    const char* dielectric = has(Dispersive) ? "resin" : "plastic";
    if (has(SingleField))
        return part("neighbour", dielectric, sphere(6));
    // Over real ground it is the soil that is dispersive.
    if (has(Dielectric) || (has(Dispersive) && !has(RealGround)))
        return part("neighbour", dielectric, box({-6, y, z}, {4, y + 5, z + 5}));
    if (has(Wire))
        return part("neighbour", "pec", wire({{-9, y, z + 2}, {7, y + 2, z + 3}}, 0.3));
    return part("neighbour", "pec", rectangle({-9, y, z}, {7, y + 3, z}));
}

std::string TinyModel::keys() const {
    std::vector<std::string> entries = feedParts();
    entries.push_back(neighbour());
    // In the open, nothing else rings within a waveguide's band.
    if (has(Modes) && has(WaveguidePort) && !has(Cavity))
        entries.push_back(part("dipole", "pec", rectangle({12, 8, floor() + 8}, {14, 44, floor() + 8})));
    // Far from a ground, the port in its middle damps the strip too much.
    if (has(Modes) && has(ContactPort) && (has(FreeSpace) || has(RealGround)))
        entries.push_back(part("dipole", "pec", rectangle({12, 8, floor() + 8}, {13, 28, floor() + 8})));
    const std::string relaxing =
        ", 'dispersion': {'type': 'poles', 'poles': [{'type': 'debye', 'delta_eps': 0.3, 'relaxation_time': 0.01}]}";
    return "'materials': {'plastic': {'eps_r': 2.2}, 'resin': {'eps_r': 2" + relaxing +
           "}, 'steel': {'conductivity': 1e6}, 'soil': " +
           (hasEmptySoil ? "{'eps_r': 1" : "{'eps_r': 4, 'conductivity': 0.01") + (has(Dispersive) ? relaxing : "") +
           "}}, " + background() + parts(entries) + feed();
}

} // namespace fw::test
