#pragma once

#include "fabrication/artwork.h"
#include "geometry/kernel.h"

namespace fw {

/// How far a straight piece may leave its curve: far below what any workshop can hold.
inline constexpr double chordError = 1e-6;
/// Heights and points that are closer differ only by the kernel's tolerances.
inline constexpr double samePlace = 100 * kernelTolerance;

/// What something covers as seen from +z: faces in z = 0 that meet only along shared edges. It may have none.
class Footprint {
public:
    Footprint() = default;
    /// Of faces that lie at one height and do not overlap.
    explicit Footprint(const std::vector<TopoDS_Face>& faces);
    static Footprint ofLoop(const Loop& loop);
    static Footprint ofDisc(const Vec3& centre, double radius);
    static Footprint ofSection(const TopoDS_Shape& solid, double z);
    static Footprint ofUnion(const std::vector<Footprint>& footprints);

    Footprint without(const std::vector<Footprint>& others) const;
    bool empty() const { return m_faces.empty(); }
    double area() const;
    /// Whether it comes that near to the vertical through a point.
    bool reaches(const Vec3& point, double distance = samePlace) const;
    /// At the height z. The largest first, so that each comes after those round it.
    std::vector<Loop> loops(double z = 0) const;
    /// At the height z.
    TopoDS_Shape shape(double z = 0) const;

private:
    /// They look up.
    std::vector<TopoDS_Face> m_faces;
};

/// Points along an edge, in the direction that it is used in. The chords stay within `error` of it.
std::vector<Vec3> pointsAlong(const TopoDS_Edge& edge, double error = chordError);
/// As seen from +z.
inline double distanceInPlan(const Vec3& a, const Vec3& b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}
bool isHorizontal(const Bounds& bounds);
/// Whether it is made of vertical lines.
bool isUpright(const TopoDS_Face& face);

} // namespace fw
