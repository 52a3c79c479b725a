#pragma once

#include "ui/style/colour_map.h"
#include "ui/viewport/display_surface.h"
#include "ui/viewport/layer_spread.h"

#include <QCoreApplication>

namespace fw {

struct QuickShape;

/// A text that is drawn over the picture, at a point of the model.
struct SceneLabel {
    Vec3 position;
    QString text;
};

struct ClipPlane {
    Vec3 point;
    /// The normal towards the side that stays.
    Vec3 kept;
};

struct Appearance {
    FaceFilter visible;
    FaceFilter selected;
    bool seeThrough = false;
    /// A cavity's, which would hide all else.
    int wallPart = none;
};

/// The contents of the 3-D view.
class Scene {
    Q_DECLARE_TR_FUNCTIONS(fw::Scene)

public:
    std::vector<GeometryBuffer> buffers;
    std::vector<SceneLabel> labels;
    /// In the top left corner.
    QString caption;
    std::optional<ColourScale> scale;
    std::optional<ClipPlane> clip;
    Unit lengthUnit{"m", Quantity::Length, 1};
    /// The buffers and the labels are where it shows them.
    LayerSpread spread;

    Bounds framedBounds() const;

    /// In the colours of their materials.
    void addFaces(const SurfaceMesh& mesh, const Appearance& look);
    /// For a part that has no mesh yet. `face` says how it is coloured.
    void addQuickShape(const QuickShape& shape, const Face& face, const Appearance& look);
    void addBorders(const QuickShape& shape);
    void addEdges(const SurfaceMesh& mesh, const FaceFilter& includes, bool bordersOnly);
    /// Where the faces in a grid cross a plane, whose field would else hide them.
    void addOutlines(const SurfaceMesh& mesh, int axis, double position);
    void addHighlight(const SurfaceMesh& mesh, const std::vector<TriangleEdge>& edges);
    /// The ground, the layers, the ports' names and the plane waves. The mesh is null while there are no parts, and has
    /// not been spread.
    void addSurroundings(const Project& project, const SurfaceMesh* mesh, bool hasFaintLayers = false);
    /// The incident field at an instant, as a curve along a ray that passes beside the model.
    void addPulse(const PlaneWave& wave, const Pulse& pulse, double time, const SurfaceMesh& mesh);
    /// A surface round the model whose radius and colour are the gain or the RCS in decibels.
    void addPattern(const Results& results, int excitation, int point);

private:
    void addTransmissionLines(const Project& project);
    void addWave(const PlaneWave& wave, const Bounds& model);
};

} // namespace fw
