#include "model/capabilities.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace fw {
namespace {

class FeatureSet {
public:
    constexpr FeatureSet(std::initializer_list<Feature> features) {
        for (const Feature feature : features)
            m_bits |= std::uint64_t{1} << static_cast<int>(feature);
    }

    constexpr bool contains(Feature feature) const { return (m_bits & FeatureSet{feature}.m_bits) != 0; }
    friend constexpr FeatureSet operator|(FeatureSet a, FeatureSet b) {
        a.m_bits |= b.m_bits;
        return a;
    }

private:
    std::uint64_t m_bits = 0;
};

/// Each of `features` goes with each of `others`.
struct Allowance {
    FeatureSet features;
    FeatureSet others;
};

/// None of `blamed` goes with any of `others`.
struct Reason {
    FeatureSet blamed;
    FeatureSet others;
    RefusalStage stage;
    const char* text;
};

// The sets name their members, so that a new feature goes with nothing until a row says so.
std::span<const Allowance> allowances() {
    using enum Feature;
    using Set = FeatureSet;
    constexpr Set open{FreeSpace, GroundPlane, SlottedGround, GroundedSlab, Stackup, RealGround};
    constexpr Set parts{Conductor, Wire, Dielectric};
    constexpr Set gaps{LumpedPort, ContactPort, WirePort};
    constexpr Set causalPorts = gaps | Set{CoaxPort, MicrostripPort, LinePort};
    constexpr Set ports = causalPorts | Set{WaveguidePort, FixedReactance};
    constexpr Set nearFields{NearField, SphericalNearField};
    constexpr Set steadyOutputs = nearFields | Set{FarField, Monostatic};
    constexpr Set outputs = steadyOutputs | Set{Probes};
    constexpr Set steadyForms{Dense, Compressed};
    constexpr Set routes{Marching, PulseSweep};
    static constexpr std::array rows{
        Allowance{{Frequency}, open | Set{Cavity} | parts | ports | Set{PlaneWave} | steadyOutputs | steadyForms},
        Allowance{{Transient},
                  open | Set{Cavity} | parts | causalPorts | Set{PlaneWave, FarField, Probes, SingleField} | routes},
        Allowance{{Hybrid}, Set{FreeSpace, SoilInGrid} | parts | gaps | Set{CoaxPort, FarField, Probes, Dense}},
        Allowance{{Modes}, open | Set{Cavity} | parts | ports | Set{FarField, NearField, Dense}},
        Allowance{{CharacteristicModes},
                  Set{FreeSpace, GroundPlane, GroundedSlab, Stackup, Conductor, Wire} | causalPorts |
                      Set{FixedReactance, FarField, NearField, Dense}},
        Allowance{{ModelScan}, open | parts | ports | Set{PlaneWave, Dense}},
        Allowance{{Scattering2d, GuidedWave}, {FreeSpace}},

        Allowance{{FreeSpace},
                  parts | gaps | Set{CoaxPort, WaveguidePort, LinePort, FixedReactance, PlaneWave} | outputs |
                      steadyForms | routes | Set{SingleField}},
        Allowance{{GroundPlane, SlottedGround}, parts | ports | Set{PlaneWave} | outputs | steadyForms | routes},
        Allowance{{GroundedSlab, Stackup}, parts | ports | Set{PlaneWave, PulseSweep} | outputs | steadyForms},
        Allowance{{RealGround}, parts | Set{FixedReactance, PlaneWave, PulseSweep} | gaps | outputs | steadyForms},
        Allowance{{SoilInGrid}, parts | gaps | Set{CoaxPort, FarField, Probes, Dense}},
        Allowance{{Cavity},
                  parts | gaps | Set{CoaxPort, WaveguidePort, FixedReactance, Probes} | nearFields | steadyForms |
                      routes},

        Allowance{{Frequency, Transient, Modes, ModelScan, GroundPlane}, {LossyGround}},
        Allowance{open | Set{Frequency, Transient, Modes, ModelScan, Cavity}, {Dispersive}},
        Allowance{parts | Set{LossyGround, Dispersive}, ports | Set{PlaneWave} | outputs | steadyForms | routes},
        Allowance{ports | Set{PlaneWave}, steadyOutputs | steadyForms},
        Allowance{causalPorts | Set{PlaneWave}, Set{Probes} | routes},
        Allowance{steadyOutputs, steadyForms},
        Allowance{{FarField, Probes}, Set{Dense} | routes},
        Allowance{{Dielectric, Dispersive, PlaneWave, FarField, Probes}, {SingleField}}};
    return rows;
}

// A reason for refusing at RefusalStage::Reading must never cover a project that a release has read.
std::span<const Reason> reasons() {
    using enum Feature;
    using enum RefusalStage;
    static constexpr std::array rows{
        Reason{
            {FarField, ModelScan},
            {Cavity},
            Reading,
            FW_TR(
                "A cavity has no far field, since nothing radiates from it. Use near fields, or an open background.")},
        Reason{{PlaneWave, Monostatic},
               {Cavity},
               Reading,
               FW_TR("No wave from outside reaches into a cavity. Use a port.")},
        Reason{{Hybrid},
               {GroundPlane, SlottedGround, GroundedSlab, Stackup, Cavity, PlaneWave},
               Reading,
               FW_TR("A hybrid study drives ports, in free space or over real ground, and takes no plane wave. Use a "
                     "transient study.")},
        Reason{{Transient, Hybrid, CharacteristicModes},
               {WaveguidePort},
               Reading,
               FW_TR("This kind of study takes no waveguide port, whose impedance varies over frequency. Use a "
                     "frequency study.")},
        Reason{{FixedReactance},
               {Transient, Hybrid},
               Reading,
               FW_TR("A fixed reactance has no meaning for a pulse. Use an inductance or a capacitance.")},
        Reason{{CharacteristicModes},
               {RealGround},
               Reading,
               FW_TR("Characteristic modes cannot be found over real ground. Use the ground plane, or the study "
                     "\"modes\".")},
        Reason{{CharacteristicModes},
               {SlottedGround},
               Reading,
               FW_TR("Characteristic modes need an unbroken ground plane. Cut the slots into a sheet instead.")},
        Reason{{CharacteristicModes},
               {Cavity, Dielectric},
               Reading,
               FW_TR("Characteristic modes are those of conductors in free space, over the ground plane or in "
                     "layers. For dielectric parts and cavities, use the study \"modes\".")},
        Reason{{Scattering2d, GuidedWave},
               {GroundPlane, SlottedGround, GroundedSlab, Stackup, RealGround, Cavity},
               Reading,
               FW_TR("A study in two dimensions takes no background. Choose free space.")},
        Reason{{Marching},
               {GroundedSlab, Stackup, RealGround},
               Reading,
               FW_TR("Layers and real ground take the route \"sweep\". Choose that, or \"automatic\".")},
        Reason{
            {CoaxPort, WaveguidePort},
            {RealGround},
            Solving,
            FW_TR(
                "Real ground takes no coaxial or waveguide port. Use the ground plane, a stack-up or a hybrid study.")},
        Reason{{MicrostripPort},
               {FreeSpace, RealGround, SoilInGrid, Cavity, Hybrid},
               Solving,
               FW_TR("A microstrip port needs the ground plane or a grounded slab under it. Choose one as the "
                     "background, or use a line port or a lumped port.")},
        Reason{{LinePort},
               {RealGround, SoilInGrid, Cavity, Hybrid},
               Solving,
               FW_TR("A line port takes no real ground, no cavity and no hybrid study. Use a lumped port.")},
        Reason{{LossyGround},
               {SlottedGround, CharacteristicModes},
               Reading,
               FW_TR("A ground plane of real metal takes no slots and no characteristic modes. Remove its material, or "
                     "draw the ground as a part.")},
        Reason{{Dispersive},
               {Hybrid, SoilInGrid, CharacteristicModes, Scattering2d, GuidedWave},
               Reading,
               FW_TR("This kind of study takes no dispersive part or soil. Use a frequency or a transient study, or "
                     "give the material constant values.")},
        Reason{{SingleField},
               {GroundPlane, SlottedGround, GroundedSlab, Stackup, RealGround, Cavity, Conductor, Wire, CoaxPort,
                WaveguidePort, MicrostripPort, LinePort, LumpedPort, ContactPort, WirePort, FixedReactance},
               Solving,
               FW_TR("This formulation marches on dielectric bodies in free space, with no metal and no edge where "
                     "three regions meet. Use \"pmchwt\".")}};
    return rows;
}

} // namespace

std::span<const FeatureInfo> allFeatures() {
    using enum Feature;
    using Group = FeatureGroup;
    static const std::vector<FeatureInfo> features{
        {Frequency, Group::Study, "Frequency", "studies", {"frequency"}},
        {Transient, Group::Study, "Transient", "studies", {"transient"}},
        {Hybrid, Group::Study, "Hybrid", "studies", {"hybrid"}},
        {Modes, Group::Study, "Natural modes", "studies", {"modes"}},
        {CharacteristicModes, Group::Study, "Characteristic modes", "studies", {"characteristic_modes"}},
        {ModelScan, Group::Study, "Scan of the model", "source", {"model"}},
        {Scattering2d, Group::Study, "Scattering in 2-D", "studies", {"scattering_2d"}},
        {GuidedWave, Group::Study, "Guided wave", "studies", {"guided_wave"}},
        {FreeSpace, Group::Environment, "Free space", "background", {"free_space"}},
        {GroundPlane, Group::Environment, "Ground plane", "background", {"ground_plane"}},
        {SlottedGround, Group::Environment, "Ground with slots", "background", {"slots"}},
        {GroundedSlab, Group::Environment, "Grounded slab", "background", {"grounded_slab"}},
        {Stackup, Group::Environment, "Stack-up", "background", {"stackup"}},
        {RealGround, Group::Environment, "Real ground", "background", {"real_ground"}},
        {SoilInGrid, Group::Environment, "Soil in the grid", "background", {"real_ground"}},
        {Cavity, Group::Environment, "Cavity", "background", {"cavity"}},
        {Conductor, Group::Part, "Solid or sheet of metal", "parts", {"material"}},
        {Wire, Group::Part, "Thin wire", "parts", {"wire", "arc", "helix", "spiral"}},
        {Dielectric, Group::Part, "Dielectric part", "parts", {"material"}},
        {LossyGround, Group::Part, "Ground plane of real metal", "ground_plane", {"material"}},
        {Dispersive, Group::Part, "Dispersive part or soil", "materials", {"dispersion"}},
        {CoaxPort, Group::Port, "Coaxial port", "ports", {"coax"}},
        {WaveguidePort, Group::Port, "Waveguide port", "ports", {"waveguide"}},
        {MicrostripPort, Group::Port, "Microstrip port", "ports", {"microstrip"}},
        {LinePort, Group::Port, "Line port", "ports", {"line"}},
        {LumpedPort, Group::Port, "Lumped port or load", "ports", {"lumped"}},
        {ContactPort, Group::Port, "Port or load at a contact", "ports", {"contact"}},
        {WirePort, Group::Port, "Port or load on a wire", "ports", {"wire"}},
        {FixedReactance, Group::Port, "Fixed reactance", "ports", {"reactance", "susceptances"}},
        {PlaneWave, Group::Port, "Plane wave", "excitations", {"plane_wave"}},
        {FarField, Group::Output, "Far field", "studies", {"far_field"}},
        {Monostatic, Group::Output, "Monostatic RCS", "studies", {"monostatic"}},
        {NearField, Group::Output, "Near field", "studies", {"near_field"}},
        {SphericalNearField, Group::Output, "Near field on a sphere", "studies", {"near_field_spherical"}},
        {Probes, Group::Output, "Probes", "studies", {"probes"}},
        {Dense, Group::MatrixForm, "Dense matrix", "matrix", {"dense"}},
        {Compressed, Group::MatrixForm, "Compressed matrix", "matrix", {"compressed"}},
        {Marching, Group::MatrixForm, "Marching or contour", "route", {"marching", "contour"}},
        {PulseSweep, Group::MatrixForm, "Pulse from a sweep", "route", {"sweep"}},
        {SingleField,
         Group::MatrixForm,
         "EFIE or MFIE in time",
         "formulation",
         {"efie1", "efie2", "efie3", "mfie1", "mfie2", "mfie3"}}};
    return features;
}

std::optional<Feature> featureNamed(std::string_view key, std::string_view word) {
    for (const FeatureInfo& info : allFeatures())
        if (info.key == key && std::ranges::count(info.words, word) > 0)
            return info.feature;
    return std::nullopt;
}

Feature featureOf(const Environment& environment) {
    switch (environment.kind()) {
    case Background::FreeSpace:
        break;
    case Background::GroundPlane:
        return environment.hasSlots ? Feature::SlottedGround : Feature::GroundPlane;
    case Background::GroundedSlab:
        return Feature::GroundedSlab;
    case Background::Stackup:
        return Feature::Stackup;
    case Background::Cavity:
        return Feature::Cavity;
    case Background::RealGround:
        return Feature::RealGround;
    }
    return environment.lowerHalfSpace ? Feature::SoilInGrid : Feature::FreeSpace;
}

std::optional<Refusal> lookUp(Feature a, Feature b) {
    if (b < a)
        std::swap(a, b);
    if (infoOf(a).group == infoOf(b).group || std::ranges::any_of(allowances(), [&](const Allowance& row) {
            return row.features.contains(a) && row.others.contains(b);
        }))
        return std::nullopt;
    for (const Reason& row : reasons())
        for (const auto& [blamed, other] : {std::pair(a, b), std::pair(b, a)})
            if (row.blamed.contains(blamed) && row.others.contains(other))
                return Refusal{blamed, row.stage, Message(row.text), true};
    return Refusal{
        b, RefusalStage::Solving,
        Message(FW_TR("\"%1\" does not go with \"%2\". The manual's page \"What goes together\" lists what does."),
                std::string(infoOf(b).words.front()), std::string(infoOf(a).words.front())),
        false};
}

std::optional<Message> whyNot(Feature a, Feature b) {
    const std::optional<Refusal> refusal = lookUp(a, b);
    return refusal ? std::optional(refusal->message) : std::nullopt;
}

} // namespace fw
