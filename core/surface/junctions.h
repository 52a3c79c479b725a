#pragma once

#include "surface/surface_mesh.h"

#include <span>

namespace fw {

/// One of the faces that meet at an edge. Going anticlockwise round the edge, the region `behind` comes before it and
/// the region `ahead` after it.
struct Wing {
    bool metal = false;
    int behind = backgroundRegion;
    int ahead = backgroundRegion;
    /// It lies in an infinite conductor, and carries no electric unknown.
    bool onGround = false;
    /// None for that conductor itself, which is not meshed.
    int triangle = none;
    int localEdge = 0;
    bool frontIsAhead = true;
    /// A unit vector from the edge into the face.
    Vec3 direction;
    /// The angle of the wedge between this wing and the next.
    double opening = 0;
    /// See Face. Such metal lets H jump, but does not short E.
    bool isImpedanceBoundary = false;
};

struct Edge {
    std::array<int, 2> nodes;
    /// Anticlockwise, as seen from the second node. An edge in an infinite conductor has that as two of its wings,
    /// and is listed once for each side on which it has a face.
    std::vector<Wing> wings;
};

/// All edges of the mesh but for those in a grid.
/// Throws InputError where neighbouring faces disagree on the region between them.
std::vector<Edge> findEdges(const SurfaceMesh& mesh);

/// The unknowns of an edge. One rule covers every junction, and gives the counts and of Shin, Glisson and
/// Kishk (ACES Journal, 2005). The fields along the edge are continuous through a dielectric face, and metal shorts E
/// and lets H jump. So
///  - H has one unknown in each sector between two metal wings, or one in all if there is no metal;
///  - E has one unknown if there is no metal but impedance boundaries, and it has a face to flow on as M;
///  - if all wings but the ground are sheets in one region, the same H in all sectors is no current at all, and one
///  unknown goes.
struct JunctionPlan {
    /// For the wedge ahead of each wing: which of the edge's electric unknowns is its H, or none.
    std::vector<int> sectorOfWedge;
    int electricUnknowns = 0;
    int magneticUnknowns = 0;

    int unknowns() const { return electricUnknowns + magneticUnknowns; }
    /// The RWG functions, one to a wedge and unknown, of which the unknowns' multi-domain functions consist.
    int basisFunctions() const;
};

JunctionPlan planJunction(std::span<const Wing> wings);

/// For the wedge ahead of each wing, the metal wing that opens its sector; none if the edge has no metal.
std::vector<int> sectorStarts(std::span<const Wing> wings);

bool isInSlot(const SurfaceMesh& mesh, const Wing& wing);
/// The conducting part that a wing belongs to: groundPlanePart for the ground, and none for a dielectric, port or load.
int conductorOf(const SurfaceMesh& mesh, const Wing& wing);
bool liesOn(const SurfaceMesh& mesh, const Edge& edge, const Contact& contact);

/// The size of the system of equations, without the few unknowns of ports and loads.
int countUnknowns(const std::vector<Edge>& edges);

} // namespace fw
