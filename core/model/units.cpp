#include "model/units.h"

#include "base/constants.h"
#include "base/text.h"

#include <algorithm>
#include <array>

namespace fw {
namespace {

using enum Quantity;

/// The first unit of each quantity is the one used where a project has no choice.
constexpr std::array<Unit, 37> knownUnits{{
    {"", Plain, 1},
    {"m", Length, 1},
    {"cm", Length, 1e-2},
    {"mm", Length, 1e-3},
    {"um", Length, 1e-6},
    {"µm", Length, 1e-6},
    {"nm", Length, 1e-9},
    {"in", Length, 0.0254},
    {"mil", Length, 2.54e-5},
    {"Hz", Frequency, 1},
    {"kHz", Frequency, 1e3},
    {"MHz", Frequency, 1e6},
    {"GHz", Frequency, 1e9},
    {"THz", Frequency, 1e12},
    {"s", Time, 1},
    {"ms", Time, 1e-3},
    {"us", Time, 1e-6},
    {"µs", Time, 1e-6},
    {"ns", Time, 1e-9},
    {"ps", Time, 1e-12},
    {"fs", Time, 1e-15},
    {"lm", Time, 1 / speedOfLight},
    {"°", Angle, degree},
    {"deg", Angle, degree},
    {"rad", Angle, 1},
    {"Ω", Resistance, 1},
    {"ohm", Resistance, 1},
    {"kohm", Resistance, 1e3},
    {"H", Inductance, 1},
    {"uH", Inductance, 1e-6},
    {"nH", Inductance, 1e-9},
    {"pH", Inductance, 1e-12},
    {"F", Capacitance, 1},
    {"nF", Capacitance, 1e-9},
    {"pF", Capacitance, 1e-12},
    {"fF", Capacitance, 1e-15},
    {"S/m", Conductivity, 1},
}};

} // namespace

Quantity quantityNamed(std::string_view name) {
    static constexpr std::array<std::string_view, 9> names{
        "", "length", "frequency", "time", "angle", "resistance", "inductance", "capacitance", "conductivity"};
    const auto* found = std::ranges::find(names, name);
    return found == names.end() ? Plain : static_cast<Quantity>(found - names.begin());
}

std::optional<Unit> findUnit(std::string_view symbol) {
    const auto* found = std::ranges::find(knownUnits, symbol, &Unit::symbol);
    if (found == knownUnits.end())
        found =
            std::ranges::find(knownUnits, lowerCase(symbol), [](const Unit& unit) { return lowerCase(unit.symbol); });
    return found == knownUnits.end() ? std::nullopt : std::optional(*found);
}

Unit Units::of(Quantity quantity) const {
    const std::string_view chosen = quantity == Length      ? std::string_view(length)
                                    : quantity == Frequency ? std::string_view(frequency)
                                    : quantity == Time      ? std::string_view(time)
                                                            : std::string_view();
    const auto* found = std::ranges::find_if(knownUnits, [&](const Unit& unit) {
        return unit.quantity == quantity && (chosen.empty() || unit.symbol == chosen);
    });
    return found == knownUnits.end() ? knownUnits[0] : *found;
}

} // namespace fw
