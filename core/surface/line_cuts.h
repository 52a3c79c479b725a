#pragma once

#include "base/error.h"
#include "surface/surface_mesh.h"

// Cross-sections of a port's line. They lie in the plane x = 0 of its frame, wherever they were taken.
namespace fw {

/// x runs along a line from its end, y to the left from its middle, and z is the model's.
class LineFrame {
public:
    explicit LineFrame(const FeedLine& line)
        : m_origin{line.start.x, line.start.y, 0}, m_along(line.direction), m_aside(perpendicularTo(line.direction)),
          m_height(line.start.z), m_tolerance(toleranceInWidths * line.width) {}

    Vec3 turned(const Vec3& vector) const { return {dot(vector, m_along), dot(vector, m_aside), vector.z}; }
    Vec3 local(const Vec3& point) const { return turned(point - m_origin); }
    Vec3 global(const Vec3& point) const {
        return m_origin + point.x * m_along + point.y * m_aside + Vec3{0, 0, point.z};
    }
    /// Points of a cross-section that are closer are one.
    double tolerance() const { return m_tolerance; }
    bool isLevelWithLine(double z) const { return std::abs(z - m_height) < m_tolerance; }

private:
    /// Far above rounding, and far below any slot or thickness that can be made.
    static constexpr double toleranceInWidths = 1e-4;

    Vec3 m_origin;
    Vec3 m_along;
    Vec3 m_aside;
    double m_height;
    double m_tolerance;
};

/// Of the angle by which what is parallel to a line may be off, since directions and corners are typed with few digits.
inline constexpr double mostLineSkew = 2e-3;

/// Half the width of an infinite conductor's piece. It leaves room to square a distance.
inline constexpr double endlessWidth = 1e100;

/// Whether its strip lies between slots in an infinite plane.
bool liesInPlane(const FeedLine& line, const Environment& environment);

/// Whether two lines run the same way to one reference plane.
bool shareReferencePlane(const FeedLine& a, const FeedLine& b);

Bounds boundsOf(const Vec3& a, const Vec3& b);
double distanceBetween(const Bounds& a, const Bounds& b);
/// The point of a box that is nearest to another point.
Vec3 nearestIn(const Bounds& box, const Vec3& point);

/// The metal of a cross-section, as the boxes round the pieces of its outlines. Pieces that touch are one conductor.
struct MetalSection {
    /// Adds a piece for each of the environment's infinite conductors, after the others. A plane in which the line
    /// itself lies has a piece between each two of its slots.
    MetalSection(std::vector<Bounds> outlines, std::vector<Bounds> slots, const Environment& environment,
                 const LineFrame& of);

    /// The conductor that is the strip of a line along the frame's axis, or none.
    int stripOf(const FeedLine& line) const;
    /// None only if there is no metal.
    int nearestConductor(const Vec3& point) const;
    double distanceTo(int conductor, const Bounds& box) const;
    bool isInfinite(int conductor) const;
    /// Whether a piece is of the plane in which the line lies.
    bool isOfOwnPlane(int piece) const { return piece >= partPieces && frame.isLevelWithLine(pieces[piece].low.z); }

    LineFrame frame;
    std::vector<Bounds> pieces;
    /// How many of them are of parts.
    int partPieces;
    /// By piece.
    std::vector<int> conductorOf;
    std::vector<Bounds> conductors;
};

/// For a port at which stripOf() finds nothing.
InputError missingStrip(const Terminal& port);

/// Where the plane of a cross-section meets a triangle, taken as flat.
struct MeshCut {
    Vec3 from;
    Vec3 to;
    int triangle;
    /// The triangle's, in the frame.
    Vec3 normal;

    /// Whether the triangle lies along the line, and is horizontal or vertical.
    bool isSquare() const;
};

/// The cross-section of a mesh at a distance from a line's end.
struct MeshSection {
    MeshSection(const SurfaceMesh& mesh, const LineFrame& frame, double distance);

    /// First those of metal, in the order of its pieces. Ports, loads and slots are no metal.
    std::vector<MeshCut> cuts;
    MetalSection metal;
};

} // namespace fw
