#include "design/specification.h"

#include "base/constants.h"
#include "design/variation.h"

#include <algorithm>

namespace fw {

double suggestedProbeRadius(double frequency, double permittivity) {
    const double wavelength = speedOfLight / (frequency * std::sqrt(permittivity));
    return tidied(std::min(std::max(0.635e-3, 0.0015 * wavelength), 0.02 * wavelength), 3);
}

void require(bool holds, const Message& otherwise) {
    if (!holds)
        throw InputError(otherwise);
}

void checkDesignFrequency(double frequency) {
    require(frequency >= 1e7 && frequency <= 3e11,
            Message(FW_TR("The frequency must lie between 10 MHz and 300 GHz. Check its unit.")));
}

double inMillimetres(double metres) {
    return tidied(1e3 * metres, 4);
}

} // namespace fw
