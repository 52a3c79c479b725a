#pragma once

#include "base/progress.h"
#include "mom/environments/stackup/layered_green.h"
#include "mom/environments/stackup/static_images.h"

namespace fw {

/// What ClosePair is to a uniform medium: for the cells of a layered region that are close, the exact integrals of
/// their static images less those by the fill rule. They depend on neither frequency nor materials.
class CloseImages {
public:
    /// What the fill rule misses of the entries between two cells, times 4π.
    using Visitor = std::function<void(int test, int source, const ByKindPair<ByEdgePair<Complex>>& missed)>;

    /// The bands must outlive it.
    CloseImages(const Basis& basis, int region, const CellBands& bands, Progress& progress);

    /// Visits each pair once, in either order, if Basis::isTested() holds for the later cell.
    void forEachPair(const LayeredMedium& medium, const Visitor& visit) const;

private:
    /// The nearest images of a series, for one pair of cells.
    struct Run {
        int test;
        int source;
        int series;
        int images;
        /// Of the smaller cell's points.
        double leastSpacing;
    };
    /// Of one cell with the earlier ones.
    struct Found {
        std::vector<Run> runs;
        /// For each run, the moments of R for its first image, and then those of 1/R for each. They are the scalar and
        /// the vectors, and if either cell has M the curls and the twists.
        std::vector<double> moments;
    };
    class Integrator;

    const CellBands& m_bands;
    std::vector<ImageSeries> m_series;
    /// By test band and source band, the first of their series. One more ends the last.
    std::vector<int> m_firstSeries;
    std::vector<Found> m_found;
};

} // namespace fw
