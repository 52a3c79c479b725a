#pragma once

#include "mom/environments/stackup/cell_bands.h"
#include "mom/environments/stackup/graded_axis.h"
#include "mom/environments/stackup/layered_medium.h"

namespace fw {

/// The scalar kernels of a layered medium, times 4π, in the notation of LayeredLines. Those marked ° are Sommerfeld
/// integrals of order 1, and the others of order 0. LayeredGreen says how they combine.
enum LayeredKernel {
    /// V_i of TE.
    ElectricVector,
    /// (V_i of TM - V_i of TE) / κ².
    ElectricCharge,
    /// (I_i of TE - I_i of TM) / κ², and the same with the two points exchanged.
    TestMixed,
    SourceMixed,
    /// (I_v of TE - I_v of TM) / κ².
    MagneticCharge,
    /// I_v of TM.
    MagneticVector,
    /// I_i of TE, and the same with the two points exchanged.
    TestCurl,
    SourceCurl,
    /// TestMixed°, SourceMixed°, MagneticCharge° and ElectricVector°.
    TestMixedSlope,
    SourceMixedSlope,
    MagneticChargeSlope,
    ElectricVectorSlope,
    LayeredKernels
};

/// How many of them, from the first, horizontal electric currents need, and any electric ones. Both are even, so that
/// they fill vectors of four numbers.
inline constexpr int levelKernels = 2;
inline constexpr int electricKernels = 6;

/// Kernels over the horizontal distance and two more coordinates, either of which may have a single node.
struct LayeredTable {
    enum class Form {
        /// Over z and z'.
        Heights,
        /// Within one stratum, the waves that depend only on z + z', and those that depend only on z - z'.
        Sum,
        Difference
    };

    Form form;
    GradedAxis first;
    GradedAxis second;
    int kernels;
    /// By distance, first and second coordinate, and kernel.
    std::vector<Complex> values;
};

/// The kernels between all the bands of a region at one frequency, to about 1e-4 of the nearest image's.
class LayeredTables {
public:
    /// Their sum is the kernels between two bands.
    struct Between {
        std::vector<LayeredTable> tables;
        /// The direct wave within a stratum is too sharp for any table but that between two levels.
        bool lacksDirectWave = false;
    };

    /// Throws InputError if they would not fit into memory. The nodes and the path are those for `planned`, which is
    /// the same section at up to three times the frequency.
    LayeredTables(const CellBands& bands, const LayeredMedium& medium, const LayeredMedium& planned);
    LayeredTables(const CellBands& bands, const LayeredMedium& medium) : LayeredTables(bands, medium, medium) {}

    const GradedAxis& distances() const { return m_distances; }
    /// The test band must not come before the source's.
    const Between& between(int test, int source) const { return m_pairs[test * (test + 1) / 2 + source]; }

private:
    GradedAxis m_distances;
    std::vector<Between> m_pairs;
};

} // namespace fw
