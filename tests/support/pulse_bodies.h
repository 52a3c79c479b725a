#pragma once

#include "support/models.h"

namespace fw::test {

/// A conductor of Wang, Yan, Shi, Ding and Chen, with their pulse, degrees and three frequencies.
struct PulseBody {
    std::string name;
    std::string shape;
    std::string pulse;
    double duration;
    int degrees;
    /// In gigahertz.
    std::array<double, 3> frequencies;

    /// The keys of a project, but for its study.
    std::string model(const std::string& mesh) const {
        return parts({part(name, "pec", shape)}) + wave() + "'mesh': {" + mesh + "}, ";
    }
    std::string band() const { return fill("'start': %1, 'stop': %2, 'points': 3", {frequencies[0], frequencies[2]}); }
    std::string transientStudy() const {
        return pulseStudy(pulse, duration, fill("'degrees': %1, 'spectrum': {", {1.0 * degrees}) + band() + "}");
    }
    std::string frequencyStudy() const {
        return "'studies': [{'name': 'sweep', 'type': 'frequency', " + band() +
               ", 'far_field': {'theta': [0, 180, 37], 'phi': [0, 0, 1]}}], ";
    }
};

/// The paper's modulated pulse for a carrier in gigahertz, with twice that as its bandwidth.
inline std::string modulatedPulse(double carrier) {
    const double sigma = 6 / (4 * pi * carrier);
    return fill("{'type': 'modulated_gaussian', 'frequency': %1, 'tau': %2, 'delay': %3}",
                {carrier, std::sqrt(2) * sigma, 4.5 * sigma});
}

inline const PulseBody pulseSphere{"sphere", sphere(500), "{'type': 'gaussian', 'tau': '2 lm', 'delay': '12 lm'}",
                                   100,      50,          {0.02, 0.05, 0.08}};
inline const PulseBody pulseOgive{
    "ogive", "{'type': 'ogive', 'length': 2540, 'radius': 254}", modulatedPulse(0.16), 60, 100, {0.02, 0.16, 0.3}};
inline const PulseBody pulseAlmond{
    "almond", "{'type': 'almond', 'length': 2523.74}", modulatedPulse(0.11), 80, 100, {0.02, 0.11, 0.2}};

} // namespace fw::test
