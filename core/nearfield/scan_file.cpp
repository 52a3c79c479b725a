#include "nearfield/scan_file.h"

#include "base/containers.h"
#include "base/csv.h"
#include "base/error.h"
#include "base/text.h"
#include "model/units.h"
#include "nearfield/probe.h"

#include <functional>
#include <map>

namespace fw {
namespace {

/// These read a row, and are empty if the table lacks their columns.
using RealColumn = std::function<double(int)>;
using PairColumns = std::function<Components(int)>;

/// NAME_UNIT, in SI units.
RealColumn quantityIn(const CsvTable& table, const std::string& name, Quantity quantity) {
    for (int column = 0; column < countOf(table.names()); ++column)
        if (const std::string& own = table.names()[column]; own.starts_with(name + "_"))
            if (const std::optional<Unit> unit = findUnit(own.substr(name.size() + 1));
                unit && unit->quantity == quantity)
                return [&table, column, size = unit->size](int row) { return size * table.number(row, column); };
    return {};
}

/// NAME_re and NAME_im, or NAME_db and NAME_deg.
std::function<Complex(int)> phasorIn(const CsvTable& table, const std::string& name) {
    if (const auto real = table.find(name + "_re"), imaginary = table.find(name + "_im"); real && imaginary)
        return [=, &table](int row) { return Complex(table.number(row, *real), table.number(row, *imaginary)); };
    const std::optional<int> level = table.find(name + "_db");
    const RealColumn phase = quantityIn(table, name, Quantity::Angle);
    if (!level || !phase)
        return {};
    return [=, &table](int row) { return std::polar(std::pow(10, table.number(row, *level) / 20), phase(row)); };
}

PairColumns pairIn(const CsvTable& table, const std::string& firstName, const std::string& secondName) {
    const auto first = phasorIn(table, firstName);
    const auto second = phasorIn(table, secondName);
    return first && second ? [=](int row) { return Components{first(row), second(row)}; } : PairColumns();
}

std::vector<ScanSample> readSamples(const CsvTable& table, const std::string& file, std::optional<double> arm,
                                    const std::string& item) {
    const RealColumn rho = quantityIn(table, "rho", Quantity::Length);
    const RealColumn phi = quantityIn(table, "phi", Quantity::Angle);
    const RealColumn alpha = quantityIn(table, "alpha", Quantity::Angle);
    const RealColumn delta = quantityIn(table, "delta", Quantity::Angle);
    const bool isPolar = rho && phi;
    if (!isPolar && !(alpha && delta))
        throw InputError(
            Message(FW_TR("%1 has no positions. Its header needs rho_m and phi_deg, or alpha_deg and delta_deg."),
                    file),
            item);
    const PairColumns polar = pairIn(table, "v_rho", "v_phi");
    const PairColumns fixed = pairIn(table, "v_x", "v_y");
    const PairColumns onArm = pairIn(table, "v_travel", "v_arm");
    if (!polar && !fixed && !onArm)
        throw InputError(
            Message(FW_TR("%1 has no voltages. Its header needs v_rho_re, v_rho_im, v_phi_re and v_phi_im."), file),
            item);
    if (!arm && (!isPolar || (!polar && !fixed)))
        throw InputError(
            Message(FW_TR("%1 is in the scanner's coordinates. Give the study the length of the \"arm\"."), file),
            item);
    std::vector<ScanSample> samples;
    for (int row = 0; row < table.rows(); ++row) {
        ScanSample sample = isPolar ? ScanSample{rho(row), phi(row)}
                                    : ScanSample{2 * *arm * std::sin(delta(row) / 2), alpha(row) - delta(row) / 2};
        sample.voltages = polar   ? rotated(polar(row), sample.angle)
                          : fixed ? fixed(row)
                                  : rotated(onArm(row), sample.angle - armAngle(sample.radius, *arm) / 2);
        if (sample.radius < 0)
            sample = {-sample.radius, sample.angle + pi, sample.voltages};
        samples.push_back(sample);
    }
    return samples;
}

} // namespace

std::vector<ScanRing> readScanFile(const std::filesystem::path& file, const ScanGeometry& geometry,
                                   std::optional<double> arm, const std::string& item) {
    const CsvTable table(file, {"rho_", "alpha_", "v_"}, item);
    const std::vector<ScanSample> samples = readSamples(table, file.string(), arm, item);
    constexpr double mostWavelengths = 400;
    std::vector<double> parameters;
    for (int row = 0; row < table.rows(); ++row) {
        if (const double size = samples[row].radius * geometry.wavenumber / (2 * pi); size > mostWavelengths)
            throw InputError(Message(FW_TR("%1, line %2: the sample lies %3 wavelengths from the centre; the limit is "
                                           "%4. Check the units."),
                                     file.string(), table.lineOf(row), formatNumber(size, 3), mostWavelengths),
                             item);
        parameters.push_back(geometry.parameterAt(samples[row].radius) / geometry.radialStep());
    }
    std::vector<int> order = firstIndices(table.rows());
    std::ranges::stable_sort(order, {}, [&](int row) { return parameters[row]; });
    // In steps of the lattice, how far one ring's samples may stray from each other.
    constexpr double spread = 0.1;
    const std::optional<int> numbers = table.find("ring");
    std::vector<ScanRing> rings;
    double start = -1;
    for (const int row : order) {
        if (parameters[row] > start + spread) {
            start = parameters[row];
            rings.push_back(
                {numbers ? static_cast<int>(std::clamp(table.number(row, *numbers), -1e9, 1e9)) : countOf(rings), 0});
            if (rings.size() > 1 && rings.back().number == rings[rings.size() - 2].number)
                throw InputError(
                    Message(FW_TR("%1, line %2: this sample lies off the rest of ring %3. Correct its radius."),
                            file.string(), table.lineOf(row), rings.back().number),
                    item);
        }
        rings.back().samples.push_back(samples[row]);
        rings.back().radius += (samples[row].radius - rings.back().radius) / countOf(rings.back().samples);
    }
    if (rings.size() < 3)
        throw InputError(
            Message(FW_TR("%1 holds fewer than three rings. Check the units, or scan farther out."), file.string()),
            item);
    if (geometry.parameterAt(rings[0].radius) < spread * geometry.radialStep() && rings[0].samples.size() < 3)
        rings[0].radius = 0;
    return rings;
}

void readProbeTable(const std::filesystem::path& file, const std::string& item, std::vector<double>& angles,
                    std::vector<Components>& values) {
    const CsvTable table(file, {"theta_"}, item);
    const RealColumn theta = quantityIn(table, "theta", Quantity::Angle);
    const PairColumns cuts = pairIn(table, "e", "h");
    if (!theta || !cuts || table.rows() < 2)
        throw InputError(Message(FW_TR("%1 is no probe pattern. It needs the columns theta_deg, e_re, e_im, h_re and "
                                       "h_im, and two rows or more."),
                                 file.string()),
                         item);
    for (int row = 0; row < table.rows(); ++row) {
        if (row == 0 ? theta(0) != 0 || cuts(0)[0] == 0.0 || cuts(0)[1] == 0.0 : theta(row) <= angles.back())
            throw InputError(Message(FW_TR("%1, line %2: θ must start at 0, where the pattern is not zero, and rise."),
                                     file.string(), table.lineOf(row)),
                             item);
        angles.push_back(theta(row));
        values.push_back({cuts(row)[0] / cuts(0)[0], cuts(row)[1] / cuts(0)[1]});
    }
}

} // namespace fw
