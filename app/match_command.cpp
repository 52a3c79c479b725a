#include "match_command.h"

#include "base/containers.h"
#include "base/text.h"
#include "file_commands.h"
#include "model/schema/expression.h"
#include "networks/matching.h"
#include "results/files/touchstone.h"
#include "terminal.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fw {
namespace {

Matching matchingOf(const MatchOptions& options) {
    const std::size_t colon = options.band.find(':');
    if (options.band.rfind(':') != colon)
        throw InputError(Message(FW_TR("Write the band as its two ends, such as 2.4GHz:2.5GHz.")), "--band");
    const auto frequencyOf = [](const std::string& text) {
        Evaluator evaluator({"mm", "GHz"}, {});
        return evaluator.units().of(Quantity::Frequency).size *
               evaluator.evaluateAs(Quantity::Frequency, text, "--band");
    };
    Matching matching{options.port - 1, frequencyOf(options.band.substr(0, colon)),
                      frequencyOf(options.band.substr(colon + 1))};
    matching.stock = {options.elements, seriesNamed(options.values), options.inductorQ.value_or(idealQ),
                      options.capacitorQ.value_or(idealQ)};
    for (const std::string& file : options.parts)
        matching.ladder.push_back(readMeasuredElement(file, LadderElement::Place::Series, "--part"));
    return matching;
}

/// With the options' names in place of a project's keys.
BandLoad loadOf(const Matching& matching, const Network& antenna, const MatchOptions& options) {
    try {
        return matching.loadIn(antenna);
    } catch (const InputError& error) {
        const std::string& item = error.item();
        throw InputError(error.message(), options.input.string() + ": " +
                                              (item == "matching.port"    ? "--port"
                                               : item == "matching.start" ? "--band"
                                                                          : "--part"));
    }
}

Json reportOf(const Ladder& ladder, const BandLoad& load) {
    Json elements = Json::array();
    for (const LadderElement& element : ladder) {
        const char* place = element.place == LadderElement::Place::Series ? "series" : "shunt";
        if (element.kind == LadderElement::Kind::Measured)
            elements.push_back({{"place", place}, {"kind", "file"}, {"file", element.file}});
        else
            elements.push_back({{"place", place},
                                {"kind", element.kind == LadderElement::Kind::Inductor ? "L" : "C"},
                                {"value", parseNumber(formatNumber(element.value, 10)).value()}});
    }
    const auto levelOf = [](double reflection) { return decibels(reflection * reflection); };
    const MatchQuality quality = qualityOf(ladder, load);
    Json report{{"elements", elements},
                {"worst_reflection_db", levelOf(quality.reflection)},
                {"unmatched_reflection_db", levelOf(qualityOf({}, load).reflection)},
                {"least_delivered_share", quality.delivered}};
    if (const std::optional<BodeFanoLimit> limit = bodeFanoLimit(load))
        report.update({{"q", limit->q}, {"bode_fano_db", levelOf(limit->reflection)}});
    return report;
}

} // namespace

void matchCommand(const MatchOptions& options) {
    const Matching matching = matchingOf(options);
    auto [antenna, warnings] = readTouchstoneFile(options.input);
    const BandLoad load = loadOf(matching, antenna, options);
    if (const std::optional<Message> warning = load.warning())
        warnings.push_back(*warning);
    printWarnings(warnings);
    Progress progress;
    const Ladder ladder = findLadder(load, matching.ladder, matching.stock, progress);
    if (!options.output.empty())
        writeTouchstone(throughLadder(antenna, matching.port, ladder).network, options.input, options.output);
    std::cout << reportOf(ladder, load).dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace fw
