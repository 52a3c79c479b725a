#pragma once

#include "base/message.h"
#include "model/project.h"
#include "surface/triangle.h"

namespace fw {

/// Region numbers index SurfaceMesh::regions, but for this one.
inline constexpr int insideConductor = -1;
inline constexpr int backgroundRegion = 0;
/// In place of the index of something that is absent.
inline constexpr int none = -1;

/// A body of one dielectric.
struct Region {
    std::string name;
    Material material;
};

/// The four types of Shin, Glisson and Kishk: PF0, PF1, PF2 and DF.
enum class FaceType { SolidConductor, Sheet, SheetOnInterface, Dielectric };

/// A patch of surface with one region on each side. The front is where its triangles' corners run anticlockwise.
struct Face {
    int front = backgroundRegion;
    int back = backgroundRegion;
    bool metal = false;
    /// The part that it shows.
    int part = none;
    /// The port or load that it is a piece of. An aperture opens to the front.
    int terminal = none;
    /// An aperture in the infinite ground plane, where no electric current is solved for.
    bool onGround = false;

    FaceType type() const;
    /// An opening in the ground plane, with its front above. It counts as metal that has a free E along it.
    bool isSlot() const { return onGround && back != insideConductor; }
};

struct MeshTriangle {
    std::array<int, 3> nodes;
    int face = 0;
    /// See Triangle. All zero if it is flat.
    std::array<Vec3, 3> bulges{};
};

/// Turns a triangle over.
void flip(MeshTriangle& triangle);

/// One conforming mesh of all conductors and interfaces, in metres. The infinite ground plane has no triangles.
struct SurfaceMesh {
    std::vector<Vec3> nodes;
    std::vector<MeshTriangle> triangles;
    std::vector<Face> faces;
    std::vector<Region> regions;
    bool hasGround = false;
    std::vector<Message> warnings;
    /// Of a slab on the ground plane. Its material is the background region's, and all metal lies in it or on it.
    double slabThickness = 0;
    /// The background is the inside of a cavity, so nothing radiates.
    bool isEnclosed = false;
    /// What lies below the ground plane: a region of vacuum if that has slots.
    int lowerRegion = insideConductor;

    bool hasSlots() const { return lowerRegion != insideConductor; }
    bool isUnbounded(int region) const { return region == backgroundRegion ? !isEnclosed : region == lowerRegion; }
    bool hasSlab() const { return slabThickness > 0; }
    Triangle shapeOf(int triangle) const;
    std::vector<Triangle> shapes() const;
    const Face& faceOf(int triangle) const { return faces[triangles[triangle].face]; }
    Bounds bounds() const;
    void removeUnusedNodes();
    /// Makes neighbours close in number, which keeps the solver's writes within one half of its matrix.
    void sortAlongLongestAxis();
};

/// Puts nodes and edges that are within `tolerance` of the ground plane exactly into it.
void snapToGround(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, double tolerance);

} // namespace fw
