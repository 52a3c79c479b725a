#include "mom/environments/stackup/layer_waves.h"

#include "base/containers.h"
#include "model/environment.h"
#include "numerics/bisection.h"
#include "numerics/quadrature.h"
#include <tuple>

namespace fw {
namespace {

double squaredIndexOf(const LayeredMedium::Stratum& stratum) {
    return (stratum.medium.permittivity * stratum.medium.permeability).real();
}

/// ε for TM and μ for TE.
double transverseConstant(const LayeredMedium::Stratum& stratum, int wave) {
    return (wave == tmWave ? stratum.medium.permittivity : stratum.medium.permeability).real();
}

/// The lines divide by γ, in quotients that have a finite limit at zero.
double offBranchPoints(const LayeredMedium& medium, double along) {
    // Relative. It leaves γ about five digits.
    constexpr double leastGap = 1e-12;
    for (int stratum = 0; stratum < countOf(medium.strata); ++stratum)
        if (std::abs(std::abs(along) / medium.wavenumberIn(stratum) - 1.0) < leastGap)
            along *= 1 - 4 * leastGap;
    return along;
}

/// The angle of (w, u) in the same turn as `near`.
double angleNear(double near, double u, double w) {
    return near + std::remainder(std::atan2(u, w) - near, 2 * pi);
}

/// With u = I for TM or V for TE, and p = ε or μ, the lines are the Sturm-Liouville problem (u'/p)' = γ² u / p. This is
/// Prüfer's angle of (u' / pk₀, u) at the top, for the solution that suits the bottom, less the angle that the top asks
/// for. It falls as κ grows, and the guided wave of order m makes it mπ. `squared` is (κ / k₀)².
double excessAngle(const LayeredMedium& medium, int wave, double squared) {
    const auto angleAtEnd = [&](int face) {
        if (medium.walls[face])
            return wave == tmWave ? pi / 2 : face * pi;
        const LayeredMedium::Stratum& open = face == bottomFace ? medium.strata.front() : medium.strata.back();
        return std::atan2(transverseConstant(open, wave),
                          (face == bottomFace ? 1 : -1) * std::sqrt(squared - squaredIndexOf(open)));
    };
    double angle = angleAtEnd(bottomFace);
    for (const LayeredMedium::Stratum& stratum : medium.strata) {
        const double depth = medium.wavenumber * (stratum.top - stratum.bottom);
        if (!std::isfinite(depth))
            continue;
        const double p = transverseConstant(stratum, wave);
        const double rate = std::sqrt(std::abs(squaredIndexOf(stratum) - squared));
        const double u = std::sin(angle);
        const double w = std::cos(angle);
        if (squaredIndexOf(stratum) > squared) {
            const double phase = angleNear(angle, rate * u, p * w) + rate * depth;
            angle = angleNear(phase, p * std::sin(phase), rate * std::cos(phase));
        } else {
            const double reach = rate > 0 ? std::tanh(rate * depth) / rate : depth;
            angle = angleNear(angle, u + p * reach * w, w + rate * rate * reach / p * u);
        }
    }
    return angle - angleAtEnd(topFace);
}

} // namespace

LayeredMedium withoutLosses(LayeredMedium medium) {
    // A plasma has no counterpart without losses whose waves can be counted.
    constexpr double leastPermittivity = 0.01;
    for (LayeredMedium::Stratum& stratum : medium.strata)
        stratum.medium = {std::max(stratum.medium.permittivity.real(), leastPermittivity),
                          stratum.medium.permeability.real()};
    return medium.withPerfectWalls();
}

LayerWaves::LayerWaves(const LayeredMedium& medium, const LayeredLines& lines, double along) : m_along(along) {
    for (int index = 0; index < countOf(medium.strata); ++index) {
        const auto& [constants, bottom, top] = medium.strata[index];
        const auto finiteOf = [](double first, double second) {
            return std::isfinite(first) ? first : std::isfinite(second) ? second : 0;
        };
        const double ratio = along / medium.wavenumber;
        m_strata.push_back({top,
                            lines.decay(index),
                            {finiteOf(bottom, top), finiteOf(top, bottom)},
                            {},
                            {1.0 / lines.impedance(tmWave, index), 1.0 / lines.impedance(teWave, index)},
                            {-ratio / constants.permittivity, ratio / constants.permeability}});
    }
}

LayerWaves LayerWaves::ofPlaneWave(const LayeredMedium& medium, double theta) {
    // The impedances of the half-space are zero and infinite at the horizon.
    constexpr double leastCosine = 1e-5;
    const bool isFromBelow = isBelowHorizon(std::cos(theta));
    const int count = countOf(medium.strata);
    const int first = isFromBelow ? 0 : count - 1;
    const int step = isFromBelow ? 1 : -1;
    // A wave that runs onwards has the index of the face that it leaves, and meets the other.
    const int onwards = isFromBelow ? bottomFace : topFace;
    const int back = 1 - onwards;
    const double k = medium.wavenumberIn(first).real();
    const double mostSine = std::sqrt(1 - leastCosine * leastCosine);
    const double along = offBranchPoints(medium, k * std::clamp(std::sin(theta), -mostSine, mostSine));
    const LayeredLines lines(medium, std::abs(along));
    LayerWaves waves(medium, lines, along);
    const Medium& outside = medium.strata[first].medium;
    const Complex arriving = std::pow((outside.permeability / outside.permittivity).real(), 0.25) *
                             std::exp(-step * waves.m_strata[first].starts[onwards] * lines.decay(first));
    for (const int wave : {tmWave, teWave}) {
        Complex amplitude = wave == tmWave ? step * lines.decay(first).imag() / k * arriving : -arriving;
        for (int index = first;; index += step) {
            Stratum& own = waves.m_strata[index];
            const Complex met = amplitude * std::exp(-own.decay * (own.starts[topFace] - own.starts[bottomFace]));
            const Complex returned = lines.reflection(wave, index, back) * met;
            own.amplitudes[wave][onwards] = amplitude;
            own.amplitudes[wave][back] = returned;
            if (index + step < 0 || index + step == count)
                break;
            amplitude =
                (met + returned + lines.impedance(wave, index + step) * own.admittance[wave] * (met - returned)) / 2.0;
        }
    }
    return waves;
}

std::vector<LayerWaves> LayerWaves::guidedBy(const LayeredMedium& medium) {
    // Of κ². A wave within this of its cut-off is not bound, and takes no power.
    constexpr double cutoffMargin = 1e-11;
    // Of the distance from the cut-off, and of κ². This close to a pole, any source makes little but its wave.
    constexpr double besidePole = 1e-8;
    constexpr double beyondRounding = 1e-14;
    const double cutoff = std::max(medium.walls[bottomFace] ? 0 : squaredIndexOf(medium.strata.front()),
                                   medium.walls[topFace] ? 0 : squaredIndexOf(medium.strata.back()));
    const double densest = squaredIndexOf(std::ranges::max(medium.strata, {}, squaredIndexOf));
    const double lowest = cutoff + cutoffMargin * densest;
    std::vector<LayerWaves> all;
    for (const int wave : {tmWave, teWave}) {
        for (int order = 0; excessAngle(medium, wave, lowest) > order * pi; ++order) {
            const double pole = bisect(lowest, 2 * densest,
                                       [&](double squared) { return excessAngle(medium, wave, squared) > order * pi; });
            const double squared = pole + std::max(besidePole * (pole - cutoff), beyondRounding * pole);
            all.push_back(ofPole(medium, wave, offBranchPoints(medium, medium.wavenumber * std::sqrt(squared))));
        }
    }
    return all;
}

// It is the field of a source of voltage for TM, or of current for TE, where that makes the most of it.
LayerWaves LayerWaves::ofPole(const LayeredMedium& medium, int wave, double along) {
    const LayeredLines lines(medium, along);
    // In thicknesses. Between two walls a TE wave vanishes on both faces, and none has a node at the golden section.
    constexpr std::array trialHeights{0.0, 0.382, 1.0};
    int source = 0;
    double sourceZ = 0;
    double strongest = -1;
    for (int index = 0; index < countOf(medium.strata); ++index) {
        const LayeredMedium::Stratum& stratum = medium.strata[index];
        if (!std::isfinite(stratum.top - stratum.bottom))
            continue;
        for (const double share : trialHeights) {
            const double z = std::lerp(stratum.bottom, stratum.top, share);
            const LineResponse own = lines.response(wave, index, z, index, z);
            if (const double size = std::abs(wave == tmWave ? own.currentByVoltage : own.voltageByCurrent);
                size > strongest)
                std::tie(source, sourceZ, strongest) = std::tuple(index, z, size);
        }
    }
    LayerWaves waves(medium, lines, along);
    std::array launched = lines.fromFaces(source, sourceZ);
    launched[bottomFace] *= wave == tmWave ? -1 : 1;
    for (int index = 0; index < countOf(medium.strata); ++index) {
        const LayeredLines::FacePairs couplings = lines.couplings(wave, index, source);
        const std::array faces{medium.strata[index].bottom, medium.strata[index].top};
        for (const int face : {bottomFace, topFace})
            if (std::isfinite(faces[face]))
                waves.m_strata[index].amplitudes[wave][face] =
                    couplings[face][0] * launched[0] + couplings[face][1] * launched[1];
    }
    // u + u' / pk₀ is never zero at the bottom. Making it positive lets the wave be followed over frequency.
    const Values lowest = waves.at(waves.m_strata.front().starts[bottomFace])[wave];
    const Complex mark = wave == tmWave ? lowest.current - imaginaryUnit * lowest.voltage
                                        : lowest.voltage - imaginaryUnit * lowest.current;
    const Complex scale = std::polar(
        std::sqrt(medium.wavenumber / (16 * pi * vacuumImpedance * waves.normOf(medium, wave))), -std::arg(mark));
    for (Stratum& stratum : waves.m_strata)
        for (Complex& amplitude : stratum.amplitudes[wave])
            amplitude *= scale;
    return waves;
}

double LayerWaves::normOf(const LayeredMedium& medium, int wave) const {
    // For each radian or neper.
    constexpr int pointsInPiece = 5;
    const auto squareAt = [&](double z) {
        const Values own = at(z)[wave];
        return std::norm(wave == tmWave ? own.current : own.voltage);
    };
    double sum = 0;
    for (int index = 0; index < countOf(m_strata); ++index) {
        const LayeredMedium::Stratum& stratum = medium.strata[index];
        const double rate = std::abs(m_strata[index].decay);
        const double thickness = stratum.top - stratum.bottom;
        double own = std::isfinite(thickness) ? 0 : squareAt(m_strata[index].starts[bottomFace]) / (2 * rate);
        const int pieces = std::isfinite(thickness) ? 1 + static_cast<int>(rate * thickness) : 0;
        for (int piece = 0; piece < pieces; ++piece)
            for (const LinePoint& point : gaussRule(pointsInPiece))
                own += point.weight * thickness / pieces *
                       squareAt(stratum.bottom + (piece + point.x) * thickness / pieces);
        sum += own / transverseConstant(stratum, wave);
    }
    return sum;
}

std::array<LayerWaves::Values, 2> LayerWaves::at(double z) const {
    const Stratum& own =
        *std::find_if(m_strata.begin(), m_strata.end() - 1, [&](const Stratum& stratum) { return z < stratum.top; });
    // A wave that is absent from a half-space would overflow in it.
    const auto passed = [&](int face, double distance) {
        return own.amplitudes[tmWave][face] == 0.0 && own.amplitudes[teWave][face] == 0.0
                   ? 0
                   : std::exp(-own.decay * distance);
    };
    const Complex rising = passed(bottomFace, z - own.starts[bottomFace]);
    const Complex falling = passed(topFace, own.starts[topFace] - z);
    std::array<Values, 2> values;
    for (const int wave : {tmWave, teWave}) {
        const Complex up = own.amplitudes[wave][bottomFace] * rising;
        const Complex down = own.amplitudes[wave][topFace] * falling;
        const Complex current = own.admittance[wave] * (up - down);
        values[wave] = {up + down, current, own.uprightFactor[wave] * (wave == tmWave ? current : up + down)};
    }
    return values;
}

} // namespace fw
