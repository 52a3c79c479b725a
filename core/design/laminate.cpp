#include "design/laminate.h"

#include "base/constants.h"
#include "base/text.h"
#include "design/variation.h"
#include "model/io/material_library.h"

#include <nlohmann/json.hpp>

namespace fw {

std::string libraryDielectric(const std::string& name, const std::string& item) {
    std::vector<std::string> names;
    for (const auto& entry : materialLibrary().items())
        if (entry.value().contains("eps_r") && lowerCase(names.emplace_back(entry.key())) == lowerCase(name))
            return entry.key();
    throw InputError(Message(FW_TR("Choose one of: %1."), joined(names)), item);
}

DesignLayer layerOf(const std::string& libraryName, double thickness) {
    const Json material = materialLibrary().value(libraryName, Json::object());
    return {material.value("eps_r", 1.0), material.value("tan_delta", 0.0), thickness};
}

std::string SheetStack::text() const {
    return (sheets > 1 ? std::to_string(sheets) + " × " : "") + formatNumber(1e3 * sheet, 4);
}

std::vector<SheetStack> buyableStacks(const std::string& name, double thickness) {
    // A workshop would hardly bond more.
    constexpr int mostSheets = 12;
    std::vector<SheetStack> stacks;
    for (const double sheet : stockThicknesses(name))
        stacks.push_back({1, sheet});
    while (!stacks.empty() && stacks.back().thickness() < thickness && stacks.back().sheets < mostSheets)
        stacks.push_back({stacks.back().sheets + 1, stacks.back().sheet});
    return stacks;
}

double buyableThickness(const std::string& name, double wanted) {
    const std::vector<SheetStack> stacks = buyableStacks(name, wanted);
    if (stacks.empty() || stacks.back().thickness() < wanted)
        return wanted;
    return std::ranges::min(stacks, {}, [&](const SheetStack& own) { return std::abs(own.thickness() - wanted); })
        .thickness();
}

double suggestedSheet(double frequency, const std::string& name) {
    const double wanted = tidied(speedOfLight / frequency / 80, 3);
    const std::vector<double> sheets = stockThicknesses(name);
    return sheets.empty() ? wanted : buyableThickness(name, std::min(wanted, sheets.back()));
}

} // namespace fw
