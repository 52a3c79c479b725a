#include "cli_commands.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "design/derivatives.h"
#include "design/design_family.h"
#include "fabrication/export_model.h"
#include "geometry_guard.h"
#include "mesh/mesher.h"
#include "model/analysis/conflicts.h"
#include "model/io/project_json.h"
#include "model/io/project_paths.h"
#include "model/io/project_reader.h"
#include "model/schema/schema_check.h"
#include "nec/deck.h"
#include "networks/circuit_files.h"
#include "results/archive/results_file.h"
#include "results/files/vtk_file.h"
#include "resumption.h"
#include "studies/common/convergence.h"
#include "studies/frequency/solve_cost.h"
#include "studies/study_driver.h"
#include "surface/mesh_statistics.h"
#include "terminal.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fw {
namespace {

SurfaceMesh meshInTime(const Project& project, const Study& study, Progress& progress) {
    const GeometryGuard guard(study.item);
    return buildMesh(project, study, progress);
}

bool isShared(const Study& study, const Ranks& ranks) {
    return ranks.count() > 1 && driverOf(study).assist != nullptr;
}

/// Meshing again on each rank could give another mesh on another processor.
SurfaceMesh meshOfLead(const SurfaceMesh& own, const Ranks& ranks) {
    const TemporaryFolder folder;
    const std::filesystem::path file = folder.path() / "mesh.h5";
    if (ranks.leads())
        saveMesh(own, file);
    writeFile(file, ranks.from(0, ranks.leads() ? readFile(file, 100000) : ""));
    return loadMesh(file);
}

void assistRun(const Project& project, const std::vector<Study>& studies, const Ranks& ranks) {
    for (const Study& study : studies)
        if (const bool isKept = ranks.agreed(false); !isKept && isShared(study, ranks))
            driverOf(study).assist(project, study, meshOfLead({}, ranks), ranks);
}

std::string readStandardInput() {
    std::string text;
    std::copy_if(std::istreambuf_iterator<char>(std::cin), {}, std::back_inserter(text), [&](char) {
        if (text.size() > 1000000ULL * largestProjectFile)
            throw InputError(
                Message(FW_TR("A project may have up to %1 MB. Check that it is the right file."), largestProjectFile));
        return true;
    });
    return text;
}

constexpr const char* derivativesFile = "derivatives.csv";

void writeDerivatives(const Json& json, const Project& project, const Study& study, const std::filesystem::path& folder,
                      std::vector<Message>& warnings) {
    if (!DesignFamily::suits(project, study)) {
        warnings.emplace_back(FW_TR("Only a frequency study with a port has derivatives, so \"%1\" has none."),
                              study.name);
        return;
    }
    ProgressDisplay display;
    Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
    const Derivatives derivatives = derivativesOf(json, study.name, progress);
    writeFile(folder / derivativesFile, derivatives.asCsv());
    warnings.insert(warnings.end(), derivatives.warnings.begin(), derivatives.warnings.end());
}

} // namespace

Json numberOrExpression(const std::string& text) {
    const Json number = Json::parse(text, nullptr, false);
    return number.is_number() ? number : Json(text);
}

Json loadDocument(const ProjectOptions& options, std::vector<Message>* warnings) {
    const bool piped = options.project == "-";
    std::string text = piped ? readStandardInput() : readTextFile(options.project, largestProjectFile);
    if (isNecDeck(options.project, text)) {
        ConvertedDeck deck = convertNecDeck(text);
        text = std::move(deck.project);
        if (warnings != nullptr)
            *warnings = std::move(deck.warnings);
        else
            printWarnings(deck.warnings);
    }
    Json json = parseProjectJson(text);
    VariableOverrides overrides;
    for (const std::string& setting : options.settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos)
            throw InputError(Message(FW_TR("--set takes VAR=VALUE, not \"%1\"."), setting));
        overrides[setting.substr(0, equals)] = setting.substr(equals + 1);
    }
    makeEvaluator(json, overrides);
    resolveAgainstSchema(json, SchemaNode::root(), nullptr, "");
    for (const auto& [name, value] : overrides)
        json["variables"][name] = numberOrExpression(value);
    makePathsAbsolute(json, absolute(options.project).parent_path());
    return json;
}

Json shareDocument(const ProjectOptions& options, std::vector<Message>* warnings) {
    return Json::parse(options.ranks->from(0, options.ranks->leads() ? loadDocument(options, warnings).dump() : ""));
}

std::vector<Study> studiesToRun(const Project& project, const ProjectOptions& options) {
    if (project.studies.empty())
        throw InputError(Message(FW_TR("The project has no study. Add one.")), "studies");
    return options.study.empty() ? project.studies : std::vector{project.studyNamed(options.study)};
}

Results solveStudy(const Project& project, const Study& study, bool checksConvergence,
                   const std::filesystem::path& folder, const Ranks& ranks) {
    ProgressDisplay display;
    Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
    double meshSeconds = 0;
    SurfaceMesh mesh;
    if (study.needsMesh()) {
        const ScopedTimer timer(meshSeconds);
        mesh = meshInTime(project, study, progress);
    }
    if (isShared(study, ranks))
        mesh = meshOfLead(mesh, ranks);
    Results results =
        runStudy(project, study, std::move(mesh), progress, {.journal = folder / ".resume", .ranks = &ranks});
    results.report.seconds["mesh"] = meshSeconds;
    if (checksConvergence) {
        Progress again([&](const Message& activity, double fraction) { display.show(activity, fraction); });
        results.report.convergence = checkStudyConvergence(project, study, results, again);
    }
    return results;
}

void reportWarnings(const std::vector<Message>& warnings, const ProjectOptions& options) {
    printWarnings(warnings);
    if (!options.reportFile.empty())
        saveHelperReport({warnings}, options.reportFile);
}

void runCommand(const ProjectOptions& options) {
    std::vector<Message> warnings;
    const Json json = shareDocument(options, &warnings);
    const Project project = parseProject(json.dump(), {});
    const Matching matching = readMatching(json, project.portCount);
    const std::vector<Study> studies = studiesToRun(project, options);
    for (const Study& study : studies) {
        requireCapable(project, study);
        checkSources(project, study);
    }
    const Ranks& ranks = *options.ranks;
    if (!ranks.leads())
        return assistRun(project, studies, ranks);
    const Resumption resumption(options.output);
    for (const Study& study : studies) {
        std::optional<Results> kept = resumption.find(study, options.output / study.name);
        // What a fingerprint leaves out must be the same too.
        const bool isKept = ranks.agreed(kept && kept->title == project.title && project.mixes.empty() &&
                                         (kept->report.convergence.refinedUnknowns > 0) == options.checksConvergence);
        Results results =
            isKept ? std::move(*kept)
                   : solveStudy(project, study, options.checksConvergence, options.output / study.name, ranks);
        if (!isKept)
            results.report.warnings.insert(results.report.warnings.begin(), warnings.begin(), warnings.end());
        writeWithCircuits(results, matching, options.output / study.name);
        std::error_code ignored;
        std::filesystem::remove(options.output / study.name / derivativesFile, ignored);
        if (options.writesDerivatives)
            writeDerivatives(json, project, study, options.output / study.name, results.report.warnings);
        if (Progress progress; options.writesSeries && results.transient)
            writeCurrentSeries(results, options.output / study.name / "currents.pvd", progress);
        std::cout << summaryText(results) << "  Files: " << (options.output / study.name).string() << std::endl;
        printWarnings(results.report.warnings);
    }
    resumption.finish();
}

void meshCommand(const ProjectOptions& options) {
    // The window marks what does not go together, and still shows the model.
    const Project project =
        (options.reportFile.empty() ? parseProject : parseProjectWithConflicts)(loadDocument(options).dump(), {}, {});
    SurfaceMesh mesh;
    Study study;
    try {
        Progress progress;
        study = studiesToRun(project, options).front();
        mesh = meshInTime(project, study, progress);
    } catch (const InputError&) {
        // The window shows a sketch in place of the mesh, if even that can be made.
        try {
            const GeometryGuard guard("parts");
            if (!options.reportFile.empty())
                saveMesh(buildSketch(project), options.output);
        } catch (const InputError& second) {
            std::cerr << second.what() << '\n';
        }
        throw;
    }
    if (!options.output.empty())
        saveMesh(mesh, options.output);
    const MeshStatistics statistics = measureMesh(mesh);
    const SolveCost cost = expectedCost(project, study, mesh, statistics.unknowns);
    std::cout << describeCells(mesh) << ", about " << statistics.unknowns << " unknowns, "
              << formatQuantity(cost.bytes, "B", 3) << " of memory and " << formatNumber(cost.seconds, 2)
              << " s for each solve" << (cost.isCompressed ? ", compressed\n" : "\n");
    printWarnings(mesh.warnings);
}

void exportCommand(const ProjectOptions& options) {
    if (options.output.extension() == ".json") {
        Json json = loadDocument(options);
        makePathsRelative(json, absolute(options.output).parent_path());
        writeFile(options.output, formatProjectJson(json));
        std::cout << options.output.string() << std::endl;
        return;
    }
    // In a STEP file, foil keeps its thickness.
    Json json = loadDocument(options);
    json["mesh"]["repair"] = json.value("/mesh/repair"_json_pointer, true) &&
                             !lowerCase(options.output.extension().string()).starts_with(".st");
    const Project project = parseProject(json.dump(), {});
    const GeometryGuard guard("parts");
    const Exported exported = exportModel(project, options.output);
    for (const std::filesystem::path& file : exported.files)
        std::cout << file.string() << std::endl;
    reportWarnings(exported.warnings, options);
}

} // namespace fw
