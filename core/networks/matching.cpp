#include "networks/matching.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/io/project_reader.h"
#include "model/schema/schema_check.h"
#include "results/files/touchstone.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

void requirePort(int port, int ports) {
    if (port >= ports)
        throw InputError(
            Message(FW_TR("There is no port %1 to match. Choose another, or remove the ladder."), port + 1),
            "matching.port");
}

} // namespace

BandLoad Matching::loadIn(const Network& antenna) const {
    requirePort(port, antenna.ports());
    BandLoad load(antenna, port, start.value_or(antenna.frequencies.front()),
                  stop.value_or(start.value_or(antenna.frequencies.back())), "matching.start");
    const std::vector<double>& band = load.samples.frequencies;
    for (int index = 0; index < countOf(ladder); ++index) {
        const std::string item = keyPath(itemPath("matching.elements", index), "file");
        const Network* own = ladder[index].measurement.get();
        if (own != nullptr && !(covers(*own, band.front()) && covers(*own, band.back())))
            throw InputError(Message(FW_TR("%1 goes from %2 to %3, and so does not cover the band. Use a file that "
                                           "does, or narrow the band."),
                                     ladder[index].file, formatQuantity(own->frequencies.front(), "Hz"),
                                     formatQuantity(own->frequencies.back(), "Hz")),
                             item);
        for (const double frequency : own != nullptr ? band : std::vector<double>())
            if (const auto [a, b, c, d] = chainOf(ladder[index], frequency); !std::isfinite(std::abs(a + b + c + d)))
                throw InputError(Message(FW_TR("%1 lets nothing through at %2. Give it the other place, or use "
                                               "another file."),
                                         ladder[index].file, formatQuantity(frequency, "Hz")),
                                 item);
    }
    return load;
}

Ladder Matching::fixedElements() const {
    return {ladder.begin(), std::ranges::find(ladder, nullptr, &LadderElement::measurement)};
}

LadderElement readMeasuredElement(const std::string& file, LadderElement::Place place, const std::string& item) {
    Network network;
    try {
        network = readTouchstone(file);
    } catch (const InputError& error) {
        throw InputError(error.message(), item);
    }
    if (network.ports() > 2)
        throw InputError(Message(FW_TR("%1 has %2 ports. A part of a ladder has one or two."), file, network.ports()),
                         item);
    return {.kind = LadderElement::Kind::Measured,
            .place = place,
            .measurement = std::make_shared<const Network>(network.referredTo(network.impedances[0])),
            .file = file};
}

ValueSeries seriesNamed(const std::string& name) {
    return name == "E12" ? ValueSeries::E12 : name == "E24" ? ValueSeries::E24 : ValueSeries::Any;
}

Matching readMatching(const Json& project, int ports) {
    Evaluator evaluator = makeEvaluator(project);
    const Json json = resolveAgainstSchema(project.value("matching", Json::object()),
                                           SchemaNode::root().member("matching"), &evaluator, "matching");
    const auto given = [&](const char* key) {
        return json.contains(key) ? std::optional(json[key].get<double>()) : std::nullopt;
    };
    Matching matching{json["port"].get<int>() - 1, given("start"), given("stop")};
    matching.stock = {json["most_elements"], seriesNamed(json["values"]), given("inductor_q").value_or(idealQ),
                      given("capacitor_q").value_or(idealQ)};
    for (const Json& element : json["elements"]) {
        const auto place = element["place"] == "series" ? LadderElement::Place::Series : LadderElement::Place::Shunt;
        const std::string item = keyPath(itemPath("matching.elements", matching.ladder.size()), "file");
        if (element["type"] == "touchstone")
            matching.ladder.push_back(readMeasuredElement(element["file"], place, item));
        else if (element["type"] == "inductor")
            matching.ladder.push_back(
                {LadderElement::Kind::Inductor, place, element["inductance"], matching.stock.inductorQ});
        else
            matching.ladder.push_back(
                {LadderElement::Kind::Capacitor, place, element["capacitance"], matching.stock.capacitorQ});
    }
    if (!matching.ladder.empty())
        requirePort(matching.port, ports);
    return matching;
}

Json elementsAsJson(const Ladder& ladder) {
    // Enough for a load whose Q is in the thousands.
    constexpr int digits = 6;
    Json elements = Json::array();
    for (const LadderElement& element : ladder) {
        const char* place = element.place == LadderElement::Place::Series ? "series" : "shunt";
        const bool isInductor = element.kind == LadderElement::Kind::Inductor;
        if (element.kind == LadderElement::Kind::Measured)
            elements.push_back({{"type", "touchstone"}, {"place", place}, {"file", element.file}});
        else
            elements.push_back(
                {{"type", isInductor ? "inductor" : "capacitor"},
                 {"place", place},
                 {isInductor ? "inductance" : "capacitance",
                  formatNumber(element.value * (isInductor ? 1e9 : 1e12), digits) + (isInductor ? " nH" : " pF")}});
    }
    return elements;
}

} // namespace fw
