#pragma once

#include <functional>

namespace fw::test {

double secondsOf(const std::function<void()>& work);
/// The unit LU: the seconds that LAPACK's zgetrf takes for a 3000 × 3000 matrix on all cores.
double timeLu();

} // namespace fw::test
