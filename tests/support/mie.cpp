#include "support/mie.h"

#include "model/analysis/causal_material.h"
#include "model/dispersion.h"

#include <utility>

namespace fw::test {
namespace {

/// A radial function and its derivative.
struct Radial {
    Complex value;
    Complex slope;
};

/// z j_n(z) if `order` is n, and (-1)ⁿ⁺¹ z y_n(z) if it is -n - 1. Both follow S_(m-1) = (2m + 1) S_m / z - S_(m+1)
/// from S_0 = sin z and S_-1 = cos z, and that is stable towards lower orders.
Radial riccati(int order, Complex z) {
    Complex value = std::sin(z);
    Complex below = std::cos(z);
    for (int m = -1; m >= order; --m)
        value = std::exchange(below, (2.0 * m + 1) / z * below - value);
    if (order > 0) {
        // S_m / S_(m-1).
        std::vector<Complex> ratios(order + static_cast<int>(std::abs(z)) + 40);
        for (int m = static_cast<int>(ratios.size()) - 2; m >= 0; --m)
            ratios[m] = 1.0 / ((2.0 * m + 1) / z - ratios[m + 1]);
        value = std::abs(value) > std::abs(below) ? value : ratios[0] * below;
        for (int m = 1; m <= order; ++m)
            below = std::exchange(value, value * ratios[m]);
    }
    return {value, below - 1.0 * order / z * value};
}

/// The slope of z j_n(z) over its value, which stays finite where those overflow.
Complex logarithmicSlope(int order, Complex z) {
    Complex ratio;
    for (int m = order + static_cast<int>(std::abs(z)) + 40; m >= order; --m)
        ratio = 1.0 / ((2.0 * m + 1) / z - ratio);
    return 1.0 / ratio - 1.0 * order / z;
}

/// Mie's a_n (electric) or b_n, by carrying the radial function outward through the layers.
Complex coefficient(int n, bool electric, const std::vector<Layer>& layers, double frequency) {
    Radial carried{};
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const Material& material = layers[i].material;
        if (std::isinf(material.conductivity)) {
            carried = electric ? Radial{1, 0} : Radial{0, 1};
            continue;
        }
        const Complex k = material.wavenumber(frequency);
        const Complex scale = k / vacuumWavenumber(frequency) /
                              (electric ? material.relativePermittivity(frequency) : material.relativePermeability());
        if (i == 0 && material.conductivity > 1) {
            carried = {1, scale * logarithmicSlope(n, k * layers[i].radius)};
            continue;
        }
        Complex regular = 1;
        Complex singular = 0;
        if (i > 0) {
            const Radial p = riccati(n, k * layers[i - 1].radius);
            const Radial q = riccati(-n - 1, k * layers[i - 1].radius);
            regular = carried.value * q.slope - carried.slope / scale * q.value;
            singular = carried.slope / scale * p.value - carried.value * p.slope;
        }
        const Radial p = riccati(n, k * layers[i].radius);
        const Radial q = riccati(-n - 1, k * layers[i].radius);
        carried = {regular * p.value + singular * q.value, scale * (regular * p.slope + singular * q.slope)};
        // E along a sheet is continuous, and H jumps by its current.
        if (const Complex jump = imaginaryUnit * vacuumImpedance / material.sheetResistance;
            material.sheetResistance > 0)
            carried = electric ? Radial{carried.value - jump * carried.slope, carried.slope}
                               : Radial{carried.value, carried.slope + jump * carried.value};
    }
    const double x = vacuumWavenumber(frequency) * layers.back().radius;
    const auto mismatch = [&](const Radial& outer) {
        return carried.slope * outer.value - carried.value * outer.slope;
    };
    const Complex incoming = mismatch(riccati(n, x));
    return incoming / (incoming + imaginaryUnit * (n % 2 == 0 ? 1.0 : -1.0) * mismatch(riccati(-n - 1, x)));
}

} // namespace

Complex mieResonance(const Layer& sphere, int n, bool isTm, Complex guess) {
    const auto mismatch = [&](Complex frequency) {
        const Material& material = sphere.material;
        const Complex index = std::sqrt(
            material.dispersion ? material.dispersion->at(2 * pi * imaginaryUnit * frequency) : material.permittivity);
        const Complex x = vacuumWavenumber(1) * frequency * sphere.radius;
        const Radial inner = riccati(n, index * x);
        const Radial p = riccati(n, x);
        const Radial q = riccati(-n - 1, x);
        const Complex turn(0, n % 2 == 0 ? 1 : -1);
        return (isTm ? 1.0 / index : index) * inner.slope * (p.value + turn * q.value) -
               inner.value * (p.slope + turn * q.slope);
    };
    for (int step = 0; step < 30; ++step)
        guess -= 1e-7 * guess * mismatch(guess) / (mismatch((1 + 1e-7) * guess) - mismatch(guess));
    return guess;
}

std::vector<Complex> mieFarField(const std::vector<Layer>& layers, double frequency, const DirectionGrid& grid) {
    const double k = vacuumWavenumber(frequency);
    std::vector<Complex> fields(2UL * grid.count());
    for (int n = 1; n < 1.2 * k * layers.back().radius + 10; ++n) {
        const Complex a = coefficient(n, true, layers, frequency);
        const Complex b = coefficient(n, false, layers, frequency);
        const Complex weight = imaginaryUnit / k * (2.0 * n + 1) / (n * (n + 1.0));
        for (int direction = 0; direction < grid.count(); ++direction) {
            const double mu = -std::cos(grid.thetaAt(direction));
            double before = 0;
            double piN = 1;
            for (int m = 1; m < n; ++m)
                before = std::exchange(piN, ((2 * m + 1) * mu * piN - (m + 1) * before) / m);
            const double tauN = n * mu * piN - (n + 1) * before;
            fields[2UL * direction] += weight * (a * tauN + b * piN) * std::cos(grid.phiAt(direction));
            fields[2UL * direction + 1] += weight * (a * piN + b * tauN) * std::sin(grid.phiAt(direction));
        }
    }
    return fields;
}

double mieAbsorption(const std::vector<Layer>& layers, double frequency) {
    const double k = vacuumWavenumber(frequency);
    double sum = 0;
    for (int n = 1; n < 1.2 * k * layers.back().radius + 4; ++n)
        for (const bool electric : {true, false}) {
            const Complex own = coefficient(n, electric, layers, frequency);
            sum += (2 * n + 1) * (own.real() - std::norm(own));
        }
    return pi * sum / (k * k * vacuumImpedance);
}

std::vector<double> mieEcho(std::vector<Layer> layers, const Pulse& pulse, const Grid& times) {
    const PulseBand band = measureBand(pulse);
    const std::vector<Layer> stated = layers;
    const double period = 2 * times.last + 300 * layers.back().radius / speedOfLight;
    std::vector<double> echo(times.count);
    for (int k = 0; k < band.limit * period; ++k) {
        const double frequency = (k + 0.5) / period;
        for (std::size_t i = 0; i < layers.size(); ++i)
            if (!stated[i].material.isMetal())
                layers[i].material = CausalMaterial(stated[i].material, band).frozenAt(frequency);
        const Complex line =
            2 / period * pulse.spectrum(frequency) * mieFarField(layers, frequency, {{0, 0, 1}, {0, 0, 1}})[0];
        for (int i = 0; i < times.count; ++i)
            echo[i] += (line * std::polar(1.0, 2 * pi * frequency * times[i])).real();
    }
    return echo;
}

double echoError(const Results& results, const std::vector<Layer>& layers) {
    const Transient& transient = results.transient.value();
    const std::vector<double> exact = mieEcho(layers, transient.pulse, transient.times);
    std::vector<double> error = exact;
    for (int i = 0; i < transient.times.count; ++i)
        error[i] -= transient.responses[0].farField(0, i);
    return norm(error) / norm(exact);
}

} // namespace fw::test
