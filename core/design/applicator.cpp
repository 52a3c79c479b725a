#include "design/applicator.h"

#include "base/containers.h"
#include "base/text.h"
#include "cavity/cavity_modes.h"
#include "design/variation.h"
#include "numerics/quadrature.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

const char* const cavityAndFeeds = R"json({
  "materials": {"steel": {"conductivity": 1.4e6}},
  "background": {"type": "cavity", "material": "steel", "shape": {"type": "union", "of": [
    {"type": "cylinder", "from": [0, 0, 0], "to": [0, 0, "h"], "radius": "a"},
    {"type": "box", "min": ["a / 2", "-iris_width / 2", "z_te - iris_te / 2"], "max": ["a + wall", "iris_width / 2", "z_te + iris_te / 2"]},
    {"type": "box", "min": ["a + wall", "-narrow / 2", "z_te - broad / 2"], "max": ["a + wall + guide", "narrow / 2", "z_te + broad / 2"]},
    {"type": "box", "min": ["-iris_tm / 2", "a / 2", "z_tm - iris_width / 2"], "max": ["iris_tm / 2", "a + wall", "z_tm + iris_width / 2"]},
    {"type": "box", "min": ["-broad / 2", "a + wall", "z_tm - narrow / 2"], "max": ["broad / 2", "a + wall + guide", "z_tm + narrow / 2"]}]}},
  "parts": [{"name": "load", "material": "resin", "shape": {"type": "cylinder", "from": [0, 0, "z_te - load_height / 2"],
             "to": [0, 0, "z_te + load_height / 2"], "radius": "load_radius"}}],
  "ports": [
    {"name": "TE", "type": "waveguide", "position": ["a + wall + guide", 0, "z_te"], "direction": [-1, 0, 0], "across": [0, 0, 1]},
    {"name": "TM", "type": "waveguide", "position": [0, "a + wall + guide", "z_tm"], "direction": [0, -1, 0], "across": [1, 0, 0]}],
  "excitations": [{"name": "mix", "type": "port_mix", "feeds": [
    {"port": "TE", "amplitude": "sqrt(1 - alpha)"}, {"port": "TM", "amplitude": "sqrt(alpha)", "phase": 90}]}]
})json";

/// The smallest that is not too near its cutoff.
const GuideSize& guideFor(double frequency) {
    const GuideSize* found = nullptr;
    for (const GuideSize& guide : standardGuides())
        if (const double overCutoff = frequency * 2 * guide.width / speedOfLight;
            overCutoff > 1.15 && overCutoff < 1.85)
            found = &guide;
    require(found != nullptr, Message(FW_TR("No standard waveguide suits %1."), formatQuantity(frequency, "Hz")));
    return *found;
}

const Material resin{"resin", 3.5, 0.05};

/// The disc's radius and height.
std::array<double, 2> loadFor(const ModePair& pair) {
    return {pair.radius / 2, speedOfLight / pair.frequency() / 25};
}

/// The frequencies of the TM and the TE mode with the load, by mode matching. Each keeps its place among those of its
/// order.
std::array<double, 2> loadedFrequencies(const ModePair& pair, const ModePair& empty) {
    const auto [radius, thickness] = loadFor(empty);
    const Material lossless{resin.name, resin.permittivity};
    const ResonatorStack stack{
        {},
        Affine().rows,
        {radius},
        {0, pair.workingHeight() - thickness / 2, pair.workingHeight() + thickness / 2, pair.height},
        {{{}, lossless, {}}, {{}, {}, {}}},
        pair.radius,
        {{-pair.radius, -pair.radius, 0}, {pair.radius, pair.radius, pair.height}},
        Material::perfectConductor()};
    Progress progress;
    const std::vector<CavityMode> modes =
        findCavityModes(stack, 0.8 * empty.frequency(), 1.1 * empty.frequency(), 1, {}, progress).modes;
    const auto frequencyOf = [&](const CylinderMode& own) {
        const auto isAlike = [&](const CylinderMode& other) {
            return other.order == own.order && (own.order > 0 || other.type == own.type);
        };
        const auto rank = std::ranges::count_if(
            cylinderModes(pair.radius, pair.height, own.frequency(pair.radius, pair.height)), isAlike);
        const std::string name = modeName(own.order > 0              ? "HE"
                                          : own.type == WaveType::Te ? "TE"
                                                                     : "TM",
                                          {own.order, static_cast<int>(rank)});
        const auto found = std::ranges::find(modes, name, &CavityMode::name);
        return found != modes.end() ? found->frequency : own.frequency(pair.radius, pair.height);
    };
    return {frequencyOf(pair.tm), frequencyOf(pair.te)};
}

/// The radius and the height that bring both loaded modes to the frequency. Each step asks as much more of the empty
/// cylinder as the load takes, which is linear in 1/a² and 1/h².
ModePair retunedForLoad(const ModePair& empty, double frequency) {
    ModePair pair = empty;
    for (int step = 0; step < 4; ++step) {
        const std::array<double, 2> loaded = loadedFrequencies(pair, empty);
        const double tm =
            std::pow(vacuumWavenumber(frequency) * pair.tm.frequency(pair.radius, pair.height) / loaded[0], 2);
        const double te =
            std::pow(vacuumWavenumber(frequency) * pair.te.frequency(pair.radius, pair.height) / loaded[1], 2);
        const std::array<double, 4> rows{pair.tm.zero * pair.tm.zero, std::pow(pi * pair.tm.axial, 2),
                                         pair.te.zero * pair.te.zero, std::pow(pi * pair.te.axial, 2)};
        const double determinant = rows[0] * rows[3] - rows[1] * rows[2];
        const ModePair next{pair.tm, pair.te, std::sqrt(determinant / (tm * rows[3] - te * rows[1])),
                            std::sqrt(determinant / (te * rows[0] - tm * rows[2]))};
        if (!(std::abs(next.radius / empty.radius - 1) < 0.2 && std::abs(next.height / empty.height - 1) < 0.3))
            break;
        pair = next;
    }
    return pair;
}

} // namespace

double suggestedApplicatorRadius(double frequency) {
    constexpr double secondZeroOfJ0 = 5.520078110;
    return secondZeroOfJ0 / vacuumWavenumber(frequency);
}

std::array<double, 2> applicatorHeights(double frequency) {
    return {speedOfLight / frequency / 3, speedOfLight / frequency};
}

// With κ = x/a, they coincide where  h² = π² (q_TE² - q_TM²) / (κ_TM² - κ_TE²).
std::vector<ModePair> findModePairs(double frequency, double radius) {
    checkDesignFrequency(frequency);
    const double wavelength = speedOfLight / frequency;
    require(radius >= 0.35 * wavelength && radius <= 2 * wavelength,
            Message(FW_TR("The radius must lie between %1 and %2 for this frequency."),
                    formatQuantity(0.35 * wavelength, "m", 3), formatQuantity(2 * wavelength, "m", 3)));
    const auto [lowest, highest] = applicatorHeights(frequency);
    const std::vector<CylinderMode> modes = cylinderModes(radius, highest, 1.01 * frequency);
    std::vector<ModePair> pairs;
    for (const CylinderMode& tm : modes) {
        for (const CylinderMode& te : modes) {
            if (tm.type != WaveType::Tm || te.type != WaveType::Te)
                continue;
            const ModePair pair{
                tm, te, radius,
                pi * radius *
                    std::sqrt((te.axial * te.axial - tm.axial * tm.axial) / (tm.zero * tm.zero - te.zero * te.zero))};
            if (pair.height >= lowest && pair.height <= highest && std::abs(pair.frequency() / frequency - 1) <= 0.01)
                pairs.push_back(pair);
        }
    }
    std::ranges::stable_sort(pairs, {}, &ModePair::height);
    return pairs;
}

HeatingPattern::HeatingPattern(const ModePair& pair) : m_pair(pair) {
    const int angles = 4 * std::max(pair.tm.order, pair.te.order) + 1;
    for (const auto& [share, weight] : gaussRule(maxGaussPoints)) {
        for (int step = 0; step < angles; ++step) {
            const Vec3 point = share * pair.radius * SphericalFrame(pi / 2, 2 * pi * step / angles).radial;
            const std::array<double, 2> squares = squaresAt(point.x, point.y);
            for (const int i : {0, 1}) {
                m_means[i] += 2 * share * weight / angles * squares[i];
                for (const int j : {0, 1})
                    m_products[i][j] += 2 * share * weight / angles * squares[i] * squares[j];
            }
        }
    }
}

std::array<double, 2> HeatingPattern::squaresAt(double x, double y) const {
    // The TM mode's iris is on +y, and turns it that way.
    return {std::pow(length(m_pair.tm.electricField(m_pair.radius, m_pair.height, {y, -x, m_pair.workingHeight()})), 2),
            std::pow(length(m_pair.te.electricField(m_pair.radius, m_pair.height, {x, y, m_pair.workingHeight()})), 2)};
}

double HeatingPattern::at(double alpha, double x, double y) const {
    const auto [tm, te] = squaresAt(x, y);
    return std::lerp(te, tm, alpha);
}

double HeatingPattern::uniformity(double alpha) const {
    const double mean = std::lerp(m_means[1], m_means[0], alpha);
    const double meanSquare = alpha * alpha * m_products[0][0] + 2 * alpha * (1 - alpha) * m_products[0][1] +
                              (1 - alpha) * (1 - alpha) * m_products[1][1];
    return 1 - std::sqrt(meanSquare - mean * mean) / mean;
}

double HeatingPattern::bestAlpha() const {
    return std::ranges::max(firstIndices(101), {}, [&](int percent) { return uniformity(percent / 100.0); }) / 100.0;
}

int mostUniform(const std::vector<ModePair>& pairs, double frequency) {
    require(!pairs.empty(),
            Message(FW_TR("No TM and TE modes coincide within 1 % of this frequency. Try a radius of %1."),
                    formatQuantity(suggestedApplicatorRadius(frequency), "m")));
    return std::ranges::max(firstIndices(countOf(pairs)), {}, [&](int index) {
        const HeatingPattern heating(pairs[index]);
        return heating.uniformity(heating.bestAlpha());
    });
}

Json applicatorProject(const ModePair& pair, double frequency, bool isLoaded) {
    const GuideSize& guide = guideFor(frequency);
    const double wavelength = speedOfLight / frequency;
    const double gigahertz = frequency / 1e9;
    Json project{{"format", "fieldwright/1"},
                 {"title", "Applicator with " + pair.tm.name() + " and " + pair.te.name()},
                 {"units", {{"length", "mm"}, {"frequency", "GHz"}}},
                 {"variables", {{"alpha", HeatingPattern(pair).bestAlpha()}}}};
    Json ranges = {{{"variable", "alpha"}, {"min", 0}, {"max", 1}}};
    const auto add = [&](const char* name, double metres, double play = 0) {
        project["variables"][name] = tidied(1e3 * metres, 5);
        if (play > 0)
            ranges.push_back({{"variable", name},
                              {"min", inMillimetres(metres * (1 - play))},
                              {"max", inMillimetres(metres * (1 + play))}});
    };
    const ModePair tuned = isLoaded ? retunedForLoad(pair, frequency) : pair;
    add("a", tuned.radius, 0.015);
    add("h", tuned.height, 0.05);
    // An iris's coupling goes as about the sixth power of its length. These come near a match for the lowest pairs.
    add("iris_te", std::min((isLoaded ? 0.4 : 0.275) * wavelength, 0.75 * pair.height / pair.te.axial), 0.25);
    add("iris_tm", (isLoaded ? 0.36 : 0.315) * wavelength, 0.25);
    add("iris_width", wavelength / 15);
    add("wall", wavelength / 60);
    add("guide", wavelength / 3);
    if (isLoaded) {
        add("load_radius", loadFor(pair)[0]);
        add("load_height", loadFor(pair)[1]);
    }
    // Each iris lies where its mode's H along it is strongest. The guide's sides are exact, so that the ports fit.
    project["variables"].update(
        {{"broad", Message("%1 in", guide.width / 0.0254).text()},
         {"narrow", Message("%1 in", guide.height / 0.0254).text()},
         {"z_te", "h / " + std::to_string(2 * pair.te.axial)},
         {"z_tm", pair.tm.axial == 1 ? "iris_width" : "h / " + std::to_string(std::max(pair.tm.axial, 2))}});
    project.update(Json::parse(cavityAndFeeds));
    for (Json& port : project["ports"])
        port["size"] = guide.name;
    if (isLoaded)
        project["materials"]["resin"] = {{"eps_r", resin.permittivity}, {"tan_delta", resin.lossTangent}};
    else
        project.erase("parts");
    const double reach = isLoaded ? 0.04 : 0.008;
    project["studies"] = {{{"name", "sweep"},
                           {"type", "frequency"},
                           {"start", tidied(gigahertz * (1 - reach), 4)},
                           {"stop", tidied(gigahertz * (1 + reach), 4)},
                           {"points", isLoaded ? 401 : 801}}};
    if (isLoaded) {
        for (const int port : {1, 2})
            project["tuning"]["goals"].push_back(
                {{"type", "s_parameter"}, {"port", port}, {"start", tidied(gigahertz)}, {"at_most", -15}});
    }
    project["tuning"]["ranges"] = ranges;
    return project;
}

} // namespace fw
