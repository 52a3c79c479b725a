#pragma once

#include "model/analysis/levels.h"
#include "surface/surface_mesh.h"

namespace fw {

/// Finds which region of a mesh a point lies in. The cost of a query grows with the number of triangles.
class RegionLocator {
public:
    explicit RegionLocator(const SurfaceMesh& mesh)
        : m_mesh(mesh), m_shapes(mesh.shapes()), m_levels(mesh.environment()), m_bounds(mesh.bounds()),
          m_step(1e-5 * m_bounds.diagonal()) {}

    struct Location {
        int region;
        /// To the nearest triangle.
        double distance;
    };
    Location locate(const Vec3& point) const;
    /// The point, or one just beside it if it lies on a surface, where fields jump; and its region.
    /// A point in a thin wire goes to the wire's surface.
    std::pair<Vec3, int> locateOffSurfaces(Vec3 point) const;

private:
    int regionFacing(int triangle, const Vec3& normal, const Vec3& toPoint) const;
    bool bordersSection(int triangle, int section) const;
    Vec3 rayFrom(const Vec3& point) const;
    int castRay(const Vec3& point) const;

    const SurfaceMesh& m_mesh;
    std::vector<Triangle> m_shapes;
    Levels m_levels;
    Bounds m_bounds;
    double m_step;
};

} // namespace fw
