#include "mom/environments/stackup/layered_medium.h"

#include "base/containers.h"
#include "model/analysis/skin_effect.h"

namespace fw {
namespace {

std::optional<Complex> wallImpedance(const std::optional<Material>& metal, double frequency) {
    if (!metal)
        return std::nullopt;
    if (!isImperfect(*metal))
        return Complex();
    // A current on one side alone is half of like currents on both, and half of opposite ones.
    const Skin skin(*metal, {0, 2 * pi * frequency});
    return (skin.even(metal->thickness / 2) + skin.odd(metal->thickness / 2)) / 2.0;
}

Complex squaredWavenumber(const LayeredMedium& medium, int stratum) {
    const Medium& constants = medium.strata[stratum].medium;
    return medium.wavenumber * medium.wavenumber * constants.permittivity * constants.permeability;
}

} // namespace

LayeredMedium::LayeredMedium(const Stackup::Section& section, double frequency)
    : wavenumber(vacuumWavenumber(frequency)), walls{wallImpedance(section.floor, frequency),
                                                     wallImpedance(section.ceiling, frequency)} {
    for (const auto& [material, bottom, top] : section.strata)
        strata.push_back({{material.relativePermittivity(frequency), material.relativePermeability()}, bottom, top});
}

int LayeredMedium::stratumAt(double z) const {
    int index = 0;
    while (index + 1 < countOf(strata) && z >= strata[index].top)
        ++index;
    return index;
}

double LayeredMedium::largestWavenumber() const {
    // Of -Im k / Re k. A branch point further from the axis leaves the spectra smooth over an octave of κ.
    constexpr double mostDamping = 0.6;
    // Between two walls, a conducting layer beside a thin insulator guides a slow wave with little loss.
    const bool isClosed = walls[bottomFace] && walls[topFace];
    double largest = wavenumber;
    for (int stratum = 0; stratum < countOf(strata); ++stratum)
        if (const Complex k = wavenumberIn(stratum); isClosed || -k.imag() < mostDamping * k.real())
            largest = std::max(largest, k.real());
    return largest;
}

LayeredMedium LayeredMedium::withPerfectWalls() const {
    LayeredMedium perfect = *this;
    for (std::optional<Complex>& wall : perfect.walls)
        wall = wall ? std::optional(Complex()) : std::nullopt;
    return perfect;
}

LayeredLines::LayeredLines(const LayeredMedium& medium, Complex along)
    : m_medium(medium), m_along(along), m_strata(medium.strata.size()) {
    for (int index = 0; index < countOf(m_strata); ++index) {
        const Complex squared = along * along - squaredWavenumber(medium, index);
        // Without losses and on the axis, the wave that runs outwards is the limit from above.
        m_strata[index].decay = std::sqrt(Complex(squared.real(), std::abs(squared.imag())));
    }
    complete();
}

LayeredLines::LayeredLines(const LayeredMedium& medium, Complex along, const std::array<int, 2>& staticStrata)
    : m_medium(medium), m_along(along), m_strata(medium.strata.size()) {
    for (int index = 0; index < countOf(m_strata); ++index)
        m_strata[index].decay =
            std::ranges::count(staticStrata, index) > 0
                ? along
                : std::sqrt(along * along - imaginaryUnit * squaredWavenumber(medium, index).imag());
    complete();
}

void LayeredLines::complete() {
    const Complex s = m_medium.laplace();
    for (int index = 0; index < countOf(m_strata); ++index) {
        const auto& [constants, bottom, top] = m_medium.strata[index];
        Stratum& own = m_strata[index];
        own.passage = std::isfinite(top - bottom) ? std::exp(-own.decay * (top - bottom)) : 0;
        own.impedance = {own.decay / (s * constants.permittivity), s * constants.permeability / own.decay};
        own.admittance = {1.0 / own.impedance[tmWave], 1.0 / own.impedance[teWave]};
    }
    for (const int wave : {tmWave, teWave})
        for (const int face : {bottomFace, topFace})
            findReflections(wave, face);
}

void LayeredLines::findReflections(int wave, int face) {
    const int count = countOf(m_strata);
    const int step = face == bottomFace ? 1 : -1;
    const int first = face == bottomFace ? 0 : count - 1;
    if (const std::optional<Complex>& wall = m_medium.walls[face]) {
        const Complex own = m_strata[first].impedance[wave];
        m_strata[first].reflection[wave][face] = (*wall - own) / (*wall + own);
    }
    for (int index = first + step; index >= 0 && index < count; index += step) {
        const Stratum& beyond = m_strata[index - step];
        Stratum& own = m_strata[index];
        const Complex echo = beyond.reflection[wave][face] * beyond.passage * beyond.passage;
        const Complex load = beyond.impedance[wave] * (1.0 + echo);
        const Complex line = own.impedance[wave] * (1.0 - echo);
        own.reflection[wave][face] = (load - line) / (load + line);
    }
}

std::array<Complex, 2> LayeredLines::fromFaces(int stratum, double z) const {
    const auto waveAt = [&](double distance) {
        return std::isfinite(distance) ? std::exp(-decay(stratum) * distance) : 0;
    };
    return {waveAt(z - m_medium.strata[stratum].bottom), waveAt(m_medium.strata[stratum].top - z)};
}

LayeredLines::FacePairs LayeredLines::couplings(int wave, int observer, int source) const {
    if (observer < source) {
        const FacePairs back = couplings(wave, source, observer);
        return {{{back[0][0], back[1][0]}, {back[0][1], back[1][1]}}};
    }
    const Stratum& from = m_strata[source];
    const auto [down, up] = from.reflection[wave];
    const Complex launched = from.impedance[wave] / (2.0 - 2.0 * down * up * from.passage * from.passage);
    if (observer == source) {
        const Complex twice = launched * down * up * from.passage;
        return {{{launched * down, twice}, {twice, launched * up}}};
    }
    // The wave that runs upwards, from one face to the next. Its voltage and the reflected one add up alike on both
    // sides of an interface.
    Complex rising = launched;
    for (int index = source + 1; index <= observer; ++index) {
        const Stratum& left = m_strata[index - 1];
        const Stratum& entered = m_strata[index];
        rising *= (index - 1 == source ? 1.0 : left.passage) * (1.0 + left.reflection[wave][topFace]) /
                  (1.0 + entered.reflection[wave][topFace] * entered.passage * entered.passage);
    }
    const Complex overObserver = m_strata[observer].reflection[wave][topFace] * m_strata[observer].passage;
    const Complex underSource = down * from.passage;
    return {{{rising * underSource, rising}, {rising * overObserver * underSource, rising * overObserver}}};
}

LineResponse LayeredLines::responseOf(int wave, int observer, int source, const FacePairs& waves) const {
    const std::array sum{waves[0][0] + waves[0][1], waves[1][0] + waves[1][1]};
    const std::array difference{waves[0][1] - waves[0][0], waves[1][1] - waves[1][0]};
    const Complex here = m_strata[observer].admittance[wave];
    const Complex there = m_strata[source].admittance[wave];
    return {sum[0] + sum[1], here * (sum[0] - sum[1]), there * (difference[0] + difference[1]),
            here * there * (difference[0] - difference[1])};
}

LineResponse LayeredLines::directResponse(int wave, int stratum, double rise) const {
    const Stratum& own = m_strata[stratum];
    const Complex half = std::exp(-own.decay * std::abs(rise)) / 2.0;
    const Complex odd = rise > 0 ? half : rise < 0 ? -half : 0;
    return {own.impedance[wave] * half, odd, odd, own.admittance[wave] * half};
}

LineResponse LayeredLines::responseOf(int wave, int observer, int source, FacePairs couplings,
                                      const std::array<Complex, 2>& here, const std::array<Complex, 2>& there) const {
    for (const int a : {bottomFace, topFace})
        for (const int b : {bottomFace, topFace})
            couplings[a][b] *= here[a] * there[b];
    return responseOf(wave, observer, source, couplings);
}

LineResponse LayeredLines::response(int wave, int observer, double z, int source, double sourceZ) const {
    LineResponse whole = responseOf(wave, observer, source, couplings(wave, observer, source), fromFaces(observer, z),
                                    fromFaces(source, sourceZ));
    return observer == source ? whole += directResponse(wave, source, z - sourceZ) : whole;
}

LineResponse& LineResponse::operator+=(const LineResponse& other) {
    voltageByCurrent += other.voltageByCurrent;
    currentByCurrent += other.currentByCurrent;
    voltageByVoltage += other.voltageByVoltage;
    currentByVoltage += other.currentByVoltage;
    return *this;
}

} // namespace fw
