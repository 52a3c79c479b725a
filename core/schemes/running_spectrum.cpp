#include "schemes/running_spectrum.h"

#include "base/containers.h"

#include <algorithm>

namespace fw {

RunningSpectrum::RunningSpectrum(std::vector<double> rates, int signals)
    : m_rates(std::move(rates)), m_samples(inWholeLines(signals)), m_sums(2 * m_rates.size() * m_samples.size()),
      m_faded(m_sums), m_spectra(m_rates.size(), std::vector<Complex>(signals)) {}

void RunningSpectrum::add(double time, double faded) {
    std::size_t start = 0;
    for (const double rate : m_rates) {
        const Complex phase = std::polar(1.0, -rate * time);
        for (const double part : {phase.real(), phase.imag()}) {
            combineInto(&m_sums[start], 1, samples(), static_cast<float>(part), countOf(m_samples));
            if (faded > 0)
                combineInto(&m_faded[start], 1, samples(), static_cast<float>(faded * part), countOf(m_samples));
            start += m_samples.size();
        }
    }
}

double RunningSpectrum::close() {
    double squares = 0;
    for (std::size_t frequency = 0; frequency < m_rates.size(); ++frequency) {
        double change = 0;
        double size = 1e-300;
        std::size_t real = 2 * frequency * m_samples.size();
        for (Complex& value : m_spectra[frequency]) {
            const std::size_t imaginary = real + m_samples.size();
            const Complex next(m_sums[real] - m_faded[real], m_sums[imaginary] - m_faded[imaginary]);
            change += std::norm(next - value);
            size += std::norm(next);
            value = next;
            ++real;
        }
        squares += change / size;
    }
    std::ranges::fill(m_faded, 0);
    return std::sqrt(squares / countOf(m_rates));
}

} // namespace fw
