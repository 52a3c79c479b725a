#include "results/line_figures.h"

#include "base/containers.h"
#include "base/text.h"

namespace fw {

std::vector<Figure> lineFigures(const Results& results, int port, int point) {
    const ExcitationResults& own = results.excitations[port];
    const std::vector<Complex> row = results.interpolate(own.line, point);
    std::vector<Figure> figures;
    // A figure with a value from each of the records that start at `first`, `first + step` and so on.
    const auto add = [&](const char* key, const char* label, int first, int step, const auto& valueOf, int digits,
                         const std::string& unit) {
        std::vector<double> values;
        std::vector<std::string> texts;
        for (int index = first; index < countOf(row); index += step)
            texts.push_back(formatFixed(values.emplace_back(valueOf(row[index])), digits));
        if (!values.empty())
            figures.push_back({own.name, key, values, Message(label), joined(texts) + unit});
    };
    const auto real = [](Complex value) { return value.real(); };
    const auto loss = [&](Complex permittivity) {
        return decibels(std::exp(2.0)) * vacuumWavenumber(results.frequencies()[point]) *
               std::abs(std::sqrt(permittivity).imag());
    };
    const int once = countOf(row);
    add("line_impedance_ohm", FW_TR("Line impedance"), 0, once, real, 1, " Ω");
    add("effective_permittivity", FW_TR("Effective permittivity"), 1, once, real, 3, "");
    add("line_loss_db_per_m", FW_TR("Line loss"), 1, once, loss, 2, " dB/m");
    add("mode_impedances_ohm", FW_TR("Modes: impedance"), valuesOfLine, valuesOfLineMode, real, 1, " Ω");
    add("mode_permittivities", FW_TR("Modes: permittivity"), valuesOfLine + 1, valuesOfLineMode, real, 3, "");
    add("mode_losses_db_per_m", FW_TR("Modes: loss"), valuesOfLine + 1, valuesOfLineMode, loss, 2, " dB/m");
    add("mode_currents", FW_TR("Modes: current here"), valuesOfLine + 2, valuesOfLineMode, real, 3, "");
    return figures;
}

} // namespace fw
