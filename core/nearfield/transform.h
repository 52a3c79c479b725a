#pragma once

#include "nearfield/probe.h"
#include "nearfield/reconstruction.h"

namespace fw {

/// The planar transform with probe compensation (Paris, Leach and Joy, IEEE Trans. Antennas Propag., 1978). With Ṽ the
/// Fourier transform of the voltages at k sin θ (cos φ, sin φ), in its parts along and across φ,
///
///     r E exp(jkr) = (jk cos θ / 2π) exp(jkd cos θ) (Ṽ_along / e(θ),  Ṽ_across / h(θ)).
///
/// The voltages are interpolated to a square grid and take one FFT. Gaussian gridding reads that at any direction.
class PlanarTransform {
public:
    /// The probe must outlive it.
    PlanarTransform(const Reconstruction& voltages, const ScanGeometry& geometry, const ScanProbe& probe,
                    const Progress& progress);

    /// E_θ and E_φ; zero behind the plane.
    Components farField(double theta, double phi) const;
    /// E_x and E_y in the plane z = 0, from the waves within an angle of the axis. It has the points of `axis` along
    /// both x and y, with x running fastest.
    std::vector<Components> aperture(const Grid& axis, double widestAngle, const Progress& progress) const;

private:
    Components spectrumAt(double kx, double ky) const;

    ScanGeometry m_geometry;
    const ScanProbe& m_probe;
    double m_step;
    int m_size;
    /// The Gaussian is exp(-ω²/4τ).
    double m_tau;
    std::array<std::vector<Complex>, 2> m_spectra;
};

} // namespace fw
