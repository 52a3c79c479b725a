// Times whole commands, in seconds and in LU: the time of LAPACK's zgetrf on a 3000 × 3000 matrix in the same run.
// Usage: benchmarks [--benchmark_filter=REGEX] [PROJECT.fw.json ...]

#include "base/files.h"
#include "mom/point_rule.h"
#include "studies/run_study.h"
#include "support/models.h"
#include "support/process.h"

#include <benchmark/benchmark.h>
#include <nlohmann/json.hpp>

#include <random>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void zgetrf_(const int* m, const int* n, fw::Complex* a, const int* lda, int* pivots, int* info);

namespace fw::test {
namespace {

constexpr int repetitions = 5;

double timeLu() {
    constexpr int size = 3000;
    std::mt19937 random(1);
    std::uniform_real_distribution<double> unit;
    std::vector<Complex> matrix(static_cast<std::size_t>(size) * size);
    for (Complex& entry : matrix)
        entry = {unit(random), unit(random)};
    std::vector<int> pivots(size);
    int info = 0;
    double seconds = 0;
    {
        const ScopedTimer timer(seconds);
        zgetrf_(&size, &size, matrix.data(), &size, pivots.data(), &info);
    }
    return seconds;
}

/// Each repetition times its own LU, so that a change in the machine's load touches both.
void wholeCommand(benchmark::State& state, const std::filesystem::path& project) {
    const TemporaryFolder output;
    const double lu = timeLu();
    double seconds = 0;
    while (state.KeepRunning()) {
        const ScopedTimer timer(seconds);
        if (const Outcome outcome = runProgram("fieldwright-cli", {"run", project, "-o", output.path()});
            outcome.status != 0)
            state.SkipWithError(outcome.output.c_str());
    }
    for (const auto& study : std::filesystem::directory_iterator(output.path())) {
        const auto summary = nlohmann::json::parse(readFile(study.path() / "summary.json"));
        state.counters["unknowns"] = summary["unknowns"].get<double>();
        state.counters["peak_MB"] = summary["peak_memory_bytes"].get<double>() / 1e6;
        state.counters["fill_LU"] =
            (summary["seconds"]["prepare"].get<double>() + summary["seconds"]["fill"].get<double>()) / lu;
    }
    state.counters["LU"] = seconds / lu;
}

void addCommand(const std::string& name, const std::filesystem::path& project) {
    benchmark::RegisterBenchmark(name.c_str(), wholeCommand, project)
        ->Iterations(1)
        ->Repetitions(repetitions)
        ->ReportAggregatesOnly()
        ->UseRealTime()
        ->Unit(benchmark::kSecond);
}

/// From the request to cancel until the study has stopped, at a point of a solve with 12,000 unknowns.
void cancelling(benchmark::State& state, double fraction) {
    const Project project = projectOf("'materials': {'m': {'eps_r': 2}}, 'mesh': {'size': 6.2}, " +
                                      parts({part("ball", "m", sphere(70))}) + wave() + study(3));
    const SurfaceMesh mesh = meshOf(project);
    while (state.KeepRunning()) {
        std::chrono::steady_clock::time_point asked;
        // Progress is reported between steps, so asking there gives the longest wait.
        Progress progress([&](const Message&, double done) {
            if (done > fraction && asked == std::chrono::steady_clock::time_point()) {
                asked = std::chrono::steady_clock::now();
                progress.cancel();
            }
        });
        try {
            runStudy(project, project.studies[0], mesh, progress);
        } catch (const Cancelled&) {
            state.SetIterationTime(std::chrono::duration<double>(std::chrono::steady_clock::now() - asked).count());
        }
    }
}

void pairKernel(benchmark::State& state, const std::string& instructionSet) {
    useInstructionSet(instructionSet);
    const std::vector<WeightedPoint> test =
        weightedPoints(Triangle({Vec3{5, 0, 0}, Vec3{6, 0, 0}, Vec3{5, 1, 1}}), fillRuleDegree);
    const SourcePack sources;
    OperatorPack result;
    while (state.KeepRunning())
        integratePack(test, sources, 0.5, true, result);
    state.SetItemsProcessed(state.iterations() * packWidth);
}

void addBenchmarks(const std::filesystem::path& folder, std::span<char*> projects) {
    // 2048 triangles, one wavelength across.
    writeFile(folder / "ball.msh", facetedSphere(0.5, 16));
    for (const std::string material : {"pec", "glass"}) {
        writeFile(folder / (material + ".fw.json"),
                  projectText("'materials': {'glass': {'eps_r': 2}}, " +
                              parts({part("ball", material, "{'type': 'import', 'file': 'ball.msh', 'unit': 'm'}")}) +
                              wave() + study(0.3, "'far_field': {'theta': [0, 180, 37], 'phi': [0, 90, 3]}")));
        addCommand("faceted_sphere/" + material, folder / (material + ".fw.json"));
    }
    addCommand("example/dra_cylinder", examplePath("dra_cylinder"));
    for (const std::filesystem::path project : projects)
        addCommand("project/" + (project.parent_path().filename() / project.filename()).string(), project);
    for (const auto& [phase, fraction] : {std::pair("preparing", 0.1), {"filling", 0.19}, {"factoring", 0.25}})
        benchmark::RegisterBenchmark((std::string("cancel/") + phase).c_str(), cancelling, fraction)
            ->Iterations(1)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    for (const std::string& name : instructionSets())
        benchmark::RegisterBenchmark(("triangle_pairs/" + name).c_str(), pairKernel, name);
}

} // namespace
} // namespace fw::test

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const fw::TemporaryFolder folder;
    fw::test::addBenchmarks(folder.path(), std::span(argv, argc).subspan(1));
    benchmark::RunSpecifiedBenchmarks();
}
