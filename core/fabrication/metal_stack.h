#pragma once

#include "fabrication/footprint.h"
#include "geometry/arrangement.h"

// A model's metal, sorted into what a board can have.
namespace fw {

struct Heights {
    double low;
    double high;

    double thickness() const { return high - low; }
    bool holds(double z) const { return z > low - samePlace && z < high + samePlace; }
    bool holds(const Heights& other) const { return holds(other.low) && holds(other.high); }
};

/// The horizontal sheets of one part at one height, or the top of its solid.
struct Plate {
    int part;
    Heights heights;
    Footprint footprint;
};

/// The plates of one copper layer.
struct MetalLevel {
    Heights heights;
    std::vector<Plate> plates;
};

/// An upright cylinder or wire.
struct Pin {
    int part;
    /// At z = 0.
    Vec3 centre;
    double radius;
    Heights heights;
};

struct MetalStack {
    /// From the top down. Each infinite conductor is a plate of groundPlanePart, whose footprint is left empty.
    std::vector<MetalLevel> levels;
    std::vector<Pin> pins;
    /// Of metal that is neither a plate nor a pin.
    std::vector<Message> warnings;

    /// None if no copper layer is there.
    int levelAt(double z) const;
    /// Of the infinite conductors, from the top down.
    std::vector<Plate*> planes();
};

MetalStack stackMetal(const Project& project, const Arrangement& arrangement);

/// The edges along which the surfaces of two conductors meet.
std::vector<TopoDS_Edge> contactEdges(const Project& project, const Arrangement& arrangement, const Contact& contact);

} // namespace fw
