#pragma once

#include "ui/document/focus.h"
#include "ui/viewport/field_source.h"
#include "ui/viewport/quick_shapes.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QSlider;
class QToolBar;

namespace fw {

class PlaneBar;
class VtkWidget;

/// The first two show the project as it is, and the rest its results.
enum class ViewMode { Geometry, Mesh, Currents, Fields, Pattern };

/// As the project file and the command line name them.
const std::map<std::string, ViewMode>& viewModesByName();

/// The 3-D view with its controls.
class ViewPane : public QWidget {
    Q_OBJECT

public:
    ViewPane(const Document& document, Focus& focus);

    /// Falls back on the geometry while a mode's results are missing.
    void setMode(ViewMode mode);
    ViewMode shownMode() const;
    QString shownModeName() const;
    VtkWidget& view() { return *m_view; }
    /// Null if there is none.
    std::shared_ptr<const SurfaceMesh> shownMesh() const;
    Appearance appearance() const;
    /// Whether the picture has yet to catch up.
    bool isBusy() const;

    /// The actions for the window's View menu.
    QList<QAction*> menuActions() const { return m_menuActions; }
    void addTool(QAction* action);
    /// It shows with the geometry and the mesh.
    QToolBar& modellingBar() { return *m_modellingBar; }
    const QuickShapes& quickShapes() const { return m_quickShapes; }
    /// What a gesture would make of the project, shown in its place until it is set to null.
    void setDraft(std::shared_ptr<const Project> draft);
    const Project& shownProject() const { return m_draft ? *m_draft : m_document.project(); }
    /// While it is held, the view does not frame the model anew, and shows the layers together.
    void holdStill(bool holds);
    /// Shown over the picture, in place of any notice of its own.
    void setAdvice(const QString& advice);
    /// In place of all else, until it is set to null.
    void showLive(const std::shared_ptr<const Picture>& frame);

signals:
    void rebuilt();

protected:
    void changeEvent(QEvent* event) override;

private:
    bool offers(ViewMode mode) const;
    QToolBar* makeTopBar();
    void addSwitches();
    void chooseMode();
    void scheduleRebuild();
    void updateControls(bool isFlat);
    /// Null unless an exhibit's pictures are shown.
    const Exhibit* shownExhibit() const;
    /// Null unless the geometry that is shown is that of a grid scheme.
    std::shared_ptr<const Picture> shownSection() const;
    void listPictures();
    /// Null unless a flat picture is shown: the live field, an exhibit's, or a cross-section.
    std::shared_ptr<const Picture> choosePicture() const;
    void showPicture(const std::shared_ptr<const Picture>& picture);
    void followTime();
    Environment shownEnvironment() const;
    LayerSpread spreadOf(const SurfaceMesh* mesh) const;
    /// By part of the shown project: whether the shown mesh has it as it is.
    std::vector<bool> meshedParts() const;
    void addModel(const SurfaceMesh& mesh);
    void addUnmeshedParts();
    void rebuild();
    FieldRequest fieldRequest() const;
    void updateNotice();
    void draw();

    const Document& m_document;
    Focus& m_focus;
    VtkWidget* m_view;
    QToolBar* m_sideBar;
    QToolBar* m_modellingBar;
    QBoxLayout* m_bottomBars;
    PlaneBar* m_plane;
    QComboBox* m_kind;
    QComboBox* m_pictures;
    QAction* m_picturesAction = nullptr;
    QAction* m_kindAction = nullptr;
    QAction* m_seeThrough = nullptr;
    QAction* m_clip = nullptr;
    QAction* m_apart = nullptr;
    QSlider* m_gap = nullptr;
    QAction* m_gapAction = nullptr;
    QAction* m_decibels = nullptr;
    QAction* m_arrows = nullptr;
    QAction* m_animate = nullptr;
    std::map<ViewMode, QAction*> m_modeActions;
    QList<QAction*> m_menuActions;
    ViewMode m_mode = ViewMode::Geometry;
    bool m_suitsLinearScale = false;
    bool m_hasPlacedPlane = false;
    QString m_advice;
    QuickShapes m_quickShapes;
    std::shared_ptr<const Project> m_draft;
    bool m_isHeld = false;
    std::shared_ptr<const Picture> m_live;
    /// The picture that is drawn, which edits need not draw again.
    std::shared_ptr<const Picture> m_picture;
    /// What the camera was last turned to: the study, and the picture's title.
    std::pair<std::string, QString> m_faced;

    /// All but the field, which is added to it for each frame.
    Scene m_still;
    /// Gathers the changes of one turn of the event loop into one new scene.
    QTimer m_rebuildTimer;
    QTimer m_frameTimer;
    QElapsedTimer m_clock;
    FieldSource m_field;
};

} // namespace fw
