#pragma once

#include "results/transfer.h"

namespace fw {

void transferMesh(Transfer& file, SurfaceMesh& mesh);

} // namespace fw
