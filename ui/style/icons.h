#pragma once

#include <QIcon>
#include <QPalette>

namespace fw {

/// A line icon from resources/icons, sharp at any size and drawn in a colour of whichever theme is current.
QIcon lineIcon(const QString& name, QPalette::ColorRole role = QPalette::Dark);

} // namespace fw
