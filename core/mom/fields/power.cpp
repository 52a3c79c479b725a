#include "mom/fields/power.h"

#include "base/containers.h"
#include "mom/basis/skin_terms.h"
#include "surface/line_cuts.h"

namespace fw {
namespace {

bool isLossy(const Basis& basis, int region) {
    return basis.mesh.regions[region].material.isLossy();
}

double fluxInto(const Basis& basis, int region, std::span<const Complex> solution) {
    double power = 0;
    for (const Element& element : basis.regions[region].elements) {
        const Face& face = basis.mesh.faceOf(element.cell);
        if (face.metal)
            continue;
        const Fluxes fluxes = element.fluxes(solution);
        // (J f_i × J f_j)·n / J is a linear function, even on a curved triangle, so the centre integrates it.
        const SurfacePoint here = basis.shapes[element.cell].at(referenceCentre);
        const Complex density =
            dot(cross(currentAt(here, fluxes.magnetic), conjugate(currentAt(here, fluxes.electric))), here.normal());
        power += (face.front == region ? -1 : 1) * density.real() / (4 * here.jacobian() * vacuumImpedance);
    }
    return power;
}

/// An aperture under two regions shares its power by area, since its field hardly varies round it.
double lossyShareOfAperture(const Basis& basis, int terminal) {
    double lossy = 0;
    double all = 0;
    for (int t = 0; t < countOf(basis.shapes); ++t) {
        if (const Face& face = basis.mesh.faceOf(t); face.terminal == terminal) {
            all += basis.shapes[t].area();
            lossy += isLossy(basis, face.front) ? basis.shapes[t].area() : 0;
        }
    }
    return lossy / all;
}

double powerOf(const GapCoupling& coupling, std::span<const Complex> solution) {
    return (solution[coupling.voltage] * std::conj(coupling.weight * solution[coupling.unknown])).real() /
           (2 * vacuumImpedance);
}

double skinLoss(const Basis& basis, std::span<const Complex> solution, double frequency, bool inLossyRegions) {
    double sum = 0;
    const std::vector<Complex> entries = skinEntries(basis.skinTerms, {0, 2 * pi * frequency});
    for (std::size_t i = 0; i < entries.size(); ++i)
        if (const SkinTerm& term = basis.skinTerms[i]; inLossyRegions || !isLossy(basis, term.region))
            sum += (basis.kinds[term.row] == Current::Electric ? 1 : -1) *
                   (std::conj(solution[term.row]) * entries[i] * solution[term.column]).real();
    return sum / (2 * vacuumImpedance);
}

} // namespace

std::vector<double> terminalPowers(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, std::span<const Complex> solution, double frequency) {
    return terminalPowers(basis, terminals, excitation, solution, frequency, {});
}

std::vector<double> terminalPowers(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, std::span<const Complex> solution, double frequency,
                                   std::span<const Complex> sources) {
    const int* driven = std::get_if<int>(&excitation);
    std::vector<double> powers;
    for (int index = 0; index < countOf(terminals); ++index) {
        const Complex voltage = solution[basis.terminals[index].voltage];
        // A line's source is whatever terminates it at its reference plane.
        const std::optional<FeedLine>& line = terminals[index].line;
        if (line && (sources.empty() || !liesInPlane(*line, basis.mesh.environment()))) {
            double& power = powers.emplace_back();
            for (const GapCoupling& coupling : basis.gapCouplings)
                power += coupling.voltage == basis.terminals[index].voltage ? powerOf(coupling, solution) : 0;
            continue;
        }
        const Complex source = line                                    ? sources[index]
                               : driven != nullptr && *driven == index ? sourceCurrent(terminals[index], frequency)
                                                                       : 0;
        powers.push_back(
            (voltage * std::conj(source - terminals[index].admittance({0, 2 * pi * frequency}) * voltage)).real() / 2);
    }
    return powers;
}

double absorbedPower(const Basis& basis, std::span<const double> terminalPowers, std::span<const Complex> solution) {
    double power = 0;
    for (int region = 0; region < countOf(basis.regions); ++region)
        power += isLossy(basis, region) ? fluxInto(basis, region, solution) : 0;
    for (int index = 0; index < countOf(basis.terminals); ++index)
        if (basis.terminals[index].isAperture())
            power += lossyShareOfAperture(basis, index) * terminalPowers[index];
    for (const GapCoupling& coupling : basis.gapCouplings)
        if (isLossy(basis, coupling.region))
            power += powerOf(coupling, solution);
    return power;
}

double conductorLoss(const Basis& basis, std::span<const Complex> solution, double frequency) {
    return skinLoss(basis, solution, frequency, false);
}

double metalLoss(const Basis& basis, std::span<const Complex> solution, double frequency) {
    return skinLoss(basis, solution, frequency, true);
}

double circuitLoss(const Basis& basis, const Project& project, const Excitation& excitation,
                   std::span<const Complex> solution, double frequency) {
    return circuitLoss(basis, project, excitation, solution, frequency, {});
}

double circuitLoss(const Basis& basis, const Project& project, const Excitation& excitation,
                   std::span<const Complex> solution, double frequency, std::span<const Complex> sources) {
    const std::vector<double> inflows =
        terminalPowers(basis, project.terminals, excitation, solution, frequency, sources);
    const int firstSink = std::holds_alternative<int>(excitation) ? project.portCount : 0;
    return shuntLoss(basis, project.lines, solution) - std::accumulate(inflows.begin() + firstSink, inflows.end(), 0.0);
}

double shuntLoss(const Basis& basis, const std::vector<TransmissionLine>& lines, std::span<const Complex> solution) {
    double power = 0;
    for (const TransmissionLine& line : lines) {
        const auto voltage = [&](int end) { return solution[basis.terminals[line.ends[end]].voltage]; };
        for (const int end : {0, 1})
            power += line.shunts[end].real() * std::norm(voltage(end)) / 2;
        power += line.mutual.value_or(0).real() * (voltage(0) * std::conj(voltage(1))).real();
    }
    return power;
}

double extinctionPower(const Basis& basis, std::span<const Complex> rightHandSide, std::span<const Complex> solution) {
    double sum = 0;
    for (int n = 0; n < basis.size(); ++n)
        sum += (basis.kinds[n] == Current::Electric ? 1 : -1) * (std::conj(rightHandSide[n]) * solution[n]).real();
    return sum / (2 * vacuumImpedance);
}

} // namespace fw
