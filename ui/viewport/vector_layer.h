#pragma once

#include "studies/transient/synthesis.h"
#include "ui/viewport/scene.h"
#include "ui/viewport/slice_grid.h"

namespace fw {

struct FieldStyle {
    bool inDecibels = true;
    bool arrows = false;
    bool seeThrough = false;
    /// ωt in radians, to show that instant instead of the amplitude.
    std::optional<double> phase;
    /// The instant of a film.
    double time = 0;
};

/// A vector on a surface, ready to be drawn in any style: a phasor at any phase, or a film at any instant.
class VectorLayer {
public:
    static VectorLayer ofCurrents(const SurfaceMesh& mesh, const std::vector<TriangleCurrents>& currents, bool magnetic,
                                  const FaceFilter& visible);
    /// From E and η₀H, six values a point.
    static VectorLayer ofSlice(const SliceGrid& grid, const std::vector<Complex>& fields, bool magnetic);
    /// It has neither a direction nor a phase.
    static VectorLayer ofPower(const SliceGrid& grid, const std::vector<double>& densities, const QString& name,
                               const QString& unit);
    /// Films take one colour scale from their strongest moments, which is too slow for the window's thread.
    static VectorLayer filmOfCurrents(const std::shared_ptr<const Results>& results, int excitation, bool magnetic,
                                      const FaceFilter& visible, const Progress& progress);
    static VectorLayer filmOfSlice(const SliceGrid& grid, const std::shared_ptr<const Waveforms>& fields, bool magnetic,
                                   const Grid& times, const Progress& progress);

    void addTo(Scene& scene, const FieldStyle& style) const;

private:
    using Values = std::vector<ComplexVec3>;

    /// These return how much each point counts for the colour scale.
    std::vector<double> adopt(const DisplaySurface& surface, bool magnetic);
    std::vector<double> adopt(const SliceGrid& grid, bool magnetic);
    void findPeaks(const Grid& times, const Progress& progress);
    void prepare(const std::vector<double>& weights);

    GeometryBuffer m_surface;
    /// That each point moves with when layers are pulled apart.
    std::vector<double> m_heights;
    /// The phasors, or a film's strongest values.
    Values m_values;
    std::function<Values(double time)> m_valuesAt;
    bool m_isPower = false;
    QString m_symbol;
    QString m_unit;
    /// The amplitudes that nearly all of the surface lies between.
    double m_low = 0;
    double m_high = 0;
    double m_mostDecibels = 40;
    std::vector<int> m_arrowPoints;
    double m_arrowLength = 0;
};

} // namespace fw
