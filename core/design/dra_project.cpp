#include "design/dra_project.h"

#include "base/text.h"
#include "design/board_json.h"
#include "design/design_solver.h"
#include "model/io/project_reader.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// By shape.
constexpr std::array<const char*, 5> resonators{
    R"([{"name": "resonator", "material": "ceramic", "shape": {"type": "cylinder", "from": [0, 0, 0], "to": [0, 0, "h"], "radius": "a"}}])",
    R"([{"name": "resonator", "material": "ceramic", "shape": {"type": "box", "min": ["-a", "-a", 0], "max": ["a", "a", "h"]}}])",
    R"([{"name": "resonator", "material": "ceramic", "shape": {"type": "sphere", "center": [0, 0, 0], "radius": "a"}}])",
    R"([{"name": "resonator", "material": "ceramic", "shape": {"type": "cylinder", "from": [0, 0, 0], "to": [0, 0, "h"], "radius": "a"}},
        {"name": "hole", "material": "vacuum", "shape": {"type": "cylinder", "from": [0, 0, 0], "to": [0, 0, "h"], "radius": "hole * a"}}])",
    R"([{"name": "resonator", "material": "ceramic", "shape": {"type": "cylinder", "from": [0, 0, 0], "to": [0, 0, "h"], "radius": "a"}},
        {"name": "top", "material": "top", "shape": {"type": "cylinder", "from": [0, 0, "h"], "to": [0, 0, "h + h_top"], "radius": "a"}}])"};

const char* const upperHalf = R"({"type": "box", "min": ["-2 * a", "-2 * a", 0], "max": ["2 * a", "2 * a", "2 * a"]})";

const char* const probeFeed = R"json({
  "parts": [{"name": "probe", "material": "pec",
             "shape": {"type": "cylinder", "from": ["offset * a", 0, 0], "to": ["offset * a", 0, "reach * h"], "radius": "r"}}],
  "ports": [{"name": "feed", "type": "coax", "position": ["offset * a", 0], "inner_radius": "r",
             "outer_radius": "r * 2.11 / 0.635", "eps_r": 2.08, "impedance": 50}]
})json";

/// The strip is the part of the resonator's side within a window.
const char* const stripFeed = R"json({
  "parts": [{"name": "strip", "material": "pec", "shape": {"type": "intersection", "of": [
    {"type": "pick", "what": "face", "at": ["-a", 0, "reach * h / 2"]},
    {"type": "box", "min": ["-2 * a", "-w / 2", 0], "max": [0, "w / 2", "reach * h"]}]}}],
  "ports": [{"name": "feed", "type": "contact", "between": ["ground_plane", "strip"]}]
})json";

const char* const slotFeed = R"json({
  "parts": [
    {"name": "board", "material": "laminate",
     "shape": {"type": "box", "min": ["-line", "-1.5 * w", "-t"], "max": ["stub + w", "1.5 * w", 0]}},
    {"name": "line", "material": "pec", "shape": {"type": "rectangle", "min": ["-line", "-w / 2", "-t"], "max": ["stub", "w / 2", "-t"]}}],
  "ports": [{"name": "feed", "type": "lumped", "from": ["-line", 0, 0], "to": ["-line", 0, "-t"], "width": "w", "across": [0, 1, 0]}]
})json";

/// At z = 0. The port's reference plane is where the line is still clear of the resonator.
const char* const lineFeed = R"json({
  "parts": [{"name": "line", "material": "pec", "shape": {"type": "rectangle", "min": ["-line", "-w / 2", 0], "max": ["stub", "w / 2", 0]}}],
  "ports": [{"name": "feed", "type": "line", "position": ["-line", 0, 0], "direction": [1, 0, 0], "width": "w", "length": "lead"}]
})json";

/// The line lies in it, which leaves two gaps that run round both its ends.
const char* const coplanarSlot =
    R"({"type": "rectangle", "min": ["-line - g", "-w / 2 - g", 0], "max": ["stub + g", "w / 2 + g", 0]})";

const char* const slot = R"({"type": "rectangle", "min": ["-Ws / 2", "-Ls / 2", 0], "max": ["Ws / 2", "Ls / 2", 0]})";
const char* const ground = R"({"type": "rectangle", "min": ["-G / 2", "-G / 2", 0], "max": ["G / 2", "G / 2", 0]})";

class DraWriter {
public:
    DraWriter(const DraSpecification& specification, const Dra& dra) : m_wanted(specification), m_dra(dra) {}

    Json write() {
        m_project = {
            {"format", "fieldwright/1"},
            {"title", "Dielectric resonator antenna for " + formatQuantity(m_wanted.frequency, "Hz")},
            {"units", {{"length", "mm"}, {"frequency", "GHz"}}},
            {"variables", Json::object()},
            {"materials", {{"ceramic", {{"eps_r", m_wanted.permittivity}, {"tan_delta", m_wanted.lossTangent}}}}},
            {"background", {{"type", "ground_plane"}}},
            {"parts", Json::parse(resonators.at(static_cast<int>(m_wanted.shape)))}};
        addResonator();
        addFeed();
        if (m_wanted.groundSize)
            makeGroundFinite(*m_wanted.groundSize);
        const double gigahertz = m_wanted.frequency / 1e9;
        const double width = aimedBandwidth(m_wanted, m_dra);
        const double reach = std::clamp(2 * width, 0.08, 0.4);
        m_project["studies"] = {{{"name", "sweep"},
                                 {"type", "frequency"},
                                 {"start", tidied(gigahertz * (1 - reach), 3)},
                                 {"stop", tidied(gigahertz * (1 + reach), 3)},
                                 {"points", 201}}};
        m_project["tuning"] = {{"goals",
                                {{{"type", "bandwidth"},
                                  {"frequency", tidied(gigahertz)},
                                  {"percent", tidied(100 * width, 2)},
                                  {"margin", tidied(35 * width, 2)},
                                  {"vswr", 1.9}}}},
                               {"ranges", m_ranges}};
        return m_project;
    }

private:
    void fix(const char* name, double metres) { m_project["variables"][name] = inMillimetres(metres); }
    void vary(const char* name, double value, double low, double high) {
        m_project["variables"][name] = tidied(value, 4);
        m_ranges.push_back({{"variable", name}, {"min", tidied(low, 3)}, {"max", tidied(high, 3)}});
    }
    void varyLength(const char* name, double metres, double share) {
        vary(name, 1e3 * metres, 1e3 * metres * (1 - share), 1e3 * metres * (1 + share));
    }
    bool isHemisphere() const { return m_wanted.shape == DraShape::Hemisphere; }

    void addResonator() {
        varyLength("a", m_dra.radius, 0.2);
        if (isHemisphere())
            m_project["variables"]["h"] = m_wanted.feed == DraFeed::Probe ? "(a^2 - (offset * a + r)^2)^0.5" : "a";
        else
            varyLength("h", m_dra.height, 0.3);
        if (m_wanted.shape == DraShape::Ring)
            m_project["variables"]["hole"] = m_dra.hole;
        if (m_wanted.shape == DraShape::Stacked) {
            varyLength("h_top", m_dra.topHeight, 0.6);
            m_project["materials"]["top"] = {{"eps_r", m_wanted.upperPermittivity()},
                                             {"tan_delta", m_wanted.lossTangent}};
        }
        const Json base =
            sumOf(m_wanted.isOnStackup() ? Json("t") : Json(0), m_wanted.airFilm > 0 ? Json("film") : Json(0));
        // Only the plain infinite ground cuts a sphere in half.
        if (Json& shape = m_project["parts"][0]["shape"];
            isHemisphere() && (m_wanted.groundSize || m_wanted.feed == DraFeed::Slot || base != 0))
            shape = {{"type", "intersection"}, {"of", {shape, Json::parse(upperHalf)}}};
        if (m_wanted.airFilm > 0)
            fix("film", m_wanted.airFilm);
        raise(m_project["parts"], base);
    }

    static void raise(Json& items, const Json& height) {
        for (Json& item : items)
            forEachHeight(item, [&](Json& z) { z = sumOf(height, z); });
    }

    void addFeed() {
        switch (m_wanted.feed) {
        case DraFeed::Probe:
            return addProbe();
        case DraFeed::Strip:
            return addStrip();
        case DraFeed::Slot:
            return addSlot();
        case DraFeed::Aperture:
            return addAperture();
        case DraFeed::Microstrip:
            return addMicrostrip();
        case DraFeed::Coplanar:
            return addCoplanar();
        }
    }

    void addFeed(const char* text, const Json& height = 0) {
        Json feed = Json::parse(text);
        raise(feed["parts"], height);
        raise(feed["ports"], height);
        m_project["parts"].insert(m_project["parts"].end(), feed["parts"].begin(), feed["parts"].end());
        m_project["ports"] = feed["ports"];
    }

    /// The aperture stays under the ceramic.
    void addProbe() {
        const double clear = 3.5 * m_dra.probeRadius / (0.9 * m_dra.radius);
        const double low = m_dra.hole > 0 ? m_dra.hole + 0.9 * clear : 0.3;
        vary("offset", std::clamp(m_dra.offset, low, std::max(low, 1 - clear)), low, std::max(1 - clear, low + 0.05));
        vary("reach", m_dra.reach, 0.25, 0.95);
        fix("r", m_dra.probeRadius);
        addFeed(probeFeed);
    }

    void addStrip() {
        vary("reach", m_dra.reach, 0.25, 0.95);
        varyLength("w", m_dra.stripWidth, 0.6);
        addFeed(stripFeed);
        m_project["parts"].back()["shape"]["of"][0]["shape"] = m_project["parts"][0]["shape"];
    }

    void addSlotSizes() {
        varyLength("Ls", m_dra.slotLength, 0.35);
        fix("Ws", m_dra.slotWidth);
        varyLength("stub", m_dra.stub, 0.75);
    }

    void addLineSizes() {
        fix("line", m_dra.lineLength);
        fix("w", m_dra.lineWidth);
        fix("t", m_dra.boardThickness);
    }

    void addSlot() {
        addSlotSizes();
        addLineSizes();
        m_project["materials"]["laminate"] = {{"eps_r", Dra::boardPermittivity}};
        m_project["background"]["slots"] = {{{"shape", Json::parse(slot)}}};
        addFeed(slotFeed);
    }

    void addBoard() {
        addLineSizes();
        fix("lead", m_dra.lineLength - 1.5 * m_dra.radius);
        const DesignLayer board = m_wanted.boardOrUsual();
        m_project["materials"]["laminate"] = {{"eps_r", board.permittivity}, {"tan_delta", board.lossTangent}};
        m_project["background"] = {{"type", "stackup"}, {"layers", {{{"material", "laminate"}, {"thickness", "t"}}}}};
    }

    /// On top of the board, with nothing under that.
    void addPlane(std::initializer_list<const char*> shapes) {
        Json slots;
        for (const char* shape : shapes)
            slots.push_back({{"shape", Json::parse(shape)}});
        raise(slots, "t");
        m_project["background"]["below"] = "vacuum";
        m_project["background"]["planes"] = {{{"z", "t"}, {"slots", slots}}};
    }

    void addAperture() {
        addSlotSizes();
        addBoard();
        addPlane({slot});
        addFeed(lineFeed);
    }

    void addMicrostrip() {
        vary("stub", 1e3 * m_dra.stub, -700 * m_dra.radius, 1500 * m_dra.radius);
        addBoard();
        addFeed(lineFeed, "t");
    }

    void addCoplanar() {
        addSlotSizes();
        addBoard();
        fix("g", m_dra.lineGap);
        addPlane({coplanarSlot, slot});
        addFeed(lineFeed, "t");
    }

    void makeGroundFinite(double size) {
        fix("G", size);
        if (m_wanted.isOnStackup()) {
            m_project = onFiniteBoard(m_project, {"-G / 2", "-G / 2"}, {"G / 2", "G / 2"});
            return;
        }
        m_project.erase("background");
        Json shape = Json::parse(ground);
        if (m_wanted.feed == DraFeed::Slot)
            shape = {{"type", "difference"}, {"of", {shape, Json::parse(slot)}}};
        m_project["parts"].push_back({{"name", "ground"}, {"material", "pec"}, {"shape", shape}});
        if (m_wanted.feed == DraFeed::Strip)
            m_project["ports"][0]["between"][0] = "ground";
    }

    const DraSpecification& m_wanted;
    const Dra& m_dra;
    Json m_project;
    Json m_ranges = Json::array();
};

} // namespace

Json draProject(const DraSpecification& specification, const Dra& dra) {
    return DraWriter(specification, dra).write();
}

Dra withVariables(Dra dra, const Assignment& values) {
    for (const auto& [name, member, unit] : {std::tuple("a", &Dra::radius, 1e-3),
                                             {"h", &Dra::height, 1e-3},
                                             {"h_top", &Dra::topHeight, 1e-3},
                                             {"offset", &Dra::offset, 1.0},
                                             {"reach", &Dra::reach, 1.0},
                                             {"w", &Dra::stripWidth, 1e-3},
                                             {"Ls", &Dra::slotLength, 1e-3},
                                             {"stub", &Dra::stub, 1e-3}})
        if (values.contains(name))
            dra.*member = unit * values.at(name);
    return dra;
}

OptimisedDra optimiseDra(const DraSpecification& specification, std::uint32_t seed, const HistoryListener& onAttempt,
                         Progress& progress) {
    const Dra first = designDra(specification);
    const double width = aimedBandwidth(specification, first);
    OptimisedDra result;
    History all;
    const auto tune = [&](DraSpecification own, double share, int evaluations) {
        own.bandwidth = share * width;
        Json project = withValues(draProject(own, first), result.values);
        project["tuning"].update({{"seed", seed}, {"evaluations", evaluations}});
        History history;
        optimise(
            project, {}, history,
            [&](const History&) {
                all.attempts.push_back(history.attempts.back());
                onAttempt(all);
            },
            progress);
        result.values = history.best()->values;
        return history.best()->cost;
    };
    // The infinite ground is several times faster, and comes close.
    DraSpecification infinite = specification;
    infinite.groundSize.reset();
    if (specification.groundSize)
        tune(infinite, 1, 40);
    // In decibels: the goal's VSWR of 1.9 has become 2.
    constexpr double slack = 0.6;
    for (const double share : {1.0, 0.7, 0.4})
        if (tune(specification, share, share < 1 || specification.groundSize ? 25 : 60) < slack)
            break;
    result.band = measureBand(parseProject(withValues(draProject(specification, first), result.values).dump(), {}),
                              specification.frequency, progress);
    if (const double reached = result.band ? result.band->relativeWidth() : 0; reached < 0.97 * width)
        result.warnings.emplace_back(FW_TR("The band is %1 % wide, short of the %2 % that was aimed for."),
                                     formatFixed(100 * reached, 1), formatFixed(100 * width, 1));
    return result;
}

} // namespace fw
