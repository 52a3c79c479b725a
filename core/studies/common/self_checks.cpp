#include "studies/common/self_checks.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/dispersion.h"
#include "mom/environments/environment_operator.h"
#include "mom/fields/power.h"
#include "mom/fields/radiation.h"
#include "results/hemispheres.h"
#include "results/mesh_coarseness.h"
#include "results/passivity.h"
#include "surface/mesh_statistics.h"
#include "surface/region_locator.h"
#include "surface/region_sections.h"

namespace fw {
namespace {

/// The share of the power that may be unaccounted for without a warning.
constexpr double balanceLimit = 0.02;
/// Of the pattern's peak field, or in S.
constexpr double reciprocityLimit = 0.01;

/// By which a singular value of S may exceed one without a warning: the same 2 % of the power.
constexpr double passivityLimit = 0.01;

/// Errors in a pattern count relative to at least this power, since a closed network radiates none at all.
double negligiblePower(const Solution& solution) {
    const double interceptedPower = std::pow(solution.basis.mesh.bounds().diagonal(), 2) / (2 * vacuumImpedance);
    // Of the 1 W that a port offers.
    constexpr double leastPortWatts = 1e-3;
    // A small scatterer takes only about (ka)⁴ of the power that falls on it.
    constexpr double leastShareOfWave = 1e-9;
    return std::holds_alternative<int>(solution.excitation) ? leastPortWatts : leastShareOfWave * interceptedPower;
}

/// Of the inside of the part that a face of a region belongs to. It must be half a wavelength across in two directions.
double lowestInteriorResonance(const SurfaceMesh& mesh, int part, const Stackup::Section& section) {
    Bounds bounds;
    for (const MeshTriangle& triangle : mesh.triangles)
        if (mesh.faces[triangle.face].part == part)
            for (const int node : triangle.nodes)
                bounds.add(mesh.nodes[node]);
    std::array sides{bounds.extent().x, bounds.extent().y, bounds.extent().z};
    std::ranges::sort(sides);
    const double inVacuum = speedOfLight / (2 * sides[1]);
    double squaredIndex = 1;
    for (const Stackup::Stratum& stratum : section.strata)
        squaredIndex = std::max(squaredIndex, dielectricPermittivity(stratum.material, inVacuum).real() *
                                                  stratum.material.permeability);
    return inVacuum / std::sqrt(squaredIndex);
}

} // namespace

PowerBudget Solution::budgetWithoutMedia() const {
    const Environment environment = basis.mesh.environment();
    PowerBudget budget{.dissipated = circuitLoss(basis, project, excitation, unknowns, frequency, sources)};
    budget.absorbed = budget.inMetal = metalLoss(basis, unknowns, frequency);
    if (environment.stackup) {
        std::optional<Radiator> radiator;
        if (!surfaceWaves || !radiatedWaves)
            radiator.emplace(basis, backgroundRegion, unknowns, frequency);
        budget.surfaceWaves =
            totalPower(surfaceWaves ? *surfaceWaves : radiator.value().surfaceWaveAmplitudes(frequency));
        budget.radiated = totalPower(radiatedWaves ? *radiatedWaves : radiator.value().radiatedAmplitudes(frequency));
    } else {
        budget.radiated = radiatedPower(pattern, environment);
    }
    budget.behind = shareBelowHorizon(pattern, environment) * budget.radiated;
    budget.radiatedHasBehind = true;
    return budget;
}

double Solution::powerTaken(std::span<const Complex> rightHandSide) const {
    if (!std::holds_alternative<int>(excitation))
        return extinctionPower(basis, rightHandSide, unknowns);
    const std::vector<double> inflows =
        terminalPowers(basis, project.terminals, excitation, unknowns, frequency, sources);
    return std::accumulate(inflows.begin(), inflows.begin() + project.portCount, 0.0);
}

double Solution::defectOf(double taken, double accounted) const {
    return (taken - accounted) /
           (std::holds_alternative<int>(excitation) ? 1 : std::max(accounted, negligiblePower(*this)));
}

PlaneWave reciprocityProbe() {
    return {"", 50 * degree, 25 * degree, Polarisation::Theta};
}

double reciprocityError(const Solution& solution, std::span<const Complex> rightHandSide,
                        std::span<const Complex> probeUnknowns) {
    if (!solution.basis.mesh.environment().radiates())
        return 0;
    const PlaneWave probe = reciprocityProbe();
    const Complex sent = Radiator(solution.basis, backgroundRegion, solution.unknowns, solution.frequency)
                             .farField({probe.theta, probe.phi})[0];
    const Complex received = indexOfHalfSpace(solution.basis.mesh.environment(), std::cos(probe.theta)) *
                             farFieldByReaction(rightHandSide, probeUnknowns, solution.frequency);
    return std::abs(sent - received) /
           std::sqrt(std::max(findPeak(solution.pattern).intensity, negligiblePower(solution) * vacuumImpedance));
}

InteriorCheck::InteriorCheck(const SurfaceMesh& mesh) {
    // A resonance fills the whole inside, so a few points find it.
    constexpr int mostProbes = 24;
    const RegionLocator locator(mesh);
    const Environment environment = mesh.environment();
    for (int t = 0; t < countOf(mesh.triangles); t += 1 + countOf(mesh.triangles) / mostProbes) {
        const Face& face = mesh.faceOf(t);
        if (face.type() != FaceType::SolidConductor || face.onGround || face.inGrid)
            continue;
        const Triangle shape = mesh.shapeOf(t);
        const Vec3 point = shape.centre() + (face.front == insideConductor ? 2 : -2) * shape.radius() *
                                                shape.at(referenceCentre).normal();
        const RegionLocator::Location location = locator.locate(point);
        if (location.region != insideConductor || location.distance <= shape.radius() ||
            (environment.hasGroundPlane && point.z <= 0))
            continue;
        const std::optional<Stackup::Section> section = sectionOf(mesh, std::max(face.front, face.back));
        if (!section)
            m_probes.push_back({point, t});
        else if (point.z > section->bottom() && point.z < section->top())
            m_probes.push_back({point, t, lowestInteriorResonance(mesh, face.part, *section)});
    }
}

bool InteriorCheck::rings(const Solution& solution) const {
    const Basis& basis = solution.basis;
    std::map<int, std::vector<Vec3>> pointsByRegion;
    double onSurface = 0;
    for (const auto& [point, triangle, leastFrequency] : m_probes) {
        if (solution.frequency < leastFrequency)
            continue;
        const int region = std::max(basis.mesh.faceOf(triangle).front, basis.mesh.faceOf(triangle).back);
        pointsByRegion[region].push_back(point);
        const Element& element = *basis.regions[region].elementOn(triangle);
        onSurface += vacuumImpedance * length(surfaceCurrents(basis.shapes[triangle].at(referenceCentre),
                                                              element.fluxes(solution.unknowns))
                                                  .electric);
    }
    double inside = 0;
    std::optional<IncidentWave> incident;
    if (const auto* wave = std::get_if<PlaneWave>(&solution.excitation))
        incident.emplace(*wave, solution.frequency, basis.mesh);
    for (const auto& [region, points] : pointsByRegion) {
        const std::vector<Fields> fields =
            Radiator(basis, region, solution.unknowns, solution.frequency).nearFields(points, Progress());
        for (std::size_t i = 0; i < points.size(); ++i)
            inside += length(fields[i].magnetic +
                             (incident && incident->region() == region ? incident->at(points[i]) : Fields()).magnetic);
    }
    // The field inside should vanish, but the mesh's own error leaves some.
    constexpr double mostShareInside = 0.2;
    return inside > mostShareInside * onSurface;
}

void warnIfTooLow(double frequency, Results& results) {
    // Low-frequency breakdown: the charges swamp the currents in rounding, or for a dielectric in the error of K.
    const double k = vacuumWavenumber(frequency);
    // Of k times the shortest edge. The vector potential's term is the square of that beside the scalar one's.
    constexpr double leastEdgePhase = 1e-5;
    // Of k times the diagonal of a model with a dielectric.
    constexpr double leastDielectricPhase = 2e-3;
    const bool hasMagneticCurrents = countOf(results.mesh.regions) > results.mesh.outerRegions() ||
                                     std::ranges::any_of(results.mesh.faces, &Face::isSlot);
    if (k * measureMesh(results.mesh).shortestEdge < leastEdgePhase ||
        (!results.mesh.triangles.empty() && hasMagneticCurrents &&
         k * results.mesh.bounds().diagonal() < leastDielectricPhase))
        results.report.warnings.emplace_back(
            FW_TR("At %1 the model or its finest detail is so small against the wavelength "
                  "that the results may be wrong. Check the unit of frequency, or raise it."),
            formatQuantity(frequency, "Hz"));
}

void judgeMesh(Results& results) {
    RunReport& report = results.report;
    report.meshCoarseness = meshCoarseness(results);
    if (report.meshCoarseness > 1)
        report.warnings.emplace_back(
            FW_TR(
                "The mesh is too coarse for these currents: their charge jumps from cell to cell %1 times as much as "
                "it should, so the results may be far off. Raise the mesh's \"refinement\", and keep its edge layers."),
            formatFixed(*report.meshCoarseness, 1));
}

void enforcePassivity(Results& results) {
    // A port that takes less than this is within the error of a sweep from taking nothing, but its fields know better.
    constexpr double faintLoss = 1e-3;
    Network& network = results.network;
    double worst = 0;
    double frequency = 0;
    for (int point = 0; point < results.points() && network.ports() > 0; ++point) {
        const double loss = network.ports() == 1 ? results.excitations[0].power[point].accepted() : 0;
        if (const double excess = makePassive(network, point, std::min(loss, faintLoss)); excess > worst) {
            worst = excess;
            frequency = results.frequencies()[point];
        }
    }
    if (worst > passivityLimit)
        results.report.warnings.emplace_back(
            FW_TR("At %1 the ports returned %2 % more power than they got, which a passive model cannot. S was "
                  "limited to 0 dB, but may be as far off. Refine the mesh, or lower the study's \"tolerance\"."),
            formatQuantity(frequency, "Hz"), formatFixed(100 * worst * (2 + worst), 1));
}

void reportChecks(Results& results) {
    RunReport& report = results.report;
    const Network& network = results.network;
    for (int point = 0; point < results.points(); ++point)
        for (int row = 0; row < network.ports(); ++row)
            for (int column = 0; column < row; ++column)
                report.reciprocityError = std::max(
                    report.reciprocityError, std::abs(network.s(point, row, column) - network.s(point, column, row)));
    warnIfTooLow(results.frequencies().front(), results);
    if (const std::optional<Message> doubt =
            operatorOf(results.mesh.environment())->doubt(results.mesh.bounds(), results.frequencies().front()))
        report.warnings.push_back(*doubt);
    judgeMesh(results);
    if (report.powerBalanceError > balanceLimit) {
        // Even if the absorption is unknown, more power cannot leave than came.
        report.powerBalanceCheck = CheckState::Made;
        report.warnings.emplace_back(
            results.mesh.environment().earthing != Earthing()
                ? FW_TR("The power balance is off by %1 %, because a radial screen or a ground for the pattern only is "
                        "an "
                        "approximation. Gains may be as far off.")
                : FW_TR("The power balance is off by %1 %, so the results may be as far off. Refine the mesh."),
            formatFixed(100 * report.powerBalanceError, 1));
    }
    if (report.reciprocityError > reciprocityLimit) {
        report.reciprocityCheck = CheckState::Made;
        report.warnings.emplace_back(
            FW_TR("Reciprocity is off by %1 %, so the results may be as far off. Refine the mesh."),
            formatFixed(100 * report.reciprocityError, 1));
    }
}

} // namespace fw
