#pragma once

#include "results/transfer.h"

namespace fw {

void transferExhibit(Transfer& file, Exhibit& exhibit);

} // namespace fw
