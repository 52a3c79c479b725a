#pragma once

#include "mom/kernels.h"
#include "numerics/quadrature.h"

namespace fw {

/// Chooses the points at which to integrate a singular kernel over a triangle, for an observer at any distance.
/// It holds scratch space, so each thread needs its own.
class PointRule {
public:
    /// Good to about 1e-4 for 1/R and its gradient. The result lasts until the next call.
    std::span<const RulePack> operator()(const Triangle& source, const Vec3& observer);

private:
    void addPolarPoints(const Triangle& source, const Vec3& observer);
    void add(const Uv& at, double weight);

    std::vector<RulePack> m_packs;
    int m_count = 0;
};

std::vector<RulePack> packed(const TriangleRule& rule);

/// The points of triangleRule(exactDegree) on a triangle.
std::vector<WeightedPoint> weightedPoints(const Triangle& shape, int exactDegree);

} // namespace fw
