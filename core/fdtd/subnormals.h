#pragma once

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace fw {

/// Ahead of a wave the values dwindle through the subnormal numbers, which are a hundred times slower.
class WithoutSubnormals {
#ifdef __SSE__
public:
    WithoutSubnormals() {
        _mm_setcsr(m_before | 0x8040U);
    }
    ~WithoutSubnormals() {
        _mm_setcsr(m_before);
    }
    WithoutSubnormals(const WithoutSubnormals&) = delete;
    WithoutSubnormals& operator=(const WithoutSubnormals&) = delete;

private:
    unsigned m_before = _mm_getcsr();
#endif
};

} // namespace fw
