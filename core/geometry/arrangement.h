#pragma once

#include "model/project.h"
#include "surface/surface_mesh.h"

#include <TopoDS_Face.hxx>

namespace fw {

/// What a piece of surface is, in terms of parts. A side in no solid has none.
struct FaceOwners {
    int frontPart = none;
    int backPart = none;
    /// The conducting sheet that it belongs to.
    int sheetPart = none;
    int terminal = none;
    bool onGround = false;
    bool isSlot = false;
    /// The released form of `section` > 0.
    bool isBelowGround = false;
    /// That in front of it, as Levels numbers them.
    int section = 0;

    /// A slot has its front above.
    int backSection() const { return section + (isSlot ? 1 : 0); }
    /// A piece of a ground plane of real metal.
    bool isLossyGround() const { return onGround && !isSlot && terminal == none; }

    friend auto operator<=>(const FaceOwners&, const FaceOwners&) = default;
};

const Material& materialOf(const Project& project, int part);
/// Whether a part of vacuum is a hole in layers, and so a body like any other. Where the layers are vacuum themselves,
/// it owns no side of a face.
bool isVacuumABody(const Project& project);
/// Whether the fields notice the surface: it is not inside metal, nor between like dielectrics.
bool isVisibleToFields(const Project& project, const FaceOwners& owners);

struct ArrangedFace {
    /// Its orientation says which side is the front.
    TopoDS_Face shape;
    FaceOwners owners;
};

/// The parts, ports and loads cut against each other into faces that meet only along shared edges, and
/// that cross no interface of the environment. Parts that are mesh files or wires are not in it.
struct Arrangement {
    /// Only those that the fields notice.
    std::vector<ArrangedFace> faces;
    /// Pairs of solids of one material that touch, so that they make one body. None stands for the background.
    std::vector<std::pair<int, int>> mergedParts;
    std::vector<Bounds> partBounds;
    std::vector<Bounds> slotBounds;
    std::vector<Message> warnings;
    /// By part, of the solid foil that has become sheets here.
    std::vector<double> foilThicknesses;
    /// Of the part of a ground plane of real metal that has faces.
    Bounds lossyGroundBounds;
    /// What is nearer than this to an interface lies in it.
    double interfaceTolerance = 0;
    /// The metal parts that close some of a slot, and there count as its plane.
    std::vector<int> partsInSlots;

    Bounds bounds() const;
};

/// Throws the InputError for a part that lies wholly inside a conducting half-space.
[[noreturn]] void refuseAsBuried(const Project& project, int index);

/// Throws InputError.
Arrangement arrange(const Project& project);

} // namespace fw
