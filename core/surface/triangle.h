#pragma once

#include "base/vec3.h"

#include <array>
#include <optional>

namespace fw {

/// A point of the reference triangle, whose corners 0, 1 and 2 are (0, 0), (1, 0) and (0, 1).
struct Uv {
    double u;
    double v;

    friend constexpr Uv operator+(const Uv& a, const Uv& b) { return {a.u + b.u, a.v + b.v}; }
    friend constexpr Uv operator-(const Uv& a, const Uv& b) { return {a.u - b.u, a.v - b.v}; }
    friend constexpr Uv operator*(double s, const Uv& a) { return {s * a.u, s * a.v}; }
};

inline constexpr std::array<Uv, 3> referenceCorners{{{0, 0}, {1, 0}, {0, 1}}};
inline constexpr Uv referenceCentre{1.0 / 3, 1.0 / 3};

/// Edge j lies opposite corner j, and runs from corner edgeStart(j) to corner edgeEnd(j).
constexpr int edgeStart(int edge) {
    return (edge + 1) % 3;
}
constexpr int edgeEnd(int edge) {
    return (edge + 2) % 3;
}
constexpr Uv edgeMiddle(int edge) {
    return 0.5 * (referenceCorners[edgeStart(edge)] + referenceCorners[edgeEnd(edge)]);
}

/// A place on a triangle, with the derivatives of the position there.
struct SurfacePoint {
    Uv at;
    Vec3 position;
    Vec3 alongU;
    Vec3 alongV;

    Vec3 tangent(const Uv& step) const { return step.u * alongU + step.v * alongV; }
    /// Area for each unit of du dv.
    double jacobian() const { return length(cross(alongU, alongV)); }
    Vec3 normal() const { return normalized(cross(alongU, alongV)); }
    /// The curvilinear RWG function with unit flux out through `edge`, times the Jacobian J:
    /// J f = (u - u_j) r_u + (v - v_j) r_v, where (u_j, v_j) is the opposite corner. J div f is 2.
    Vec3 basis(int edge) const { return tangent(at - referenceCorners[edge]); }
};

/// The fluxes η₀ J and M out through the three edges of a triangle.
struct Fluxes {
    std::array<Complex, 3> electric{};
    std::array<Complex, 3> magnetic{};
};

/// Σ_j flux_j J f_j: a current density times the Jacobian.
inline ComplexVec3 currentAt(const SurfacePoint& point, const std::array<Complex, 3>& fluxes) {
    return fluxes[0] * point.basis(0) + fluxes[1] * point.basis(1) + fluxes[2] * point.basis(2);
}

/// A flat or six-node curved triangle:  r(u, v) = c_0 + c_u u + c_v v + c_uu u² + c_uv uv + c_vv v².
class Triangle {
public:
    /// A bulge is the offset of an edge's middle node from the middle of its chord.
    explicit Triangle(const std::array<Vec3, 3>& corners, const std::array<Vec3, 3>& bulges = {});

    SurfacePoint at(const Uv& p) const {
        const auto& [c0, cu, cv, cuu, cuv, cvv] = m_coefficients;
        const Vec3 alongU = cu + 2 * p.u * cuu + p.v * cuv;
        const Vec3 alongV = cv + p.u * cuv + 2 * p.v * cvv;
        return {p, c0 + (p.u / 2) * (cu + alongU) + (p.v / 2) * (cv + alongV), alongU, alongV};
    }
    /// The point of the triangle that is nearest to `point`.
    SurfacePoint closestTo(const Vec3& point) const;
    /// Where the line through `origin` along the unit vector `direction` passes through it.
    std::optional<SurfacePoint> meet(const Vec3& origin, const Vec3& direction) const;
    Triangle mirroredInGround() const;

    const std::array<Vec3, 3>& corners() const { return m_corners; }
    /// c_0, c_u, c_v, c_uu, c_uv, c_vv.
    const std::array<Vec3, 6>& coefficients() const { return m_coefficients; }
    bool isFlat() const { return m_flat; }
    const Vec3& centre() const { return m_centre; }
    /// Of a ball round centre() that holds the triangle.
    double radius() const { return m_radius; }
    double area() const;

private:
    std::array<Vec3, 3> m_corners;
    std::array<Vec3, 6> m_coefficients;
    bool m_flat;
    Vec3 m_centre;
    double m_radius = 0;
};

} // namespace fw
