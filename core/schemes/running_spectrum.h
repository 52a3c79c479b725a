#pragma once

#include "base/constants.h"
#include "schemes/flat_kernels.h"

namespace fw {

/// Values by frequency.
using Spectra = std::vector<std::vector<Complex>>;

/// The sums Σ w(t) x(t) exp(-jωt) of many signals while they are being computed. The window w fades out over the
/// latest stretch of time, so that a resonance which still rings does not spoil the frequencies beside it.
class RunningSpectrum {
public:
    RunningSpectrum(std::vector<double> rates, int signals);

    /// To be filled before each add().
    float* samples() { return m_samples.data(); }
    /// `faded` is 1 - w.
    void add(double time, double faded);
    /// Takes the sums as they stand, and starts a new stretch. Returns the root mean square over the frequencies of
    /// their relative change.
    double close();
    const Spectra& spectra() const { return m_spectra; }

private:
    std::vector<double> m_rates;
    LaneArray m_samples;
    /// For each frequency the real parts and then the imaginary ones: without a window, and what it takes away.
    LaneArray m_sums;
    LaneArray m_faded;
    Spectra m_spectra;
};

} // namespace fw
