#pragma once

#include "mesh/owned_mesh.h"

namespace fw {

/// Joins nodes that a file repeats to within a millionth of its size, and drops the triangles that it repeats or that
/// have no area.
void weld(OwnedMesh& mesh, std::vector<Message>& repairs);

/// A connected piece of a mesh.
struct Shell {
    bool isClosed;
    /// An odd number of closed ones surround it.
    bool isEnclosed;
};

/// Numbers the connected pieces as faces, and orients each alike: outwards, if it is closed.
std::vector<Shell> separateShells(OwnedMesh& mesh, bool groundCloses, std::vector<Message>& repairs);

} // namespace fw
