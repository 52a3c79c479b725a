#include "mom/environments/soil/real_ground.h"

#include "base/error.h"
#include "base/text.h"
#include "mom/environments/soil/soil_kernel.h"

namespace fw {

std::unique_ptr<EnvironmentKernel> RealGroundOperator::newKernel(const KernelUse& use, Progress& progress) const {
    for (const Basis* basis : use.bases)
        for (const RegionBasis& region : basis->regions)
            if (std::ranges::any_of(region.elements, &Element::hasMagneticCurrent))
                throw InputError(
                    Message(FW_TR("Real ground takes no dielectric part if it has radials, is only for the pattern, or "
                                  "earths a conductor. Use a stack-up with the soil below.")),
                    "background");
    if (m_earthing.isPerfectNearby)
        return GroundPlaneOperator::newKernel(use, progress);
    return std::make_unique<SoilKernel>(m_soil, m_earthing);
}

std::optional<Message> RealGroundOperator::doubt(const Bounds& model, double frequency) const {
    // In wavelengths. Lower down, the soil is in the near field, which no single ray stands for.
    constexpr double leastHeight = 0.2;
    const double height = model.low.z * frequency / speedOfLight;
    if (height >= leastHeight)
        return std::nullopt;
    if (m_earthing.isPerfectNearby && height <= 0)
        return Message(
            FW_TR("A conductor ends on the real ground, so the currents are those over a perfect earth, and the soil "
                  "shapes only the pattern. The impedance lacks the earth's resistance, and the gain comes out too "
                  "high. Add that as a load, or bury the earth wires in a stack-up with the soil below."));
    if (m_earthing.isPerfectNearby)
        return Message(
            FW_TR("The soil shapes only the pattern, so the impedance lacks its loss. At %1 the model is only "
                  "%2 wavelengths above it, and below 0.2 the gain comes out too high. Add the loss as a load."),
            formatQuantity(frequency, "Hz"), formatFixed(height, 2));
    return Message(
        FW_TR("At %1 the model is only %2 wavelengths above the real ground. Below 0.2, reflection "
              "coefficients give a poor impedance and efficiency. Bare soil and hybrid studies do without them."),
        formatQuantity(frequency, "Hz"), formatFixed(height, 2));
}

std::optional<Message> RealGroundOperator::nearFieldDoubt(const Bounds& model, const Vec3& point,
                                                          double frequency) const {
    if (m_earthing.isPerfectNearby)
        return Message(FW_TR("The soil shapes only the pattern, so the near field is that over a perfect ground."));
    // Of the field. It is about what the reflection coefficients miss elsewhere.
    constexpr double mostShare = 0.05;
    if (point.z < 0 ||
        !(SoilSurface(m_soil, m_earthing, frequency).surfaceWaveShare(point - mirrored(model.centre())) > mostShare))
        return std::nullopt;
    return Message(
        FW_TR("The near field lacks the ground wave, which at %1 matters as close to the soil as (%2, %3, %4) "
              "m. The field there may be far off. Take higher points, or remove the radials."),
        formatQuantity(frequency, "Hz"), formatNumber(point.x, 4), formatNumber(point.y, 4), formatNumber(point.z, 4));
}

EnvironmentOperator::FieldAt RealGroundOperator::planeWave(const PlaneWave& wave, double frequency) const {
    const VacuumWave direct(wave, frequency);
    return [direct, perfect = reflectionOf(direct),
            surface = SoilSurface(m_soil, m_earthing, frequency)](const Vec3& point) -> Fields {
        const SoilReflection soil = surface.reflection(mirrored(point), direct.frame.radial);
        return withReflection(direct, {soil.electric(perfect.electric), soil.magnetic(perfect.magnetic)}, point);
    };
}

std::array<Complex, 2> RealGroundOperator::upperFarField(const SampledCurrents& currents,
                                                         const SphericalFrame& direction) const {
    const SoilSurface surface(m_soil, m_earthing, currents.frequency());
    const std::span<const CurrentPack> packs = currents.farPacks();
    const std::span<const CurrentPack> images = packs.last(packs.size() / 2);
    std::array sum = currents.farField(packs.first(packs.size() / 2), direction);
    const auto add = [&](std::span<const CurrentPack> own, const Vec3& place) {
        const SoilReflection soil = surface.reflection(place, direction.radial);
        const std::array image = currents.farField(own, direction);
        sum = {sum[0] + soil.along * image[0], sum[1] + soil.across * image[1]};
    };
    if (m_earthing.radials == 0) {
        add(images, {});
        return sum;
    }
    // Each point's ray meets the screen in a place of its own.
    for (const CurrentPack& pack : images) {
        for (int lane = 0; lane < packWidth; ++lane) {
            const Vec3 place{pack.position[0][lane], pack.position[1][lane], pack.position[2][lane]};
            CurrentPack single;
            single.set(0, place, {pack.electric[0][lane], pack.electric[1][lane], pack.electric[2][lane]}, {});
            add({&single, 1}, place);
        }
    }
    return sum;
}

Fields RealGroundOperator::nearField(const SampledCurrents& currents, const Vec3& point, PointRule& rule) const {
    if (m_earthing.isPerfectNearby)
        return GroundPlaneOperator::nearField(currents, point, rule);
    const SoilSurface surface(m_soil, m_earthing, currents.frequency());
    const std::size_t firstImage = currents.groups() / 2;
    Fields sum = currents.nearField(0, firstImage, point, rule);
    for (std::size_t group = firstImage; group < currents.groups(); ++group) {
        const SoilReflection soil = surface.reflection(currents.centreOf(group), point - currents.centreOf(group));
        const Fields image = currents.nearField(group, group + 1, point, rule);
        sum.electric += soil.electric(image.electric);
        sum.magnetic += soil.magnetic(image.magnetic);
    }
    return sum;
}

} // namespace fw
