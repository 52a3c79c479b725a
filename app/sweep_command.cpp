#include "base/containers.h"
#include "base/files.h"
#include "base/text.h"
#include "design/fast_sweep.h"
#include "model/io/project_reader.h"
#include "networks/circuit_files.h"
#include "results/files/output_folder.h"
#include "results/files/tables.h"
#include "resumption.h"
#include "tuning_commands.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fw {
namespace {

/// designs.csv, curves.csv and modes.csv.
class SweepTables {
public:
    /// With `marksPredictions` the first two get a column that does.
    SweepTables(const Assignment& first, bool marksPredictions)
        : m_marks(marksPredictions),
          m_designs(namesOf(first) + "folder,problem" + (m_marks ? ",predicted,estimated_error" : "")),
          m_curves(namesOf(first) + "study,frequency_hz,to_port,from_port,s_re,s_im,s_db" +
                   (m_marks ? ",predicted" : "")),
          m_modes(namesOf(first) + "study," + resonanceColumns) {}

    void addCurves(const Assignment& values, const std::string& study, const Network& network, bool isPredicted) {
        for (int point = 0; point < countOf(network.frequencies); ++point) {
            for (int entry = 0; entry < network.ports() * network.ports(); ++entry) {
                const int row = entry / network.ports();
                const int column = entry % network.ports();
                const Complex s = network.s(point, row, column);
                started(m_curves, values)
                    << study << network.frequencies[point] << row + 1.0 << column + 1.0 << s << decibels(std::norm(s));
                if (m_marks)
                    m_curves << (isPredicted ? 1 : 0);
                m_curves.endRow();
            }
        }
    }

    void addResults(const Assignment& values, const Results& results) {
        addCurves(values, results.study, results.network, false);
        addResonances(results, m_modes, [&] { started(m_modes, values) << results.study; });
        m_hasModes |= results.resonances.has_value();
    }

    /// `error` is that of its predictions, if it has any.
    void addDesign(const Assignment& values, const std::string& folder, const std::string& problem,
                   std::optional<double> error) {
        started(m_designs, values) << folder << problem;
        if (m_marks && error)
            m_designs << 1 << *error;
        else if (m_marks)
            (m_designs << 0).skip(1);
        m_designs.endRow();
    }

    void write(const std::filesystem::path& folder) const {
        writeFile(folder / "designs.csv", m_designs.text());
        writeFile(folder / "curves.csv", m_curves.text());
        if (m_hasModes)
            writeFile(folder / "modes.csv", m_modes.text());
    }

private:
    static std::string namesOf(const Assignment& values) {
        std::string names;
        for (const auto& entry : values)
            names += entry.first + ",";
        return names;
    }
    static CsvText& started(CsvText& table, const Assignment& values) {
        for (const auto& entry : values)
            table << entry.second;
        return table;
    }

    bool m_marks;
    CsvText m_designs;
    CsvText m_curves;
    CsvText m_modes;
    bool m_hasModes = false;
};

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

/// By study, then by design.
using Predictions = std::map<std::string, std::vector<std::optional<Prediction>>>;

Predictions predictionsOf(const Json& json, const std::vector<Assignment>& points, const std::vector<Study>& studies) {
    ProgressDisplay display;
    Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
    Predictions predictions;
    for (const Study& study : studies)
        predictions[study.name] = predictDesigns(json, study.name, points, progress);
    return predictions;
}

Results solveInto(const std::filesystem::path& place, const Json& design, const std::string& study,
                  const Resumption& resumption) {
    const Project project = parseProject(design.dump(), {});
    const Matching matching = readMatching(design, project.portCount);
    std::optional<Results> kept = resumption.find(project.studyNamed(study), place);
    Results results = kept ? std::move(*kept) : solveStudy(project, project.studyNamed(study), false, place);
    writeWithCircuits(results, matching, place);
    std::cout << summaryText(results);
    printWarnings(results.report.warnings);
    return results;
}

} // namespace

void sweepCommand(const ProjectOptions& options, const SearchOptions& search) {
    const Json json = withSearchOptions(shareDocument(options), search);
    const Project original = parseProject(json.dump(), {});
    const std::vector<Assignment> points = sweepPoints(original.tuning.variables);
    const std::vector<Study> studies = studiesToRun(original, options);
    const bool isShared = options.ranks->count() > 1 && !options.predicts;
    if (isShared)
        solveShare(json, points, studies, options);
    if (!options.ranks->leads())
        return;
    const Resumption resumption(options.output, isShared);
    const Predictions predictions = options.predicts ? predictionsOf(json, points, studies) : Predictions();
    SweepTables tables(points[0], options.predicts);
    int good = 0;
    for (int index = 0; index < countOf(points); ++index) {
        const std::string folder = std::to_string(index + 1);
        std::cout << "Design " << folder << " of " << points.size() << ": " << describe(points[index]) << std::endl;
        std::string problem;
        std::optional<double> error;
        bool hasFolder = false;
        try {
            for (const Study& study : studies) {
                if (const auto own = options.predicts ? predictions.at(study.name)[index] : std::nullopt) {
                    tables.addCurves(points[index], study.name, own->network, true);
                    error = std::max(error.value_or(0), own->error);
                    std::cout << study.name << ": predicted, to about " << formatNumber(own->error, 2) << " in S\n";
                    continue;
                }
                hasFolder = true;
                tables.addResults(points[index], solveInto(options.output / folder / study.name,
                                                           withValues(json, points[index]), study.name, resumption));
            }
            ++good;
        } catch (const InputError& refusal) {
            problem = refusal.what();
            std::cerr << "warning: Design " << folder << " is left out. " << problem << '\n';
        }
        tables.addDesign(points[index], hasFolder ? folder : "", problem, error);
        // Predictions come far quicker than the tables can be written.
        if (hasFolder || index + 1 == countOf(points))
            tables.write(options.output);
    }
    resumption.finish();
    if (good == 0)
        throw InputError(Message(FW_TR("No design within the ranges could be solved. %1"), ""), "tuning.ranges");
}

} // namespace fw
