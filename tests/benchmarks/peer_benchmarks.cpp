// Times Fieldwright beside nec2c and openEMS, where those are installed.

#include "base/files.h"
#include "base/parallel.h"
#include "base/text.h"
#include "fdtd/yee_grid.h"
#include "support/models.h"
#include "support/process.h"
#include "support/timing.h"

#include <benchmark/benchmark.h>

#include <regex>

namespace fw::test {
namespace {

/// Over 21 frequencies.
void deckAgainstNec(benchmark::State& state, const std::string& geometry) {
    const TemporaryFolder folder;
    const std::filesystem::path deck = folder.path() / "deck.nec";
    writeFile(deck, "CE\n" + geometry + "FR 0 21 0 0 280 2\nXQ\nEN\n");
    while (state.KeepRunning()) {
        Outcome ours;
        Outcome theirs;
        state.counters["fieldwright_s"] = secondsOf([&] {
            ours = runProgram("fieldwright-cli", {"run", deck, "-o", folder.path()});
        });
        state.counters["nec2c_s"] = secondsOf([&] {
            theirs = runProgram("/usr/bin/env", {"nec2c", "-i", deck, "-o", folder.path() / "out"});
        });
        if (ours.status != 0 || theirs.status != 0)
            state.SkipWithError((ours.status != 0 ? ours : theirs).output.c_str());
        state.counters["times_faster"] = state.counters["nec2c_s"] / state.counters["fieldwright_s"];
    }
}

constexpr int steps = 600;

/// A cube of cells of 1 mm with eight of PML on each side, and a lossy block of half its width.
std::string openEmsCube(int cells) {
    std::vector<std::string> lines(cells + 1);
    for (int line = 0; line <= cells; ++line)
        lines[line] = std::to_string(line);
    std::string text = fill(
        "<openEMS><FDTD NumberOfTimesteps='%1' endCriteria='0' f_max='2e10'><Excitation Type='0' f0='1e10' fc='1e10'/>"
        "<BoundaryCond xmin='PML_8' xmax='PML_8' ymin='PML_8' ymax='PML_8' zmin='PML_8' "
        "zmax='PML_8'/></FDTD><ContinuousStructure CoordSystem='0'><Properties>"
        "<Material Name='block'><Property Epsilon='4' Kappa='0.1'/><Primitives><Box Priority='1'><P1 X='%2' Y='%2' "
        "Z='%2'/><P2 X='%3' Y='%3' Z='%3'/></Box></Primitives></Material>"
        "<Excitation Name='source' Type='0' Excite='0,0,1'><Primitives><Box Priority='2'><P1 X='12' Y='12' Z='12'/><P2 "
        "X='12' Y='12' Z='13'/></Box></Primitives></Excitation>"
        "</Properties><RectilinearGrid DeltaUnit='0.001' CoordSystem='0'>",
        {steps, cells / 4.0, 3 * cells / 4.0});
    for (const std::string axis : {"X", "Y", "Z"})
        text += "<" + axis + "Lines>" + joined(lines, ",") + "</" + axis + "Lines>";
    return text + "</RectilinearGrid></ContinuousStructure></openEMS>";
}

/// In millions of cells a second, for the time steps alone.
void gridAgainstOpenEms(benchmark::State& state) {
    const int cells = static_cast<int>(state.range(0));
    const GridLayout layout{{}, 1e-3, {cells, cells, cells}};
    GridMedia media(layout);
    forEachNode({cells / 4, cells / 4, cells / 4}, {3 * cells / 4, 3 * cells / 4, 3 * cells / 4},
                [&](const GridIndex& node) {
                    for (int axis = 0; axis < 3; ++axis) {
                        media.constant[axis][layout.indexOf(node)] = 4;
                        media.loss[axis][layout.indexOf(node)] = 0.1 / vacuumPermittivity;
                    }
                });
    YeeGrid grid(layout, media, 1e9);
    const TemporaryFolder folder;
    writeFile(folder.path() / "cube.xml", openEmsCube(cells));
    while (state.KeepRunning()) {
        state.counters["fieldwright"] =
            1e-6 * steps * static_cast<double>(layout.size()) / secondsOf([&] {
                for (int step = 0; step < steps; ++step) {
                    grid.at(2, layout.indexOf({12, 12, 12})) += static_cast<float>(std::sin(step / 8.0));
                    grid.step();
                }
            });
        const Outcome theirs = runProgram("/usr/bin/env", {"--chdir", folder.path(), "openEMS", "cube.xml",
                                                           "--numThreads=" + std::to_string(threadCount())});
        std::smatch speed;
        if (!std::regex_search(theirs.output, speed, std::regex(R"(\nSpeed: *([0-9.]+) MCells/s)"))) {
            state.SkipWithError(theirs.output.c_str());
            break;
        }
        state.counters["openEMS"] = parseNumber(speed.str(1)).value_or(0);
        state.counters["times_faster"] = state.counters["fieldwright"] / state.counters["openEMS"];
    }
}

// Forty dipoles of 25 segments, and a helix whose thousand corners leave no choice of mesh.
BENCHMARK_CAPTURE(deckAgainstNec, array,
                  std::string("GW 1 25 0 0 -.22 0 0 .22 .002\nGM 1 39 0 0 0 .3 0 0 0\nGE 0\nEX 0 1 13 0 1 0\n"))
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(deckAgainstNec, helix,
                  std::string("GH 1 1000 .23 6.9 .16 .16 .16 .16 .002\nGE 1\nGN 1\nEX 0 1 1 0 1 0\n"))
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK(gridAgainstOpenEms)->Arg(80)->Arg(200)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace fw::test
