#include "numerics/quadrature.h"

#include "base/constants.h"

#include <algorithm>
#include <cmath>

namespace fw {
namespace {

constexpr int maxTriangleDegree = 20;

/// Newton's iteration on the roots of the Legendre polynomial P_n; the weight is 1 / ((1 - x²) P_n'(x)²).
std::vector<LinePoint> makeGaussRule(int count) {
    std::vector<LinePoint> rule;
    for (int i = 0; i < count; ++i) {
        double x = -std::cos(pi * (i + 0.75) / (count + 0.5));
        double slope = 1;
        for (int iteration = 0; iteration < 8; ++iteration) {
            const double value = std::legendre(count, x);
            slope = count * (x * value - std::legendre(count - 1, x)) / (x * x - 1);
            x -= value / slope;
        }
        rule.push_back({(x + 1) / 2, 1 / ((1 - x * x) * slope * slope)});
    }
    return rule;
}

/// Adds the three cyclic shifts of the barycentric point (a, b, 1 - a - b), each with the share `share` of the area.
void addOrbit(TriangleRule& rule, double a, double b, double share) {
    const double c = 1 - a - b;
    rule.insert(rule.end(), {{a, b, share / 2}, {b, c, share / 2}, {c, a, share / 2}});
}

/// Up to degree 6 the symmetric rules of Dunavant (Int. J. Numer. Methods Eng., 1985), above it collapsed Gauss rules.
TriangleRule makeTriangleRule(int exactDegree) {
    TriangleRule rule;
    if (exactDegree <= 2) {
        addOrbit(rule, 1.0 / 6, 1.0 / 6, 1.0 / 3);
    } else if (exactDegree <= 4) {
        addOrbit(rule, 0.445948490915965, 0.445948490915965, 0.223381589678011);
        addOrbit(rule, 0.091576213509771, 0.091576213509771, 0.109951743655322);
    } else if (exactDegree == 5) {
        rule.push_back({1.0 / 3, 1.0 / 3, 0.225 / 2});
        addOrbit(rule, 0.470142064105115, 0.470142064105115, 0.132394152788506);
        addOrbit(rule, 0.101286507323456, 0.101286507323456, 0.125939180544827);
    } else if (exactDegree == 6) {
        addOrbit(rule, 0.249286745170910, 0.249286745170910, 0.116786275726379);
        addOrbit(rule, 0.063089014491502, 0.063089014491502, 0.050844906370207);
        addOrbit(rule, 0.053145049844817, 0.310352451033784, 0.082851075618374);
        addOrbit(rule, 0.310352451033784, 0.053145049844817, 0.082851075618374);
    } else {
        for (const LinePoint& radial : gaussRule((exactDegree + 3) / 2))
            for (const LinePoint& across : gaussRule((exactDegree + 2) / 2))
                rule.push_back(
                    {radial.x * (1 - across.x), radial.x * across.x, radial.x * radial.weight * across.weight});
    }
    return rule;
}

template <class Make>
auto tabulate(int last, Make make) {
    std::vector<decltype(make(0))> table;
    for (int i = 0; i <= last; ++i)
        table.push_back(make(i));
    return table;
}

} // namespace

const std::vector<LinePoint>& gaussRule(int count) {
    static const auto rules = tabulate(maxGaussPoints, makeGaussRule);
    return rules[std::clamp(count, 1, maxGaussPoints)];
}

const TriangleRule& triangleRule(int exactDegree) {
    static const auto rules = tabulate(maxTriangleDegree, makeTriangleRule);
    return rules.at(exactDegree);
}

std::vector<double> polarAngleWeights(int intervals) {
    std::vector<double> weights;
    for (int i = 0; i <= intervals; ++i) {
        double sum = 1;
        for (int k = 1; 2 * k <= intervals; ++k)
            sum -= (2 * k == intervals ? 1.0 : 2.0) / (4.0 * k * k - 1) * std::cos(2 * pi * k * i / intervals);
        weights.push_back((i == 0 || i == intervals ? 1 : 2) * sum / intervals);
    }
    return weights;
}

} // namespace fw
