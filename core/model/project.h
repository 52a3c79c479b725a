#pragma once

#include "base/message.h"
#include "model/environment.h"
#include "model/shape.h"
#include "model/study.h"
#include "model/tuning.h"
#include "model/units.h"

#include <map>

// A checked project with every expression evaluated. All values are SI.
namespace fw {

/// Whatever is absent is chosen automatically.
struct MeshSettings {
    double refinement = 1;
    std::optional<double> size;
    std::optional<double> curvatureAngle;
    std::optional<int> edgeLayers;

    friend bool operator==(const MeshSettings&, const MeshSettings&) = default;
};

enum class SymmetryUse { Automatic, Always, Never };

/// Where a wire follows NEC's rules.
struct WireRules {
    /// Unless it is zero, the wire is joined to other such wires only where the ends of their segments meet. Those are
    /// its pieces if it has as many, and else of equal length.
    int segments = 0;
    bool isClearOfGround = false;
    /// The wire's internal impedance in each is added to its own.
    std::vector<Material> seriesMaterials;
};

struct Part {
    std::string name;
    Material material;
    Shape shape;
    /// With the model's settings already merged in.
    MeshSettings mesh;
    /// Only for the window.
    bool hidden = false;
    /// A cavity's wall, which is the last part and fills everything outside its shape.
    bool isWall = false;
    /// Set if the shape is a wire, which the geometry kernel never sees.
    std::optional<Wire> wire;
    WireRules wireRules;
};

struct CoaxAperture {
    Vec3 centre;
    Vec3 direction;
    double innerRadius;
    double outerRadius;
    double linePermittivity;
};

/// The end of a rectangular waveguide.
struct GuideAperture {
    Vec3 centre;
    Vec3 direction;
    /// Along the broad side.
    Vec3 across;
    double width;
    double height;
    double linePermittivity;

    /// The direction of the TE10 wave's E.
    Vec3 polarisation() const { return cross(direction, across); }
    /// In hertz, of the modes with that many half waves along the two sides.
    double cutoff(int alongWidth, int alongHeight) const;
};

struct Gap {
    Vec3 from;
    Vec3 to;
    double width;
    std::optional<Vec3> across;
};

/// A stretch of a wire with a uniform field. Its voltage drives a current in the wire's direction.
struct WireGap {
    int part;
    /// Shares of the wire's length. On a closed wire they may lie beyond 0 and 1.
    double from;
    double to;
    Vec3 centre;
};

/// In place of a part's number.
inline constexpr int groundPlanePart = -2;

/// The line along which two conducting parts touch. The first is the negative one, and may be the ground plane.
struct Contact {
    std::array<int, 2> parts;
    std::string item;
    /// The width of its gap, which is chosen automatically if absent.
    std::optional<double> gap;
};

struct Circuit {
    bool parallel = false;
    std::optional<double> resistance;
    std::optional<double> inductance;
    std::optional<double> capacitance;
    /// The same at all frequencies, and so not causal.
    std::optional<double> reactance;

    /// At the Laplace variable p, which is jω in a steady state.
    Complex admittance(Complex p) const;

    friend bool operator==(const Circuit&, const Circuit&) = default;
};

struct LineFeed;

/// The uniform stretch of a strip between the gap that feeds its end and the reference plane.
struct FeedLine {
    Vec3 start;
    /// Horizontal.
    Vec3 direction;
    double width;
    double length;
    /// Set for a line port, whose cross-section may be any.
    std::shared_ptr<const LineFeed> feed;
};

/// A port or a load: a place where a circuit meets the fields. A port's circuit is its reference impedance, which for a
/// waveguide is only nominal.
struct Terminal {
    std::string name;
    std::variant<CoaxAperture, GuideAperture, Gap, Contact, WireGap> place;
    Circuit circuit;
    std::string item;
    /// Set for a microstrip or line port.
    std::optional<FeedLine> line;

    double referenceImpedance() const { return circuit.resistance.value_or(0); }
    /// What closes it, at the Laplace variable p: its circuit, or a waveguide's TE10 wave.
    Complex admittance(Complex p) const;
    /// Out of the conductor, if it is an aperture in one.
    std::optional<Vec3> opening() const;
};

/// A line that does not radiate, in parallel with a terminal at each end.
struct TransmissionLine {
    std::array<int, 2> ends;
    double impedance;
    double delay;
    bool isCrossed;
    /// Admittances across the ends.
    std::array<Complex, 2> shunts;
    /// Y₁₂ of a fixed two-port that stands in place of the line. Its Y₁₁ and Y₂₂ are the shunts, and its ends may be
    /// one.
    std::optional<Complex> mutual;

    /// Y₁₁ and Y₁₂ without the shunts, at the Laplace variable p.
    std::array<Complex, 2> admittances(Complex p) const;
};

/// Ports that are driven together.
struct PortMix {
    std::string name;
    /// The incident wave at each port, in √W.
    std::vector<Complex> waves;
    /// They give the ratios of the voltages instead, whatever waves that takes.
    bool holdsVoltages = false;
    /// The ports of which they then give the current.
    std::vector<int> currentSources;

    friend bool operator==(const PortMix&, const PortMix&) = default;
};

enum class Polarisation { Theta, Phi };

/// 1 V/m with phase zero at the origin, coming from the direction (theta, phi).
struct PlaneWave {
    std::string name;
    double theta = 0;
    double phi = 0;
    Polarisation polarisation = Polarisation::Theta;
    /// Turns E on from there, in the sense from θ to φ.
    double tilt = 0;
    /// The minor over the major axis, positive if right-handed.
    double ellipticity = 0;

    /// Whether E is just along θ or φ.
    bool isPlain() const { return tilt == 0 && ellipticity == 0; }
    /// The unit vector along E's major axis.
    Vec3 majorAxis() const;
    /// The θ and φ parts of E at the origin.
    std::array<Complex, 2> components() const;
};

struct Project {
    std::string title;
    Units units;
    /// In the project's units.
    std::map<std::string, double> variables;
    std::vector<Material> materials;
    /// These four store environment(), for programs that use them directly.
    Background background = Background::FreeSpace;
    Material slabMaterial;
    double slabThickness = 0;
    std::optional<Material> soil;
    /// Openings in the ground plane. With any, the space below it is solved too.
    std::vector<Shape> groundSlots;
    std::vector<Part> parts;
    /// The ports, then the loads.
    std::vector<Terminal> terminals;
    int portCount = 0;
    std::vector<TransmissionLine> lines;
    std::vector<Contact> insulations;
    std::vector<PlaneWave> planeWaves;
    /// They need no solve of their own, so no fingerprint depends on them.
    std::vector<PortMix> mixes;
    MeshSettings mesh;
    bool curvedTriangles = true;
    bool allowsRepairs = true;
    SymmetryUse symmetry = SymmetryUse::Automatic;
    std::vector<Study> studies;
    Tuning tuning;
    std::optional<Lesson> lesson;
    /// What repairModel() has changed.
    std::vector<Message> repairs;
    /// The paths of the plane waves, which share their list with the mixes.
    std::vector<std::string> waveItems;
    /// Of a ground plane that is no perfect conductor.
    std::optional<Material> groundMetal;
    /// These two store parts of environment().
    Earthing earthing;
    std::shared_ptr<const Stackup> stackup;

    Environment environment() const;
    /// Leaves the slots' shapes and the wall's part as they are.
    void setEnvironment(const Environment& environment);
    /// The released name of environment().hasGroundPlane.
    bool hasGround() const;
    std::string conductorName(int part) const { return part == groundPlanePart ? "ground_plane" : parts[part].name; }
    /// Those that are insulated, or have a port or a load.
    std::vector<Contact> openContacts() const;
    /// In the ground plane, or in a plane of its stack-up.
    bool hasSlots() const;
    /// Whether it has what a study needs to be run at all.
    bool canRun(const Study& study) const { return !parts.empty() || hasSlots() || !study.needsMesh(); }
    /// Whether its parts are only cross-sections, for grid schemes.
    bool isFlat() const;
    /// Throws InputError if there is none.
    const Study& studyNamed(const std::string& name) const;
};

} // namespace fw
