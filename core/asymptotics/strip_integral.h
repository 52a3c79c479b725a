#pragma once

#include "asymptotics/strip.h"

#include <vector>

namespace fw {

/// The spectral integral of Koh and Sarabandi, which gives the strip the response of an endless sheet to the part of
/// the wave that falls on it. With k_z = √(1 - x²), S(u) = sin(uW/2)/u, and i and s the sines of the angles,
///
///     P = (a/π) ∫ k_z/(k_z - a) S(x - i) S(x - s) dx.
///
/// It holds for a strip much thinner than the wavelength in it, and misses the surface wave's reflections at the ends.
class StripIntegral {
public:
    explicit StripIntegral(const Strip& strip);

    Complex amplitude(const StripAngles& angles) const;

private:
    /// The two sines are a constant and two travelling waves, each with its own weight.
    struct Node {
        Complex x;
        Complex steady;
        Complex rising;
        Complex falling;
    };

    Strip m_strip;
    std::vector<Node> m_nodes;
};

} // namespace fw
