#include "fdtd/yee_kernel.h"

#include "base/lane_targets.h"
#include "fdtd/grid_layout.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fdtd/yee_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fw::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, absorberCells>;
using Vector = hn::Vec<Floats>;

HWY_INLINE Vector read(const float* values) {
    return hn::LoadU(Floats(), values);
}

HWY_INLINE Vector absorbed(Vector difference, float* memory, Vector keep, Vector gain) {
    const Vector psi = hn::MulAdd(keep, read(memory), gain * difference);
    hn::StoreU(psi, Floats(), memory);
    return difference + psi;
}

/// From `first` up to `end`. Across z, the absorber's cell is k + `shift`.
template <bool AcrossX, bool AcrossY, bool AcrossZ>
HWY_INLINE void updateStretch(const RowUpdate row, int first, int end, int shift) {
    for (int k = first; k < end; k += static_cast<int>(hn::MaxLanes(Floats()))) {
        const std::array here{read(row.source[0] + k), read(row.source[1] + k), read(row.source[2] + k)};
        // The differences along each axis of the next component, and of the one after.
        std::array<std::array<Vector, 2>, 3> along;
#pragma GCC unroll 6
        for (int term = 0; term < 6; ++term) {
            const int axis = term / 2;
            const int which = term % 2;
            const int component = (axis + 1 + which) % 3;
            const RowAbsorber& absorber = row.absorbers[axis];
            Vector difference = here[component] - read(row.source[component] + k + row.back[axis]);
            if ((axis == 0 && AcrossX) || (axis == 1 && AcrossY))
                difference = absorbed(difference, absorber.memory + std::ptrdiff_t{which} * row.length + k,
                                      hn::Set(Floats(), *absorber.keep), hn::Set(Floats(), *absorber.gain));
            if (axis == 2 && AcrossZ)
                difference =
                    absorbed(difference, absorber.memory + std::ptrdiff_t{which} * 2 * absorberCells + k + shift,
                             read(absorber.keep + k + shift), read(absorber.gain + k + shift));
            along[axis][which] = difference;
        }
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; ++axis) {
            const Vector curl = along[(axis + 1) % 3][0] - along[(axis + 2) % 3][1];
            hn::StoreU(hn::MulAdd(read(row.media[axis] + k), read(row.target[axis] + k),
                                  read(row.media[axis] + row.length + k) * curl),
                       Floats(), row.target[axis] + k);
        }
    }
}

template <bool AcrossX, bool AcrossY>
void updateWhole(const RowUpdate& row) {
    const int last = row.length - absorberCells;
    updateStretch<AcrossX, AcrossY, true>(row, 0, absorberCells, 0);
    updateStretch<AcrossX, AcrossY, false>(row, absorberCells, last, 0);
    updateStretch<AcrossX, AcrossY, true>(row, last, row.length, absorberCells - last);
}

} // namespace

void updateRowInLanes(const RowUpdate& row) {
    const bool acrossY = row.absorbers[1].memory != nullptr;
    if (row.absorbers[0].memory != nullptr)
        acrossY ? updateWhole<true, true>(row) : updateWhole<true, false>(row);
    else
        acrossY ? updateWhole<false, true>(row) : updateWhole<false, false>(row);
}

} // namespace fw::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fw {

HWY_EXPORT(updateRowInLanes);

void updateRow(const RowUpdate& row) {
    HWY_DYNAMIC_DISPATCH(updateRowInLanes)(row);
}

} // namespace fw
#endif
