#include "model/io/material_library.h"

#include "base/text.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

const Json& libraryWithSources() {
    static const Json library = Json::parse(
#include "material_library.inc"
    );
    return library;
}

std::string valuesInSymbols(const Json& material) {
    std::vector<std::string> values;
    if (material.contains("conductivity"))
        values.push_back("σ " + formatQuantity(material["conductivity"], "S/m"));
    for (const auto& [key, symbol] : {std::pair("eps_r", "εr "), {"tan_delta", "tan δ "}, {"mu_r", "μr "}})
        if (material.contains(key))
            values.push_back(symbol + material[key].dump());
    return joined(values);
}

constexpr const char* libraryIntroduction = R"(# The material library

In the window, every list of materials offers these, and choosing one copies its values into the project. In a file that you write yourself, copy them from the table:

```json
"materials": {"copper": {"conductivity": 58000000}}
```

`fieldwright-cli schema --materials` prints this page.

| Name | Values | Frequency | Source |
|---|---|---|---|
)";

constexpr const char* sheetsIntroduction = R"(
## Thicknesses that can be bought

The stack-up editor and the wizards offer these. They are the usual ones without the copper, so ask your supplier which are in stock.

| Name | Thicknesses in mm |
|---|---|
)";

constexpr const char* libraryAdvice = R"(
## How far to trust them

Unless you give a material [a dispersion](../how-to/dispersion.md), the solver holds each value constant over frequency, so check it against the data sheet of your own material, at your own frequency.

- The permittivities of Rogers' laminates are those that the maker recommends for design. The frequency is that of the loss tangent.
- Plastics vary with their grade and dye. The values are for solid plastic, and a print with less infill has a lower permittivity.
- Solder mask has a lower permittivity at microwave frequencies than at 1 MHz. Workshops reckon with about 3.8.
- The glass is window glass. Borosilicate glass has a lower permittivity and less loss.
- The conductivities are those of smooth metal at room temperature. Alloys of aluminium conduct less well than the pure metal, and brass varies with its share of zinc.
- The steel is low-carbon steel. Its permeability goes on falling above 100 kHz, so at microwave frequencies this value overstates the loss. The stainless steel is of the kind that is not magnetic.
)";

} // namespace

const Json& materialLibrary() {
    static const Json library = [] {
        Json materials = libraryWithSources();
        for (Json& material : materials)
            for (const char* key : {"frequency", "source", "sheets_mm"})
                material.erase(key);
        return materials;
    }();
    return library;
}

Message describeLibraryMaterial(const std::string& name) {
    const Json& entry = libraryWithSources().at(name);
    if (!entry.contains("source"))
        return Message(FW_TR("Typical values: %1. Check them against your data sheet."), valuesInSymbols(entry));
    return Message(FW_TR("%1 at %2. Source: %3."), valuesInSymbols(entry), entry["frequency"].get<std::string>(),
                   entry["source"].get<std::string>());
}

std::vector<double> stockThicknesses(const std::string& name) {
    std::vector<double> thicknesses;
    if (libraryWithSources().contains(name))
        for (const double millimetres : libraryWithSources()[name].value("sheets_mm", Json::array()))
            thicknesses.push_back(1e-3 * millimetres);
    return thicknesses;
}

std::string materialReference() {
    std::string page = libraryIntroduction;
    for (const auto& entry : libraryWithSources().items())
        page += Message("| %1 | `%2` | %3 | %4 |\n", entry.key(), materialLibrary()[entry.key()].dump(),
                        entry.value().value("frequency", "–"), entry.value().value("source", "Typical of its kind"))
                    .text();
    page += sheetsIntroduction;
    for (const auto& entry : materialLibrary().items()) {
        std::vector<std::string> sheets;
        for (const double thickness : stockThicknesses(entry.key()))
            sheets.push_back(formatNumber(1e3 * thickness, 4));
        if (!sheets.empty())
            page += "| " + entry.key() + " | " + joined(sheets) + " |\n";
    }
    return page + libraryAdvice;
}

} // namespace fw
