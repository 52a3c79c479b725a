#pragma once

#include "mom/integrals/kernels.h"
#include "numerics/quadrature.h"
#include "surface/wire_segment.h"

namespace fw {

/// A rule on [0, 1] for a function that varies like 1 / √((x - peak)² + width²): Gauss in τ, x = peak + width sinh τ.
/// This is the sinh transformation of Johnston and Elliott (Int. J. Numer. Methods Eng., 2005). It needs width > 0.
class SinhRule {
public:
    SinhRule(double peak, double width, double leastPoints);
    std::span<const LinePoint> points() const { return {m_points.data(), m_count}; }

private:
    std::array<LinePoint, maxGaussPoints> m_points;
    std::size_t m_count = 0;
};

/// Chooses the points at which to integrate a singular kernel over a triangle, for an observer at any distance.
/// It holds scratch space, so each thread needs its own.
class PointRule {
public:
    /// Good to about 1e-4 for 1/R and its gradient. The result lasts until the next call.
    std::span<const RulePack> operator()(const Triangle& source, const Vec3& observer);

private:
    void addPolarPoints(const Triangle& source, const Vec3& observer);

    std::vector<RulePack> m_packs;
    std::size_t m_count = 0;
};

std::vector<RulePack> packed(const TriangleRule& rule);

inline WeightedPoint weightedPoint(const Triangle& shape, const TrianglePoint& point) {
    const SurfacePoint here = shape.at({point.u, point.v});
    return {here.position,
            point.weight,
            {point.weight * here.basis(0), point.weight * here.basis(1), point.weight * here.basis(2)}};
}
std::vector<WeightedPoint> weightedPoints(const Triangle& shape, const TriangleRule& rule);
/// The points of triangleRule(exactDegree) on a triangle.
std::vector<WeightedPoint> weightedPoints(const Triangle& shape, int exactDegree);

/// A point of a segment, weighted like a triangle's: the weights of a rule sum to 1/2, and w J div f is 2 w.
WeightedPoint weightedPoint(const WireSegment& wire, const LinePoint& point);
/// For the fill rule's degree it has that rule's three points of equal weight.
std::vector<WeightedPoint> weightedPoints(const WireSegment& wire, int exactDegree);

} // namespace fw
