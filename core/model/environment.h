#pragma once

#include "model/material.h"

#include <memory>
#include <optional>
#include <vector>

namespace fw {

struct Stackup;

enum class Background { FreeSpace, GroundPlane, GroundedSlab, Cavity, RealGround, Stackup };

/// What makes real ground a better conductor than its soil.
struct Earthing {
    /// Wires on the soil that run outwards from the origin.
    int radials = 0;
    double radialLength = 0;
    double radialRadius = 0;
    /// As in MININEC: the soil only reflects far fields, and all else sees a perfect ground.
    bool isPerfectNearby = false;

    friend bool operator==(const Earthing&, const Earthing&) = default;
};

/// What surrounds the parts without being meshed. The default is free space. Code asks it for the property that it
/// needs; its Green's functions are in mom/environments/.
struct Environment {
    /// The plane z = 0 is the face of a conductor, or of soil that earths what touches it. It has no triangles.
    bool hasGroundPlane = false;
    /// The ground plane has openings, so parts may lie below it too.
    bool hasSlots = false;
    /// The project's last part fills everything outside its shape.
    bool hasWall = false;
    /// Set wherever the Green's function is that of layers: for a grounded slab and for bare soil too.
    std::shared_ptr<const Stackup> stackup;
    /// The soil of real ground. Without a ground plane only an FDTD grid holds it.
    std::optional<Material> lowerHalfSpace;
    Earthing earthing;

    static Environment of(Stackup stackup);
    static Environment ofRealGround(const Material& soil, const Earthing& earthing);

    /// Only for those who store it, choose its Green's functions, or look it up in the capability table.
    Background kind() const;

    // Where parts may lie.

    bool isSolidBelow() const { return hasGroundPlane && !hasSlots; }
    /// Of the layers' top face; zero without any.
    double height() const;
    /// The lowest layer's material, or vacuum.
    Material filling() const;
    /// Whether the stack-up is one of its own, and not just how soil is solved.
    bool isBoard() const { return stackup && !lowerHalfSpace; }
    bool hasLayers() const { return height() > 0; }
    /// Of the faces that earth what touches them, from the bottom up.
    std::vector<double> conductorHeights() const;
    /// Those, and where the material changes. No cell of a mesh crosses any of them.
    std::vector<double> interfaceHeights() const;

    // What it asks of the mesh.

    /// Along the edges of metal. Where the layers leave only metal to mesh, a second one is cheap, and a patch's
    /// resonance gains much from it.
    int leastEdgeLayers() const { return hasLayers() ? 2 : 1; }
    bool allowsSymmetry() const { return stackup || !lowerHalfSpace; }
    /// In a horizontal plane.
    bool isSameUpsideDown() const { return !reflects(); }

    // Where waves go.

    bool radiates() const { return radiatesUpwards() || radiatesDownwards(); }
    bool radiatesUpwards() const;
    /// Into a half-space without losses, where there is a far field.
    bool radiatesDownwards() const;
    /// Whether something horizontal sends waves back.
    bool reflects() const { return hasGroundPlane || lowerHalfSpace || stackup; }
    bool guidesSurfaceWaves() const { return hasLayers(); }
    /// Whether its Green's function is that of free space, with at most a perfect image.
    bool hasPlainKernel() const { return !stackup && !lowerHalfSpace && !hasWall; }
    /// Whether the background's currents have images in the ground plane.
    bool hasImages() const { return hasGroundPlane && !stackup; }
};

/// Of a direction with that cos θ. The horizon itself is not, however θ = 90° was rounded.
constexpr bool isBelowHorizon(double cosTheta) {
    constexpr double rounding = 1e-9;
    return cosTheta < -rounding;
}

} // namespace fw
