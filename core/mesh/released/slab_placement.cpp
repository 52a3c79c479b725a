#include "mesh/released/slab_placement.h"

#include "mesh/stackup_checks.h"
#include "surface/interface_cuts.h"

namespace fw {

void putIntoSlab(const Project& project, double frequency, SurfaceMesh& mesh) {
    const Environment environment = project.environment();
    mesh.setEnvironment(environment);
    cutAtHeights(mesh.nodes, mesh.triangles, environment.interfaceHeights());
    checkStackup(project, mesh, frequency);
}

} // namespace fw
