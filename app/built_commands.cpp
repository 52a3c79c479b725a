#include "built_commands.h"

#include "base/files.h"
#include "design/measurement_fit.h"
#include "design/tolerances.h"
#include "model/io/project_reader.h"
#include "results/files/touchstone.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fw {
namespace {

/// Calls work(name of the study, progress).
template <class Work>
auto onStudyOf(const Json& json, const ProjectOptions& options, const Work& work) {
    ProgressDisplay display;
    Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
    return work(studiesToRun(parseProject(json.dump(), {}), options)[0].name, progress);
}

Json orNull(std::optional<double> value) {
    return value ? Json(*value) : Json();
}

void printReport(const Json& report, const std::vector<Message>& warnings, const ProjectOptions& options) {
    std::cout << report.dump(2, ' ', false, Json::error_handler_t::replace) << std::endl;
    reportWarnings(warnings, options);
}

} // namespace

void yieldCommand(const ProjectOptions& options, const BuiltOptions& built) {
    Json json = loadDocument(options);
    if (!built.tolerances.empty())
        json["tuning"]["tolerances"] = Json::array();
    for (const std::string& text : built.tolerances) {
        const std::size_t equals = text.find('=');
        if (equals == std::string::npos)
            throw InputError(Message(FW_TR("--tolerance takes VAR=WITHIN, not \"%1\"."), text));
        json["tuning"]["tolerances"].push_back(
            {{"variable", text.substr(0, equals)}, {"within", numberOrExpression(text.substr(equals + 1))}});
    }
    const Spread spread = onStudyOf(json, options, std::bind_front(spreadOf, std::cref(json)));
    if (!options.output.empty())
        writeFile(options.output, spread.asCsv());
    Json variables = Json::array();
    for (const Spread::Influence& own : spread.influences)
        variables.push_back({{"name", own.variable}, {"s_change", own.change}, {"yield_if_exact", orNull(own.yield)}});
    printReport({{"predicted", true},
                 {"estimated_error", spread.error},
                 {"designs", builtDesigns},
                 {"yield", orNull(spread.yield)},
                 {"variables", variables}},
                spread.warnings, options);
}

void fitCommand(const ProjectOptions& options, const SearchOptions& search, const BuiltOptions& built) {
    Json json = loadDocument(options);
    const Json tuned = withSearchOptions(json, search);
    const TouchstoneFile measured = readTouchstoneFile(built.measurement);
    printWarnings(measured.warnings);
    using Compared = MeasurementFit::Compared;
    const MeasurementFit fit = onStudyOf(tuned, options, [&](const std::string& study, Progress& progress) {
        return fitToMeasurement(tuned, study, measured.network, built.measurement.filename().string(),
                                built.comparesMagnitudes ? Compared::Magnitudes : Compared::Complex, progress);
    });
    if (!options.output.empty())
        writeProject(withValues(json, fit.values), options.output);
    Json variables = Json::array();
    for (const auto& [name, value] : fit.values)
        variables.push_back(
            {{"name", name},
             {"value", value},
             {"uncertainty", fit.uncertainties.contains(name) ? Json(fit.uncertainties.at(name)) : Json()}});
    printReport({{"variables", variables}, {"misfit", fit.misfit}, {"misfit_before", fit.firstMisfit}}, fit.warnings,
                options);
}

} // namespace fw
