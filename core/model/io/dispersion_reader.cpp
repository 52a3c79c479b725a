#include "model/io/dispersion_reader.h"

#include "base/error.h"
#include "base/text.h"
#include "model/analysis/passive_fit.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

Dispersion::Term readPole(const Json& json) {
    if (json["type"] == "debye")
        return Dispersion::Term::debye(json["delta_eps"], json["relaxation_time"]);
    if (json["type"] == "drude")
        return Dispersion::Term::drude(json["plasma_frequency"], json["linewidth"]);
    return Dispersion::Term::lorentz(json["delta_eps"], json["frequency"], json["linewidth"]);
}

Dispersion readPoles(const Json& json, const std::string& materialItem, const Material& material) {
    if (material.lossTangent > 0)
        throw InputError(Message(FW_TR("The poles give this material its loss. Remove the loss tangent.")),
                         keyPath(materialItem, "tan_delta"));
    Dispersion law{{{.strength = material.permittivity}}};
    for (const Json& pole : json["poles"])
        law.terms.push_back(readPole(pole));
    return law;
}

Dispersion readWideband(const Json& json, const std::string& item, const Material& material) {
    // In hertz. They lie well outside any band in which a laminate is used.
    constexpr double usualLowest = 1e3;
    constexpr double usualHighest = 1e12;
    const double frequency = json["frequency"];
    const double lowest = json.value("lowest", usualLowest);
    const double highest = json.value("highest", usualHighest);
    if (!(lowest < frequency && frequency < highest))
        throw InputError(Message(FW_TR("This frequency must lie between \"lowest\" and \"highest\", which are %1 and "
                                       "%2. Change it, or them."),
                                 formatQuantity(lowest, "Hz"), formatQuantity(highest, "Hz")),
                         keyPath(item, "frequency"));
    Dispersion law = Dispersion::wideband(dielectricPermittivity(material, frequency), frequency, lowest, highest);
    if (law.terms[0].strength < std::min(material.permittivity, 1.0))
        throw InputError(
            Message(FW_TR("If this loss lasted up to %1, the permittivity would fall below that of vacuum. "
                          "Lower \"highest\", or give poles or a table."),
                    formatQuantity(highest, "Hz")),
            item);
    return law;
}

PermittivityRow readPermittivityRow(const Json& json, const std::string& item) {
    const double real = json["eps_r"];
    if (json.contains("tan_delta") && (json.contains("eps_loss") || real <= 0))
        throw InputError(Message(FW_TR("Give a row either \"tan_delta\" or \"eps_loss\", and only \"eps_loss\" where "
                                       "eps_r is not positive.")),
                         keyPath(item, "tan_delta"));
    const double loss = json.value("eps_loss", real * json.value("tan_delta", 0.0));
    if (real <= 0 && loss == 0)
        throw InputError(Message(FW_TR("A permittivity that is not positive needs some loss. Give \"eps_loss\".")),
                         item);
    return {json["frequency"], {real, -loss}};
}

Dispersion readTable(const Json& json, const std::string& materialItem, Material& material) {
    if (material.permittivity != 1 || material.lossTangent > 0)
        throw InputError(Message(FW_TR("The table takes the place of eps_r and tan_delta. Remove them.")),
                         keyPath(materialItem, material.permittivity != 1 ? "eps_r" : "tan_delta"));
    const std::string item = keyPath(materialItem, "dispersion.rows");
    // The fit is made whenever the project is read, and its time grows with the rows.
    if (constexpr std::size_t mostRows = 500; json["rows"].size() > mostRows)
        throw InputError(Message(FW_TR("Too many entries: %1 where %2 are allowed."), json["rows"].size(), mostRows),
                         item);
    std::vector<PermittivityRow> rows;
    for (const Json& row : json["rows"]) {
        const std::string own = itemPath(item, rows.size());
        if (!rows.empty() && row["frequency"].get<double>() <= rows.back().frequency)
            throw InputError(Message(FW_TR("The frequencies of a table must rise. Give this row one above %1."),
                                     formatQuantity(rows.back().frequency, "Hz")),
                             keyPath(own, "frequency"));
        rows.push_back(readPermittivityRow(row, own));
    }
    if (const Complex middle = rows[rows.size() / 2].value; middle.real() > 0) {
        material.permittivity = middle.real();
        material.lossTangent = -middle.imag() / middle.real();
    }
    return fitPassiveLaw(rows);
}

} // namespace

void readDispersion(const Json& json, const std::string& materialItem, Material& material) {
    const std::string item = keyPath(materialItem, "dispersion");
    if (material.isMetal())
        throw InputError(Message(FW_TR("A metal or a conducting sheet takes no dispersion. Remove it, or give the "
                                       "material a Drude pole in place of its conductivity.")),
                         item);
    Dispersion law = json["type"] == "poles"      ? readPoles(json, materialItem, material)
                     : json["type"] == "wideband" ? readWideband(json, item, material)
                                                  : readTable(json, materialItem, material);
    if (!std::ranges::all_of(law.terms, &Dispersion::Term::isSound))
        throw InputError(Message(FW_TR("These values are too large or too small to compute with. Check their units.")),
                         item);
    // A law of constants alone is none, so that the material counts as free of loss.
    if (std::ranges::any_of(law.terms, [](const auto& term) { return term.strength > 0 && term.damping > 0; }) ||
        law.fit)
        material.dispersion = std::make_shared<Dispersion>(std::move(law));
}

} // namespace fw
