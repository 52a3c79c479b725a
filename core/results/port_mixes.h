#pragma once

#include "results/results.h"

namespace fw {

/// Whether the results have those mixes, or can have none: only a frequency study's ports can be mixed.
bool hasMixes(const Results& results, const std::vector<PortMix>& mixes);

/// Replaces the results' mixes by sums of their ports' results. What a mix takes and does not radiate counts as
/// absorbed.
void setMixes(Results& results, const std::vector<PortMix>& mixes);

/// Those that a mix feeds to the ports, in √W.
std::vector<Complex> incidentWaves(const Results& results, const ExcitationResults& mix, int point);

/// The watts that leave the ports for a mix: no more than the network's S allows.
double returnedPower(const Results& results, const ExcitationResults& mix, int point);

} // namespace fw
