#include "mom/environments/stackup/stackup_operator.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "base/text.h"
#include "mom/environments/stackup/layered_near_field.h"
#include "mom/environments/stackup/layered_radiation.h"
#include "mom/environments/stackup/stackup_kernel.h"

namespace fw {
namespace {

/// Whether a point is too far from the model for the near field's integrals, whose nodes grow with the distance.
bool isBeyondFieldTables(const LayeredMedium& medium, const Bounds& model, const Vec3& point) {
    // In radians of the shortest wave that gets there. One point then takes about 100 MB.
    constexpr double mostPhase = 1e4;
    return medium.largestWavenumber() * model.distanceTo(point) > mostPhase;
}

/// With the origin below the model, whose ray to a remote point then has the right angle.
Vec3 footOfModel(const Bounds& model) {
    return {model.centre().x, model.centre().y, 0};
}

} // namespace

std::unique_ptr<EnvironmentKernel> StackupOperator::newKernel(const KernelUse& use, Progress& progress) const {
    return newStackupKernel(use, progress);
}

std::optional<Message> StackupOperator::nearFieldDoubt(const Bounds& model, const Vec3& point, double frequency) const {
    const Stackup& stackup = *m_environment.stackup;
    // Of the elevation. Higher up, so far away, the far field is all that is left.
    constexpr double leastSine = 0.1;
    const Vec3 ray = point - footOfModel(model);
    if (std::abs(ray.z) > leastSine * length(ray) ||
        !isBeyondFieldTables({stackup.sections()[stackup.sectionAt(point.z)], frequency}, model, point))
        return std::nullopt;
    return Message(FW_TR("At %1 the point (%2, %3, %4) m is so many wavelengths away that its near field lacks the "
                         "waves along the ground. Take nearer points."),
                   formatQuantity(frequency, "Hz"), formatNumber(point.x, 4), formatNumber(point.y, 4),
                   formatNumber(point.z, 4));
}

EnvironmentOperator::FieldAt StackupOperator::planeWave(const PlaneWave& wave, double frequency) const {
    const bool isFromBelow = isBelowHorizon(std::cos(wave.theta));
    if (!(isFromBelow ? m_environment.radiatesDownwards() : m_environment.radiatesUpwards()))
        return [](const Vec3&) { return Fields(); };
    const std::vector<Stackup::Section> sections = m_environment.stackup->sections();
    return [waves = LayerWaves::ofPlaneWave({isFromBelow ? sections.back() : sections.front(), frequency}, wave.theta),
            onwards = Vec3{-std::cos(wave.phi), -std::sin(wave.phi), 0},
            isTm = wave.polarisation == Polarisation::Theta](const Vec3& point) -> Fields {
        const Vec3 up{0, 0, 1};
        const Vec3 across = cross(up, onwards);
        const Complex phase = std::polar(1.0, -waves.along() * dot(onwards, point));
        const auto [voltage, current, upright] = waves.at(point.z)[isTm ? tmWave : teWave];
        if (isTm)
            return {phase * (voltage * onwards + upright * up), phase * current * across};
        return {phase * voltage * across, phase * (upright * up - current * onwards)};
    };
}

LayeredRadiation StackupOperator::radiationOf(const SampledCurrents& currents) const {
    return {{currents.section().value(), currents.frequency()},
            currents.farPacks(),
            {m_environment.radiatesDownwards(), m_environment.radiatesUpwards()}};
}

std::array<Complex, 2> StackupOperator::farField(const SampledCurrents& currents,
                                                 const SphericalFrame& direction) const {
    const Vec3 outwards = cross(direction.phi, Vec3{0, 0, 1});
    const std::vector<Complex> fields =
        radiationOf(currents).farFields(std::atan2(dot(direction.radial, outwards), direction.radial.z),
                                        std::array{std::atan2(outwards.y, outwards.x)});
    return {fields[0], fields[1]};
}

std::vector<Complex> StackupOperator::farFields(const SampledCurrents& currents, const DirectionGrid& grid,
                                                const Progress& progress) const {
    const LayeredRadiation radiation = radiationOf(currents);
    const std::vector<double> phis = grid.phi.values();
    std::vector<Complex> fields(2UL * grid.count());
    parallelFor(grid.theta.count, [&](int ring, int) {
        progress.throwIfCancelled();
        const std::vector<Complex> own = radiation.farFields(grid.theta[ring], phis);
        for (std::size_t i = 0; i < own.size(); ++i)
            fields[2 * (i / 2 * grid.theta.count + ring) + i % 2] = own[i];
    });
    return fields;
}

Fields StackupOperator::nearField(const SampledCurrents& currents, const Vec3& point, PointRule& /*rule*/) const {
    return nearFields(currents, {&point, 1}, Progress())[0];
}

std::vector<Fields> StackupOperator::nearFields(const SampledCurrents& currents, std::span<const Vec3> points,
                                                const Progress& progress) const {
    const LayeredMedium medium(currents.section().value(), currents.frequency());
    const Bounds model = currents.bounds();
    std::vector<Fields> fields(points.size());
    if (model.empty())
        return fields;
    std::vector<int> indices;
    std::vector<Vec3> near;
    for (int index = 0; index < countOf(points); ++index) {
        progress.throwIfCancelled();
        if (isBeyondFieldTables(medium, model, points[index])) {
            fields[index] = remoteField(currents, footOfModel(model), points[index]);
        } else {
            indices.push_back(index);
            near.push_back(points[index]);
        }
    }
    const std::vector<Fields> ofNear = layeredNearFields(medium, currents.cells(), near, progress);
    for (std::size_t i = 0; i < indices.size(); ++i)
        fields[indices[i]] = ofNear[i];
    return fields;
}

Fields StackupOperator::remoteField(const SampledCurrents& currents, const Vec3& centre, const Vec3& point) const {
    const Vec3 ray = point - centre;
    const SphericalFrame frame(std::atan2(std::hypot(ray.x, ray.y), ray.z), std::atan2(ray.y, ray.x));
    const Material& material = currents.section().value().materialAt(point.z);
    const Complex root =
        std::pow(material.relativePermeability() / material.relativePermittivity(currents.frequency()), 0.25);
    const Complex spread = std::exp(-imaginaryUnit * material.wavenumber(currents.frequency()) *
                                    (length(ray) + dot(frame.radial, centre))) /
                           length(ray);
    const auto [alongTheta, alongPhi] = farField(currents, frame);
    const ComplexVec3 field = spread * (alongTheta * frame.theta + alongPhi * frame.phi);
    return {root * field, 1.0 / root * cross(frame.radial, field)};
}

std::vector<Complex> StackupOperator::surfaceWaveAmplitudes(const SampledCurrents& currents,
                                                            double highestFrequency) const {
    return radiationOf(currents).guidedAmplitudes(highestFrequency / currents.frequency());
}

std::vector<Complex> StackupOperator::radiatedAmplitudes(const SampledCurrents& currents,
                                                         double highestFrequency) const {
    return radiationOf(currents).radiatedAmplitudes(highestFrequency / currents.frequency());
}

} // namespace fw
