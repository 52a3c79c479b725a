#pragma once

// The kernels keep vectors in structs, which scalable vectors do not allow; and SSE would only lengthen the build.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SSE4 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
