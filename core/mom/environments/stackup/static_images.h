#pragma once

#include "mom/environments/stackup/cell_bands.h"
#include "mom/environments/stackup/layered_medium.h"
#include "numerics/dense/matrix.h"

namespace fw {

/// The factors of one image's integrals in the matrix, by the kind of the test function's current.
struct ImageStrengths {
    /// Of ∫∫ f·f' / R and ∫∫ D D' / R.
    std::array<Complex, 2> vector;
    std::array<Complex, 2> charge;
    /// Of ∫∫ f·(∇(1/R) × f'), for unlike currents.
    std::array<Complex, 2> curl;
    /// Of ∫∫ D t·M / R (R + w), with the J's divergence and the image's depth w: the field of the currents that a
    /// charge displaces in the layers.
    std::array<Complex, 2> twist;

    void add(Complex factor, const ImageStrengths& other) {
        for (const auto member :
             {&ImageStrengths::vector, &ImageStrengths::charge, &ImageStrengths::curl, &ImageStrengths::twist})
            for (const int kind : {0, 1})
                (this->*member)[kind] += factor * (other.*member)[kind];
    }
};

/// The singular and nearly singular part of the kernels between two bands, as images at fixed places.
///
/// For large κ each kernel is a sum of up to four waves F(κ) exp(-κw), where w is the path from the source to a face of
/// its stratum, on to a face of the observer's, and to the observer. F is a series of exp(-κd) that converges slowly or
/// not at all in thin layers. So it is fitted by least squares with depths d that grow geometrically. Then a few images
/// serve any stack-up, and only their strengths depend on the materials, and so on the frequency.
class ImageSeries {
public:
    /// All those of two bands that come near enough for the fill rule to miss anything.
    static std::vector<ImageSeries> between(const CellBands& bands, const CellBand& test, const CellBand& source);

    int size() const { return static_cast<int>(m_depths.size()); }
    /// The observer is moved, in place of the source. A mirrored one has its function mirrored too.
    double heightFor(int image, double z) const {
        return m_source.height - m_source.inwards * (m_test.inwards * (z - m_test.height) + m_lead + m_depths[image]);
    }
    bool isMirrored() const { return m_test.inwards == m_source.inwards; }
    /// +1 if the observer is moved to above the source, and else -1.
    double side() const { return -m_source.inwards; }
    /// It is the wave that meets no face, which has no twist.
    bool isDirect() const { return m_isDirect; }
    /// Below the first.
    double depthOf(int image) const { return m_depths[image]; }

    /// The mean of the two strata's.
    Complex squaredWavenumberIn(const LayeredMedium& medium) const {
        return (std::pow(medium.wavenumberIn(m_test.stratum), 2) + std::pow(medium.wavenumberIn(m_source.stratum), 2)) /
               2.0;
    }
    std::vector<ImageStrengths> strengthsIn(const LayeredMedium& medium) const;

private:
    /// Where a path leaves a band: at a face of its stratum, or for a level at the level itself.
    struct End {
        int stratum;
        double height;
        /// +1 if the band lies above it, and -1 below.
        double inwards;
        bool isLevel;
        /// Between it and the band's cells.
        double clearance;
    };

    static std::vector<End> endsOf(const CellBands& bands, const CellBand& band);
    ImageSeries(const End& test, const End& source) : m_test(test), m_source(source) {}

    void chooseDepths(const CellBands& bands);
    LineResponse responseOf(const LayeredLines& lines, int wave) const;

    End m_test;
    End m_source;
    bool m_isDirect = false;
    /// Between the two ends.
    double m_lead = 0;
    /// The loss of a wall that a band touches lies at depths far below any cell's size, and is left to the fill rule.
    std::array<bool, 2> m_touchesWall{};
    std::vector<double> m_depths{0};
    /// The values of κ that are sampled, and the map from those samples to the images.
    std::vector<double> m_samples;
    Matrix m_fit;
};

} // namespace fw
