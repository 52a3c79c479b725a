#include "cli_commands.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "exit_status.h"
#include "mesh/mesher.h"
#include "model/project_reader.h"
#include "results/output_folder.h"
#include "results/results_file.h"
#include "results/vtk_file.h"
#include "studies/convergence.h"
#include "studies/run_study.h"
#include "surface/capacity.h"
#include "surface/mesh_statistics.h"
#include "terminal.h"

#include <condition_variable>
#include <ctime>
#include <iostream>
#include <thread>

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
    return options.project == "-" ? parseProject({std::istreambuf_iterator<char>(std::cin), {}},
                                                 std::filesystem::current_path(), overrides)
                                  : readProject(options.project, overrides);
}

std::vector<Study> studiesToRun(const Project& project, const ProjectOptions& options) {
    if (project.studies.empty())
        throw InputError(Message(FW_TR("The project has no study. Add one.")), "studies");
    return options.study.empty() ? project.studies : std::vector{project.studyNamed(options.study)};
}

void printWarnings(const std::vector<Message>& warnings) {
    for (const Message& warning : warnings)
        std::cerr << "warning: " << warning.text() << '\n';
}

/// Gmsh can refine for ever on a sliver of a face, and cannot be interrupted. A watchdog then ends the process.
SurfaceMesh meshInTime(const Project& project, const Study& study, Progress& progress) {
    constexpr int mostCpuSeconds = 120;
    const std::jthread watchdog([&study, start = std::clock()](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any wakeUp;
        while (!wakeUp.wait_for(lock, stop, std::chrono::seconds(1), [&] { return stop.stop_requested(); })) {
            if ((std::clock() - start) / CLOCKS_PER_SEC < mostCpuSeconds)
                continue;
            std::cerr << "\nerror: " << study.item << ": Meshing has not ended after " << mostCpuSeconds
                      << " s. Look for slivers, such as one shape that sticks out of another by a hair.\n";
            std::_Exit(BadInput);
        }
    });
    return buildMesh(project, study, progress);
}

Results solve(const Project& project, const Study& study, bool checksConvergence) {
    ProgressDisplay display;
    Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
    double meshSeconds = 0;
    SurfaceMesh mesh;
    {
        const ScopedTimer timer(meshSeconds);
        mesh = meshInTime(project, study, progress);
    }
    Results results = runStudy(project, study, std::move(mesh), progress);
    results.report.seconds["mesh"] = meshSeconds;
    if (checksConvergence) {
        Progress again([&](const Message& activity, double fraction) { display.show(activity, fraction); });
        results.report.convergence = checkStudyConvergence(project, study, results, again);
    }
    return results;
}

} // namespace

void runCommand(const ProjectOptions& options) {
    const Project project = loadProject(options);
    const std::vector<Study> studies = studiesToRun(project, options);
    for (const Study& study : studies)
        checkSources(project, study);
    createFolder(options.output);
    for (const Study& study : studies) {
        const Results results = solve(project, study, options.checksConvergence);
        writeOutputFolder(results, options.output / study.name);
        if (Progress progress; options.writesSeries && results.transient)
            writeCurrentSeries(results, options.output / study.name / "currents.pvd", progress);
        std::cout << summaryText(results) << "  Files: " << (options.output / study.name).string() << std::endl;
        printWarnings(results.report.warnings);
    }
}

void meshCommand(const ProjectOptions& options) {
    const Project project = loadProject(options);
    SurfaceMesh mesh;
    try {
        Progress progress;
        mesh = meshInTime(project, studiesToRun(project, options).front(), progress);
    } catch (const InputError& error) {
        if (options.errorFile.empty())
            throw;
        saveInputError(error, options.errorFile);
        saveMesh(buildSketch(project), options.output);
        throw;
    }
    if (!options.output.empty())
        saveMesh(mesh, options.output);
    const MeshStatistics statistics = measureMesh(mesh);
    std::cout << mesh.triangles.size() << " triangles, about " << statistics.unknowns << " unknowns, "
              << formatQuantity(memoryWanted(statistics.unknowns, studiesToRun(project, options).front()), "B", 3)
              << " of memory and " << formatNumber(statistics.secondsPerSolve, 2) << " s for each solve\n";
    printWarnings(mesh.warnings);
}

} // namespace fw
