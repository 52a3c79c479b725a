#pragma once

#include "surface/line_groups.h"

namespace fw {

/// The cross-section of an endless line of one or more strips, in the plane x = 0.
struct LineSection {
    /// A horizontal or vertical piece of a conductor's outline.
    struct Metal {
        Bounds piece;
        int conductor;
        Material material = Material::perfectConductor();
        bool isSheet = false;
        /// As Skin takes it: half a sheet's thickness, or zero for many skin depths.
        double depth = 0;
    };

    std::vector<Metal> metals;
    /// The strips are the first conductors. The returns come next, and are all at one potential. The rest carry no net
    /// current.
    int strips = 1;
    int returns = 1;
    int conductors = 2;
    bool hasInfiniteReturn = false;
    /// Round the strips.
    Bounds core;
    /// The least distance from a strip to a return.
    double gap = 0;
    /// Of the infinite conductors that close it below and above.
    std::array<double, 2> walls{-Bounds::far, Bounds::far};
    /// The material changes only along horizontal and vertical lines through these.
    std::vector<Vec3> corners;
    /// Nothing inside metal.
    std::function<std::optional<Material>(const Vec3&)> materialAt;
};

/// As the mesh has it, with all that lies near enough to matter. The mesh must outlive it.
LineSection sectionOfLines(const SurfaceMesh& mesh, const Project& project, const LineGroup& group);

} // namespace fw
