#pragma once

#include "base/constants.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fw {

template <class T>
struct Vector3 {
    T x{};
    T y{};
    T z{};

    constexpr T& operator[](int axis) { return axis == 0 ? x : axis == 1 ? y : z; }
    constexpr const T& operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
    template <class U>
    constexpr Vector3& operator+=(const Vector3<U>& other) {
        x += other.x;
        y += other.y;
        z += other.z;
        return *this;
    }
    constexpr Vector3 operator-() const { return {-x, -y, -z}; }
    friend constexpr Vector3 operator+(const Vector3& a, const Vector3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend constexpr Vector3 operator-(const Vector3& a, const Vector3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend constexpr Vector3 operator*(double s, const Vector3& a) { return {s * a.x, s * a.y, s * a.z}; }
    friend constexpr Vector3 operator/(const Vector3& a, double s) { return (1 / s) * a; }
    friend constexpr bool operator==(const Vector3&, const Vector3&) = default;
};

using Vec3 = Vector3<double>;
using ComplexVec3 = Vector3<Complex>;

template <class T>
constexpr ComplexVec3 operator*(Complex s, const Vector3<T>& a) {
    return {s * a.x, s * a.y, s * a.z};
}

/// Bilinear: complex operands are not conjugated.
template <class A, class B>
constexpr auto dot(const Vector3<A>& a, const Vector3<B>& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

template <class A, class B>
constexpr auto cross(const Vector3<A>& a, const Vector3<B>& b) {
    return Vector3<decltype(a.x * b.x)>{a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

inline double length(const Vec3& a) {
    return std::sqrt(dot(a, a));
}
inline double length(const ComplexVec3& a) {
    return std::sqrt(std::norm(a.x) + std::norm(a.y) + std::norm(a.z));
}
inline Vec3 normalized(const Vec3& a) {
    return a / length(a);
}
inline ComplexVec3 conjugate(const ComplexVec3& a) {
    return {std::conj(a.x), std::conj(a.y), std::conj(a.z)};
}

/// The mirror image in the plane z = 0.
template <class T>
constexpr Vector3<T> mirrored(const Vector3<T>& a) {
    return {a.x, a.y, -a.z};
}

/// A unit vector at right angles to `a`: horizontal, and along x if `a` is vertical.
inline Vec3 perpendicularTo(const Vec3& a) {
    const Vec3 horizontal{-a.y, a.x, 0};
    return length(horizontal) > 1e-9 * length(a) ? normalized(horizontal) : Vec3{1, 0, 0};
}

inline Vec3 closestOnSegment(const Vec3& point, const Vec3& a, const Vec3& b) {
    const Vec3 along = b - a;
    return a + std::clamp(dot(point - a, along) / dot(along, along), 0.0, 1.0) * along;
}

/// To the nearest nanometre, for messages.
inline Vec3 inMillimetres(const Vec3& a) {
    return Vec3{std::round(1e9 * a.x), std::round(1e9 * a.y), std::round(1e9 * a.z)} / 1e6;
}

/// The unit vectors of spherical coordinates in one direction. Angles are radians.
struct SphericalFrame {
    SphericalFrame(double thetaAngle, double phiAngle)
        : radial{std::sin(thetaAngle) * std::cos(phiAngle), std::sin(thetaAngle) * std::sin(phiAngle),
                 std::cos(thetaAngle)},
          phi{-std::sin(phiAngle), std::cos(phiAngle), 0}, theta(cross(phi, radial)) {}

    Vec3 radial;
    Vec3 phi;
    Vec3 theta;
};

/// An axis-aligned bounding box, empty until a point is added.
struct Bounds {
    static constexpr double far = std::numeric_limits<double>::max();
    Vec3 low{far, far, far};
    Vec3 high{-far, -far, -far};

    void add(const Vec3& point) {
        for (int axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], point[axis]);
            high[axis] = std::max(high[axis], point[axis]);
        }
    }
    bool empty() const { return low.x > high.x; }
    Vec3 centre() const { return 0.5 * low + 0.5 * high; }
    Vec3 extent() const { return empty() ? Vec3{} : high - low; }
    double diagonal() const { return length(extent()); }
    int longestAxis() const {
        const Vec3 size = extent();
        return size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    }
    double distanceTo(const Vec3& point) const {
        Vec3 outside;
        for (int axis = 0; axis < 3; ++axis)
            outside[axis] = std::max({low[axis] - point[axis], point[axis] - high[axis], 0.0});
        return length(outside);
    }
};

} // namespace fw
