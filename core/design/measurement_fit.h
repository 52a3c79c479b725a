#pragma once

#include "base/progress.h"
#include "design/variation.h"
#include "results/network.h"

namespace fw {

struct MeasurementFit {
    /// The magnitudes alone need no calibration of the reference plane, but determine less.
    enum class Compared { Complex, Magnitudes };

    Assignment values;
    /// By variable: how far it can move, with the others fitted anew, until the misfit's square has doubled. A variable
    /// that can cross its whole range like that is left out.
    Assignment uncertainties;
    /// The root mean square of the difference in S that remains, from a true solve.
    double misfit = 0;
    /// The same for the project as it was.
    double firstMisfit = 0;
    std::vector<Message> warnings;
};

/// Moves the variables that have ranges until a study gives the measured S-parameters, by least squares over those
/// frequencies that lie in its band. `source` names the measurement in messages. Throws InputError and Cancelled.
MeasurementFit fitToMeasurement(const Json& project, const std::string& study, const Network& measured,
                                const std::string& source, MeasurementFit::Compared compared, Progress& progress);

} // namespace fw
