#pragma once

#include "base/message.h"
#include "model/project.h"
#include "surface/wire_segment.h"

#include <functional>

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
    /// An aperture or a lossy patch in an infinite conducting plane, where no electric current is solved for.
    bool onGround = false;
    /// In a hybrid study's FDTD grid, where it has no unknowns.
    bool inGrid = false;
    /// Of imperfect metal that was drawn as a solid: its volume over its area, which bounds the depth of its current.
    /// Zero for no bound.
    double metalDepth = 0;
    /// Metal whose surface impedance is no small correction, so that E along it has unknowns of its own.
    bool isImpedanceBoundary = false;

    FaceType type() const;
    /// An opening in such a plane, with its front above. It counts as metal that has a free E along it.
    bool isSlot() const { return onGround && back != insideConductor; }
};

struct MeshTriangle {
    std::array<int, 3> nodes;
    int face = 0;
    /// See Triangle. All zero if it is flat.
    std::array<Vec3, 3> bulges{};
};

/// Its face is metal, with one region on both sides.
struct MeshSegment {
    std::array<int, 2> nodes;
    int face = 0;
    /// See Arc.
    Vec3 bulge;
    double radius = 0;
    /// Whether each end stands on a conducting face.
    std::array<bool, 2> isAttached{};
};

/// The share of a terminal's voltage that lies along a segment.
struct GapShare {
    int terminal;
    int segment;
    double share;
};

/// Turns a triangle over.
void flip(MeshTriangle& triangle);

/// One conforming mesh of all conductors and interfaces, in metres. The infinite ground plane has no triangles.
/// A cell is a triangle or, numbered after those, a segment of thin wire.
struct SurfaceMesh {
    std::vector<Vec3> nodes;
    std::vector<MeshTriangle> triangles;
    std::vector<Face> faces;
    std::vector<Region> regions;
    /// This, `slabThickness`, `isEnclosed`, `soil`, `earthing` and `stackup` store environment(), for programs that use
    /// them directly.
    bool hasGround = false;
    std::vector<Message> warnings;
    double slabThickness = 0;
    bool isEnclosed = false;
    /// The region that reaches down without end, unless that is the background: below a ground plane with slots, or
    /// below a stack-up's lowest plane.
    int lowerRegion = insideConductor;
    std::vector<MeshSegment> segments;
    std::vector<GapShare> gapShares;
    std::optional<Material> soil;
    Earthing earthing;
    std::shared_ptr<const Stackup> stackup;

    /// A grounded slab's material is the background region's. A hybrid study's soil comes without a ground plane.
    Environment environment() const;
    /// Gives the mesh its outer regions, where it has none yet.
    void setEnvironment(const Environment& environment);
    /// The released names of two of its properties.
    bool hasSlots() const;
    bool hasSlab() const;

    /// The first regions, which are no bodies: the background and what lies below a ground plane with slots, or the
    /// sections of a stack-up.
    int outerRegions() const;
    /// Whether it is a section of the environment's stack-up, whose materials then stand for the region's own.
    bool isSection(int region) const;
    /// Of a region, at a height.
    Material materialAt(int region, double z) const;
    bool isUnbounded(int region) const;
    Triangle shapeOf(int triangle) const;
    std::vector<Triangle> shapes() const;
    int cells() const { return static_cast<int>(triangles.size() + segments.size()); }
    bool isWire(int cell) const { return cell >= static_cast<int>(triangles.size()); }
    const MeshSegment& segmentOf(int cell) const { return segments[cell - triangles.size()]; }
    WireSegment wireOf(int cell) const;
    const Face& faceOf(int cell) const { return faces[isWire(cell) ? segmentOf(cell).face : triangles[cell].face]; }
    SurfacePoint centreOf(int cell) const {
        return isWire(cell) ? wireOf(cell).at(0.5) : shapeOf(cell).at(referenceCentre);
    }
    /// The cell, and the place on it, that is nearest to a point, of the faces that `counts`. None if there is none.
    std::pair<int, SurfacePoint> nearestPlace(const Vec3& point, const std::function<bool(int cell)>& counts) const;
    Bounds bounds() const;
    /// Before any wire is added.
    void removeUnusedNodes();
    /// Makes neighbours close in number, which keeps the solver's writes within one half of its matrix.
    void sortAlongLongestAxis();
};

/// Puts nodes and edges that are within `tolerance` of a height exactly there.
void snapToHeight(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, double z, double tolerance);
/// The same for the ground plane.
void snapToGround(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, double tolerance);

} // namespace fw
