#pragma once

#include <TopoDS_Face.hxx>

#include <string>
#include <vector>

// Shapes against the horizontal planes of an environment.
namespace fw {

bool liesAtHeight(const TopoDS_Face& face, double z, double tolerance);
/// Those of the heights beyond which it reaches on both sides.
std::vector<double> heightsCrossed(const TopoDS_Shape& shape, std::vector<double> heights, double tolerance);
/// Those that one of its faces crosses.
std::vector<double> heightsThroughFaces(const TopoDS_Shape& shape, const std::vector<double>& heights,
                                        double tolerance);

/// A solid or a face in pieces, none of which crosses any of the heights. Throws InputError about `item`.
std::vector<TopoDS_Shape> slicesOf(const TopoDS_Shape& body, const std::vector<double>& heights, double tolerance,
                                   const std::string& item);

} // namespace fw
