// Prints the table of docs/reference/performance.md, from the examples and from models that it builds itself.
// Usage: speed-table [PART...]

#include "base/files.h"
#include "base/machine.h"
#include "base/text.h"
#include "results/archive/results_file.h"
#include "support/mie.h"
#include "support/models.h"
#include "support/process.h"
#include "support/timing.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <iostream>
#include <sstream>

namespace fw::test {
namespace {

namespace fs = std::filesystem;

/// A quick command is repeated, since the machine's hiccups would show in a single run. A slow one evens them out.
constexpr std::size_t mostRepetitions = 5;
constexpr double enoughSeconds = 3;

/// The spheres are one metre across, so this frequency makes them one wavelength across.
constexpr double gigahertzPerWavelength = speedOfLight / 1e9;

using Words = std::vector<std::string>;

struct Timing {
    double seconds;
    /// The same time in LU, which is measured just before so that a change in the machine's load touches both.
    double lu;
};

struct Run {
    Timing timing;
    Results results;
};

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// What follows `label` on the first line of `text` that has it.
std::string restOfLine(std::istream& text, std::string_view label) {
    for (std::string line; std::getline(text, line);)
        if (const std::size_t start = line.find(label); start != std::string::npos)
            return line.substr(start + label.size());
    return "";
}

std::string processorName() {
    std::ifstream description("/proc/cpuinfo");
    const std::string name = restOfLine(description, "model name\t: ");
    return name.empty() ? "unknown" : name;
}

/// Runs fieldwright-cli and returns what it printed. Throws that if it failed.
std::string runCommand(const Words& words, int ranks = 1) {
    const Outcome outcome = ranks > 1 ? runOnRanks(ranks, words) : runProgram("fieldwright-cli", words);
    if (outcome.status != 0)
        throw std::runtime_error("fieldwright-cli " + joined(words, " ") + " failed:\n" + outcome.output);
    return outcome.output;
}

Timing timeWork(const std::function<void()>& work) {
    const double unit = timeLu();
    std::vector<double> seconds;
    for (double total = 0; seconds.size() < mostRepetitions && total < enoughSeconds; total += seconds.back())
        seconds.push_back(secondsOf(work));
    return {medianOf(seconds), medianOf(seconds) / unit};
}

/// Of a project with one study.
Run timeRun(const fs::path& project, const Words& options = {}, int ranks = 1) {
    const TemporaryFolder folder;
    // Each repetition writes to a new folder, where it finds no earlier work to take over.
    fs::path output;
    int repetition = 0;
    const Timing timing = timeWork([&] {
        output = folder.path() / std::to_string(++repetition);
        Words words{"run", project, "-o", output};
        words.insert(words.end(), options.begin(), options.end());
        runCommand(words, ranks);
    });
    return {timing, loadResults(fs::directory_iterator(output)->path() / "results.h5")};
}

/// A project in which a plane wave lights a sphere of `pec`, or of `glass` with ε_r = 2. Symmetry is off, so that the
/// unknowns are those of the whole sphere whichever way it is solved.
fs::path writeSphere(const TemporaryFolder& folder, const std::string& material, const std::string& studies) {
    fs::path file = folder.path() / "sphere.fw.json";
    writeFile(file, projectText("'materials': {'glass': {'eps_r': 2}}, 'mesh': {'symmetry': 'never'}, " +
                                parts({part("ball", material, sphere(500))}) + wave() + studies));
    return file;
}

void printCells(const Words& cells) {
    std::cout << "| " << joined(cells, " | ") << " |" << std::endl;
}

void printHead() {
    std::cout << "Processor: " << processorName() << ", " << coreCount() << " cores. One LU takes "
              << formatFixed(medianOf({timeLu(), timeLu(), timeLu()}), 2) << " s.\n\n";
    printCells({"Work", "Unknowns", "Time", "LU", "Peak memory", "Result"});
    std::cout << "|---|---|---|---|---|---|" << std::endl;
}

/// Two digits are all that a time is good for, but whole seconds are kept.
std::string formatTime(double time) {
    return formatFixed(time, time < 1 ? 2 : time < 10 ? 1 : 0);
}

void printRow(const std::string& work, const Timing& timing, const std::string& result = "") {
    printCells({work, "", formatTime(timing.seconds) + " s", formatTime(timing.lu), "", result});
}

void printRow(const std::string& work, const Run& run, const std::string& result = "") {
    const RunReport& report = run.results.report;
    printCells({work, std::to_string(report.unknowns), formatTime(run.timing.seconds) + " s", formatTime(run.timing.lu),
                formatQuantity(report.peakMemory, "B", 3), result});
}

void printStart() {
    printRow("Starting the command line", timeWork([] { runCommand({"--version"}); }));
}

void printExamples() {
    const auto printExample = [](const std::string& work, const std::string& name, const auto& describeResults) {
        const Run run = timeRun(examplePath(name));
        printRow(work + " (`" + name + "`)", run, describeResults(run.results));
    };
    const auto sweep = [](const Results& results) {
        return std::to_string(results.points()) + " frequencies from " +
               std::to_string(results.fit.solvedPoints.size()) + " solves";
    };
    const auto degrees = [](const Results& results) {
        return std::to_string(results.transient.value().degrees()) + " Laguerre degrees";
    };
    const auto modes = [](const Results& results) { return std::to_string(results.points()) + " modes"; };
    printExample("Dielectric resonator antenna", "dra_cylinder", sweep);
    printExample("U-slot patch in air", "u_slot_patch", sweep);
    printExample("Patch on an infinite substrate", "slab_patch", sweep);
    printExample("Suspended U-slot patch", "u_slot_suspended", sweep);
    printExample("Stacked patches", "stacked_patch", sweep);
    printExample("Slot-fed resonator on a stack-up", "dra_aperture", sweep);
    printExample("Wire helix on a disc", "wire_helix", sweep);
    printExample("A pulse into a resonator antenna", "pulse_dra", degrees);
    printExample("Natural modes of a ceramic puck", "dra_modes", modes);
    printExample("Modes of a loaded cavity", "cavity_centred", modes);
    printExample("Dipole beside a head, by the hybrid", "hybrid_head", [](const Results&) { return ""; });
}

void printDesign() {
    const TemporaryFolder folder;
    std::istringstream output;
    const Timing timing = timeWork([&] {
        output.str(runCommand({"design", "u-slot", "--frequency", "2.4GHz", "--eps-r", "6.15", "--thickness", "7.56mm",
                               "--optimize", "-o", folder.path() / "patch.fw.json"}));
    });
    const std::string band = restOfLine(output, "VSWR below 2: ");
    printRow("Designing a U-slot patch for 2.4 GHz on 7.56 mm of ε_r 6.15", timing,
             band.empty() ? "No band found" : "VSWR below 2: " + band);
}

void printTuning() {
    for (const char* name : {"u_slot_wideband", "dra_cylinder"}) {
        const double alone = timeRun(examplePath(name)).timing.seconds;
        const Timing timing = timeRun(examplePath(name), {"--derivatives"}).timing;
        printRow("A run with all derivatives (`" + std::string(name) + "`)", timing,
                 formatFixed(timing.seconds / alone - 1, 1) + " more runs");
    }
    const TemporaryFolder folder;
    std::istringstream output;
    const Timing timing = timeWork([&] {
        output.str(runCommand({"sweep", examplePath("u_slot_wideband"), "--fast", "--vary", "L=32.35:35.75:10",
                               "--vary", "Ls=23.46:25.92:10", "--vary", "Ws=18.58:20.54:10", "-o", folder.path()}));
    });
    printRow("A fast sweep of 1000 designs, three variables over ±5 % (`u_slot_wideband`)", timing,
             "Predicted, " + restOfLine(output, "predicted, "));
}

void printSphere(const std::string& material, int wavelengths) {
    const TemporaryFolder folder;
    const Run run = timeRun(writeSphere(
        folder, material,
        study(wavelengths * gigahertzPerWavelength, "'far_field': {'theta': [0, 180, 37], 'phi': [0, 90, 3]}")));
    const Results& results = run.results;
    const bool isMetal = material == "pec";
    const Layer ball{0.5, isMetal ? Material::perfectConductor() : Material{.permittivity = 2}};
    const double error = relativeDifference(results.excitations[0].farField[0],
                                            mieFarField({ball}, results.frequencies()[0], results.farFieldGrid));
    printRow((isMetal ? "Metal sphere, " : "Sphere of ε_r 2, ") + std::to_string(wavelengths) +
                 " wavelengths across, " + (results.report.compressedBytes > 0 ? "compressed" : "dense"),
             run, formatFixed(100 * error, 2) + " % from the Mie series");
}

void printSpheres() {
    for (const int wavelengths : {2, 4, 8})
        printSphere("pec", wavelengths);
}

void printLargeSpheres() {
    printSphere("pec", 12);
    printSphere("glass", 5);
}

void printParallel() {
    struct Sharing {
        const char* work;
        const char* threads;
        int ranks;
        std::vector<Run> runs;
    };
    std::array<Sharing, 3> ways{{{"Metal sphere, solved at each of 12 frequencies, on one thread", "1", 1, {}},
                                 {"The same on two threads", "2", 1, {}},
                                 {"The same on two MPI ranks of one thread", "1", 2, {}}}};
    const TemporaryFolder folder;
    const fs::path sweep = writeSphere(folder, "pec", study(0.5, "'stop': 0.6, 'points': 12, 'tolerance': 0"));
    // In turns, since the machine's speed drifts by more than is to be told apart.
    constexpr int rounds = 3;
    for (int round = 0; round < rounds; ++round)
        for (Sharing& way : ways)
            way.runs.push_back(timeRun(sweep, {"--threads", way.threads}, way.ranks));

    const auto secondsOfRun = [](const Run& run) { return run.timing.seconds; };
    const std::vector<Run> alone = ways[0].runs;
    for (Sharing& way : ways) {
        std::vector<double> gains(rounds);
        std::ranges::transform(alone, way.runs, gains.begin(), std::divides(), secondsOfRun, secondsOfRun);
        std::ranges::sort(way.runs, {}, secondsOfRun);
        printRow(way.work, way.runs[rounds / 2],
                 &way == ways.data() ? "" : formatFixed(medianOf(gains), 2) + " times as fast");
    }
}

struct TablePart {
    std::string_view name;
    void (*print)();
    /// Together these take under five minutes on two cores.
    bool isDefault;
};

constexpr std::array<TablePart, 7> tableParts{{{"start", printStart, true},
                                               {"examples", printExamples, true},
                                               {"design", printDesign, true},
                                               {"tuning", printTuning, true},
                                               {"spheres", printSpheres, true},
                                               {"large", printLargeSpheres, false},
                                               {"parallel", printParallel, true}}};
constexpr std::string_view everyPart = "all";

/// Returns the exit status.
int printTable(const Words& chosen) {
    for (const std::string& name : chosen) {
        if (name != everyPart && std::ranges::count(tableParts, name, &TablePart::name) == 0) {
            std::cerr << "There is no part \"" << name << "\". Choose from: ";
            for (const TablePart& known : tableParts)
                std::cerr << known.name << ", ";
            std::cerr << everyPart << ".\n";
            return 2;
        }
    }
    const auto isNamed = [&](std::string_view name) { return std::ranges::count(chosen, name) > 0; };
    printHead();
    for (const TablePart& each : tableParts)
        if (chosen.empty() ? each.isDefault : isNamed(each.name) || isNamed(everyPart))
            each.print();
    return 0;
}

} // namespace
} // namespace fw::test

int main(int argc, char** argv) {
    try {
        return fw::test::printTable({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 1;
    }
}
