#include "model/project.h"

#include "base/error.h"
#include "base/text.h"

namespace fw {

bool Import::isMesh() const {
    return lowerCase(file.extension().string()) == ".msh";
}

Material Material::perfectConductor() {
    return {.name = "pec", .conductivity = std::numeric_limits<double>::infinity()};
}

Complex Material::relativePermittivity(double frequency) const {
    return {permittivity, -permittivity * lossTangent - conductivity / (2 * pi * frequency * vacuumPermittivity)};
}

Complex Material::relativePermeability() const {
    return {permeability, -permeability * magneticLossTangent};
}

Complex Material::wavenumber(double frequency) const {
    return vacuumWavenumber(frequency) * std::sqrt(relativePermittivity(frequency)) * std::sqrt(relativePermeability());
}

Complex Circuit::admittance(double frequency) const {
    const Complex s(0, 2 * pi * frequency);
    // A nano-ohm stands in for a short circuit, whose admittance is infinite.
    const auto inverse = [](Complex impedance) { return 1.0 / (std::abs(impedance) < 1e-9 ? 1e-9 : impedance); };
    if (parallel)
        return (resistance ? inverse(*resistance) : 0) + (inductance ? inverse(s * *inductance) : 0) +
               s * capacitance.value_or(0);
    return inverse(resistance.value_or(0) + s * inductance.value_or(0) + (capacitance ? 1.0 / (s * *capacitance) : 0));
}

std::vector<double> Grid::values() const {
    std::vector<double> result(count);
    for (int i = 0; i < count; ++i)
        result[i] = (*this)[i];
    return result;
}

double Study::highestFrequency() const {
    return std::get<FrequencyStudy>(settings).frequencies.last;
}

const Study& Project::studyNamed(const std::string& name) const {
    std::vector<std::string> names;
    for (const Study& study : studies) {
        if (study.name == name)
            return study;
        names.push_back(study.name);
    }
    throw InputError(Message(FW_TR("There is no study \"%1\". The project has: %2."), name, joined(names)), "studies");
}

} // namespace fw
