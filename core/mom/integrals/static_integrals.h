#pragma once

#include "mom/integrals/point_rule.h"
#include "numerics/cubature.h"

namespace fw {

/// Integrals of one power Rⁿ over a pair of triangles, for test function f_i and source function f_j:
/// ∫∫ Rⁿ du dv du' dv',   ∫∫ f_i·f_j Rⁿ dS dS'   and   ∫∫ f_i·(∇Rⁿ × f_j) dS dS'.
struct Moments {
    double scalar = 0;
    ByEdgePair<double> vector{};
    ByEdgePair<double> curl{};

    /// One point of the outer integral.
    void add(const WeightedPoint& test, const fw::Potentials& potentials);
    Moments& operator-=(const Moments& other);
};

/// By a product of two rules, for n = -1 or 1. Coincident points are left out.
Moments sumMoments(std::span<const WeightedPoint> test, std::span<const WeightedPoint> source, int power,
                   bool withCurl = true);

/// In closed form, for a flat triangle and an observer anywhere but on its edges. In the triangle's plane the curl is
/// the principal value. The integrals are those of Wilton, Rao, Glisson, Schaubert, Al-Bundak and Butler (IEEE Trans.
/// Antennas Propag., 1984) and, for the gradient, of Graglia (the same journal, 1993). FlatSource in the source file
/// has the formulas.
fw::Potentials flatPotentials(const Triangle& source, const Vec3& observer);

/// Of a flat or curved triangle.
fw::Potentials potentialsAt(const Triangle& source, const Vec3& observer, PointRule& rule);

/// The moments of 1/R, from the source's potentials at the test points.
Moments sumOverPotentials(std::span<const WeightedPoint> test, const Triangle& source, PointRule& rule);

/// Integrates 1/R over pairs of triangles that coincide, touch or lie close, whether flat, curved or thin. The inner
/// integral is a potential, in closed form or by PointRule. The outer one is adaptive. Each thread needs its own.
class SingularIntegrator {
public:
    /// `tolerance` bounds an error estimate that is about ten times the true relative error.
    explicit SingularIntegrator(double tolerance) : m_tolerance(tolerance) {}

    /// Without `withCurl` the curl is left zero.
    Moments operator()(const Triangle& test, const Triangle& source, bool withCurl);
    /// The same beside a thin layer, with the tolerance times `tightening`. The currents on the layer's two sides leave
    /// only the difference of such integrals, which is smaller than they are as the layer is than the triangles.
    Moments besideThinLayer(const Triangle& test, const Triangle& source, bool withCurl, double tightening);
    /// The same with the outer integral over the test triangle, which should be the smaller.
    Moments overTest(const Triangle& test, const Triangle& source, bool withCurl, double tightening);
    /// The points of that outer integral.
    TriangleRule lastRule() const;

private:
    /// How the unit square (x, y) covers the outer triangle: x runs from the corner `apex` to the opposite edge.
    struct SquareMap {
        int apex = 0;
        /// Crowds the points towards that edge, where the inner triangle's potential is singular.
        bool graded = false;

        /// Corners that are within `reach` count as shared.
        static SquareMap between(const Triangle& outer, const Triangle& inner, double reach);
        /// With the map's Jacobian as its weight.
        TrianglePoint operator()(double x, double y) const;
    };

    /// Its values are a Moments as a flat list: scalar, vector, and perhaps curl.
    template <std::size_t N>
    Moments integrate(const Triangle& outer, const Triangle& inner, SquareCubature<N>& cubature);

    double m_tolerance;
    double m_tightening = 1;
    PointRule m_rule;
    SquareCubature<10> m_withoutCurl;
    SquareCubature<19> m_withCurl;
    SquareMap m_map;
    bool m_hadCurl = false;
};

} // namespace fw
