#include "tuning_commands.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "model/io/project_json.h"
#include "model/io/project_paths.h"
#include "model/io/project_reader.h"

#include <nlohmann/json.hpp>

#include <iostream>
#include <sstream>

namespace fw {

Json withSearchOptions(Json json, const SearchOptions& search) {
    if (!search.ranges.empty())
        json["tuning"]["ranges"] = Json::array();
    for (const std::string& text : search.ranges) {
        const std::size_t equals = text.find('=');
        Json range{{"variable", text.substr(0, equals)}};
        std::istringstream rest(equals == std::string::npos ? "" : text.substr(equals + 1));
        for (const char* key : {"min", "max", "steps"})
            if (std::string word; std::getline(rest, word, ':'))
                range[key] = numberOrExpression(word);
        if (range.size() < 3 || !rest.eof())
            throw InputError(Message(FW_TR("--vary takes VAR=MIN:MAX or VAR=MIN:MAX:STEPS, not \"%1\"."), text));
        json["tuning"]["ranges"].push_back(range);
    }
    if (!search.search.empty())
        json["tuning"]["search"] = search.search;
    if (search.seed)
        json["tuning"]["seed"] = *search.seed;
    if (search.evaluations)
        json["tuning"]["evaluations"] = *search.evaluations;
    return json;
}

void writeProject(Json json, const std::filesystem::path& file) {
    makePathsRelative(json, absolute(file).parent_path());
    writeFile(file, formatProjectJson(json));
}

HistoryListener recorderFor(const SearchOptions& search, ProgressDisplay& display) {
    return [&search, &display](const History& history) {
        if (!search.history.empty())
            writeFile(search.history, history.asCsv());
        if (const Attempt* best = history.best(); best == &history.attempts.back()) {
            display.clear();
            std::cerr << "Design " << history.attempts.size() << ": " << formatFixed(best->cost, 2) << " dB with "
                      << describe(best->values) << '\n';
        }
    };
}

void optimiseCommand(const ProjectOptions& options, const SearchOptions& search) {
    const Json json = withSearchOptions(shareDocument(options), search);
    const Ranks& ranks = *options.ranks;
    History history = search.resumes ? History::read(search.history) : History();
    ProgressDisplay display;
    Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
    const HistoryListener record = recorderFor(search, display);
    // With each improvement, so that an interrupted search leaves its best.
    const auto writeBest = [&] {
        if (ranks.leads())
            writeProject(withValues(json, history.best()->values), options.output);
    };
    optimise(
        json, {}, history,
        [&](const History&) {
            if (ranks.leads())
                record(history);
            if (history.best() == &history.attempts.back())
                writeBest();
        },
        progress, ranks);
    writeBest();
    display.clear();
    const Attempt& best = *history.best();
    std::cout << (best.cost <= 0 ? "All goals are met" : "The goals are missed by " + formatFixed(best.cost, 2) + " dB")
              << " after " << history.attempts.size() << " designs: " << describe(best.values)
              << "\n  Project: " << options.output.string() << '\n';
}

} // namespace fw
