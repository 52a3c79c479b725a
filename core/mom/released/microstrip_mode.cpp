#include "mom/released/microstrip_mode.h"

#include "mom/ports/section_solver.h"

namespace fw {

LineMode solveMicrostrip(const Slab& slab, double width) {
    const double height = slab.thickness;
    const Material substrate{.name = "substrate",
                             .permittivity = slab.permittivity.real(),
                             .lossTangent = -slab.permittivity.imag() / slab.permittivity.real()};
    const Bounds strip{{0, -width / 2, height}, {0, width / 2, height}};
    const LineSection section{
        .metals = {{strip, 0}, {{{0, -endlessWidth, 0}, {0, endlessWidth, 0}}, 1}},
        .hasInfiniteReturn = true,
        .core = strip,
        .gap = height,
        .walls = {0, Bounds::far},
        .materialAt = [&](const Vec3& point) { return point.z < height ? substrate : Material(); }};
    return SectionSolver(section).at(slab.wavenumber / vacuumWavenumber(1)).lines.front();
}

} // namespace fw
