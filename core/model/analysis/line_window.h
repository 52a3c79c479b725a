#pragma once

namespace fw {

/// The waves on a port's line are fitted between these shares of its length, under a raised cosine.
inline constexpr double lineWindowStart = 0.25;
inline constexpr double lineWindowEnd = 0.9;
/// The share at which the cross-section of its end is taken. It is no round number, so that no face lies there.
inline constexpr double lineEndCut = 0.0113;

} // namespace fw
