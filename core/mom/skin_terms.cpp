#include "mom/skin_terms.h"

#include "base/containers.h"
#include "numerics/quadrature.h"

namespace fw {
namespace {

/// For each part, twice its area over the length of its free rim: the width, if it is a long strip.
std::vector<double> stripWidths(const Basis& basis, const std::vector<Edge>& edges, int parts) {
    std::vector<double> widths(parts);
    std::vector<double> rims(parts, 1e-100);
    for (int t = 0; t < countOf(basis.shapes); ++t)
        if (const int part = basis.mesh.faceOf(t).part; part != none)
            widths[part] += 2 * basis.shapes[t].area();
    for (const Edge& edge : edges)
        if (const int part = conductorOf(basis.mesh, edge.wings[0]); edge.wings.size() == 1 && part >= 0)
            rims[part] += length(basis.mesh.nodes[edge.nodes[1]] - basis.mesh.nodes[edge.nodes[0]]);
    std::ranges::transform(widths, rims, widths.begin(), std::divides());
    return widths;
}

void addTerms(const Triangle& shape, const Element& element, double factor, int region, std::vector<SkinTerm>& terms) {
    std::array<std::array<double, 3>, 3> overlaps{};
    for (const TrianglePoint& point : triangleRule(4)) {
        const SurfacePoint here = shape.at({point.u, point.v});
        for (int i = 0; i < 3; ++i)
            for (int j = 0; j < 3; ++j)
                overlaps[i][j] += point.weight * dot(here.basis(i), here.basis(j)) / here.jacobian();
    }
    for (const Link& m : element.links)
        for (const Link& n : element.links)
            if (m.current == Current::Electric && n.current == Current::Electric)
                terms.push_back(
                    {m.unknown, n.unknown, factor * m.weight * n.weight * overlaps[m.edge][n.edge], region});
}

} // namespace

std::vector<SkinTerm> findSkinTerms(const Basis& basis, const std::vector<Edge>& edges, const Project& project) {
    const std::vector<double> widths = stripWidths(basis, edges, countOf(project.parts));
    std::vector<SkinTerm> terms;
    for (int region = 0; region < countOf(basis.regions); ++region) {
        for (const Element& element : basis.regions[region].elements) {
            const Face& face = basis.mesh.faceOf(element.triangle);
            if (!face.metal || face.part == none || face.terminal != none)
                continue;
            const Material& metal = project.parts[face.part].material;
            const Triangle& shape = basis.shapes[element.triangle];
            double factor = std::sqrt(metal.permeability / metal.conductivity);
            if (face.type() == FaceType::Sheet) {
                const double difference = basis.mesh.hasGround ? shape.at(referenceCentre).normal().z /
                                                                     (1 + 2 * shape.centre().z / widths[face.part])
                                                               : 0;
                factor *= (1 + difference * difference) / 2;
            }
            if (factor > 0)
                addTerms(shape, element, factor, region, terms);
        }
    }
    return terms;
}

} // namespace fw
