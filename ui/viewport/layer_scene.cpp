#include "ui/viewport/layer_scene.h"

#include "model/stackup.h"
#include "ui/style/layer_colours.h"
#include "ui/style/theme.h"

namespace fw {
namespace {

constexpr int discSides = 96;
/// Of the radius. Each disc lies this much too low, so that apertures and the metal on it show.
constexpr double discSinking = 1e-3;

Vec3 onRim(const LayerDisc& disc, double z, double radius, int side) {
    return disc.centre + Vec3{0, 0, z} + radius * SphericalFrame(pi / 2, 2 * pi * side / discSides).radial;
}

/// Through rings, each a height and a radius.
GeometryBuffer turned(const LayerDisc& disc, const std::vector<std::pair<double, double>>& rings,
                      const QColor& colour) {
    GeometryBuffer surface{.colour = colour, .framed = false, .clipped = false};
    for (const auto& [z, radius] : rings)
        for (int side = 0; side <= discSides; ++side)
            surface.addPoint(onRim(disc, z, radius, side));
    surface.joinGrid(0, static_cast<int>(rings.size()), discSides + 1);
    return surface;
}

QColor translucent(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

/// With a grid.
void addFloor(Scene& scene, const LayerDisc& disc, double height, const QColor& colour) {
    const double z = height + scene.spread.lift(height) - discSinking * disc.radius;
    const Vec3 centre = disc.centre + Vec3{0, 0, z};
    GeometryBuffer grid{.colour = colour, .framed = false, .clipped = false};
    for (int line = -7; line <= 7; ++line) {
        const double offset = disc.radius * line / 8;
        const double reach = std::sqrt(disc.radius * disc.radius - offset * offset);
        grid.addLine(centre + Vec3{offset, -reach, 0}, centre + Vec3{offset, reach, 0});
        grid.addLine(centre + Vec3{-reach, offset, 0}, centre + Vec3{reach, offset, 0});
    }
    scene.buffers.insert(scene.buffers.end(), {turned(disc, {{z, 0}, {z, disc.radius}}, colour), grid});
}

/// It keeps its thickness, in the middle of its stretch.
void addStratum(Scene& scene, const LayerDisc& disc, const Stackup::Stratum& stratum, bool isFaint) {
    const QColor colour = layerColour(stratum.material);
    const double lift = scene.spread.lift((stratum.bottom + stratum.top) / 2);
    const double bottom = stratum.bottom + lift;
    const double top = lift + std::max(stratum.top - discSinking * disc.radius, (stratum.bottom + stratum.top) / 2);
    GeometryBuffer rims{.colour = translucent(colour, 170), .framed = false, .clipped = false};
    for (const double z : {bottom, top})
        for (int side = 0; side < discSides; ++side)
            rims.addLine(onRim(disc, z, disc.radius, side), onRim(disc, z, disc.radius, side + 1));
    scene.buffers.insert(
        scene.buffers.end(),
        {turned(disc, {{bottom, disc.radius}, {top, disc.radius}}, translucent(colour, isFaint ? 35 : 80)),
         turned(disc, {{top, disc.radius}, {top, 0}}, translucent(colour, isFaint ? 14 : 48)), rims});
}

} // namespace

LayerDisc::LayerDisc(const Bounds& model, const Environment& environment)
    : centre{model.centre().x, model.centre().y, 0},
      radius((environment.hasLayers() ? 0.65 : 0.8) * std::max(model.diagonal(), model.high.z)) {}

void addLayers(Scene& scene, const Environment& environment, const LayerDisc& disc, bool areFaint) {
    const QColor metal = isDarkTheme() ? QColor(150, 165, 190, 50) : QColor(110, 125, 150, 50);
    if (environment.lowerHalfSpace)
        return addFloor(scene, disc, 0, QColor(150, 115, 60, 60));
    for (const double z : environment.conductorHeights())
        addFloor(scene, disc, z, metal);
    if (!environment.stackup)
        return;
    for (const Stackup::Section& section : environment.stackup->sections()) {
        for (const Stackup::Stratum& stratum : section.strata) {
            const QColor colour = layerColour(stratum.material);
            const double face = std::isfinite(stratum.top) ? stratum.top : stratum.bottom;
            if (colour.alpha() == 0 || !std::isfinite(face))
                continue;
            if (std::isfinite(stratum.top - stratum.bottom))
                addStratum(scene, disc, stratum, areFaint);
            else
                addFloor(scene, disc, face, translucent(colour, 60));
        }
    }
}

void addInterfaceLines(Scene& scene, const Environment& environment, const Bounds& slice, int axis, double position) {
    if (axis == 2 || !environment.stackup)
        return;
    const std::vector<double> conductors = environment.conductorHeights();
    GeometryBuffer interfaces{.colour = QColor(225, 235, 250, 130), .framed = false, .clipped = false};
    GeometryBuffer planes{.colour = Qt::white, .framed = false, .clipped = false};
    for (const double z : environment.interfaceHeights()) {
        Vec3 from{slice.low.x, slice.low.y, z};
        Vec3 to{slice.high.x, slice.high.y, z};
        from[axis] = to[axis] = position;
        if (z > slice.low.z && z < slice.high.z)
            (std::ranges::count(conductors, z) > 0 ? planes : interfaces)
                .addLine(scene.spread.shown(from), scene.spread.shown(to));
    }
    scene.buffers.insert(scene.buffers.end(), {interfaces, planes});
}

} // namespace fw
