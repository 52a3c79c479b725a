#pragma once

#include "base/progress.h"
#include "nearfield/lattice.h"
#include "nearfield/sampling_window.h"

namespace fw {

/// The probe's voltages anywhere within a scan, from displaced samples, after Ferrara, Gennarelli, Iacone, Riccio and
/// Savarese (ACES Journal, 2005). Least squares by SVD gives uniform samples, first along each ring and then along the
/// diameters, and SamplingWindow interpolates those. Within `retained` rings of the rim it is less accurate.
///
/// A ring is closed, so it takes all its samples and no window. Where samples are scarce the orders are lowered, as far
/// as the bandwidths allow.
class Reconstruction {
public:
    /// The rings go outwards. Throws InputError, naming `item` and a ring, if samples are too few or leave a gap.
    Reconstruction(const ScanGeometry& geometry, const std::vector<ScanRing>& rings, int retained,
                   const std::string& item, const Progress& progress);

    double radius() const { return m_radius; }
    /// Zero beyond the last ring.
    Components at(double x, double y) const;
    /// The root mean square of what the rings' fits leave of their samples, over the strongest sample.
    double misfit() const { return m_misfit; }
    const std::vector<Message>& warnings() const { return m_warnings; }

private:
    /// The cosine and sine series of a ring's reduced voltages.
    struct Series;

    Series fitRing(const ScanRing& ring, const std::string& item) const;
    void fitDiameters(const std::vector<ScanRing>& rings, const std::vector<Series>& series, int retained,
                      const std::string& item);

    ScanGeometry m_geometry;
    double m_radius;
    SamplingWindow m_azimuthal{0, 1, 1};
    SamplingWindow m_radial{0, 1, 1};
    /// The uniform samples run from -m_reach to m_reach along each diameter, which runs slowest.
    int m_reach = 0;
    std::vector<Components> m_samples;
    double m_misfit = 0;
    std::vector<Message> m_warnings;
};

} // namespace fw
