#include "results/archive/stackup_file.h"

#include "base/containers.h"
#include "model/dispersion.h"

namespace fw {
namespace {

bool isSoundMaterial(const Material& m) {
    return m.permittivity > 0 && m.permeability > 0 && m.conductivity >= 0 &&
           std::min({m.lossTangent, m.magneticLossTangent, m.density, m.thickness, m.roughness, m.sheetResistance}) >=
               0 &&
           std::isfinite(m.permittivity + m.lossTangent + m.permeability + m.magneticLossTangent + m.density +
                         m.thickness + m.roughness + m.sheetResistance);
}

void transferWholeMaterials(Transfer& file, const std::string& group, const std::vector<Material*>& places) {
    std::vector<Material> materials;
    for (const Material* place : places)
        materials.push_back(*place);
    file.table<std::string>(group + "/material_names", materials, [](Material& m, const auto& cell) { cell(m.name); });
    file.table<double>(group + "/materials", materials, [](Material& m, const auto& cell) {
        cell(m.permittivity), cell(m.lossTangent), cell(m.permeability), cell(m.magneticLossTangent),
            cell(m.conductivity), cell(m.density), cell(m.thickness), cell(m.roughness), cell(m.sheetResistance),
            cell(m.actsAsMetal);
    });
    if (file.reading()) {
        file.archive().require(std::ranges::all_of(materials, isSoundMaterial), group + "/materials");
        for (std::size_t i = 0; i < places.size(); ++i)
            *places[i] = materials[i];
    }
    transferDispersions(file, group + "/dispersion", places);
}

/// As the project's reader leaves it, so that every section has a stratum.
bool isSoundStackup(const Stackup& stackup) {
    const std::vector<double> conductors = stackup.conductorHeights();
    return std::ranges::all_of(
               stackup.layers,
               [](const Stackup::Layer& layer) { return layer.thickness > 0 && !layer.material.isMetal(); }) &&
           std::isfinite(stackup.height()) &&
           std::ranges::all_of(
               stackup.planes,
               [](const Stackup::Plane& plane) { return std::isfinite(plane.z) && plane.metal.isMetal(); }) &&
           std::ranges::adjacent_find(conductors, std::greater_equal()) == conductors.end();
}

} // namespace

void transferStackup(Transfer& file, const std::string& group, Stackup& stackup) {
    file.table<double>(group + "/thicknesses", stackup.layers,
                       [](Stackup::Layer& layer, const auto& cell) { cell(layer.thickness); });
    file.table<double>(group + "/plane_heights", stackup.planes,
                       [](Stackup::Plane& plane, const auto& cell) { cell(plane.z); });
    std::vector<Material*> materials{&stackup.below, &stackup.above};
    for (Stackup::Layer& layer : stackup.layers)
        materials.push_back(&layer.material);
    for (Stackup::Plane& plane : stackup.planes)
        materials.push_back(&plane.metal);
    transferWholeMaterials(file, group, materials);
    file.archive().require(!file.reading() || isSoundStackup(stackup), group);
}

void transferDispersions(Transfer& file, const std::string& name, const std::vector<Material*>& materials) {
    struct Row {
        double material = 0;
        Dispersion::Term term;
    };
    std::vector<Row> rows;
    for (int index = 0; index < countOf(materials) && !file.reading(); ++index)
        if (materials[index]->dispersion)
            for (const Dispersion::Term& term : materials[index]->dispersion->terms)
                rows.push_back({1.0 * index, term});
    if (!file.has(name, !rows.empty()))
        return;
    file.table<double>(name, rows, [](Row& row, const auto& cell) {
        cell(row.material), cell(row.term.strength), cell(row.term.stiffness), cell(row.term.damping),
            cell(row.term.inertia);
    });
    if (!file.reading())
        return;
    std::vector<Dispersion> laws(materials.size());
    for (const Row& row : rows) {
        file.archive().require(row.material >= 0 && row.material < countOf(materials) && row.term.isSound(), name);
        laws[static_cast<std::size_t>(row.material)].terms.push_back(row.term);
    }
    for (std::size_t i = 0; i < laws.size(); ++i)
        if (!laws[i].terms.empty())
            materials[i]->dispersion = std::make_shared<Dispersion>(std::move(laws[i]));
}

} // namespace fw
