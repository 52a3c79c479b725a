#pragma once

#include "ui/viewport/scene.h"

namespace fw {

struct FieldStyle {
    bool inDecibels = true;
    bool arrows = false;
    bool seeThrough = false;
    /// ωt in radians, to show that instant instead of the amplitude.
    std::optional<double> phase;
};

/// E and η₀H on a plane, six values a point.
struct FieldSlice {
    PointGrid grid;
    std::vector<Complex> values;
};

/// A complex vector on a surface, ready to be drawn in any style and at any phase.
class VectorLayer {
public:
    static VectorLayer ofCurrents(const SurfaceMesh& mesh, const std::vector<TriangleCurrents>& currents, bool magnetic,
                                  const FaceFilter& visible);
    static VectorLayer ofSlice(const FieldSlice& slice, bool magnetic);

    void addTo(Scene& scene, const FieldStyle& style) const;

private:
    /// `weights` say how much each point counts for the colour scale.
    void prepare(const std::vector<double>& weights);

    GeometryBuffer m_surface;
    std::vector<ComplexVec3> m_values;
    QString m_symbol;
    QString m_unit;
    /// The amplitudes that nearly all of the surface lies between.
    double m_low = 0;
    double m_high = 0;
    std::vector<int> m_arrowPoints;
    double m_arrowLength = 0;
};

} // namespace fw
