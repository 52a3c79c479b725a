#include "schemes/stack_problem.h"

#include "base/containers.h"
#include "schemes/section_filling.h"

namespace fw {
namespace {

/// The reflection and the transmission for a wave that meets the last of the layers first. At an interface with the
/// reflection r, what lies behind turns Γ into (r + Γ) / (1 + rΓ).
std::pair<Complex, Complex> respond(const std::vector<LayerStack::Layer>& layers, double frequency) {
    Complex reflection = 0;
    Complex transmission = 1;
    Complex behind = 1;
    const auto enter = [&](Complex impedance) {
        const Complex r = (behind - impedance) / (behind + impedance);
        transmission *= (1.0 + r) / (1.0 + r * reflection);
        reflection = (r + reflection) / (1.0 + r * reflection);
        behind = impedance;
    };
    for (auto [material, thickness] : layers) {
        material.conductivity = std::min(material.conductivity, 1e20);
        enter(std::sqrt(material.relativePermeability()) / std::sqrt(material.relativePermittivity(frequency)));
        const Complex passed = std::exp(-imaginaryUnit * material.wavenumber(frequency) * thickness);
        reflection *= passed * passed;
        transmission *= passed;
    }
    enter(1);
    return {reflection, transmission};
}

} // namespace

StackProblem::StackProblem(const LayerStack& stack, const Grid& frequencies)
    : FlatProblem({}, frequencies), m_stack(stack) {
    for (const auto& [material, thickness] : stack.layers) {
        m_section.bodies.push_back({material, Profile::rectangle({m_thickness, -1}, {m_thickness + thickness, 1})});
        m_thickness += thickness;
        m_opticalLength +=
            material.isMetal() ? 0 : thickness * std::sqrt(material.permittivity * material.permeability);
    }
    const double room = 0.1 * m_thickness + std::min(speedOfLight / frequencies.last, 20 * m_thickness);
    m_view = {{-room, 0, 0}, {m_thickness + room, 0, 0}};
    m_margin = 6;
    m_burst = Burst::covering(frequencies, true);
    m_echoTime = 2 * m_opticalLength / speedOfLight + m_burst.length() / 4;
    m_passage = m_burst.length() + (std::max(m_opticalLength, m_thickness) + 2 * room) / speedOfLight;
}

double StackProblem::difference(const Spectra& a, const Spectra& b) const {
    double squares = 0;
    for (std::size_t point = 0; point < a.size(); ++point)
        for (int entry = 0; entry < 4; ++entry)
            squares += std::norm(a[point][entry] - b[point][entry]);
    return std::sqrt(squares / (4 * countOf(a)));
}

Spectra StackProblem::exact() const {
    const std::vector<LayerStack::Layer> turned(m_stack.layers.rbegin(), m_stack.layers.rend());
    Spectra values;
    for (const double frequency : m_frequencies.values()) {
        const auto [front, forward] = respond(turned, frequency);
        const auto [back, backward] = respond(m_stack.layers, frequency);
        values.push_back({front, backward, forward, back});
    }
    return values;
}

RunOutcome StackProblem::solveOnce(const RunRequest& request, double lossFrequency) const {
    const FlatLayout layout = layoutFor(request.grid);
    const FlatMedia media = fillSection(layout, m_section, request.grid, lossFrequency);
    const std::array probes{flatAbsorberCells + 3, layout.columns - flatAbsorberCells - 4};
    const double gap = -layout.positionOf(probes[0], 0).real();
    const bool isSymmetric = std::equal(
        m_stack.layers.begin(), m_stack.layers.end(), m_stack.layers.rbegin(),
        [](const auto& a, const auto& b) { return a.material.name == b.material.name && a.thickness == b.thickness; });
    RunOutcome all{Spectra(m_frequencies.count, std::vector<Complex>(4))};
    for (int port = 0; port < (isSymmetric ? 1 : 2); ++port) {
        FlatGrid grid(layout, media, request.grid, 0);
        PlaneWaveSource wave(layout, media, request.grid, port == 0 ? 1 : -1, m_burst);
        const auto sample = [&](float* samples) {
            for (const int probe : {probes[port], probes[1 - port]}) {
                *samples++ = grid.values(0)[probe];
                *samples++ = static_cast<float>(wave.at(layout.positionOf(probe, 0)));
            }
        };
        const FieldSampler total = [&](Complex position) { return grid.at(position) + wave.at(position); };
        const RunOutcome own = march(request, {grid, wave, startOf(wave), 4, sample, port == 0 ? total : nullptr});
        all.steps += own.steps;
        all.work += own.work;
        all.hasSettled = all.hasSettled && own.hasSettled;
        for (int point = 0; point < m_frequencies.count; ++point) {
            // The grid's own wavenumber takes the vacuum's share of its errors away.
            const double k = gridWavenumber(request.grid, m_frequencies[point]);
            const std::vector<Complex>& signals = own.values[point];
            for (int driven = port; driven < 2; ++driven) {
                all.values[point][3L * driven] = signals[0] / signals[1] * std::polar(1.0, 2 * k * gap);
                all.values[point][2 - driven] = (signals[2] / signals[3] + 1.0) * std::polar(1.0, -k * m_thickness);
            }
        }
    }
    return all;
}

} // namespace fw
