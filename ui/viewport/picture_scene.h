#pragma once

#include "results/exhibit.h"
#include "ui/viewport/scene.h"

namespace fw {

/// To be seen from above, or from the front if it is upright.
Scene sceneOf(const Picture& picture);

} // namespace fw
