#include "mom/environments/stackup/close_images.h"

#include "base/containers.h"
#include "mom/integrals/close_pairs.h"
#include "mom/integrals/nearness.h"
#include "mom/integrals/wire_integrals.h"

namespace fw {
namespace {

/// J div f is 2 on both cells.
constexpr double chargeOfScalar = 4;

/// With the twists of ImageStrengths, for the M of the source and for that of the test cell.
struct ImageMoments : Moments {
    std::array<std::array<double, 3>, 2> twist{};

    /// Of one pair of points, with the distance and the depth of the image.
    void addTwist(const WeightedPoint& test, const WeightedPoint& source, double distance, double depth, double sign) {
        const Vec3 round{source.position.y - test.position.y, test.position.x - source.position.x, 0};
        const double value = 2 * sign / (distance * (distance + depth));
        for (int i = 0; i < 3; ++i) {
            twist[0][i] += value * test.weight * dot(round, source.basis[i]);
            twist[1][i] += value * source.weight * dot(round, test.basis[i]);
        }
    }
};

/// Moves a cell to where it sees one image of a series as the source itself.
struct ImageMap {
    const ImageSeries& series;
    int image;

    Vec3 point(const Vec3& p) const { return {p.x, p.y, series.heightFor(image, p.z)}; }
    Vec3 vector(const Vec3& v) const { return series.isMirrored() ? mirrored(v) : v; }
    Triangle operator()(const SurfaceMesh& mesh, int triangle) const {
        const auto& [nodes, face, bulges] = mesh.triangles[triangle];
        return Triangle({point(mesh.nodes[nodes[0]]), point(mesh.nodes[nodes[1]]), point(mesh.nodes[nodes[2]])},
                        {vector(bulges[0]), vector(bulges[1]), vector(bulges[2])});
    }
    WireSegment operator()(const WireSegment& wire) const {
        return {{point(wire.axis.from), point(wire.axis.to), vector(wire.axis.bulge)}, wire.wireRadius};
    }
    void operator()(std::span<const WeightedPoint> points, std::vector<WeightedPoint>& moved) const {
        moved.clear();
        for (const auto& [position, weight, basis] : points)
            moved.push_back({point(position), weight, {vector(basis[0]), vector(basis[1]), vector(basis[2])}});
    }
};

struct CellSamples {
    std::vector<WeightedPoint> coarse;
    std::vector<WeightedPoint> medium;
    std::vector<WeightedPoint> fine;
    double leastSpacing = 0;
    int band = none;
};

/// The first part of ∇(1/R) × f' just off a sheet, which its principal value lacks.
void addJump(const Triangle& shape, double side, Moments& moments) {
    for (const TrianglePoint& point : triangleRule(4)) {
        const SurfacePoint here = shape.at({point.u, point.v});
        for (int i = 0; i < 3; ++i)
            for (int j = 0; j < 3; ++j)
                moments.curl[i][j] +=
                    2 * pi * side * point.weight * cross(here.basis(i), here.basis(j)).z / here.jacobian();
    }
}

/// From the list of CloseImages::Found. Returns what follows them there.
const double* addMoments(const ImageStrengths& strengths, const double* list, bool withCurl,
                         ByKindPair<ByEdgePair<Complex>>& sums) {
    const auto& [vector, charge, curl, twist] = strengths;
    const double scalar = list[0];
    const double* vectors = list + 1;
    const double* curls = vectors + 9;
    const double* twists = curls + 9;
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j) {
            sums[0][0][i][j] += vector[0] * vectors[3 * i + j] + charge[0] * scalar;
            if (!withCurl)
                continue;
            sums[1][1][i][j] += vector[1] * vectors[3 * i + j] + charge[1] * scalar;
            sums[0][1][i][j] += curl[0] * curls[3 * i + j] + twist[0] * twists[j];
            sums[1][0][i][j] += curl[1] * curls[3 * i + j] + twist[1] * twists[3 + i];
        }
    }
    return withCurl ? twists + 6 : curls;
}

} // namespace

/// Each thread has its own.
class CloseImages::Integrator {
public:
    Integrator(const Basis& basis, const CloseImages& owner, std::span<const CellSamples> samples,
               std::span<const double> tightenings)
        : m_basis(basis), m_mesh(basis.mesh), m_owner(owner), m_samples(samples), m_tightenings(tightenings) {}

    void addPair(int later, int earlier, Found& found) {
        // A wire is always the observer, and of two triangles the smaller, over which the other's potential varies
        // less.
        const bool isTurned =
            !m_mesh.isWire(later) && m_basis.shapes[earlier].radius() < m_basis.shapes[later].radius();
        m_test = isTurned ? earlier : later;
        m_source = isTurned ? later : earlier;
        m_withCurl = m_owner.m_bands.hasMagneticCurrent(later) || m_owner.m_bands.hasMagneticCurrent(earlier);
        const int bands = m_samples[m_test].band * countOf(m_owner.m_bands.all()) + m_samples[m_source].band;
        for (int series = m_owner.m_firstSeries[bands]; series < m_owner.m_firstSeries[bands + 1]; ++series) {
            ImageMap map{m_owner.m_series[series], 0};
            for (; map.image < map.series.size(); ++map.image) {
                std::optional<ImageMoments> moments = m_mesh.isWire(m_test) ? ofWire(map) : ofTriangle(map);
                if (!moments)
                    break;
                if (map.image == 0)
                    append(missedOfDistance(map), found.moments);
                subtractFillRule(map, -1, *moments);
                append(*moments, found.moments);
            }
            if (map.image > 0)
                found.runs.push_back({m_test, m_source, series, map.image, leastSpacing()});
        }
    }

private:
    double leastSpacing() const { return std::min(m_samples[m_test].leastSpacing, m_samples[m_source].leastSpacing); }

    /// R is continuous, so plain rules do; two different ones have no points in common.
    ImageMoments missedOfDistance(const ImageMap& map) {
        map(m_samples[m_test].fine, m_moved);
        ImageMoments moments{sumMoments(m_moved, m_samples[m_source].medium, 1, m_withCurl)};
        subtractFillRule(map, 1, moments);
        return moments;
    }

    /// Nothing unless the image is close.
    std::optional<ImageMoments> ofWire(const ImageMap& map) {
        const WireSegment test = map(m_mesh.wireOf(m_test));
        if (m_mesh.isWire(m_source)) {
            const WireSegment source = m_mesh.wireOf(m_source);
            return areClose(test, source) ? std::optional(ImageMoments{wireMoments(test, source)}) : std::nullopt;
        }
        if (!areClose(test, m_basis.shapes[m_source]))
            return std::nullopt;
        ImageMoments moments{wireMoments(test, m_basis.shapes[m_source], m_rule)};
        addTwist(map, false, moments);
        return moments;
    }

    std::optional<ImageMoments> ofTriangle(const ImageMap& map) {
        const Triangle test = map(m_mesh, m_test);
        const Triangle& source = m_basis.shapes[m_source];
        if (!areClose(test, source))
            return std::nullopt;
        const bool isSeparated = areSeparated(test, source);
        ImageMoments moments;
        if (isSeparated) {
            map(m_samples[m_test].fine, m_moved);
            moments = {sumMoments(m_moved, m_samples[m_source].fine, -1, m_withCurl)};
        } else if (map.image == 0) {
            moments = {m_singular.overTest(test, source, m_withCurl,
                                           std::min(m_tightenings[m_test], m_tightenings[m_source]))};
            if (map.series.size() > 1)
                m_outerPoints = weightedPoints(m_basis.shapes[m_test], m_singular.lastRule());
        } else {
            // The images nearly cancel, and with the same points so do their errors.
            map(m_outerPoints, m_moved);
            moments = {sumOverPotentials(m_moved, source, m_rule)};
        }
        if (m_withCurl && m_test == m_source && map.image == 0 && m_owner.m_bands.all()[m_samples[m_test].band].isLevel)
            addJump(source, map.series.side(), moments);
        addTwist(map, isSeparated, moments);
        return moments;
    }

    /// Its potential is continuous, so a plain outer rule will do.
    void addTwist(const ImageMap& map, bool isSeparated, ImageMoments& moments) {
        if (!m_withCurl || map.series.isDirect())
            return;
        const Triangle& source = m_basis.shapes[m_source];
        map(m_samples[m_test].fine, m_moved);
        for (const WeightedPoint& p : m_moved) {
            const auto add = [&](const WeightedPoint& q) {
                if (const Vec3 d = p.position - q.position; q.weight > 0 && dot(d, d) > 0)
                    moments.addTwist(p, q, length(d), std::abs(d.z), 1);
            };
            if (isSeparated) {
                std::ranges::for_each(m_samples[m_source].fine, add);
                continue;
            }
            for (const RulePack& pack : m_rule(source, p.position))
                for (int lane = 0; lane < packWidth; ++lane)
                    add(weightedPoint(source, TrianglePoint{pack.u[lane], pack.v[lane], pack.weight[lane]}));
        }
    }

    /// For Rⁿ with n = ±1, and the points kept apart as in LayeredGreen.
    void subtractFillRule(const ImageMap& map, int power, ImageMoments& moments) {
        const CellSamples& test = m_samples[m_test];
        const double spacing = leastSpacing();
        map(test.coarse, m_moved);
        for (int point = 0; point < fillRulePoints; ++point) {
            const WeightedPoint& p = m_moved[point];
            for (const WeightedPoint& q : m_samples[m_source].coarse) {
                const Vec3 d = p.position - q.position;
                const double rise = test.coarse[point].position.z - q.position.z;
                const double distance =
                    std::sqrt(std::max(d.x * d.x + d.y * d.y, spacing * spacing - rise * rise) + d.z * d.z);
                const double value = power < 0 ? 1 / distance : distance;
                moments.scalar -= p.weight * q.weight * value;
                for (int j = 0; j < 3; ++j) {
                    const Vec3 curl = -power * value / (distance * distance) * cross(d, q.basis[j]);
                    for (int i = 0; i < 3; ++i) {
                        moments.vector[i][j] -= value * dot(p.basis[i], q.basis[j]);
                        moments.curl[i][j] += m_withCurl ? dot(p.basis[i], curl) : 0;
                    }
                }
                if (m_withCurl && power < 0 && !map.series.isDirect())
                    moments.addTwist(p, q, distance, std::abs(d.z), -1);
            }
        }
    }

    void append(const ImageMoments& moments, std::vector<double>& list) const {
        const auto add = [&](const auto& rows) {
            for (const std::array<double, 3>& row : rows)
                list.insert(list.end(), row.begin(), row.end());
        };
        list.push_back(chargeOfScalar * moments.scalar);
        add(moments.vector);
        if (m_withCurl) {
            add(moments.curl);
            add(moments.twist);
        }
    }

    const Basis& m_basis;
    const SurfaceMesh& m_mesh;
    const CloseImages& m_owner;
    std::span<const CellSamples> m_samples;
    std::span<const double> m_tightenings;
    SingularIntegrator m_singular{singularTolerance};
    PointRule m_rule;
    int m_test = none;
    int m_source = none;
    bool m_withCurl = false;
    /// Those that the nearest image of the series needed, on the test cell itself.
    std::vector<WeightedPoint> m_outerPoints;
    std::vector<WeightedPoint> m_moved;
};

CloseImages::CloseImages(const Basis& basis, int region, const CellBands& bands, Progress& progress) : m_bands(bands) {
    for (const CellBand& test : bands.all()) {
        for (const CellBand& source : bands.all()) {
            m_firstSeries.push_back(countOf(m_series));
            std::ranges::move(ImageSeries::between(bands, test, source), std::back_inserter(m_series));
        }
    }
    m_firstSeries.push_back(countOf(m_series));

    const std::vector<Element>& elements = basis.regions[region].elements;
    std::vector<CellSamples> samples(basis.mesh.cells());
    for (const Element& element : elements) {
        const std::vector<WeightedPoint> points = basis.pointsOf(element.cell, fillRuleDegree);
        const bool isWire = basis.mesh.isWire(element.cell);
        samples[element.cell] = {points, basis.pointsOf(element.cell, isWire ? 6 : 4),
                                 basis.pointsOf(element.cell, isWire ? 9 : 5), leastSpacingOf(points),
                                 bands.bandOf(points)};
    }
    const std::vector<double> tightenings = tighteningsOf(basis);
    // No image is nearer than its source.
    const NearCells near(basis);
    std::vector<Integrator> integrators(threadCount(), {basis, *this, samples, tightenings});
    m_found.resize(elements.size());
    parallelFor(countOf(elements), [&](int element, int thread) {
        progress.advance(static_cast<double>(element) / countOf(elements));
        const int cell = elements[element].cell;
        if (!basis.isTested(cell))
            return;
        for (const int other : near.candidatesOf(cell, false))
            if (other <= cell && samples[other].band != none)
                integrators[thread].addPair(cell, other, m_found[element]);
        m_found[element].moments.shrink_to_fit();
    });
}

void CloseImages::forEachPair(const LayeredMedium& medium, const Visitor& visit) const {
    std::vector<std::vector<ImageStrengths>> strengths;
    std::vector<Complex> linearFactors;
    for (const ImageSeries& series : m_series) {
        strengths.push_back(series.strengthsIn(medium));
        linearFactors.push_back(-series.squaredWavenumberIn(medium) / 2.0);
    }
    for (const auto& [runs, moments] : m_found) {
        const double* next = moments.data();
        ByKindPair<ByEdgePair<Complex>> missed{};
        for (auto run = runs.begin(); run != runs.end(); ++run) {
            const bool withCurl = m_bands.hasMagneticCurrent(run->test) || m_bands.hasMagneticCurrent(run->source);
            const ImageSeries& series = m_series[run->series];
            const std::span own = std::span(strengths[run->series]).first(run->images);
            // exp(-jkR) / R goes on with -k²R/2. The rule misses alike of that for the images within about two spacings
            // of the first, and little for the rest.
            ImageStrengths ofDistance{};
            for (int image = 0; image < run->images; ++image)
                ofDistance.add(linearFactors[run->series] /
                                   (1 + std::pow(series.depthOf(image) / (2 * run->leastSpacing), 2)),
                               own[image]);
            next = addMoments(ofDistance, next, withCurl, missed);
            for (const ImageStrengths& image : own)
                next = addMoments(image, next, withCurl, missed);
            if (run + 1 == runs.end() || run[1].test != run->test || run[1].source != run->source) {
                visit(run->test, run->source, missed);
                missed = {};
            }
        }
    }
}

} // namespace fw
