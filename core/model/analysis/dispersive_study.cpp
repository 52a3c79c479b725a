#include "model/analysis/dispersive_study.h"

#include "base/error.h"
#include "base/text.h"
#include "model/dispersion.h"
#include "model/schema/json.h"
#include "model/stackup.h"

#include <functional>

namespace fw {
namespace {

/// A copy in which `visit` has seen, and may have changed, each material but those of the planes.
Environment visitMaterials(Environment environment, const std::function<void(Material&)>& visit) {
    if (environment.lowerHalfSpace)
        visit(*environment.lowerHalfSpace);
    if (!environment.stackup)
        return environment;
    Stackup stackup = *environment.stackup;
    visit(stackup.below);
    visit(stackup.above);
    for (Stackup::Layer& layer : stackup.layers)
        visit(layer.material);
    environment.stackup = std::make_shared<Stackup>(std::move(stackup));
    return environment;
}

void addIfDispersive(const Material& material, std::vector<Material>& all) {
    if (material.dispersion && std::ranges::count(all, material.name, &Material::name) == 0)
        all.push_back(material);
}

std::vector<Material> dispersiveStrataOf(const Project& project) {
    std::vector<Material> all;
    visitMaterials(project.environment(), [&](const Material& material) { addIfDispersive(material, all); });
    return all;
}

/// Where the study's results come from.
std::pair<double, double> tellingBandOf(const Study& study) {
    // A pulse's band may reach down to zero. Its lowest hundredth holds next to none of what radiates.
    constexpr double pulseRange = 100;
    const double high = study.highestFrequency();
    return {study.transient() != nullptr ? std::max(study.transient()->band.low, high / pulseRange)
                                         : study.spectrum().frequencies.first,
            high};
}

/// Those at which a matrix may be filled.
std::vector<double> solvedSamples(const Dispersion& law, const Study& study) {
    const auto [low, high] = tellingBandOf(study);
    const TransientStudy* transient = study.transient();
    if (transient == nullptr) {
        // The search for natural modes solves up to this far beyond its band.
        const double margin = study.type() == StudyType::Modes ? 0.4 : 0;
        return law.samplesBetween(low * (1 - margin), high * (1 + margin));
    }
    // The lowest line of the spectrum lies above this share of the limit, in all but the longest records.
    constexpr double lowestShare = 1e-4;
    // Of the tolerance times the pulse's peak. Well before this, lines are left out.
    constexpr double negligible = 0.1;
    std::vector<double> samples = law.samplesBetween(lowestShare * transient->band.limit, transient->band.limit);
    std::erase_if(samples, [&](double frequency) {
        return std::abs(transient->pulse.spectrum(frequency)) <
               negligible * transient->tolerance * transient->band.peak;
    });
    return samples;
}

void warnOfTable(const Material& material, const Dispersion::Fit& fit, const Study& study,
                 std::vector<Message>& warnings) {
    // It moves a resonance by 1 %, or its loss by a fifth.
    constexpr double mostError = 0.02;
    if (const Complex found = material.dispersion->atFrequency(fit.worstFrequency); fit.error > mostError)
        warnings.emplace_back(FW_TR("No causal material follows the table of \"%1\" closely. At %2 the closest has "
                                    "ε′ = %3 and ε″ = %4, where the table has %5 and %6. Check that row, add rows "
                                    "near it, or give poles."),
                              material.name, formatQuantity(fit.worstFrequency, "Hz"), formatNumber(found.real(), 4),
                              formatNumber(-found.imag(), 3), formatNumber(fit.worstValue.real(), 4),
                              formatNumber(std::abs(fit.worstValue.imag()), 3));
    // A band that ends at a row stays inside, however the two were rounded.
    constexpr double rounding = 1e-9;
    if (const auto [low, high] = tellingBandOf(study);
        low < fit.lowest * (1 - rounding) || high > fit.highest * (1 + rounding))
        warnings.emplace_back(FW_TR("The table of \"%1\" covers %2 to %3, but the study reaches from %4 to %5. Beyond "
                                    "the table its values are a guess. Add rows there."),
                              material.name, formatQuantity(fit.lowest, "Hz"), formatQuantity(fit.highest, "Hz"),
                              formatQuantity(low, "Hz"), formatQuantity(high, "Hz"));
}

/// Edges and corners carry plasmons of every length where ε is between about -6 and -1/6 of its neighbour's.
void warnOfPlasmons(const Material& material, const Project& project, const Study& study,
                    std::vector<Message>& warnings) {
    constexpr double criticalRatio = 6;
    const auto [low, high] = tellingBandOf(study);
    std::vector<double> critical = material.dispersion->samplesBetween(low, high);
    std::erase_if(critical, [&](double frequency) {
        double densest = 1;
        const auto see = [&](const Material& other) {
            densest = std::max(densest, other.isMetal() ? 1 : other.relativePermittivity(frequency).real());
        };
        visitMaterials(project.environment(), see);
        for (const Part& part : project.parts)
            see(part.material);
        // Where the loss is as large as the real part, they die within their own length.
        const Complex own = material.relativePermittivity(frequency);
        return own.real() > own.imag() || own.real() > -1 / criticalRatio || own.real() < -criticalRatio * densest;
    });
    if (!critical.empty())
        warnings.emplace_back(FW_TR("Near %2, the permittivity of \"%1\" is negative, and its faces may carry plasmons "
                                    "that are shorter than the triangles, most of all at edges. Check the result with "
                                    "a finer mesh."),
                              material.name, formatQuantity(critical[critical.size() / 2], "Hz"));
}

} // namespace

std::vector<Material> dispersiveMaterialsOf(const Project& project) {
    std::vector<Material> all = dispersiveStrataOf(project);
    for (const Part& part : project.parts)
        addIfDispersive(part.material, all);
    return all;
}

// The Sommerfeld integrals pass above the poles of surface waves only up to the largest wavenumber, and a plasmon's
// pole may lie anywhere beyond.
void checkDispersiveLayers(const Project& project, const Study& study) {
    for (const Material& material : dispersiveStrataOf(project))
        for (const double frequency : solvedSamples(*material.dispersion, study))
            if (const double value = material.dispersion->atFrequency(frequency).real(); value <= 0)
                throw InputError(Message(FW_TR("A layer or a half-space needs a positive permittivity, but that of "
                                               "\"%1\" is %2 at %3, where the study \"%4\" solves. Move the band, or "
                                               "draw the layer as a part."),
                                         material.name, formatNumber(value, 3), formatQuantity(frequency, "Hz"),
                                         study.name),
                                 keyPath(keyPath("materials", material.name), "dispersion"));
}

std::vector<Message> dispersionWarnings(const Project& project, const Study& study) {
    std::vector<Message> warnings;
    for (const Material& material : dispersiveMaterialsOf(project)) {
        if (const std::optional<Dispersion::Fit>& fit = material.dispersion->fit)
            warnOfTable(material, *fit, study, warnings);
        warnOfPlasmons(material, project, study, warnings);
    }
    return warnings;
}

Project withDensestConstants(Project project, const Study& study) {
    const std::pair band = tellingBandOf(study);
    const auto makeConstant = [&](Material& material) {
        if (!material.dispersion)
            return;
        const double index = largestWavenumber(material, band.first, band.second) / vacuumWavenumber(band.second);
        material.permittivity = std::max(index * index / std::abs(material.relativePermeability()), 1.0);
        material.lossTangent = material.conductivity = 0;
        material.dispersion.reset();
    };
    project.setEnvironment(visitMaterials(project.environment(), makeConstant));
    for (Part& part : project.parts)
        if (part.wire || part.material.isMetal())
            part.material = withoutDispersion(part.material, band.second);
        else
            makeConstant(part.material);
    return project;
}

std::vector<double> materialResonancesOf(const Project& project) {
    std::vector<double> frequencies;
    for (const Material& material : dispersiveMaterialsOf(project))
        for (const Dispersion::Term& term : material.dispersion->terms)
            if (const std::optional<double> resonance = term.resonance())
                frequencies.push_back(*resonance);
    return frequencies;
}

} // namespace fw
