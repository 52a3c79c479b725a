#pragma once

#include "model/material.h"
#include "model/shape.h"

#include <optional>
#include <vector>

namespace fw {

/// Infinite layers from z = 0 upwards, between two half-spaces, and infinite conducting planes among them.
struct Stackup {
    struct Layer {
        Material material;
        double thickness;
    };
    struct Plane {
        double z;
        Material metal = Material::perfectConductor();
        /// Only in a project. In a mesh they are faces.
        std::vector<Shape> slots;
    };

    /// One material between two heights. A half-space reaches to infinity.
    struct Stratum {
        Material material;
        double bottom;
        double top;
    };
    /// What lies between two conductors, or beyond the outermost. Fields pass from one to the next only through slots.
    struct Section {
        /// From the bottom up. Neighbours differ in material.
        std::vector<Stratum> strata;
        /// The metal that closes each end, unless that is open.
        std::optional<Material> floor;
        std::optional<Material> ceiling;

        double bottom() const { return strata.front().bottom; }
        double top() const { return strata.back().top; }
        /// An interface belongs to the stratum above it, and a height outside the section to the nearest.
        int stratumAt(double z) const;
        const Material& materialAt(double z) const { return strata[stratumAt(z)].material; }
        /// Whether its strata or its walls absorb.
        bool isLossy() const;
    };

    std::vector<Layer> layers;
    /// A metal fills its half-space with a conductor.
    Material below = Material::perfectConductor();
    Material above;
    /// From the bottom up, each strictly between the conducting half-spaces.
    std::vector<Plane> planes;

    /// Of the layers' top face.
    double height() const;
    /// From the top down. A mesh's first regions are these, in this order.
    std::vector<Section> sections() const;
    /// A plane belongs to the section above it.
    int sectionAt(double z) const;
    /// Of the planes and of the faces of conducting half-spaces, from the bottom up.
    std::vector<double> conductorHeights() const;
    /// Those, and where the material changes. No cell of a mesh crosses any of them.
    std::vector<double> interfaceHeights() const;
    /// One layer that is not magnetic, on a perfect ground and under vacuum.
    bool isGroundedSlab() const;
};

} // namespace fw
