#include "mom/static_integrals.h"

namespace fw {
namespace {

constexpr int firstVector = 1;
constexpr int firstCurl = 10;
constexpr std::size_t mostCells = 200;

/// How the unit square (x, y) covers the outer triangle: x runs from the corner `apex` to the opposite edge.
struct SquareMap {
    int apex = 0;
    /// Crowds the points towards that edge, where the inner triangle's potential is singular.
    bool graded = false;
};

SquareMap mapFor(const Triangle& outer, const Triangle& inner) {
    std::array<bool, 3> shared{};
    for (int corner = 0; corner < 3; ++corner)
        shared[corner] = std::ranges::count(inner.corners(), outer.corners()[corner]) > 0;
    const auto sharedCount = std::ranges::count(shared, true);
    if (sharedCount == 1 || sharedCount == 2)
        return {static_cast<int>(std::ranges::find(shared, sharedCount == 1) - shared.begin()), sharedCount == 2};
    // Opposite the shortest edge, so that x runs along a thin triangle.
    const auto edgeLength = [&](int edge) {
        return length(outer.corners()[edgeEnd(edge)] - outer.corners()[edgeStart(edge)]);
    };
    return {std::ranges::min(std::array{0, 1, 2}, {}, edgeLength)};
}

} // namespace

void Moments::add(const WeightedPoint& test, const Potentials& potentials) {
    scalar += test.weight * potentials.scalar;
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j) {
            vector[i][j] += dot(test.basis[i], potentials.vector[j]);
            curl[i][j] += dot(test.basis[i], potentials.curl[j]);
        }
    }
}

Moments& Moments::operator-=(const Moments& other) {
    scalar -= other.scalar;
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j) {
            vector[i][j] -= other.vector[i][j];
            curl[i][j] -= other.curl[i][j];
        }
    }
    return *this;
}

Moments sumMoments(std::span<const WeightedPoint> test, std::span<const WeightedPoint> source, int power) {
    Moments sum;
    for (const WeightedPoint& p : test) {
        Potentials potentials;
        for (const WeightedPoint& q : source) {
            const Vec3 d = p.position - q.position;
            const double distance = length(d);
            if (distance == 0)
                continue;
            const double inverse = 1 / distance;
            const double value = power < 0 ? inverse : distance;
            const Vec3 gradient = (power * value * inverse * inverse) * d;
            potentials.scalar += q.weight * value;
            for (int j = 0; j < 3; ++j) {
                potentials.vector[j] += value * q.basis[j];
                potentials.curl[j] += cross(gradient, q.basis[j]);
            }
        }
        sum.add(p, potentials);
    }
    return sum;
}

/// Let h be the observer's height over the plane, ρ its foot and Ω the solid angle of the triangle, signed like h.
/// An edge has the outward normal m, lies t from ρ, runs from l₋ to l₊ and has the potential f = ∫ dl / R. Then
///     ∫ dS / R = Σ t f - h Ω,     ∫ (r' - ρ) dS / R = ½ Σ m ((t² + h²) f + l₊R₊ - l₋R₋),     ∇ ∫ dS / R = -Σ m f - Ω
///     n.
Potentials flatPotentials(const Triangle& source, const Vec3& observer) {
    const std::array<Vec3, 3>& corners = source.corners();
    const std::array to{corners[0] - observer, corners[1] - observer, corners[2] - observer};
    const std::array distance{length(to[0]), length(to[1]), length(to[2])};
    const Vec3 scaledNormal = cross(corners[1] - corners[0], corners[2] - corners[0]);
    const double jacobian = length(scaledNormal);
    const Vec3 normal = scaledNormal / jacobian;
    const double height = -dot(to[0], normal);
    const double solidAngle =
        std::abs(height) < 1e-9 * source.radius()
            ? 0
            : 2 * std::atan2(height * jacobian, distance[0] * distance[1] * distance[2] +
                                                    dot(to[0], to[1]) * distance[2] + dot(to[1], to[2]) * distance[0] +
                                                    dot(to[2], to[0]) * distance[1]);
    double scalar = -height * solidAngle;
    Vec3 moment;
    Vec3 gradient = -solidAngle * normal;
    for (int edge = 0; edge < 3; ++edge) {
        const int a = edgeStart(edge);
        const int b = edgeEnd(edge);
        const double span = length(corners[b] - corners[a]);
        const Vec3 along = (corners[b] - corners[a]) / span;
        const Vec3 outward = cross(along, normal);
        const double offset = dot(to[a], outward);
        const double potential = std::log1p(2 * span / std::max(distance[a] + distance[b] - span, 1e-16 * span));
        scalar += offset * potential;
        moment += 0.5 *
                  ((offset * offset + height * height) * potential + dot(to[b], along) * distance[b] -
                   dot(to[a], along) * distance[a]) *
                  outward;
        gradient += -potential * outward;
    }
    Potentials result{scalar / jacobian};
    for (int j = 0; j < 3; ++j) {
        result.vector[j] = (moment - scalar * (to[j] + height * normal)) / jacobian;
        result.curl[j] = cross(to[j], gradient) / jacobian;
    }
    return result;
}

Moments SingularIntegrator::operator()(const Triangle& test, const Triangle& source, bool withCurl) {
    // The potential of the larger triangle varies less over the smaller one.
    const bool swapped = source.radius() < test.radius();
    const Cubature::Values values = swapped ? integrate(source, test, withCurl) : integrate(test, source, withCurl);
    Moments moments{values[0]};
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j) {
            const int index = swapped ? 3 * j + i : 3 * i + j;
            moments.vector[i][j] = values[firstVector + index];
            moments.curl[i][j] = values[firstCurl + index];
        }
    }
    return moments;
}

Potentials potentialsAt(const Triangle& source, const Vec3& observer, PointRule& rule) {
    return source.isFlat() ? flatPotentials(source, observer) : sumPotentials(source, rule(source, observer), observer);
}

SingularIntegrator::Cubature::Values SingularIntegrator::integrate(const Triangle& outer, const Triangle& inner,
                                                                   bool withCurl) {
    const SquareMap map = mapFor(outer, inner);
    const Uv apex = referenceCorners[map.apex];
    const Uv toStart = referenceCorners[edgeStart(map.apex)] - apex;
    const Uv toEnd = referenceCorners[edgeEnd(map.apex)] - apex;
    const auto integrand = [&](double x, double y) {
        const double radial = map.graded ? x * (2 - x) : x;
        const double weight = map.graded ? radial * 2 * (1 - x) : radial;
        const SurfacePoint here = outer.at(apex + radial * ((1 - y) * toStart + y * toEnd));
        const Potentials potentials = potentialsAt(inner, here.position, m_rule);
        Cubature::Values values{weight * potentials.scalar};
        for (int i = 0; i < 3; ++i) {
            const Vec3 basis = weight * here.basis(i);
            for (int j = 0; j < 3; ++j) {
                values[firstVector + 3 * i + j] = dot(basis, potentials.vector[j]);
                values[firstCurl + 3 * i + j] = dot(basis, potentials.curl[j]);
            }
        }
        return values;
    };
    const auto inverseScales = [&](const Cubature::Values& estimate) {
        Cubature::Values scales{1 / estimate[0]};
        std::fill(scales.begin() + firstVector, scales.end(), scales[0] / (outer.radius() * inner.radius()));
        std::fill(scales.begin() + firstCurl, scales.end(), withCurl ? scales[0] / outer.radius() : 0);
        return scales;
    };
    // A self term is singular along all three edges, and its errors there have one sign.
    const double tolerance = outer.corners() == inner.corners() ? m_tolerance / 8 : m_tolerance;
    return m_cubature.integrate(integrand, inverseScales, tolerance, mostCells);
}

} // namespace fw
