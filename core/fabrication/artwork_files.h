#pragma once

#include "fabrication/artwork.h"

// The texts of an artwork's files. All are in millimetres, and seen from +z.
namespace fw {

/// Release 12, with closed polylines on the layers COPPER_1 from the top down and OUTLINE, and circles on DRILL.
std::string artworkAsDxf(const Artwork& artwork);
/// The top layer in black, at its true size. The other layers are hidden groups.
std::string artworkAsSvg(const Artwork& artwork);
/// Gerber X2, for a layer counted from the top.
std::string copperAsGerber(const Artwork& artwork, int layer);
std::string outlineAsGerber(const Artwork& artwork);
std::string drillsAsExcellon(const Artwork& artwork);

} // namespace fw
