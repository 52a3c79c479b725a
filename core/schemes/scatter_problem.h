#pragma once

#include "schemes/flat_problem.h"

namespace fw {

/// Its values are the far field's amplitudes A, for which |A|² is the echo width in wavelengths: at the angles that
/// were asked for, and then at others all round, of which the first looks back at the source. Their difference is the
/// root mean square over the frequencies of the relative one at those others.
class ScatterProblem : public FlatProblem {
public:
    ScatterProblem(const Scatterer& scatterer, const Grid& frequencies);

    double difference(const Spectra& a, const Spectra& b) const override;
    double firstCell(const GridChoice& grid) const override;

    static constexpr int anglesAllRound = 72;

private:
    RunOutcome solveOnce(const RunRequest& request, double lossFrequency) const override;

    double m_incidence;
    std::vector<double> m_angles;
    double m_size;
};

} // namespace fw
