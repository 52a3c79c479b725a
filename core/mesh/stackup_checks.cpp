#include "mesh/stackup_checks.h"

#include "base/error.h"
#include "base/text.h"
#include "model/stackup.h"

namespace fw {
namespace {

/// Real ground earths what touches it, which leaves no place for the currents on a dielectric's foot.
void requireDielectricsOffSoil(const Project& project, const SurfaceMesh& mesh) {
    for (const MeshTriangle& triangle : mesh.triangles)
        if (const Face& face = mesh.faces[triangle.face];
            !face.metal && std::ranges::any_of(triangle.nodes, [&](int node) { return mesh.nodes[node].z == 0; }))
            throw InputError(
                Message(FW_TR("The dielectric \"%1\" touches real ground. Lift it, or choose the background "
                              "\"stackup\" with the soil as \"below\"."),
                        project.parts[face.part].name),
                itemPath("parts", face.part));
}

/// The tables of the Green's function grow with both the width and the thickness.
void requireRangeOfTables(const Stackup& stackup, const Bounds& bounds, double frequency) {
    constexpr int mostWavelengthsWide = 300;
    constexpr int mostWavelengthsThick = 30;
    double thickness = 0;
    for (const Stackup::Layer& layer : stackup.layers)
        thickness += layer.thickness * layer.material.wavenumber(frequency).real() / (2 * pi);
    if (thickness > mostWavelengthsThick)
        throw InputError(Message(FW_TR("The layers are %1 wavelengths thick at %2, and may have at most %3. Check the "
                                       "units, or make the thickest layer a half-space."),
                                 formatNumber(thickness, 3), formatQuantity(frequency, "Hz"), mostWavelengthsThick),
                         stackup.isGroundedSlab() ? "background.thickness" : "background.layers");
    const double width = std::hypot(bounds.extent().x, bounds.extent().y) * frequency / speedOfLight;
    if (width > mostWavelengthsWide)
        throw InputError(
            Message(FW_TR("The model is %1 wavelengths wide at %2, and on layers may have at most %3. Check "
                          "the units, or remove the parts that lie far off."),
                    formatNumber(width, 3), formatQuantity(frequency, "Hz"), mostWavelengthsWide),
            "parts");
}

} // namespace

void checkStackup(const Project& project, const SurfaceMesh& mesh, double frequency) {
    const Environment environment = mesh.environment();
    if (environment.lowerHalfSpace && environment.hasGroundPlane)
        requireDielectricsOffSoil(project, mesh);
    else if (environment.stackup)
        requireRangeOfTables(*environment.stackup, mesh.bounds(), frequency);
}

} // namespace fw
