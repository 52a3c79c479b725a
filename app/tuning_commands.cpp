#include "tuning_commands.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "model/io/project_json.h"
#include "model/io/project_paths.h"
#include "model/io/project_reader.h"
#include "networks/circuit_files.h"
#include "results/files/output_folder.h"
#include "results/files/tables.h"
#include "resumption.h"

#include <nlohmann/json.hpp>

#include <iostream>
#include <sstream>

namespace fw {
namespace {

/// The project with the options written into it, and with absolute paths.
Json tunedDocument(const ProjectOptions& options, const SearchOptions& search) {
    Json json = shareDocument(options);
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

void addCurves(const Results& results, const Assignment& values, CsvText& curves) {
    const Network& network = results.network;
    for (int point = 0; point < results.points(); ++point) {
        for (int entry = 0; entry < network.ports() * network.ports(); ++entry) {
            for (const auto& value : values)
                curves << value.second;
            const int row = entry / network.ports();
            const int column = entry % network.ports();
            curves << results.study << network.frequencies[point] << row + 1.0 << column + 1.0
                   << network.s(point, row, column) << decibels(std::norm(network.s(point, row, column)));
            curves.endRow();
        }
    }
}

/// Each rank solves its share of the designs into their folders, where the lead then finds them as it would after an
/// interruption.
void solveShare(const Json& json, const std::vector<Assignment>& points, const std::vector<Study>& studies,
                const ProjectOptions& options) {
    const Ranks& ranks = *options.ranks;
    // The lead's mark must be there before any result.
    if (ranks.leads())
        static_cast<void>(Resumption(options.output));
    ranks.agreed(true);
    const Resumption resumption(options.output);
    for (int index = ranks.own(); index < countOf(points); index += ranks.count()) {
        try {
            const Project project = parseProject(withValues(json, points[index]).dump(), {});
            for (const Study& study : studies) {
                const Study& own = project.studyNamed(study.name);
                const std::filesystem::path place = options.output / std::to_string(index + 1) / study.name;
                if (!resumption.find(own, place))
                    writeOutputFolder(solveStudy(project, own, false, place), place);
            }
        } catch (const InputError&) {
            // The lead meets the same refusal, and reports it.
            continue;
        }
    }
    for (int rank = 1; rank < ranks.count(); ++rank)
        ranks.from(rank, std::string());
}

} // namespace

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

void sweepCommand(const ProjectOptions& options, const SearchOptions& search) {
    const Json json = tunedDocument(options, search);
    const Project original = parseProject(json.dump(), {});
    const std::vector<Assignment> points = sweepPoints(original.tuning.variables);
    const std::vector<Study> studies = studiesToRun(original, options);
    const bool isShared = options.ranks->count() > 1;
    if (isShared)
        solveShare(json, points, studies, options);
    if (!options.ranks->leads())
        return;
    const Resumption resumption(options.output, isShared);
    std::string names;
    for (const auto& entry : points[0])
        names += entry.first + ",";
    CsvText designs(names + "folder,problem");
    CsvText curves(names + "study,frequency_hz,to_port,from_port,s_re,s_im,s_db");
    CsvText modes(names + "study," + resonanceColumns);
    bool hasModes = false;
    int solved = 0;
    for (int index = 0; index < countOf(points); ++index) {
        const std::string folder = std::to_string(index + 1);
        std::cout << "Design " << folder << " of " << points.size() << ": " << describe(points[index]) << std::endl;
        std::string problem;
        try {
            const Json design = withValues(json, points[index]);
            const Project project = parseProject(design.dump(), {});
            const Matching matching = readMatching(design, project.portCount);
            for (const Study& study : studies) {
                const Study& own = project.studyNamed(study.name);
                const std::filesystem::path place = options.output / folder / study.name;
                std::optional<Results> kept = resumption.find(own, place);
                const Results results = kept ? std::move(*kept) : solveStudy(project, own, false, place);
                writeWithCircuits(results, matching, place);
                addCurves(results, points[index], curves);
                addResonances(results, modes, [&] {
                    for (const auto& value : points[index])
                        modes << value.second;
                    modes << study.name;
                });
                hasModes |= results.resonances.has_value();
                std::cout << summaryText(results);
                printWarnings(results.report.warnings);
            }
            ++solved;
        } catch (const InputError& error) {
            problem = error.what();
            std::cerr << "warning: Design " << folder << " is left out. " << problem << '\n';
        }
        for (const auto& value : points[index])
            designs << value.second;
        designs << folder << problem;
        designs.endRow();
        writeFile(options.output / "designs.csv", designs.text());
        writeFile(options.output / "curves.csv", curves.text());
        if (hasModes)
            writeFile(options.output / "modes.csv", modes.text());
    }
    resumption.finish();
    if (solved == 0)
        throw InputError(Message(FW_TR("No design within the ranges could be solved. %1"), ""), "tuning.ranges");
}

void optimiseCommand(const ProjectOptions& options, const SearchOptions& search) {
    const Json json = tunedDocument(options, search);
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
