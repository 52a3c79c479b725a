#include "studies/transient/synthesis.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/smooth_step.h"
#include "model/analysis/causal_material.h"
#include "numerics/spectra/laguerre.h"

namespace fw {
namespace {

/// Of the unknowns, up to `end` and faded out after it.
Matrix spectraOfCurrents(const Transient& transient, int excitation, double end, double fading,
                         std::span<const double> frequencies) {
    const double span = end + fading - transient.origin;
    // At the band's limit: Nyquist's two, and a margin for what the fade adds.
    constexpr double samplesPerPeriod = 2.5;
    const Grid times{transient.origin, end + fading,
                     2 + static_cast<int>(samplesPerPeriod * transient.band.limit * span)};
    Matrix transform(times.count, 2 * countOf(frequencies));
    for (int k = 0; k < countOf(frequencies); ++k) {
        for (int i = 0; i < times.count; ++i) {
            const Complex turn = std::polar(span / (times.count - 1) * smoothStep((times.last - times[i]) / fading),
                                            -2 * pi * frequencies[k] * times[i]);
            transform(i, 2 * k) = turn.real();
            transform(i, 2 * k + 1) = turn.imag();
        }
    }
    return product(transient.evaluate(transient.responses[excitation].series, times.values()), transform);
}

} // namespace

Bounds boundsWithImages(const SurfaceMesh& mesh) {
    Bounds bounds = mesh.bounds();
    if (const double height = mesh.environment().height(); height > 0 && !bounds.empty())
        bounds.add({bounds.low.x, bounds.low.y, height});
    if (mesh.environment().reflects())
        for (const Vec3& corner : {bounds.low, bounds.high})
            bounds.add(mirrored(corner));
    return bounds;
}

double slowness(const Material& material, const PulseBand& band) {
    const CausalMaterial causal(material, band);
    const double index = causal.at({0, 2 * pi * band.centre}).index().real();
    // A dispersive material may be opaque at the centre, and pass other frequencies slowly.
    return (material.dispersion ? std::max(index, causal.densestIndexUpTo(band.edge)) : index) / speedOfLight;
}

Complex passedSpectrum(const Transient& transient, double frequency) {
    return transient.band.passed(frequency) * transient.pulse.spectrum(frequency);
}

std::vector<Complex> spectrumOf(const Transient& transient, const Matrix& series, double frequency) {
    const Complex p(0, 2 * pi * frequency);
    return sumPowers(series, (p - transient.scale / 2) / (p + transient.scale / 2),
                     std::exp(-p * transient.origin) / (p + transient.scale / 2));
}

namespace {

/// A time multiplied by the scale s. Beyond its span the lowest Laguerre function, exp(-st/2), falls to 1e-13 in it.
constexpr double laguerreTail = 60;

} // namespace

SpectralLines::SpectralLines(const Transient& transient, int degrees, double negligible)
    : m_transient(transient), m_degrees(degrees),
      m_period(spanOf(transient.scale, degrees) + laguerreTail / transient.scale) {
    for (int k = 0; k < transient.band.limit * m_period; ++k)
        if (std::abs(passedSpectrum(transient, (k + 0.5) / m_period)) > negligible * transient.band.peak)
            m_frequencies.push_back((k + 0.5) / m_period);
}

Matrix SpectralLines::seriesOf(int rows, const std::function<std::vector<Complex>(int)>& transfer) const {
    const double s = m_transient.scale;
    Matrix spectra(rows, 2 * countOf(m_frequencies));
    Matrix transform(spectra.columns, m_degrees);
    parallelFor(countOf(m_frequencies), [&](int k, int) {
        spectra.setComplexColumn(k, transfer(k));
        const Complex p(0, 2 * pi * m_frequencies[k]);
        Complex factor = 2 * s / m_period * passedSpectrum(m_transient, m_frequencies[k]) *
                         std::exp(p * m_transient.origin) / (s / 2 - p);
        for (int j = 0; j < m_degrees; ++j, factor *= (p + s / 2) / (p - s / 2)) {
            transform(2 * k, j) = factor.real();
            transform(2 * k + 1, j) = -factor.imag();
        }
    });
    return product(spectra, transform);
}

Matrix Waveforms::at(std::span<const double> times) const {
    return inBatches(spectra.rows, times, [&](std::span<const double> batch) {
        Matrix transform(spectra.columns, countOf(batch));
        for (int i = 0; i < countOf(batch); ++i) {
            for (int k = 0; k < countOf(frequencies); ++k) {
                // Charge that stays behind leaves a step, which the period would centre on zero. Nothing has happened
                // at the start, so the value there is taken off.
                const double omega = 2 * pi * frequencies[k];
                const Complex turn = std::polar(2 / period, omega * std::clamp(batch[i], start, start + period)) -
                                     std::polar(2 / period, omega * start);
                transform(2 * k, i) = turn.real();
                transform(2 * k + 1, i) = -turn.imag();
            }
        }
        return product(spectra, transform);
    });
}

Waveforms synthesise(const Transient& transient, int excitation, const Radiated& radiated, Progress& progress) {
    const PulseBand& band = transient.band;
    const double needed = std::min(transient.times.last - radiated.earliest,
                                   transient.activeTimes(excitation, radiated.negligible).second);
    const double end = std::max({needed, transient.origin, transient.pulse.end()});
    // A fade of the length T widens the spectrum by about this over T, and the currents must stay within the band.
    constexpr double spreadOfFade = 4;
    const double fading = spreadOfFade / (band.limit - band.edge);
    // The fade itself and half as much again, so that nothing wraps round to the start.
    constexpr double fadesInPeriod = 1.5;
    Waveforms result{transient.origin + radiated.earliest,
                     end + fadesInPeriod * fading - transient.origin + radiated.latest - radiated.earliest};
    // Each takes a sum over all currents.
    constexpr double mostLines = 2e4;
    if (band.limit * result.period > mostLines)
        throw InputError(Message(FW_TR("The pulse takes too long to get there. Move the probes and the origin closer "
                                       "to the model.")));
    const int count = static_cast<int>(std::ceil(band.limit * result.period));
    const std::vector<double> all = Grid{0.5 / result.period, (count - 0.5) / result.period, count}.values();
    const Matrix currents = spectraOfCurrents(transient, excitation, end, fading, all);

    std::vector<double> sizes(count);
    for (int k = 0; k < count; ++k)
        sizes[k] = std::hypot(norm(currents.column(2 * k)), norm(currents.column(2 * k + 1)));
    std::vector<int> kept = firstIndices(count);
    std::erase_if(kept, [&, least = radiated.negligible * std::ranges::max(sizes)](int k) {
        return sizes[k] < least && std::abs(passedSpectrum(transient, all[k])) < radiated.negligible * band.peak;
    });
    result.spectra = Matrix(radiated.waveforms, 2 * countOf(kept));
    std::vector<Complex> unknowns(currents.rows);
    for (const int k : kept) {
        const int index = countOf(result.frequencies);
        progress.advance(static_cast<double>(index) / countOf(kept));
        for (int n = 0; n < currents.rows; ++n)
            unknowns[n] = {currents(n, 2 * k), currents(n, 2 * k + 1)};
        result.spectra.setComplexColumn(index, radiated.spectra(result.frequencies.emplace_back(all[k]), unknowns));
    }
    return result;
}

} // namespace fw
