#pragma once

#include "mom/ports/line_section.h"

namespace fw {

/// Rectangular finite elements of the second order for a line's cross-section. They shrink geometrically towards the
/// corners of metal, and grow towards magnetic walls far away.
///
/// A scalar has its values at the nodes: the ends and the middle of each cell, along both axes. A vector has each
/// component at the two Gauss points along its own axis ("edges"), and its curl is at those of both axes ("faces").
/// These points are also the quadrature, so that the integral of a product is a sum with the points' areas.
struct SectionGrid {
    explicit SectionGrid(const LineSection& section);

    struct Term {
        int row;
        int column;
        double value;
    };
    /// The area that one material has at each point.
    struct Filling {
        Material material;
        std::vector<double> nodes;
        std::vector<double> edges;
        std::vector<double> faces;
    };
    /// A node on a conductor's outline, or the first few from the edge of a sheet.
    struct MetalPatch {
        std::vector<int> nodes;
        LineSection::Metal metal;
        /// ∫ J² dl over it, for a unit current in it.
        double crowding;
    };

    std::vector<Vec3> nodes;
    std::vector<Vec3> edges;
    int faces = 0;
    std::vector<Filling> fillings;
    /// From nodes to edges, and from edges to faces.
    std::vector<Term> gradient;
    std::vector<Term> curl;
    /// A row for each return but the first: the line integral of a vector from the first to it.
    std::vector<Term> ties;
    /// By node; none off the metal.
    std::vector<int> conductorOf;
    /// By edge: whether it runs along metal.
    std::vector<bool> isShorted;
    std::vector<MetalPatch> metalPatches;
};

} // namespace fw
