#pragma once

#include "fabrication/artwork.h"

// The texts of an artwork's files. All are in millimetres, and seen from +z.
namespace fw {

/// The holes that are drilled in one pass.
struct DrillSet {
    /// Empty for plated holes through the board, "npth" for plain ones, and such as "L2-L3" for blind or buried ones.
    std::string name;
    std::vector<Drill> drills;
};
/// None is empty.
std::vector<DrillSet> drillSetsOf(const Artwork& artwork);

/// Release 12, with closed polylines on the layers COPPER_1 from the top down and OUTLINE, and circles on DRILL,
/// DRILL_NPTH, DRILL_L2-L3 and so on.
std::string artworkAsDxf(const Artwork& artwork);
/// The top layer in black, at its true size. The other layers, and holes that end below it, are hidden groups.
std::string artworkAsSvg(const Artwork& artwork);
/// The value of the attribute .FileFunction, for a layer counted from the top.
std::string copperFunction(const Artwork& artwork, int layer);
/// Gerber X2, for a layer counted from the top.
std::string copperAsGerber(const Artwork& artwork, int layer);
std::string outlineAsGerber(const Artwork& artwork);
/// Its header says whether the holes are plated, and which layers they span.
std::string drillsAsExcellon(const Artwork& artwork, const DrillSet& set);
/// Only the plated holes that go through the board.
std::string drillsAsExcellon(const Artwork& artwork);

/// Every Gerber and drill file has this in its first lines.
inline constexpr const char* generatorAttribute = "TF.GenerationSoftware,Fieldwright,Fieldwright,";

} // namespace fw
