#include "mom/released/slab_kernels.h"

#include "numerics/cubic_weights.h"

#include <algorithm>

namespace fw {
namespace {

/// The four kernels of one of the two tables. Both places run from 0 to 1.
std::array<Complex, 4> readSlabTable(const SlabGreen& green, int table, double across, double down) {
    const auto stencilOf = [](double place, int count) {
        const double position = place * (count - 1);
        const int first = std::clamp(static_cast<int>(position) - 1, 0, count - 4);
        return std::pair(first, cubicWeights(position - first));
    };
    const auto [column, columnWeights] = stencilOf(across, green.columns);
    const auto [row, rowWeights] = stencilOf(down, green.rows);
    std::array<Complex, 4> sums{};
    for (int i = 0; i < 4; ++i) {
        for (int j = 0; j < 4; ++j) {
            const Pack& node = green.values[(2 * (column + i) + table) * green.rows + row + j];
            for (std::size_t kernel = 0; kernel < sums.size(); ++kernel)
                sums[kernel] += columnWeights[i] * rowWeights[j] * Complex(node[2 * kernel], node[2 * kernel + 1]);
        }
    }
    return sums;
}

} // namespace

SlabKernels readSlab(const SlabGreen& green, const Vec3& point, const VectorPack& sources, int lanes) {
    const double h = green.slab.thickness;
    // Closer than this, points differ only by rounding.
    const double coincidence = 1e-9 * h;
    SlabKernels kernels{};
    for (int lane = 0; lane < lanes; ++lane) {
        const double z = sources[2][lane];
        const double distance = std::hypot(point.x - sources[0][lane], point.y - sources[1][lane]);
        const double depth = std::max(2 * h - std::abs(point.z + z), 0.0);
        const double across = std::sqrt(distance / green.reach);
        const std::array sum = readSlabTable(green, 0, across, std::sqrt(depth / (2 * h)));
        const std::array difference =
            readSlabTable(green, 1, across, std::abs(point.z - z) / (SlabGreen::widestDifference * h));
        const double toImage = std::hypot(distance, depth);
        const double logarithm =
            std::log((depth + h + std::hypot(distance, depth + h)) / std::max(depth + toImage, coincidence));
        const Complex shared = std::copysign(1.0, point.z + z) * (sum[3] + green.imageStrength * logarithm);
        const Complex opposed = std::copysign(1.0, point.z - z) * difference[3];
        kernels.horizontal.set(lane, sum[0] + difference[0]);
        kernels.vertical.set(lane, sum[1] + difference[1]);
        kernels.charge.set(lane, sum[2] + difference[2] + (toImage > coincidence ? green.imageCharge / toImage : 0));
        kernels.testVertical.set(lane, shared + opposed);
        kernels.sourceVertical.set(lane, shared - opposed);
    }
    return kernels;
}

void addSlabPairs(const SlabGreen& green, std::span<const WeightedPoint> test, const SourcePack& sources, int lanes,
                  OperatorPack& block) {
    // w J div f at a point of the fill rule.
    constexpr double charge = 1.0 / fillRulePoints;
    for (const WeightedPoint& point : test) {
        for (int q = 0; q < fillRulePoints; ++q) {
            const SlabKernels k = readSlab(green, point.position, sources.position[q], lanes);
            for (int lane = 0; lane < lanes; ++lane) {
                for (int j = 0; j < 3; ++j) {
                    const VectorPack& g = sources.basis[q][j];
                    const Complex onCurrent = k.vertical[lane] * g[2][lane] + charge * k.testVertical[lane];
                    const Complex onCharge = k.sourceVertical[lane] * g[2][lane] + charge * k.charge[lane];
                    for (int i = 0; i < 3; ++i) {
                        const Vec3& f = point.basis[i];
                        block.l[i][j].set(lane, block.l[i][j][lane] + f.z * onCurrent + charge * onCharge +
                                                    k.horizontal[lane] * (f.x * g[0][lane] + f.y * g[1][lane]));
                    }
                }
            }
        }
    }
}

} // namespace fw
