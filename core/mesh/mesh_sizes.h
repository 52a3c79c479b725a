#pragma once

#include "geometry/arrangement.h"
#include "mesh/round_band.h"
#include "mesh/size_field.h"

namespace fw {

/// How one face is to be meshed. Lengths are metres.
struct FacePlan {
    /// The largest triangle, from the wavelength and the part's extent.
    double size = 0;
    double refinement = 1;
    /// The largest turn of the surface across a triangle.
    double curvatureAngle = 0;
    std::optional<int> edgeLayers;
    /// Set if the face is meshed in rows instead of by Gmsh.
    std::optional<RoundBand> band;
};

/// How fast triangles grow away from a fine feature: by this share of the distance.
inline constexpr double sizeGrowth = 0.5;

/// One plan for each face of the arrangement, for frequencies up to `frequency`.
std::vector<FacePlan> planFaces(const Project& project, const Arrangement& arrangement, double frequency);

/// For a part that is remeshed from facets.
FacePlan planFacets(const Project& project, const Part& part, double diagonal, double frequency);
/// The same, with regard to the layers that it lies in.
FacePlan planFacets(const Project& project, const Part& part, double diagonal, double frequency, const Bounds& place);

/// A lower estimate of the unknowns that the plans lead to, without meshing.
double estimateUnknowns(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans);

/// Where the shapes ask for small triangles: on curved faces and edges, at feeds, and along the rims of finer faces.
std::vector<SizeSource> shapeSources(const Project& project, const Arrangement& arrangement,
                                     const std::vector<FacePlan>& plans);

/// About how many a surface takes if the fields enter the material behind it.
double unknownsToPenetrate(const Material& material, double area, double frequency);

} // namespace fw
