#pragma once

#include "base/message.h"
#include "model/environment.h"

#include <optional>
#include <span>
#include <string_view>

// The capability table: which features of a project go together, why the others do not, and what to use instead.
namespace fw {

/// Features of one group never conflict: a study has either one of them, or any number.
enum class FeatureGroup { Study, Environment, Part, Port, Output, MatrixForm };

/// In the order of their groups. Studies that take nothing from the model are not among them.
enum class Feature {
    Frequency,
    Transient,
    Hybrid,
    Modes,
    CharacteristicModes,
    ModelScan,
    Scattering2d,
    GuidedWave,

    FreeSpace,
    GroundPlane,
    SlottedGround,
    GroundedSlab,
    Stackup,
    RealGround,
    SoilInGrid,
    Cavity,

    Conductor,
    Wire,
    Dielectric,
    LossyGround,
    Dispersive,

    CoaxPort,
    WaveguidePort,
    MicrostripPort,
    LinePort,
    LumpedPort,
    ContactPort,
    WirePort,
    FixedReactance,
    PlaneWave,

    FarField,
    Monostatic,
    NearField,
    SphericalNearField,
    Probes,

    Dense,
    Compressed,
    Marching,
    PulseSweep,
    SingleField
};

struct FeatureInfo {
    Feature feature;
    FeatureGroup group;
    /// For the manual.
    const char* title;
    /// How a project file asks for it: the key that holds it, and the types, choices or keys that mean it.
    std::string_view key;
    std::vector<std::string_view> words;
};

/// In the order of Feature.
std::span<const FeatureInfo> allFeatures();
inline const FeatureInfo& infoOf(Feature feature) {
    return allFeatures()[static_cast<std::size_t>(feature)];
}
std::optional<Feature> featureNamed(std::string_view key, std::string_view word);
Feature featureOf(const Environment& environment);

/// When a pair is refused, for a program that has only one chance to say so. The window opens any.
enum class RefusalStage { Reading, Solving };

struct Refusal {
    /// The one that the user should change.
    Feature blamed;
    RefusalStage stage;
    /// Why, and what to use instead.
    Message message;
    /// Else the table merely does not list the pair.
    bool hasReason;
};

/// Nothing if the table lists the pair, in either order.
std::optional<Refusal> lookUp(Feature a, Feature b);
/// Only its message.
std::optional<Message> whyNot(Feature a, Feature b);

} // namespace fw
