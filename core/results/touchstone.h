#pragma once

#include "results/network.h"

namespace fw {

/// Version 1 has one reference impedance, so a network whose ports differ is renormalised to 50 Ω.
std::string touchstoneVersion1(const Network& network);
/// Version 2 keeps each port's own.
std::string touchstoneVersion2(const Network& network);

bool hasOneImpedance(const Network& network);

} // namespace fw
