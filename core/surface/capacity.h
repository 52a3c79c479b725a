#pragma once

#include "base/machine.h"
#include "model/project.h"
#include "surface/surface_mesh.h"

namespace fw {

/// The bytes that a solve with this many unknowns needs, with a dense matrix and with a compressed one.
double memoryNeeded(double unknowns);
double compressedMemory(double unknowns);

/// What one solve of a study will take.
struct SolveCost {
    bool isCompressed;
    double bytes;
    double seconds;
};
/// With the matrix in the form that is asked for, or else in the quicker one that fits in `room` bytes. A transient
/// study makes do with the memory of a dense solve if it must.
SolveCost expectedCost(const Project& project, const Study& study, const SurfaceMesh& mesh, int unknowns,
                       double room = 0.9 * memoryLimit());

/// The form that a study asks for, if its matrix can be had block by block. Only such a matrix can be compressed, or
/// spread over a cluster.
std::optional<MatrixForm> blockForm(const Project& project, const Study& study);

/// Throws InputError, naming `item`, if the solve would not fit in memory. `size` is the model's extent in metres,
/// `frequency` the highest one, and `form` that of blockForm().
void requireMemory(double unknowns, double size, double frequency, const std::string& item,
                   std::optional<MatrixForm> form = {});

} // namespace fw
