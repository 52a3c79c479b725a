#pragma once

#include "results/results.h"
#include "ui/style/colour_map.h"
#include "ui/viewport/geometry_buffer.h"

#include <QCoreApplication>

namespace fw {

enum class ViewMode { Geometry, Mesh, Currents, Pattern };

/// A text that is drawn over the picture, at a point of the model.
struct SceneLabel {
    Vec3 position;
    QString text;
};

/// The contents of the 3-D view.
class Scene {
    Q_DECLARE_TR_FUNCTIONS(fw::Scene)

public:
    std::vector<GeometryBuffer> buffers;
    std::vector<SceneLabel> labels;
    std::optional<ColourScale> scale;

    Bounds framedBounds() const;

    /// The parts in the colours of their materials, with `selectedPart` picked out.
    void addParts(const SurfaceMesh& mesh, int selectedPart, bool withTriangles);
    /// The ground plane, the ports' names and the plane waves.
    void addSurroundings(const Project& project, const SurfaceMesh& mesh);
    /// |J| or |M| in decibels.
    void addCurrents(const Results& results, int excitation, int point, bool magnetic);
    /// A surface round the model whose radius and colour are the gain or the RCS in decibels.
    void addPattern(const Results& results, int excitation, int point);

private:
    void addEdges(const SurfaceMesh& mesh, bool bordersOnly, int opacity);
    void addGround(const Bounds& model);
    void addWave(const PlaneWave& wave, const Bounds& model);
};

} // namespace fw
