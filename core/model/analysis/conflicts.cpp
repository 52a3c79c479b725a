#include "model/analysis/conflicts.h"

#include "base/containers.h"
#include "model/schema/json.h"
#include "model/stackup.h"

namespace fw {
namespace {

using Uses = std::vector<FeatureUse>;

Feature featureOfTerminal(const Terminal& terminal) {
    if (terminal.line)
        return terminal.line->feed ? Feature::LinePort : Feature::MicrostripPort;
    return std::visit(Overloaded{[](const CoaxAperture&) { return Feature::CoaxPort; },
                                 [](const GuideAperture&) { return Feature::WaveguidePort; },
                                 [](const Gap&) { return Feature::LumpedPort; },
                                 [](const Contact&) { return Feature::ContactPort; },
                                 [](const WireGap&) { return Feature::WirePort; }},
                      terminal.place);
}

Uses featuresOfModel(const Project& project) {
    Uses uses{{featureOf(project.environment()), "background"}};
    for (std::size_t index = 0; index < project.parts.size(); ++index) {
        // Vacuum only cuts other parts.
        if (const Part& part = project.parts[index]; !part.isWall && part.material.name != Material().name)
            uses.push_back({part.wire                 ? Feature::Wire
                            : part.material.isMetal() ? Feature::Conductor
                                                      : Feature::Dielectric,
                            itemPath("parts", index)});
        if (project.parts[index].material.dispersion)
            uses.push_back({Feature::Dispersive, keyPath(itemPath("parts", index), "material")});
    }
    if (project.environment().lowerHalfSpace.value_or(Material()).dispersion)
        uses.push_back({Feature::Dispersive, "background.material"});
    const Environment environment = project.environment();
    for (std::size_t index = 0; environment.stackup && index < environment.stackup->planes.size(); ++index)
        if (!environment.stackup->planes[index].slots.empty())
            uses.push_back({Feature::SlottedGround, "background.planes"});
    if (project.groundMetal)
        uses.push_back({Feature::LossyGround, "background.material"});
    for (const Terminal& terminal : project.terminals) {
        uses.push_back({featureOfTerminal(terminal), terminal.item});
        if (terminal.circuit.reactance)
            uses.push_back({Feature::FixedReactance, keyPath(terminal.item, "reactance")});
    }
    for (std::size_t index = 0; index < project.lines.size(); ++index) {
        const TransmissionLine& line = project.lines[index];
        if (line.shunts[0].imag() != 0 || line.shunts[1].imag() != 0)
            uses.push_back({Feature::FixedReactance, keyPath(itemPath("lines", index), "susceptances")});
        if (line.mutual.value_or(0).imag() != 0)
            uses.push_back({Feature::FixedReactance, keyPath(itemPath("lines", index), "mutual_admittance")});
    }
    for (std::size_t index = 0; index < project.planeWaves.size(); ++index)
        uses.push_back(
            {Feature::PlaneWave, index < project.waveItems.size() ? project.waveItems[index] : "excitations"});
    return uses;
}

/// Nothing if it takes nothing from the model.
std::optional<FeatureUse> featureOfStudy(const Study& study) {
    switch (study.type()) {
    case StudyType::Frequency:
        return FeatureUse{Feature::Frequency, study.item};
    case StudyType::Transient:
        return FeatureUse{Feature::Transient, study.item};
    case StudyType::Hybrid:
        return FeatureUse{Feature::Hybrid, study.item};
    case StudyType::Modes:
        return FeatureUse{Feature::Modes, study.item};
    case StudyType::CharacteristicModes:
        return FeatureUse{Feature::CharacteristicModes, study.item};
    case StudyType::Scattering2d:
        return FeatureUse{Feature::Scattering2d, study.item};
    case StudyType::GuidedWave:
        return FeatureUse{Feature::GuidedWave, study.item};
    case StudyType::Scan:
        if (study.needsMesh())
            return FeatureUse{Feature::ModelScan, keyPath(study.item, "source")};
        break;
    case StudyType::ThinStrip:
    case StudyType::Caustic:
    case StudyType::LayerStack:
        break;
    }
    return std::nullopt;
}

/// The study, and what it makes of a model's features.
Uses seenBy(const FeatureUse& study, Uses model) {
    using enum Feature;
    std::erase_if(model, [&](const FeatureUse& use) {
        // In two dimensions the parts are only cross-sections, and modes need no source.
        if (study.feature == Scattering2d || study.feature == GuidedWave)
            return infoOf(use.feature).group != FeatureGroup::Environment && use.feature != Dispersive;
        return use.feature == PlaneWave && (study.feature == Modes || study.feature == CharacteristicModes);
    });
    for (FeatureUse& use : model)
        if (study.feature == Hybrid && use.feature == RealGround)
            use.feature = SoilInGrid;
    model.insert(model.begin(), study);
    return model;
}

void addOutputs(const Study& study, Uses& uses) {
    const auto add = [&](bool isAsked, Feature feature) {
        if (isAsked)
            uses.push_back({feature, keyPath(study.item, std::string(infoOf(feature).words.front()))});
    };
    const FrequencyStudy& spectrum = study.spectrum();
    add(spectrum.farField.count() > 0, Feature::FarField);
    add(spectrum.monostatic.count() > 0, Feature::Monostatic);
    add(spectrum.nearField.count() > 0,
        spectrum.nearField.isSpherical ? Feature::SphericalNearField : Feature::NearField);
    add(study.transient() != nullptr && !study.transient()->probes.empty(), Feature::Probes);
}

void addMatrixForms(const Study& study, Uses& uses) {
    const auto add = [&](Feature feature) {
        uses.push_back({feature, keyPath(study.item, std::string(infoOf(feature).key))});
    };
    if (study.type() != StudyType::Transient)
        return add(study.spectrum().matrix == MatrixForm::Compressed ? Feature::Compressed : Feature::Dense);
    add(study.transient()->route == Route::Sweep ? Feature::PulseSweep : Feature::Marching);
    if (study.transient()->formulation != Formulation::Pmchwt)
        add(Feature::SingleField);
}

/// Adds those for items that have none yet. A pair without a reason mostly follows from one with, and then says
/// nothing.
void addConflicts(const Uses& uses, RefusalStage stage, std::vector<InputError>& conflicts) {
    std::vector<Feature> present(uses.size());
    std::ranges::transform(uses, present.begin(), &FeatureUse::feature);
    std::ranges::sort(present);
    present.erase(std::unique(present.begin(), present.end()), present.end());
    std::vector<Refusal> refusals;
    for (auto first = present.begin(); first != present.end(); ++first)
        for (auto second = first + 1; second != present.end(); ++second)
            if (std::optional<Refusal> refusal = lookUp(*first, *second))
                refusals.push_back(std::move(*refusal));
    const bool isExplained = std::ranges::any_of(refusals, &Refusal::hasReason);
    for (const Refusal& refusal : refusals)
        for (const FeatureUse& use : uses)
            if (use.feature == refusal.blamed && refusal.stage <= stage && refusal.hasReason == isExplained &&
                std::ranges::count(conflicts, use.item, &InputError::item) == 0)
                conflicts.emplace_back(refusal.message, use.item);
}

/// The first reason against the one of them that has no item.
std::optional<Message> objectionTo(const Uses& uses) {
    const auto candidate = std::ranges::find(uses, "", &FeatureUse::item);
    std::optional<Message> unlisted;
    for (auto use = uses.begin(); use != uses.end() && candidate != uses.end(); ++use) {
        if (const std::optional<Refusal> refusal = lookUp(candidate->feature, use->feature)) {
            if (refusal->hasReason)
                return refusal->message;
            unlisted = refusal->message;
        }
    }
    return unlisted;
}

} // namespace

std::vector<FeatureUse> featuresOf(const Project& project, const Study& study) {
    const std::optional<FeatureUse> own = featureOfStudy(study);
    if (!own)
        return {};
    Uses uses = seenBy(*own, featuresOfModel(project));
    // A scan's far field is that of its transform.
    if (!study.makesExhibit())
        addOutputs(study, uses);
    if (study.needsMesh())
        addMatrixForms(study, uses);
    return uses;
}

void requireCapable(const Project& project, const Study& study) {
    std::vector<InputError> conflicts;
    addConflicts(featuresOf(project, study), RefusalStage::Solving, conflicts);
    if (!conflicts.empty())
        throw InputError(conflicts.front());
}

std::vector<InputError> conflictsOf(const Project& project, RefusalStage stage) {
    std::vector<InputError> conflicts;
    addConflicts(featuresOfModel(project), RefusalStage::Reading, conflicts);
    for (const Study& study : project.studies)
        addConflicts(featuresOf(project, study), stage, conflicts);
    return conflicts;
}

std::optional<Message> whyNotOffered(const Project& project, Feature feature, const Study* study) {
    const FeatureUse candidate{feature, ""};
    Uses model = featuresOfModel(project);
    switch (infoOf(feature).group) {
    case FeatureGroup::Study:
        return objectionTo(seenBy(candidate, model));
    case FeatureGroup::Output:
    case FeatureGroup::MatrixForm:
        if (study == nullptr || study->makesExhibit())
            return std::nullopt;
        model = seenBy(featureOfStudy(*study).value(), model);
        model.push_back(candidate);
        return objectionTo(model);
    default:
        model.push_back(candidate);
    }
    std::optional<Message> objection;
    for (const Study& own : project.studies)
        if (const std::optional<FeatureUse> use = featureOfStudy(own);
            use && !(objection = objectionTo(seenBy(*use, model))))
            return std::nullopt;
    return objection ? objection : objectionTo(model);
}

} // namespace fw
