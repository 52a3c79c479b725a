#pragma once

#include "mom/solvers/solver.h"

namespace fw {

/// The watts that flow from each terminal into the structure: negative for a load or a port that receives.
std::vector<double> terminalPowers(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, std::span<const Complex> solution, double frequency);
/// The gaps of a line in an infinite plane carry no electric unknown, so their power follows from `sources`: for each
/// port the current that terminates the lines at their reference planes.
std::vector<double> terminalPowers(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, std::span<const Complex> solution, double frequency,
                                   std::span<const Complex> sources);

/// The watts that the lossy regions absorb: the Poynting flux -½ Re ∫ M·(J* × n) dS in through their dielectric faces,
/// and what the terminals in them deliver.
double absorbedPower(const Basis& basis, std::span<const double> terminalPowers, std::span<const Complex> solution);

/// The watts that imperfect metal takes from the other regions, ½ ∫ Re Z |J|² dS with its surface impedance Z.
double conductorLoss(const Basis& basis, std::span<const Complex> solution, double frequency);

/// The same from all regions.
double metalLoss(const Basis& basis, std::span<const Complex> solution, double frequency);

/// The watts that the loads and the ends of lines take, and from a plane wave the ports too.
double circuitLoss(const Basis& basis, const Project& project, const Excitation& excitation,
                   std::span<const Complex> solution, double frequency);
double circuitLoss(const Basis& basis, const Project& project, const Excitation& excitation,
                   std::span<const Complex> solution, double frequency, std::span<const Complex> sources);

/// The watts that the conductances across the ends of lines take.
double shuntLoss(const Basis& basis, const std::vector<TransmissionLine>& lines, std::span<const Complex> solution);

/// The watts that a body takes out of a plane wave, ½ Re ∫ (E*·J + H*·M) dS with the incident E and H.
double extinctionPower(const Basis& basis, std::span<const Complex> rightHandSide, std::span<const Complex> solution);

} // namespace fw
