#include "model/project.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "model/analysis/waveguide.h"
#include "model/dispersion.h"

namespace fw {

std::string Import::ending() const {
    return lowerCase(file.extension().string());
}

bool Import::isMesh() const {
    return std::ranges::count(std::array{".msh", ".stl", ".nas", ".bdf", ".nastran"}, ending()) > 0;
}

double Wire::span() const {
    double sum = 0;
    for (const Arc& piece : pieces)
        sum += piece.span();
    return sum;
}

Vec3 Wire::at(double share) const {
    double left = share * span();
    for (const Arc& piece : pieces) {
        if (left <= piece.span())
            return piece.at(left / piece.span());
        left -= piece.span();
    }
    return pieces.back().to;
}

double Wire::closestTo(const Vec3& point) const {
    std::pair nearest(Bounds::far, 0.0);
    double before = 0;
    for (const Arc& piece : pieces) {
        const double t = piece.closestTo(point);
        nearest = std::min(nearest, {length(piece.at(t) - point), before + t * piece.span()});
        before += piece.span();
    }
    return nearest.second / before;
}

Material Material::perfectConductor() {
    return {.name = "pec", .conductivity = std::numeric_limits<double>::infinity()};
}

Complex Material::relativePermittivity(double frequency) const {
    return dielectricPermittivity(*this, frequency) -
           Complex(0, conductivity / (2 * pi * frequency * vacuumPermittivity));
}

Complex Material::relativePermeability() const {
    return {permeability, -permeability * magneticLossTangent};
}

Complex Material::wavenumber(double frequency) const {
    return vacuumWavenumber(frequency) * std::sqrt(relativePermittivity(frequency)) * std::sqrt(relativePermeability());
}

Complex Circuit::admittance(Complex p) const {
    // A nano-ohm stands in for a short circuit, whose admittance is infinite.
    const auto inverse = [](Complex impedance) { return 1.0 / (std::abs(impedance) < 1e-9 ? 1e-9 : impedance); };
    if (parallel)
        return (resistance ? inverse(*resistance) : 0) + (inductance ? inverse(p * *inductance) : 0) +
               p * capacitance.value_or(0) + (reactance ? inverse({0, *reactance}) : 0);
    return inverse(Complex(resistance.value_or(0), reactance.value_or(0)) + p * inductance.value_or(0) +
                   (capacitance ? 1.0 / (p * *capacitance) : 0));
}

std::array<Complex, 2> TransmissionLine::admittances(Complex p) const {
    if (mutual)
        return {0, *mutual};
    // A trace of loss keeps a line of whole half waves finite.
    const Complex passed = std::exp(-p * delay - 1e-7);
    const Complex factor = 1.0 / (impedance * (1.0 - passed * passed));
    return {factor * (1.0 + passed * passed), (isCrossed ? 2.0 : -2.0) * factor * passed};
}

Vec3 PlaneWave::majorAxis() const {
    const SphericalFrame frame(theta, phi);
    const auto [alongTheta, alongPhi] = components();
    return normalized(alongTheta.real() * frame.theta + alongPhi.real() * frame.phi);
}

// E = (p - j e k̂ × p) / √(1 + e²), with the major axis p and k̂ = -r̂.
std::array<Complex, 2> PlaneWave::components() const {
    const double angle = tilt + (polarisation == Polarisation::Phi ? pi / 2 : 0);
    const double size = std::hypot(1, ellipticity);
    return {Complex(std::cos(angle), -ellipticity * std::sin(angle)) / size,
            Complex(std::sin(angle), ellipticity * std::cos(angle)) / size};
}

double GuideAperture::cutoff(int alongWidth, int alongHeight) const {
    return speedOfLight / (2 * std::sqrt(linePermittivity)) * std::hypot(alongWidth / width, alongHeight / height);
}

Complex Terminal::admittance(Complex p) const {
    const auto* guide = std::get_if<GuideAperture>(&place);
    if (guide == nullptr)
        return circuit.admittance(p);
    return waveAdmittance(WaveType::Te, pi / guide->width, guide->linePermittivity, p);
}

std::optional<Vec3> Terminal::opening() const {
    if (const auto* coax = std::get_if<CoaxAperture>(&place))
        return coax->direction;
    const auto* guide = std::get_if<GuideAperture>(&place);
    return guide != nullptr ? std::optional(guide->direction) : std::nullopt;
}

std::vector<double> Grid::values() const {
    std::vector<double> result(count);
    for (int i = 0; i < count; ++i)
        result[i] = (*this)[i];
    return result;
}

std::vector<Vec3> PointGrid::points() const {
    std::vector<Vec3> result(count());
    for (int i = 0; i < count(); ++i)
        result[i] = (*this)[i];
    return result;
}

std::vector<Contact> Project::openContacts() const {
    std::vector<Contact> contacts = insulations;
    for (const Terminal& terminal : terminals)
        if (const auto* contact = std::get_if<Contact>(&terminal.place))
            contacts.push_back(*contact);
    return contacts;
}

bool Project::isFlat() const {
    return std::ranges::none_of(studies, &Study::needsMesh) && std::ranges::any_of(studies, &Study::usesGridSchemes);
}

const Study& Project::studyNamed(const std::string& name) const {
    std::vector<std::string> names;
    for (const Study& study : studies) {
        if (study.name == name)
            return study;
        names.push_back(study.name);
    }
    throw InputError(Message(FW_TR("There is no study \"%1\". The project has: %2."), name, joined(names)), "studies");
}

} // namespace fw
