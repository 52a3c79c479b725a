#include "mom/environments/stackup/layered_radiation.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "model/environment.h"
#include "numerics/quadrature.h"
#include "numerics/spectra/circle_samples.h"

#include <limits>

namespace fw {
namespace {

std::vector<double> anglesAllRound(int count) {
    std::vector<double> angles(count);
    for (int i = 0; i < count; ++i)
        angles[i] = 2 * pi * i / count;
    return angles;
}

/// Adds a rule for elevations between two. Its points crowd towards the first as squares, which smooths a root there
/// and follows a steep fall. The integrand turns by `phase` over a radian.
void addElevations(double from, double to, double phase, std::vector<LinePoint>& rule) {
    // They follow the pattern over a thin layer or a good soil, which falls to zero within a degree of the horizon.
    constexpr int pointsInPiece = 18;
    constexpr double phaseInPiece = 12;
    const int pieces = 1 + static_cast<int>(phase * std::abs(to - from) / phaseInPiece);
    for (int piece = 0; piece < pieces; ++piece) {
        for (const LinePoint& point : gaussRule(pointsInPiece)) {
            const double t = (piece + point.x) / pieces;
            rule.push_back({from + (to - from) * t * t, 2 * t * std::abs(to - from) * point.weight / pieces});
        }
    }
}

/// The sources times the waves at their heights, about a vertical axis through `centre`. The reaction with the TM wave
/// towards û is the radiation sum of their electric moments along û + ẑ, and with the TE wave that of the magnetic
/// ones.
std::vector<CurrentPack> weightedByWaves(std::span<const CurrentPack> sources, const LayerWaves& waves,
                                         const Vec3& centre) {
    std::vector<CurrentPack> packs(sources.size(), {.hasMagnetic = true});
    double height = std::numeric_limits<double>::infinity();
    std::array<LayerWaves::Values, 2> values;
    const auto& [tm, te] = values;
    for (std::size_t index = 0; index < sources.size(); ++index) {
        const CurrentPack& pack = sources[index];
        for (int lane = 0; lane < packWidth; ++lane) {
            if (pack.position[2][lane] != height)
                values = waves.at(height = pack.position[2][lane]);
            const ComplexVec3 j{pack.electric[0][lane], pack.electric[1][lane], pack.electric[2][lane]};
            ComplexVec3 ofTm{tm.voltage * j.x, tm.voltage * j.y, tm.upright * j.z};
            ComplexVec3 ofTe{te.voltage * j.y, -te.voltage * j.x, 0};
            if (pack.hasMagnetic) {
                const ComplexVec3 m{pack.magnetic[0][lane], pack.magnetic[1][lane], pack.magnetic[2][lane]};
                ofTm += ComplexVec3{-tm.current * m.y, tm.current * m.x, 0};
                ofTe += ComplexVec3{te.current * m.x, te.current * m.y, -te.upright * m.z};
            }
            packs[index].set(lane, {pack.position[0][lane] - centre.x, pack.position[1][lane] - centre.y, 0}, ofTm,
                             ofTe);
        }
    }
    return packs;
}

/// Beyond this loss tangent a wave loses half its power in a wavelength, and counts as absorbed.
bool dampsGuidedWaves(const LayeredMedium::Stratum& stratum) {
    constexpr double mostLossAngle = 0.1;
    return std::abs(std::arg(stratum.medium.permittivity * stratum.medium.permeability)) > mostLossAngle;
}

} // namespace

LayeredRadiation::LayeredRadiation(LayeredMedium medium, std::span<const CurrentPack> sources,
                                   const std::array<bool, 2>& isClear)
    : m_medium(std::move(medium)), m_sources(sources), m_isClear{isClear[bottomFace] && !m_medium.walls[bottomFace],
                                                                 isClear[topFace] && !m_medium.walls[topFace]} {
    for (const CurrentPack& pack : sources)
        for (int lane = 0; lane < packWidth; ++lane)
            m_bounds.add({pack.position[0][lane], pack.position[1][lane], pack.position[2][lane]});
}

double LayeredRadiation::indexBeyond(int face) const {
    return (face == bottomFace ? m_medium.strata.front() : m_medium.strata.back()).medium.index().real();
}

std::vector<Complex> LayeredRadiation::reactions(const LayerWaves& waves, std::span<const double> phis) const {
    const Vec3 centre = m_bounds.centre();
    const std::vector<CurrentPack> packs = weightedByWaves(m_sources, waves, centre);
    const int enough =
        samplesOnCircle(std::abs(waves.along()) * std::hypot(m_bounds.extent().x, m_bounds.extent().y) / 2);
    const bool interpolates = enough < countOf(phis);
    std::vector<Complex> summed;
    for (const double phi : interpolates ? anglesAllRound(enough) : std::vector(phis.begin(), phis.end())) {
        const Vec3 outwards{std::cos(phi), std::sin(phi), 0};
        const auto [tm, te] = sumRadiation(packs, waves.along() * outwards);
        summed.insert(summed.end(), {tm.z - dot(tm, outwards), te.z - dot(te, outwards)});
    }
    const Matrix weights = interpolates ? circleWeights(enough, phis) : Matrix();
    std::vector<Complex> all(2 * phis.size());
    for (std::size_t i = 0; i < phis.size(); ++i) {
        const Complex turn =
            std::polar(1.0, waves.along() * (centre.x * std::cos(phis[i]) + centre.y * std::sin(phis[i])));
        for (const int wave : {tmWave, teWave}) {
            Complex own = interpolates ? 0 : summed[2 * i + wave];
            for (int sample = 0; sample < weights.rows; ++sample)
                own += weights(sample, static_cast<int>(i)) * summed[2UL * sample + wave];
            all[2 * i + wave] = turn * own;
        }
    }
    return all;
}

std::vector<Complex> LayeredRadiation::farFields(double theta, std::span<const double> phis) const {
    const int face = isBelowHorizon(std::cos(theta)) ? bottomFace : topFace;
    if (!m_isClear[face] || m_sources.empty())
        return std::vector<Complex>(2 * phis.size());
    std::vector<Complex> fields = reactions(LayerWaves::ofPlaneWave(m_medium, theta), phis);
    for (Complex& field : fields)
        field *= -m_medium.laplace() * indexBeyond(face) / (4 * pi);
    return fields;
}

std::vector<double> LayeredRadiation::directionsFor(double along) const {
    // The power's harmonics in φ end near κD, and equal steps integrate all below their number exactly.
    constexpr int leastDirections = 10;
    constexpr double directionsPerRadian = 1.5;
    return anglesAllRound(leastDirections + static_cast<int>(directionsPerRadian * along *
                                                             std::hypot(m_bounds.extent().x, m_bounds.extent().y)));
}

std::vector<Complex> LayeredRadiation::radiatedAmplitudes(double headroom) const {
    Bounds withFaces = m_bounds;
    double opticalDepth = 0;
    for (const auto& [medium, bottom, top] : m_medium.strata) {
        opticalDepth += std::isfinite(top - bottom) ? (top - bottom) * std::abs(medium.index()) : 0;
        for (const double z : {bottom, top})
            if (std::isfinite(z))
                withFaces.add({m_bounds.low.x, m_bounds.low.y, z});
    }
    // What runs to and fro between layers makes narrow lobes, as under a superstrate. One layer holds too little.
    constexpr double crossingsThatCount = 16;
    const double ringing = m_medium.strata.size() > 2 ? crossingsThatCount * opticalDepth : 0;
    const Vec3 size = withFaces.extent();
    std::vector<Complex> amplitudes;
    for (const int face : {topFace, bottomFace}) {
        if (!m_isClear[face] || m_sources.empty())
            continue;
        const double k = headroom * m_medium.wavenumber * indexBeyond(face);
        const double phase = k * std::hypot(size.x, size.y, 2 * size.z + ringing);
        const double ratio = m_medium.walls[1 - face] ? 1 : indexBeyond(1 - face) / indexBeyond(face);
        const double critical = std::acos(std::min(ratio, 1.0));
        std::vector<LinePoint> rule;
        addElevations(critical, pi / 2, phase, rule);
        if (critical > 0)
            for (const double end : {0.0, critical})
                addElevations(end, critical / 2, phase, rule);
        const std::vector<double> phis = directionsFor(k);
        const std::size_t first = amplitudes.size();
        amplitudes.resize(first + 2 * phis.size() * rule.size());
        parallelFor(countOf(rule), [&](int ring, int) {
            const auto [elevation, weight] = rule[ring];
            const double scale = std::sqrt(weight * std::cos(elevation) * pi / (countOf(phis) * vacuumImpedance));
            std::ranges::transform(farFields(pi / 2 + (face == topFace ? -elevation : elevation), phis),
                                   &amplitudes[first + 2 * phis.size() * ring],
                                   [&](Complex field) { return scale * field; });
        });
    }
    return amplitudes;
}

std::vector<Complex> LayeredRadiation::guidedAmplitudes(double headroom) const {
    std::vector<Complex> amplitudes;
    if (m_sources.empty() || std::ranges::any_of(m_medium.strata, dampsGuidedWaves))
        return amplitudes;
    const LayeredMedium lossless = withoutLosses(m_medium);
    const std::vector<double> phis = directionsFor(headroom * lossless.largestWavenumber());
    for (const LayerWaves& waves : LayerWaves::guidedBy(lossless)) {
        const std::vector<Complex> own = reactions(waves, phis);
        for (std::size_t i = 0; i < own.size(); i += 2)
            amplitudes.push_back(std::sqrt(2 * pi / countOf(phis)) * (own[i + tmWave] + own[i + teWave]));
    }
    return amplitudes;
}

} // namespace fw
