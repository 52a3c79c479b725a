#include "schemes/flat_kernels.h"

#include "base/lane_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "schemes/flat_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fw::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 8>;
using Vector = hn::Vec<Floats>;
constexpr int lanes = static_cast<int>(hn::MaxLanes(Floats()));

HWY_INLINE Vector read(const float* values) {
    return hn::LoadU(Floats(), values);
}

} // namespace

void applyStencilInLanes(const float* in, std::ptrdiff_t step, std::span<const float> taps, float* out, int count) {
    for (int k = 0; k < count; k += 2 * lanes) {
        Vector first = hn::Zero(Floats());
        Vector second = first;
        const float* behind = in + k;
        const float* ahead = behind + step;
        for (const float tap : taps) {
            first = hn::MulAdd(hn::Set(Floats(), tap), read(ahead) - read(behind), first);
            second = hn::MulAdd(hn::Set(Floats(), tap), read(ahead + lanes) - read(behind + lanes), second);
            behind -= step;
            ahead += step;
        }
        hn::StoreU(first, Floats(), out + k);
        hn::StoreU(second, Floats(), out + k + lanes);
    }
}

void combineIntoInLanes(float* y, float a, const float* x, float b, int count) {
    for (int k = 0; k < count; k += lanes)
        hn::StoreU(hn::MulAdd(hn::Set(Floats(), a), read(y + k), hn::Set(Floats(), b) * read(x + k)), Floats(), y + k);
}

void updateIntoInLanes(float* y, const float* keep, const float* x, const float* gain, int count) {
    for (int k = 0; k < count; k += lanes)
        hn::StoreU(hn::MulAdd(read(keep + k), read(y + k), read(gain + k) * read(x + k)), Floats(), y + k);
}

void absorbIntoInLanes(float* d, std::ptrdiff_t stride, int rows, int width, float* memory, const float* keep,
                       const float* gain) {
    for (int row = 0; row < rows; ++row, d += stride, memory += width) {
        for (int k = 0; k < width; k += lanes) {
            const Vector psi = hn::MulAdd(read(keep + k), read(memory + k), read(gain + k) * read(d + k));
            hn::StoreU(psi, Floats(), memory + k);
            hn::StoreU(read(d + k) + psi, Floats(), d + k);
        }
    }
}

} // namespace fw::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fw {

HWY_EXPORT(applyStencilInLanes);
HWY_EXPORT(combineIntoInLanes);
HWY_EXPORT(updateIntoInLanes);
HWY_EXPORT(absorbIntoInLanes);

void applyStencil(const float* in, std::ptrdiff_t step, std::span<const float> taps, float* out, int count) {
    HWY_DYNAMIC_DISPATCH(applyStencilInLanes)(in, step, taps, out, count);
}

void combineInto(float* y, float a, const float* x, float b, int count) {
    HWY_DYNAMIC_DISPATCH(combineIntoInLanes)(y, a, x, b, count);
}

void updateInto(float* y, const float* keep, const float* x, const float* gain, int count) {
    HWY_DYNAMIC_DISPATCH(updateIntoInLanes)(y, keep, x, gain, count);
}

void absorbInto(float* d, std::ptrdiff_t stride, int rows, int width, float* memory, const float* keep,
                const float* gain) {
    HWY_DYNAMIC_DISPATCH(absorbIntoInLanes)(d, stride, rows, width, memory, keep, gain);
}

} // namespace fw
#endif
