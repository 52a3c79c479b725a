#include "design/tolerances.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "design/goals.h"
#include "design/reduced_model.h"
#include "model/io/project_reader.h"
#include "model/schema/schema_check.h"
#include "networks/ladder.h"
#include "results/files/tables.h"

#include <nlohmann/json.hpp>

#include <random>

namespace fw {
namespace {

constexpr const char* tolerancesItem = "tuning.tolerances";

/// Those that S-parameters decide. Throws InputError if one lies outside the sweep.
std::vector<Goal> goalsOnS(const Project& project, const Network& sweep, std::vector<Message>& warnings) {
    std::vector<Goal> goals;
    for (int index = 0; index < countOf(project.tuning.goals); ++index) {
        const Goal& goal = project.tuning.goals[index];
        if (goal.kind != Goal::Kind::SParameter && goal.kind != Goal::Kind::Bandwidth)
            warnings.emplace_back(FW_TR("Goal %1 is on the pattern, which is not predicted. The yield leaves it out."),
                                  index + 1);
        else if (covers(sweep, goal.start) && covers(sweep, goal.stop))
            goals.push_back(goal);
        else
            throw InputError(Message(FW_TR("This goal lies outside the study's band. Widen the band.")),
                             itemPath("tuning.goals", index));
    }
    return goals;
}

/// A band may slide beyond the sweep, where nothing counts as matched.
bool meets(const Goals& goals, const Network& network) {
    QuickResults results{{goals.frequencies(), network.impedances}};
    results.farFields.resize(goals.frequencies().size());
    for (const double frequency : goals.frequencies())
        for (int row = 0; row < network.ports(); ++row)
            for (int column = 0; column < network.ports(); ++column)
                results.network.values.push_back(
                    covers(network, frequency) ? interpolatedS(network, frequency, row, column) : 1.0);
    return goals.costOf(goals.responsesOf(results)) <= 0;
}

std::vector<std::array<double, 2>> boundsOf(const std::vector<std::vector<float>>& magnitudes) {
    constexpr double tail = 0.025;
    std::vector<std::array<double, 2>> bounds;
    std::vector<float> own(magnitudes.size());
    const int outside = static_cast<int>(tail * countOf(own));
    for (std::size_t entry = 0; entry < magnitudes[0].size(); ++entry) {
        std::ranges::transform(magnitudes, own.begin(), [&](const std::vector<float>& all) { return all[entry]; });
        std::ranges::sort(own);
        bounds.push_back({own[outside], own[own.size() - 1 - outside]});
    }
    return bounds;
}

} // namespace

std::vector<Tolerance> readTolerances(const Json& project) {
    Evaluator evaluator = makeEvaluator(project);
    const Json tuning = resolveAgainstSchema(project.value("tuning", Json::object()),
                                             SchemaNode::root().member("tuning"), &evaluator, "tuning");
    std::vector<Tolerance> tolerances;
    for (const Json& entry : tuning["tolerances"]) {
        const Tolerance own{entry["variable"], entry["within"], entry["distribution"] == "uniform"};
        const std::string item = keyPath(itemPath(tolerancesItem, tolerances.size()), "variable");
        if (!evaluator.values().contains(own.variable))
            throw InputError(
                Message(FW_TR("There is no variable \"%1\". Define it, or remove this tolerance."), own.variable),
                item);
        if (std::ranges::count(tolerances, own.variable, &Tolerance::variable) > 0)
            throw InputError(Message(FW_TR("\"%1\" has two tolerances. Remove one."), own.variable), item);
        tolerances.push_back(own);
    }
    if (tolerances.empty())
        throw InputError(Message(FW_TR("No variable has a tolerance. Give one to each that varies in the making.")),
                         tolerancesItem);
    return tolerances;
}

std::vector<Assignment> drawDesigns(const Assignment& nominal, const std::vector<Tolerance>& tolerances, int count,
                                    std::uint32_t seed) {
    std::mt19937 random(seed);
    std::normal_distribution<double> normal(0, 1.0 / 3);
    std::uniform_real_distribution<double> uniform(-1, 1);
    std::vector<Assignment> designs(count);
    for (Assignment& design : designs) {
        for (const Tolerance& own : tolerances) {
            double share = 2;
            while (std::abs(share) > 1)
                share = own.isUniform ? uniform(random) : normal(random);
            design[own.variable] = nominal.at(own.variable) + share * own.reach;
        }
    }
    return designs;
}

std::string Spread::asCsv() const {
    CsvText csv("frequency_hz,to_port,from_port,predicted_low_db,predicted_nominal_db,predicted_high_db");
    const int ports = nominal.ports();
    for (int index = 0; index < countOf(bounds); ++index) {
        const int row = index / ports % ports;
        csv << nominal.frequencies[index / (ports * ports)] << row + 1 << index % ports + 1;
        for (const double magnitude : {bounds[index][0], std::abs(nominal.values[index]), bounds[index][1]})
            csv << decibels(magnitude * magnitude);
        csv.endRow();
    }
    return csv.text();
}

Spread spreadOf(const Json& json, const std::string& study, Progress& progress) {
    const Project project = parseProject(json.dump(), {});
    DesignFamily::requireSuited(project, project.studyNamed(study));
    const std::vector<Tolerance> tolerances = readTolerances(json);
    Spread spread;
    const std::vector<Goal> judged =
        goalsOnS(project, {project.studyNamed(study).spectrum().frequencies.values()}, spread.warnings);
    std::vector<VariableRange> ranges;
    for (const Tolerance& own : tolerances) {
        const double value = project.variables.at(own.variable);
        ranges.push_back({own.variable, value - own.reach, value + own.reach});
    }
    progress.begin(Message(FW_TR("Building a model for %1 designs"), builtDesigns), 0, 1);
    const std::optional<ReducedModel> model = ReducedModel::build(json, study, ranges, progress);
    if (!model)
        throw InputError(Message(FW_TR("No model can be built over these tolerances. A shape may break or meet another "
                                       "within that of \"%1\", so narrow it."),
                                 ReducedModel::hardestOf(json, study, ranges, progress).name),
                         tolerancesItem);
    spread.nominal = model->predict(project.variables);
    spread.error = model->error();
    if (!model->isGood())
        spread.warnings.emplace_back(
            FW_TR("The model is off by %1 in S, so the result is rough. Narrow the tolerances."),
            formatNumber(spread.error, 2));

    const std::vector<Assignment> designs =
        drawDesigns(project.variables, tolerances, builtDesigns, project.tuning.seed);
    const Goals goals(judged);
    std::vector<std::vector<float>> magnitudes(builtDesigns);
    // With one variable exact, or with none.
    const auto yieldOf = [&](const std::string& exact) {
        std::atomic<int> good = 0;
        parallelFor(builtDesigns, [&](int index, int) {
            progress.throwIfCancelled();
            Assignment values = designs[index];
            if (!exact.empty())
                values[exact] = project.variables.at(exact);
            const Network network = model->predict(values);
            good += meets(goals, network) ? 1 : 0;
            for (const Complex s : exact.empty() ? network.values : std::vector<Complex>())
                magnitudes[index].push_back(static_cast<float>(std::abs(s)));
        });
        return static_cast<double>(good) / builtDesigns;
    };
    const double yield = yieldOf({});
    spread.bounds = boundsOf(magnitudes);
    spread.yield = judged.empty() ? std::nullopt : std::optional(yield);
    for (const VariableRange& range : ranges) {
        Spread::Influence& own = spread.influences.emplace_back(Spread::Influence{range.name});
        Assignment values = project.variables;
        for (const double end : {range.low, range.high}) {
            values[range.name] = end;
            own.change = std::max(own.change, rmsDifference(model->predict(values), spread.nominal));
        }
        if (spread.yield)
            own.yield = yieldOf(range.name);
        if (own.change == 0)
            spread.warnings.emplace_back(FW_TR("The variable \"%1\" changes nothing in this study."), range.name);
    }
    std::ranges::sort(spread.influences, std::greater(),
                      [](const Spread::Influence& own) { return std::pair(own.yield.value_or(0), own.change); });
    return spread;
}

} // namespace fw
