#pragma once

#include "ui/document/document.h"

class QWidget;

namespace fw {

/// Asks how some parts are to be repeated, in a row or in a ring. Returns the project with the copies, unless the user
/// cancels. `box` is round the parts.
std::optional<Json> askToRepeat(const Document& document, const std::vector<int>& parts, const Bounds& box,
                                QWidget* parent);

} // namespace fw
