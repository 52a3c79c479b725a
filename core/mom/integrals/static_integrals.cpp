#include "mom/integrals/static_integrals.h"

#include "surface/facing_cells.h"

namespace fw {
namespace {

/// Places in the flat list of a Moments.
constexpr int firstVector = 1;
constexpr int firstCurl = 10;
/// Of the adaptive outer integral. It bounds the time for a pair that does not reach the tolerance.
constexpr std::size_t mostCells = 200;

/// In radii. A lower observer is in the plane but for rounding, and gets the principal value Ω = 0.
constexpr double inPlaneHeight = 1e-9;

/// Let h be the observer's height over the plane, ρ its foot and Ω the solid angle of the triangle, signed like h.
/// An edge has the outward normal m, lies t from ρ, runs from l₋ to l₊ and has the potential f = ∫ dl / R. Then
///     ∫ dS / R = Σ t f - h Ω,     ∫ (r' - ρ) dS / R = ½ Σ m ((t² + h²) f + l₊R₊ - l₋R₋),
///     ∇ ∫ dS / R = -Σ m f - Ω n.
class FlatSource {
public:
    explicit FlatSource(const Triangle& shape)
        : m_corners(shape.corners()), m_leastHeight(inPlaneHeight * shape.radius()) {
        const Vec3 scaledNormal = cross(m_corners[1] - m_corners[0], m_corners[2] - m_corners[0]);
        m_jacobian = length(scaledNormal);
        m_normal = scaledNormal / m_jacobian;
        for (int edge = 0; edge < 3; ++edge) {
            const Vec3 chord = m_corners[edgeEnd(edge)] - m_corners[edgeStart(edge)];
            const double span = length(chord);
            m_sides[edge] = {span, chord / span, cross(chord / span, m_normal)};
        }
    }

    Potentials potentialsAt(const Vec3& observer) const {
        // Of an edge's length: one rounding error, which keeps the logarithm finite on the edge itself.
        constexpr double leastDetour = 1e-16;
        // The plain logarithm is quicker than log1p, and loses at most one digit above this.
        constexpr double leastPlainRatio = 0.1;
        const std::array to{m_corners[0] - observer, m_corners[1] - observer, m_corners[2] - observer};
        const std::array distance{length(to[0]), length(to[1]), length(to[2])};
        const double height = -dot(to[0], m_normal);
        // Van Oosterom and Strackee (IEEE Trans. Biomed. Eng., 1983).
        const double solidAngle =
            std::abs(height) < m_leastHeight
                ? 0
                : 2 * std::atan2(height * m_jacobian,
                                 distance[0] * distance[1] * distance[2] + dot(to[0], to[1]) * distance[2] +
                                     dot(to[1], to[2]) * distance[0] + dot(to[2], to[0]) * distance[1]);
        double scalar = -height * solidAngle;
        Vec3 moment;
        Vec3 gradient = -solidAngle * m_normal;
#pragma GCC unroll 3
        for (int edge = 0; edge < 3; ++edge) {
            const int a = edgeStart(edge);
            const int b = edgeEnd(edge);
            const auto& [span, along, outward] = m_sides[edge];
            const double offset = dot(to[a], outward);
            const double ratio = 2 * span / std::max(distance[a] + distance[b] - span, leastDetour * span);
            const double potential = ratio > leastPlainRatio ? std::log(1 + ratio) : std::log1p(ratio);
            scalar += offset * potential;
            moment += 0.5 *
                      ((offset * offset + height * height) * potential + dot(to[b], along) * distance[b] -
                       dot(to[a], along) * distance[a]) *
                      outward;
            gradient += -potential * outward;
        }
        const double scale = 1 / m_jacobian;
        const auto vectorOf = [&](int j) { return scale * (moment - scalar * (to[j] + height * m_normal)); };
        const auto curlOf = [&](int j) { return cross(to[j], scale * gradient); };
        return {scale * scalar, {vectorOf(0), vectorOf(1), vectorOf(2)}, {curlOf(0), curlOf(1), curlOf(2)}};
    }

private:
    struct Side {
        double span;
        Vec3 along;
        Vec3 outward;
    };

    std::array<Vec3, 3> m_corners;
    double m_leastHeight;
    double m_jacobian = 0;
    Vec3 m_normal;
    std::array<Side, 3> m_sides{};
};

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

Potentials flatPotentials(const Triangle& source, const Vec3& observer) {
    return FlatSource(source).potentialsAt(observer);
}

Potentials potentialsAt(const Triangle& source, const Vec3& observer, PointRule& rule) {
    return source.isFlat() ? flatPotentials(source, observer) : sumPotentials(source, rule(source, observer), observer);
}

Moments sumOverPotentials(std::span<const WeightedPoint> test, const Triangle& source, PointRule& rule) {
    const std::optional<FlatSource> flat = source.isFlat() ? std::optional(FlatSource(source)) : std::nullopt;
    Moments sum;
    for (const WeightedPoint& point : test)
        sum.add(point, flat ? flat->potentialsAt(point.position) : potentialsAt(source, point.position, rule));
    return sum;
}

SingularIntegrator::SquareMap SingularIntegrator::SquareMap::between(const Triangle& outer, const Triangle& inner,
                                                                     double reach) {
    std::array<bool, 3> shared{};
    for (int corner = 0; corner < 3; ++corner)
        shared[corner] = std::ranges::any_of(inner.corners(), [&](const Vec3& other) {
            const Vec3 between = other - outer.corners()[corner];
            return dot(between, between) <= reach * reach;
        });
    const auto sharedCount = std::ranges::count(shared, true);
    if (sharedCount == 1 || sharedCount == 2)
        return {static_cast<int>(std::ranges::find(shared, sharedCount == 1) - shared.begin()), sharedCount == 2};
    // Opposite the shortest edge, so that x runs along a thin triangle.
    const auto edgeLength = [&](int edge) {
        return length(outer.corners()[edgeEnd(edge)] - outer.corners()[edgeStart(edge)]);
    };
    return {std::ranges::min(std::array{0, 1, 2}, {}, edgeLength)};
}

inline TrianglePoint SingularIntegrator::SquareMap::operator()(double x, double y) const {
    const Uv from = referenceCorners[apex];
    const double radial = graded ? x * (2 - x) : x;
    const Uv at = from + radial * ((1 - y) * (referenceCorners[edgeStart(apex)] - from) +
                                   y * (referenceCorners[edgeEnd(apex)] - from));
    return {at.u, at.v, graded ? radial * 2 * (1 - x) : radial};
}

TriangleRule SingularIntegrator::lastRule() const {
    TriangleRule rule;
    const auto add = [&](double x, double y, double weight) { rule.emplace_back(m_map(x, y)).weight *= weight; };
    if (m_hadCurl)
        m_withCurl.forEachPoint(add);
    else
        m_withoutCurl.forEachPoint(add);
    return rule;
}

template <std::size_t N>
Moments SingularIntegrator::integrate(const Triangle& outer, const Triangle& inner, SquareCubature<N>& cubature) {
    using Values = std::array<double, N>;
    constexpr bool withCurl = N > firstCurl;
    // Across a thin layer the potential is nearly as singular as where triangles touch.
    const bool isInLayer = m_tightening < 1;
    m_map = SquareMap::between(outer, inner, isInLayer ? 2 * m_tightening * thinLayerShare * outer.radius() : 0);
    m_hadCurl = withCurl;
    const std::optional<FlatSource> flat = inner.isFlat() ? std::optional(FlatSource(inner)) : std::nullopt;
    const auto integrand = [&](double x, double y) {
        const auto [u, v, weight] = m_map(x, y);
        const SurfacePoint here = outer.at({u, v});
        const Potentials potentials =
            flat ? flat->potentialsAt(here.position) : potentialsAt(inner, here.position, m_rule);
        Values values{weight * potentials.scalar};
#pragma GCC unroll 3
        for (int i = 0; i < 3; ++i) {
            const Vec3 basis = weight * here.basis(i);
#pragma GCC unroll 3
            for (int j = 0; j < 3; ++j) {
                values[firstVector + 3 * i + j] = dot(basis, potentials.vector[j]);
                if constexpr (withCurl)
                    values[firstCurl + 3 * i + j] = dot(basis, potentials.curl[j]);
            }
        }
        return values;
    };
    const auto inverseScales = [&](const Values& estimate) {
        Values scales{1 / estimate[0]};
        std::fill(scales.begin() + firstVector, scales.end(), scales[0] / (outer.radius() * inner.radius()));
        std::fill(scales.begin() + firstCurl, scales.end(), scales[0] / outer.radius());
        return scales;
    };
    // A self term is singular along all three edges, and its errors there have one sign.
    constexpr double selfTermTightening = 8;
    const bool isSelfTerm = outer.corners() == inner.corners() ||
                            (isInLayer && length(outer.centre() - inner.centre()) < thinLayerShare * outer.radius());
    const double tolerance = m_tightening * (isSelfTerm ? m_tolerance / selfTermTightening : m_tolerance);
    const Values values = cubature.integrate(integrand, inverseScales, tolerance, mostCells);
    Moments moments{values[0]};
    for (int entry = 0; entry < 9; ++entry) {
        moments.vector[entry / 3][entry % 3] = values[firstVector + entry];
        if constexpr (withCurl)
            moments.curl[entry / 3][entry % 3] = values[firstCurl + entry];
    }
    return moments;
}

Moments SingularIntegrator::operator()(const Triangle& test, const Triangle& source, bool withCurl) {
    // The potential of the larger triangle varies less over the smaller one.
    const bool swapped = source.radius() < test.radius();
    const Triangle& outer = swapped ? source : test;
    const Triangle& inner = swapped ? test : source;
    Moments moments = withCurl ? integrate(outer, inner, m_withCurl) : integrate(outer, inner, m_withoutCurl);
    for (int i = 0; swapped && i < 3; ++i) {
        for (int j = 0; j < i; ++j) {
            std::swap(moments.vector[i][j], moments.vector[j][i]);
            std::swap(moments.curl[i][j], moments.curl[j][i]);
        }
    }
    return moments;
}

Moments SingularIntegrator::overTest(const Triangle& test, const Triangle& source, bool withCurl, double tightening) {
    m_tightening = tightening;
    const Moments moments = withCurl ? integrate(test, source, m_withCurl) : integrate(test, source, m_withoutCurl);
    m_tightening = 1;
    return moments;
}

Moments SingularIntegrator::besideThinLayer(const Triangle& test, const Triangle& source, bool withCurl,
                                            double tightening) {
    m_tightening = tightening;
    const Moments moments = (*this)(test, source, withCurl);
    m_tightening = 1;
    return moments;
}

} // namespace fw
