#pragma once

#include <vector>

namespace fw {

struct LinePoint {
    double x;
    double weight;
};

inline constexpr int maxGaussPoints = 32;

/// Gauss-Legendre rule on [0, 1], exact to degree 2 count - 1. The count is clamped to 1 ... maxGaussPoints.
const std::vector<LinePoint>& gaussRule(int count);

/// A point of the reference triangle u, v >= 0, u + v <= 1. The weights of a rule sum to its area, 1/2.
struct TrianglePoint {
    double u;
    double v;
    double weight;
};
using TriangleRule = std::vector<TrianglePoint>;

/// A rule with positive weights and inner points, exact to the given degree (at most 20).
/// Degrees 2, 4, 5 and 6 take 3, 6, 7 and 12 points.
const TriangleRule& triangleRule(int exactDegree);

/// Clenshaw-Curtis weights w_i with  ∫ f(θ) sin θ dθ = Σ w_i f(iπ/n)  over [0, π], i = 0 ... n, for an even n.
/// Exact for polynomials in cos θ up to degree n.
std::vector<double> polarAngleWeights(int intervals);

} // namespace fw
