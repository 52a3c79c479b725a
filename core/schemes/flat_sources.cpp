#include "schemes/flat_sources.h"

#include "numerics/cubic_weights.h"
#include "schemes/section_filling.h"

#include <span>

namespace fw {
namespace {

/// Beside a source the field is not yet a wave.
int settlingCells(const FlatLayout& layout) {
    return 2 * layout.reach + 4;
}

FlatGrid vacuumLine(const FlatLayout& layout, const GridChoice& choice) {
    return {layout, {FlatMedium(layout), FlatMedium(layout), FlatMedium(layout)}, choice, 0};
}

FlatGrid companionOf(FlatLayout layout, int column, int ownColumn, const FlatSection& guide, const GridChoice& choice,
                     double frequency, double lowFrequency) {
    layout.origin = layout.positionOf(column - ownColumn, 0);
    layout.columns = ownColumn + layout.reach + 8 + flatAbsorberCells;
    return {layout, fillSection(layout, guide, choice, frequency), choice, lowFrequency};
}

} // namespace

Burst Burst::covering(const Grid& band, bool mayHaveMean) {
    const double centre = (band.first + band.last) / 2;
    return {centre, 1.27 / (pi * std::max(band.last - centre, 0.3 * centre)), mayHaveMean ? 0 : pi / 2};
}

double Burst::at(double time) const {
    const double t = time - length() / 2;
    return std::abs(t) > length() / 2 ? 0 : std::exp(-std::pow(t / tau, 2)) * std::cos(2 * pi * carrier * t + phase);
}

SheetSource::SheetSource(const FlatLayout& layout, int column, std::vector<double> profile, const Burst& burst,
                         double timeStep)
    : m_layout(layout), m_column(column), m_profile(std::move(profile)), m_burst(burst), m_timeStep(timeStep),
      m_time(-timeStep / 2) {}

void SheetSource::before(int component, float* /*values*/, float* differences) {
    const double strength = component == 0 ? 2 * m_burst.at(m_time) : 0;
    for (int row = 0; strength != 0 && row < m_layout.rows; ++row)
        differences[m_layout.indexOf(m_column, row)] += static_cast<float>(strength * m_profile[row]);
}

PlaneWaveSource::Tap::Tap(int ownIndex, double place, double factor)
    : index(ownIndex), first(static_cast<int>(place) - 1) {
    std::ranges::transform(cubicWeights(place - first), weights.begin(),
                           [&](double weight) { return static_cast<float>(factor * weight); });
}

PlaneWaveSource::PlaneWaveSource(const FlatLayout& layout, const FlatMedia& media, const GridChoice& choice,
                                 Complex heading, const Burst& burst)
    : m_cell(layout.cell), m_inverseCourant(static_cast<float>(1 / choice.courant())),
      m_centre(layout.positionOf(std::floor(layout.columns / 2.0), std::floor(layout.rows / 2.0))), m_heading(heading),
      m_middle(sourceColumn + settlingCells(layout) +
               static_cast<int>(std::abs(heading.real()) * layout.columns + std::abs(heading.imag()) * layout.rows) /
                   2),
      m_line(vacuumLine({0, layout.cell, 2 * m_middle, 1, layout.reach}, choice)),
      m_sheet(m_line.layout(), sourceColumn, {1}, burst, choice.timeStep),
      m_sending(static_cast<int>(burst.length() / choice.timeStep)) {
    for (int component = 0; component <= layout.axes(); ++component) {
        const Complex offset = FlatLayout::offsetOf(component);
        // G lies along the heading, half a cell on.
        const double factor = component == 0 ? 1 : 2 * std::real(heading * std::conj(offset));
        for (const int index : media[component].filled()) {
            const auto [row, column] = std::div(index, layout.stride(1));
            const double place = placeOf(layout.positionOf(column, row) + layout.cell * offset);
            m_taps[component].emplace_back(index, place - (component == 0 ? 0 : 0.5), factor);
        }
    }
}

void PlaneWaveSource::advance() {
    if (m_hasPassed)
        return;
    m_line.step(m_sheet);
    if (constexpr int stepsBetweenLooks = 64; --m_sending < 0 && m_sending % stepsBetweenLooks == 0) {
        const std::span line(m_line.values(0), m_line.layout().size());
        m_hasPassed = std::ranges::all_of(line, [](float value) { return std::abs(value) < 1e-6F; });
        if (m_hasPassed)
            std::ranges::fill(line, 0);
    }
}

void PlaneWaveSource::before(int component, float* values, float* differences) {
    if (m_hasPassed)
        return;
    const float* line = m_line.values(std::min(component, 1));
    for (Tap& tap : m_taps[component]) {
        const float next = tap.read(line);
        values[tap.index] += tap.latest;
        differences[tap.index] += (next - tap.latest) * m_inverseCourant;
        tap.latest = next;
    }
}

void PlaneWaveSource::after(int component, float* values) {
    if (m_hasPassed)
        return;
    for (const Tap& tap : m_taps[component])
        values[tap.index] -= tap.latest;
}

GuideSource::GuideSource(const FlatLayout& layout, int column, const FlatSection& guide, const GridChoice& choice,
                         std::vector<double> profile, const Burst& burst, double lowFrequency)
    : m_layout(layout), m_column(column), m_ownColumn(sourceColumn + settlingCells(layout) + 8),
      m_companion(companionOf(layout, column, m_ownColumn, guide, choice, burst.carrier, lowFrequency)),
      m_sheet(m_companion.layout(), sourceColumn, std::move(profile), burst, choice.timeStep) {
    m_incident.resize(startOf(layout.reach));
    m_corrections.fill(m_incident);
}

void GuideSource::gather(int component) {
    const int reach = m_layout.reach;
    for (int row = 0; row < m_layout.rows; ++row) {
        const float* other = m_companion.values(1 - component) + m_companion.layout().indexOf(m_ownColumn, row);
        for (int own = -reach; own < reach; ++own)
            m_incident[startOf(own) + row] = other[own];
    }
    std::ranges::fill(m_corrections[component], 0);
    for (int own = -reach; own < reach; ++own) {
        // The other component's nearest values lie at `behind` and at the next column.
        const int behind = own + component - 1;
        for (int nu = std::max(own >= 0 ? behind + 1 : -behind - 1, 0); nu < reach; ++nu)
            combineInto(&m_corrections[component][startOf(own)], 1,
                        &m_incident[startOf(own >= 0 ? behind - nu : behind + 1 + nu)],
                        static_cast<float>(-m_companion.derivative().taps()[nu]), inWholeLines(m_layout.rows));
    }
}

void GuideSource::advance() {
    gather(1);
    m_companion.step(m_sheet);
    gather(0);
}

void GuideSource::before(int component, float* /*values*/, float* differences) {
    if (component == 2)
        return;

    for (int row = 0; row < m_layout.rows; ++row)
        for (int own = -m_layout.reach; own < m_layout.reach; ++own)
            differences[m_layout.indexOf(m_column + own, row)] += m_corrections[component][startOf(own) + row];
}

} // namespace fw
