#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fw {

enum class Quantity { Plain, Length, Frequency, Time, Angle, Resistance, Inductance, Capacitance, Conductivity };

/// The quantity that the schema calls `name` in x-quantity; Plain for any other name.
Quantity quantityNamed(std::string_view name);

struct Unit {
    std::string_view symbol;
    Quantity quantity;
    /// The size in SI units.
    double size;
};

std::optional<Unit> findUnit(std::string_view symbol);

/// The units in which a project states plain numbers.
struct Units {
    std::string length = "m";
    std::string frequency = "Hz";
    std::string time = "ns";

    Unit of(Quantity quantity) const;
};

} // namespace fw
