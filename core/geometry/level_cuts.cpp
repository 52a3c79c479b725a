#include "geometry/level_cuts.h"

#include "base/text.h"
#include "geometry/kernel.h"

#include <BOPAlgo_Splitter.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <gp_Pln.hxx>

#include <set>

namespace fw {
namespace {

/// The box round a shape is a little looser than its points.
constexpr double loosenessOfBounds = 10 * kernelTolerance;

} // namespace

bool liesAtHeight(const TopoDS_Face& face, double z, double tolerance) {
    // The cosine of the tilt that a file's rounding gives a small face.
    constexpr double leastCosine = 1 - 1e-6;
    const FacePoint middle = middleOf(face);
    return std::abs(middle.position.z - z) < tolerance && std::abs(middle.normal.z) > leastCosine &&
           boundsOf(face).extent().z < std::max(tolerance, loosenessOfBounds);
}

std::vector<double> heightsCrossed(const TopoDS_Shape& shape, std::vector<double> heights, double tolerance) {
    const Bounds bounds = heights.empty() ? Bounds() : boundsOf(shape);
    const double margin = std::max(tolerance, loosenessOfBounds);
    std::erase_if(heights, [&](double z) { return z < bounds.low.z + margin || z > bounds.high.z - margin; });
    return heights;
}

std::vector<double> heightsThroughFaces(const TopoDS_Shape& shape, const std::vector<double>& heights,
                                        double tolerance) {
    std::set<double> crossed;
    for (const TopoDS_Face& face : facesOf(shape))
        for (const double z : heightsCrossed(face, heights, tolerance))
            crossed.insert(z);
    return {crossed.begin(), crossed.end()};
}

std::vector<TopoDS_Shape> slicesOf(const TopoDS_Shape& body, const std::vector<double>& heights, double tolerance,
                                   const std::string& item) {
    const std::vector<double> crossed = heightsCrossed(body, heights, tolerance);
    if (crossed.empty())
        return {body};
    const Bounds bounds = boundsOf(body);
    const double reach = bounds.diagonal() / kernelUnit;
    BOPAlgo_Splitter splitter;
    splitter.SetNonDestructive(true);
    splitter.SetFuzzyValue(tolerance / kernelUnit);
    splitter.AddArgument(body);
    for (const double z : crossed)
        splitter.AddTool(
            BRepBuilderAPI_MakeFace(gp_Pln(toKernel({bounds.centre().x, bounds.centre().y, z}), gp_Dir(0, 0, 1)),
                                    -reach, reach, -reach, reach));
    splitter.Perform();
    std::vector<TopoDS_Shape> slices =
        splitter.HasErrors() ? std::vector<TopoDS_Shape>() : piecesOf(splitter.Shape(), body.ShapeType());
    if (slices.empty())
        throw InputError(Message(FW_TR("The geometry kernel cannot cut this at the interface z = %1. Move it a little, "
                                       "so that it does not graze the interface."),
                                 formatQuantity(crossed[0], "m")),
                         item);
    return slices;
}

} // namespace fw
