#pragma once

#include "mom/ports/line_mode.h"
#include "mom/solvers/solver.h"

namespace fw {

/// De-embeds microstrip and line ports. Along the middle of the lines that run to one reference plane, where the fields
/// of both ends have died away, the solution of the telegrapher's equations
///
///     (V(x), I(x)) = exp(-x [0 Z; Y 0]) (V₀, I₀)
///
/// is fitted to the currents through the strips, or to the voltages of strips in an infinite plane. x is from the
/// reference plane, and the matrices Z and Y are those of the cross-section. V₀ and I₀ give the waves there. Whatever
/// the feeding gaps reflect or couple drops out.
class LinePorts {
public:
    /// The basis and the project must outlive them. Throws InputError if a port has no such line.
    LinePorts(const Basis& basis, const Project& project);

    /// Mixes the solutions, and their right-hand sides alike, so that 1 W arrives at the reference plane of a driven
    /// port and nothing at the others. The first solutions are those of all ports.
    void terminate(double frequency, std::vector<Complex>& rightHandSides, std::vector<Complex>& solutions) const;
    /// Of a port of any kind, in √W.
    Complex outgoingWave(int port, const Excitation& excitation, double frequency,
                         std::span<const Complex> solution) const;
    /// At the reference plane of a line, in √W. Zero for a port of another kind, whose source alone sets that wave.
    Complex incidentWave(int port, double frequency, std::span<const Complex> solution) const;
    /// Nothing if the port is of another kind. For one of coupled lines it is a mean over their modes.
    std::optional<LineMode> modeOf(int port, double frequency) const;
    /// A row of ExcitationResults::line, which is empty if the port is of another kind.
    std::vector<Complex> describe(int port, double frequency) const;

private:
    class Group;
    struct Line {
        int port;
        std::shared_ptr<Group> group;
        /// Its place in the group.
        int strip;
    };

    /// Null if the port is of another kind.
    const Line* lineOf(int port) const;
    /// The incident and the outgoing wave.
    std::array<Complex, 2> wavesOf(const Line& line, double frequency, std::span<const Complex> solution) const;

    const Basis& m_basis;
    const Project& m_project;
    std::vector<Line> m_lines;
};

} // namespace fw
