#pragma once

namespace fw {

/// Where a condition changes, given that it holds at `inside` and not at `outside`.
template <class Place, class Condition>
Place bisect(Place inside, Place outside, const Condition& holds, int halvings = 60) {
    for (int halving = 0; halving < halvings; ++halving) {
        const Place middle = (inside + outside) / 2;
        (holds(middle) ? inside : outside) = middle;
    }
    return (inside + outside) / 2;
}

} // namespace fw
