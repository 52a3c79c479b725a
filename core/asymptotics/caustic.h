#pragma once

#include "base/vec3.h"

#include <array>
#include <optional>

namespace fw {

/// A conducting arc from 0° to 90° round the origin of the plane z = 0, in the wave E_z = exp(-jkx). By physical
/// optics it scatters
///
///     E = ∫ F exp(jkq) dθ,    F = -R √(k/2πl) exp(jπ/4) cos θ,    q = -(l + R cos θ),
///
/// where l, the distance from the arc, is many wavelengths.
struct Reflector {
    double wavenumber;
    double radius;

    Vec3 pointAt(double angle) const { return {radius * std::cos(angle), radius * std::sin(angle), 0}; }
    /// On the ray that is reflected at an angle.
    Vec3 along(double ray, double distance) const {
        return pointAt(ray) - distance * Vec3{std::cos(2 * ray), std::sin(2 * ray), 0};
    }
    double causticDistance(double ray) const { return radius * std::cos(ray) / 2; }
};

/// After Booysen (ACES Journal, 2005). With σ = (k/2)^⅔ q''² / |q'''|^(4/3), ζ = ⅔ σ^(3/2), s the sign of q'', and
/// A = 2π F exp(jkq + jsζ) (2 / k|q'''|)^⅓, a ray gives
enum class Expansion {
    /// F √(2π / k|q''|) exp(jkq + jsπ/4), which is infinite on the caustic;
    GeometricalOptics,
    /// A Ai(-σ), which is meant as the total, and is right only on the caustic;
    Textbook,
    /// A exp(jsπ/3) Ai(σ exp(jsπ/3));
    StationaryPhase,
    /// its share of the expansion of Chester, Friedman and Ursell for two saddle points.
    SteepestDescent
};
inline constexpr int expansionCount = 4;

/// None holds near the cusp at 0°, and none has the waves from the arc's ends.
struct RayFields {
    /// Where the other ray through the point is reflected, if that is on the arc.
    std::optional<double> secondRay;
    /// By expansion, the two rays' fields.
    std::array<std::array<Complex, 2>, expansionCount> rays{};

    Complex total(Expansion expansion) const {
        const std::array<Complex, 2>& own = rays.at(static_cast<int>(expansion));
        return expansion == Expansion::Textbook ? own[0] : own[0] + own[1];
    }
};

RayFields expandField(const Reflector& reflector, double ray, double distance);

} // namespace fw
