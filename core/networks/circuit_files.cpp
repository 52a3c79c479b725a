#include "networks/circuit_files.h"

#include "base/containers.h"
#include "base/files.h"
#include "base/parallel.h"
#include "networks/array_figures.h"
#include "results/files/output_folder.h"
#include "results/files/tables.h"
#include "results/files/touchstone.h"

namespace fw {
namespace {

/// "nan" tells a script that expects a number that there is none.
void addIf(CsvText& csv, bool exists, double value) {
    exists ? csv << value : csv << std::string("nan");
}

std::string correlationTable(const Results& results) {
    const int ports = results.network.ports();
    std::vector<std::vector<double>> correlations(results.points());
    parallelFor(results.points(), [&](int point, int) { correlations[point] = envelopeCorrelations(results, point); });
    CsvText csv("frequency_hz,port_a,port_b,ecc");
    for (int point = 0; point < results.points(); ++point) {
        for (int a = 0; a < ports; ++a) {
            for (int b = a + 1; b < ports; ++b) {
                const double value = correlations[point][a * ports + b];
                addIf(csv << results.frequencies()[point] << a + 1.0 << b + 1.0, std::isfinite(value), value);
                csv.endRow();
            }
        }
    }
    return csv.text();
}

std::string activePortTable(const Results& results) {
    CsvText csv("frequency_hz,mix,port,reflection_re,reflection_im,reflection_db,z_re,z_im,accepted_w");
    const int end = countOf(results.excitations);
    for (int point = 0; point < results.points(); ++point) {
        for (int mix = end - results.count(ExcitationKind::Mix); mix < end; ++mix) {
            int number = 0;
            for (const ActivePort& port : activePorts(results, mix, point)) {
                csv << results.frequencies()[point] << results.excitations[mix].name << ++number;
                const Complex reflection = port.reflection.value_or(1);
                for (const double value : {reflection.real(), reflection.imag(), decibels(std::norm(reflection))})
                    addIf(csv, port.reflection.has_value(), value);
                csv << port.impedance << port.acceptedPower;
                csv.endRow();
            }
        }
    }
    return csv.text();
}

std::string matchedTable(const Results& results, int port, const MatchedPort& matched) {
    CsvText csv("frequency_hz,reflection_db,vswr,z_re,z_im,ladder_efficiency,realized_gain_dbi,total_efficiency");
    const ExcitationResults& own = results.excitations[port];
    const Network& network = matched.network;
    for (int index = 0; index < countOf(matched.points); ++index) {
        const int point = matched.points[index];
        csv << network.frequencies[index] << decibels(std::norm(network.s(index, port, port)))
            << network.vswr(index, port) << network.inputImpedance(index, port) << matched.efficiency[index];
        const double share = matched.incidentShare[index];
        addIf(csv, own.radiates(point),
              decibels(share * own.peakIntensity[point] * own.scale(PatternMeasure::RealisedGain, point)));
        csv << share * own.power[point].radiated;
        csv.endRow();
    }
    return csv.text();
}

} // namespace

void writeWithCircuits(const Results& results, const Matching& matching, const std::filesystem::path& folder) {
    createFolder(folder);
    std::error_code ignored;
    for (const char* name : {"correlation.csv", "active_ports.csv", "matched.csv", "matched.ts"})
        std::filesystem::remove(folder / name, ignored);
    const Network& network = results.network;
    if (network.ports() > 1 && results.mesh.environment().radiates())
        writeFile(folder / "correlation.csv", correlationTable(results));
    if (results.count(ExcitationKind::Mix) > 0)
        writeFile(folder / "active_ports.csv", activePortTable(results));
    if (!matching.ladder.empty() && matching.port < network.ports()) {
        if (const MatchedPort matched = throughLadder(network, matching.port, matching.ladder);
            !matched.points.empty()) {
            writeFile(folder / "matched.csv", matchedTable(results, matching.port, matched));
            writeFile(folder / "matched.ts", touchstoneVersion2(matched.network));
        }
    }
    // Its last file marks the folder as finished.
    writeOutputFolder(results, folder);
}

} // namespace fw
