#pragma once

#include "model/stackup.h"
#include "results/archive/transfer.h"

namespace fw {

/// Without the shapes of its slots, which in a mesh are faces.
void transferStackup(Transfer& file, const std::string& group, Stackup& stackup);

/// The laws of those of the materials that have one. The array is left out if none has.
void transferDispersions(Transfer& file, const std::string& name, const std::vector<Material*>& materials);

} // namespace fw
