#include "cli_commands.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "mesh/mesher.h"
#include "model/project_reader.h"
#include "results/output_folder.h"
#include "results/results_file.h"
#include "studies/frequency_study.h"
#include "surface/capacity.h"
#include "surface/junctions.h"
#include "terminal.h"

#include <iostream>

namespace fw {
namespace {

Project loadProject(const ProjectOptions& options) {
    VariableOverrides overrides;
    for (const std::string& setting : options.settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos)
            throw InputError(Message(FW_TR("--set takes VAR=VALUE, not \"%1\"."), setting));
        overrides[setting.substr(0, equals)] = setting.substr(equals + 1);
    }
    Project project = options.project == "-" ? parseProject({std::istreambuf_iterator<char>(std::cin), {}},
                                                            std::filesystem::current_path(), overrides)
                                             : readProject(options.project, overrides);
    if (project.studies.empty())
        throw InputError(Message(FW_TR("The project has no study. Add one.")), "studies");
    if (!options.study.empty())
        project.studies = {project.studyNamed(options.study)};
    return project;
}

void printWarnings(const std::vector<Message>& warnings) {
    for (const Message& warning : warnings)
        std::cerr << "warning: " << warning.text() << '\n';
}

Results solve(const Project& project, const Study& study) {
    ProgressDisplay display;
    Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
    double meshSeconds = 0;
    SurfaceMesh mesh;
    {
        const ScopedTimer timer(meshSeconds);
        mesh = buildMesh(project, study, progress);
    }
    Results results = runFrequencyStudy(project, study, std::move(mesh), progress);
    results.report.seconds["mesh"] = meshSeconds;
    return results;
}

} // namespace

void runCommand(const ProjectOptions& options) {
    const Project project = loadProject(options);
    for (const Study& study : project.studies)
        checkSources(project, study);
    createFolder(options.output);
    for (const Study& study : project.studies) {
        const Results results = solve(project, study);
        writeOutputFolder(results, options.output / study.name);
        std::cout << summaryText(results) << "  Files: " << (options.output / study.name).string() << std::endl;
        printWarnings(results.report.warnings);
    }
}

void meshCommand(const ProjectOptions& options) try {
    const Project project = loadProject(options);
    Progress progress;
    const SurfaceMesh mesh = buildMesh(project, project.studies[0], progress);
    if (!options.output.empty())
        saveMesh(mesh, options.output);
    const int unknowns = countUnknowns(findEdges(mesh));
    std::cout << mesh.triangles.size() << " triangles, about " << unknowns << " unknowns and "
              << formatQuantity(memoryNeeded(unknowns), "B", 3) << " of memory\n";
    printWarnings(mesh.warnings);
} catch (const InputError& error) {
    if (!options.errorFile.empty())
        saveInputError(error, options.errorFile);
    throw;
}

} // namespace fw
