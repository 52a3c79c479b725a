#include "mom/integrals/close_pairs.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/integrals/nearness.h"
#include "mom/integrals/wire_integrals.h"

namespace fw {
namespace {

/// A triangle, or its image, at the points of the rules that close pairs need.
struct Sampled {
    explicit Sampled(const Triangle& triangle)
        : shape(triangle), coarse(weightedPoints(triangle, fillRuleDegree)), medium(weightedPoints(triangle, 4)),
          fine(weightedPoints(triangle, 5)) {}

    Triangle shape;
    std::vector<WeightedPoint> coarse;
    std::vector<WeightedPoint> medium;
    std::vector<WeightedPoint> fine;
};

ClosePair correctionFor(const Sampled& test, const Sampled& source, bool withCurl, double tightening,
                        SingularIntegrator& integrator) {
    ClosePair pair{};
    pair.inverse = areSeparated(test.shape, source.shape)
                       ? sumMoments(test.fine, source.fine, -1, withCurl)
                       : integrator.besideThinLayer(test.shape, source.shape, withCurl, tightening);
    pair.inverse -= sumMoments(test.coarse, source.coarse, -1, withCurl);
    // R is continuous, so plain rules do; two different ones have no points in common.
    pair.linear = sumMoments(test.fine, source.medium, 1, withCurl);
    pair.linear -= sumMoments(test.coarse, source.coarse, 1, withCurl);
    return pair;
}

template <class Source>
ClosePair correctionFor(const WireSegment& test, const Source& source, const Moments& exact) {
    const std::vector<WeightedPoint> testPoints = weightedPoints(test, fillRuleDegree);
    const std::vector<WeightedPoint> sourcePoints = weightedPoints(source, fillRuleDegree);
    ClosePair pair{.inverse = exact, .linear = sumMoments(weightedPoints(test, 9), weightedPoints(source, 6), 1)};
    pair.inverse -= sumMoments(testPoints, sourcePoints, -1);
    pair.linear -= sumMoments(testPoints, sourcePoints, 1);
    return pair;
}

/// Ranks take the cells in turns of this many, which evens out their work.
constexpr int cellsPerTask = 32;

/// One message for each task keeps both their number and their size moderate.
void exchange(const Ranks& ranks, std::vector<std::vector<ClosePair>>& pairs) {
    for (int first = 0; first < countOf(pairs); first += cellsPerTask) {
        const std::span cells = std::span(pairs).subspan(first, std::min(cellsPerTask, countOf(pairs) - first));
        std::ranges::move(ranks.from(first / cellsPerTask % ranks.count(), std::vector(cells.begin(), cells.end())),
                          cells.begin());
    }
}

} // namespace

double missedPotential(const Triangle& test, const Triangle& source, SingularIntegrator& integrator) {
    if (!areClose(test, source))
        return 0;
    const auto byRule = [&](int degree) {
        return sumMoments(weightedPoints(test, degree), weightedPoints(source, degree), -1, false).scalar;
    };
    return (areSeparated(test, source) ? byRule(5) : integrator(test, source, false).scalar) - byRule(fillRuleDegree);
}

std::vector<std::vector<ClosePair>> findClosePairs(const Basis& basis, const Ranks& ranks, Progress& progress) {
    const int count = basis.mesh.cells();
    if (std::ranges::all_of(basis.regions, &RegionBasis::isLayered))
        return std::vector<std::vector<ClosePair>>(count);
    const int triangles = countOf(basis.shapes);
    std::vector<bool> magnetic(count);
    for (const RegionBasis& region : basis.regions)
        for (const Element& element : region.elements)
            magnetic[element.cell] = magnetic[element.cell] || element.hasMagneticCurrent();
    const bool hasImages = std::ranges::any_of(basis.regions, &RegionBasis::mirrored);
    std::array<std::vector<Sampled>, 2> sampled;
    for (const Triangle& shape : basis.shapes) {
        sampled[0].emplace_back(shape);
        if (hasImages)
            sampled[1].emplace_back(shape.mirroredInGround());
    }
    std::array<std::vector<WireSegment>, 2> wires;
    for (int cell = triangles; cell < count; ++cell)
        wires[1].push_back(wires[0].emplace_back(basis.mesh.wireOf(cell)).mirroredInGround());
    const auto interact = [&](int t, int s, bool image) {
        const Face& a = basis.mesh.faceOf(t);
        const Face& b = basis.mesh.faceOf(s);
        return !a.inGrid && !b.inGrid && std::ranges::any_of(std::array{a.front, a.back}, [&](int region) {
            return region != insideConductor && (region == b.front || region == b.back) &&
                   !basis.regions[region].isLayered && (!image || basis.regions[region].mirrored);
        });
    };

    std::vector<std::vector<ClosePair>> pairs(count);
    std::vector<SingularIntegrator> integrators(threadCount(), SingularIntegrator(singularTolerance));
    std::vector<PointRule> rules(threadCount());
    const std::vector<double> tightenings = tighteningsOf(basis);
    const auto areNear = [&](int t, int s, int image) {
        if (t < triangles)
            return areClose(basis.shapes[t], sampled[image][s].shape);
        return s < triangles ? areClose(wires[0][t - triangles], sampled[image][s].shape)
                             : areClose(wires[0][t - triangles], wires[image][s - triangles]);
    };
    const auto correctionOf = [&](int t, int s, int image, int thread) {
        if (t < triangles)
            return correctionFor(sampled[0][t], sampled[image][s], magnetic[t] || magnetic[s],
                                 std::min(tightenings[t], tightenings[s]), integrators[thread]);
        const WireSegment& test = wires[0][t - triangles];
        if (s < triangles)
            return correctionFor(test, sampled[image][s].shape,
                                 wireMoments(test, sampled[image][s].shape, rules[thread]));
        return correctionFor(test, wires[image][s - triangles], wireMoments(test, wires[image][s - triangles]));
    };
    const NearCells near(basis);
    parallelFor(count, [&](int t, int thread) {
        if (!ranks.takes(t / cellsPerTask))
            return;
        progress.advance(static_cast<double>(t) / count);
        for (int image = 0; basis.isTested(t) && image < (hasImages ? 2 : 1); ++image) {
            for (const int s : near.candidatesOf(t, image != 0)) {
                if (s > t || !areNear(t, s, image) || !interact(t, s, image != 0))
                    continue;
                progress.throwIfCancelled();
                ClosePair& pair = pairs[t].emplace_back(correctionOf(t, s, image, thread));
                pair.source = s;
                pair.image = image != 0;
            }
        }
        pairs[t].shrink_to_fit();
    });
    if (ranks.count() > 1)
        exchange(ranks, pairs);
    return pairs;
}

PairsByCell fromBothSides(const std::vector<std::vector<ClosePair>>& pairs) {
    PairsByCell both(pairs.size());
    for (int cell = 0; cell < countOf(pairs); ++cell) {
        for (const ClosePair& pair : pairs[cell]) {
            both[cell].push_back({pair.source, &pair});
            if (pair.source != cell)
                both[pair.source].push_back({cell, &pair});
        }
    }
    return both;
}

} // namespace fw
