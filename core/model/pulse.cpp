#include "model/pulse.h"

#include "base/containers.h"
#include "base/smooth_step.h"

#include <algorithm>

namespace fw {
namespace {

/// In τ: the Gaussian has fallen to 1e-7 there.
constexpr double gaussianReach = 4;
/// √(2e), which gives the differentiated Gaussian its amplitude as its peak.
const double slopeFactor = std::sqrt(2 * std::numbers::e);

/// Of the straight lines through the samples, exactly.
Complex spectrumOfSamples(const Pulse& pulse, double omega) {
    Complex sum;
    for (std::size_t i = 1; i < pulse.times.size(); ++i) {
        const double step = pulse.times[i] - pulse.times[i - 1];
        const double x = omega * step / 2;
        const double even = x < 1e-3 ? 1 - x * x / 6 : std::sin(x) / x;
        const double odd = x < 1e-3 ? x / 3 : (even - std::cos(x)) / x;
        sum += std::polar(step / 2, -omega * (pulse.times[i] - step / 2)) *
               Complex((pulse.values[i] + pulse.values[i - 1]) * even, (pulse.values[i - 1] - pulse.values[i]) * odd);
    }
    return sum;
}

/// ∫ pulse² dt of the samples.
double energyOfSamples(const Pulse& pulse) {
    double sum = 0;
    for (std::size_t i = 1; i < pulse.times.size(); ++i)
        sum += (pulse.times[i] - pulse.times[i - 1]) / 3 *
               (std::pow(pulse.values[i] + pulse.values[i - 1], 2) - pulse.values[i] * pulse.values[i - 1]);
    return pulse.amplitude * pulse.amplitude * sum;
}

} // namespace

double Pulse::at(double time) const {
    if (shape == PulseShape::Samples) {
        const std::size_t next = std::ranges::upper_bound(times, time - delay) - times.begin();
        if (next == 0 || next == times.size())
            return 0;
        return amplitude * std::lerp(values[next - 1], values[next],
                                     (time - delay - times[next - 1]) / (times[next] - times[next - 1]));
    }
    const double x = (time - delay) / tau;
    return amplitude * std::exp(-x * x) *
           (shape == PulseShape::DifferentiatedGaussian ? -slopeFactor * x
                                                        : std::cos(2 * pi * carrier * (time - delay)));
}

Complex Pulse::spectrum(double frequency) const {
    const double omega = 2 * pi * frequency;
    const Complex factor = amplitude * std::polar(1.0, -omega * delay);
    if (shape == PulseShape::Samples)
        return factor * spectrumOfSamples(*this, omega);
    const auto bell = [&](double offset) { return std::sqrt(pi) * tau * std::exp(-std::pow(pi * offset * tau, 2)); };
    if (shape == PulseShape::DifferentiatedGaussian)
        return factor * Complex(0, slopeFactor * omega * tau / 2) * bell(frequency);
    return factor * (bell(frequency - carrier) + bell(frequency + carrier)) / 2.0;
}

double Pulse::start() const {
    return delay + (shape == PulseShape::Samples ? times.front() : -gaussianReach * tau);
}

double Pulse::end() const {
    return delay + (shape == PulseShape::Samples ? times.back() : gaussianReach * tau);
}

double PulseBand::passed(double frequency) const {
    return smoothStep(3 * (limit - frequency) / (limit - edge));
}

PulseBand measureBand(const Pulse& pulse) {
    // The scan of samples ends when it has found nearly all of their energy, and that of a Gaussian where it is nil.
    const bool sampled = pulse.shape == PulseShape::Samples;
    const double step = 1 / ((sampled ? 8 : 200) * (pulse.end() - pulse.start()));
    const double first = sampled ? 0 : std::max(0.0, pulse.carrier - 2 / pulse.tau);
    const double energy = sampled ? energyOfSamples(pulse) : 0;
    const double last = sampled ? 4 * step * countOf(pulse.times) + 40 * step : pulse.carrier + 2 / pulse.tau;
    std::vector<double> sizes;
    const auto frequencyAt = [&](int index) { return first + (index + 0.5) * step; };
    double found = 0;
    double weighted = 0;
    for (int i = 0; frequencyAt(i) < last && !(sampled && found > (1 - 1e-7) * energy); ++i) {
        sizes.push_back(std::abs(pulse.spectrum(frequencyAt(i))));
        found += 2 * step * sizes[i] * sizes[i];
        weighted += 2 * step * sizes[i] * sizes[i] * frequencyAt(i);
    }

    PulseBand band{.centre = weighted / found, .peak = std::ranges::max(sizes)};
    const auto highestAbove = [&](double share) {
        int index = countOf(sizes) - 1;
        while (sizes[index] < share * band.peak)
            --index;
        return frequencyAt(index);
    };
    band.low = frequencyAt(static_cast<int>(
        std::ranges::find_if(sizes, [&](double size) { return size >= 0.1 * band.peak; }) - sizes.begin()));
    band.high = highestAbove(0.1);
    band.edge = highestAbove(0.03) + step;
    const double strongest = frequencyAt(static_cast<int>(std::ranges::max_element(sizes) - sizes.begin()));
    band.limit = band.edge + std::max(band.edge - strongest, 8 * step);
    double lost = sampled ? std::max(energy - found, 0.0) : 0;
    for (int i = 0; i < countOf(sizes); ++i)
        lost += 2 * step * std::pow(sizes[i] * (1 - band.passed(frequencyAt(i))), 2);
    band.lost = std::sqrt(lost / found);
    return band;
}

} // namespace fw
