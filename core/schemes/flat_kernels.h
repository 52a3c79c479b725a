#pragma once

#include <cstddef>
#include <new>
#include <span>
#include <vector>

// The loops of the grids in one and two dimensions, in vector lanes. Every count and width is a multiple of 16.
namespace fw {

/// Starts arrays on a cache line, since a vector that straddles two takes twice as long.
template <class T>
struct LineAllocator {
    using value_type = T;
    static constexpr std::align_val_t alignment{64};

    T* allocate(std::size_t count) { return static_cast<T*>(::operator new(count * sizeof(T), alignment)); }
    void deallocate(T* values, std::size_t /*count*/) { ::operator delete(values, alignment); }
    friend bool operator==(LineAllocator, LineAllocator) = default;
};
using LaneArray = std::vector<float, LineAllocator<float>>;

/// The next count that they take.
constexpr int inWholeLines(int count) {
    return (count + 15) / 16 * 16;
}

/// out(k) = Σ taps(ν) (in(k + (ν + 1) step) - in(k - ν step)).
void applyStencil(const float* in, std::ptrdiff_t step, std::span<const float> taps, float* out, int count);
/// y = a y + b x.
void combineInto(float* y, float a, const float* x, float b, int count);
/// y = keep y + gain x.
void updateInto(float* y, const float* keep, const float* x, const float* gain, int count);
/// memory = keep memory + gain d, and then d = d + memory. Rows of d lie `stride` apart, and all share the factors.
void absorbInto(float* d, std::ptrdiff_t stride, int rows, int width, float* memory, const float* keep,
                const float* gain);

} // namespace fw
