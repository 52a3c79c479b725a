#include "ui/viewport/view_pane.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/levels.h"
#include "model/capabilities.h"
#include "results/heating.h"
#include "studies/run_study.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/tool_bars.h"
#include "ui/viewport/frequency_bar.h"
#include "ui/viewport/layer_scene.h"
#include "ui/viewport/model_bounds.h"
#include "ui/viewport/picture_scene.h"
#include "ui/viewport/plane_bar.h"
#include "ui/viewport/vtk_widget.h"

#include <QActionGroup>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QMenu>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

bool hasMagneticCurrents(const SurfaceMesh& mesh) {
    return mesh.regions.size() > 1 && std::ranges::any_of(mesh.triangles, [&](const MeshTriangle& triangle) {
               return !mesh.faces[triangle.face].inGrid;
           });
}

/// What the capability table has against a view of results with currents.
std::optional<Message> whyNotShown(const Results& results, ViewMode mode) {
    if (mode != ViewMode::Fields && mode != ViewMode::Pattern)
        return std::nullopt;
    if (mode == ViewMode::Pattern && results.mesh.environment().radiates() && !results.isBlank() &&
        std::ranges::none_of(results.excitations, [](const ExcitationResults& own) { return own.radiates(); }))
        return Message(FW_TR("The model does not radiate."));
    return whyNot(featureOf(results.mesh.environment()), mode == ViewMode::Pattern      ? Feature::FarField
                                                         : results.gridOf(0) != nullptr ? Feature::Probes
                                                                                        : Feature::NearField);
}

} // namespace

const std::map<std::string, ViewMode>& viewModesByName() {
    using enum ViewMode;
    static const std::map<std::string, ViewMode> modes{
        {"geometry", Geometry}, {"mesh", Mesh}, {"currents", Currents}, {"fields", Fields}, {"pattern", Pattern}};
    return modes;
}

ViewPane::ViewPane(const Document& document, Focus& focus)
    : m_document(document), m_focus(focus), m_view(new VtkWidget), m_sideBar(new QToolBar),
      m_modellingBar(new QToolBar), m_bottomBars(new QHBoxLayout), m_plane(new PlaneBar), m_kind(new QComboBox),
      m_pictures(new QComboBox), m_quickShapes(document) {
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(makeTopBar(), 0, 0, 1, 2);
    addSwitches();
    m_modellingBar->setIconSize({18, 18});
    m_modellingBar->setObjectName("modellingBar");
    grid->addWidget(m_modellingBar, 1, 0, 1, 2);
    grid->addWidget(m_sideBar, 2, 0);
    grid->addWidget(m_view, 2, 1);
    m_bottomBars->addWidget(new FrequencyBar(focus), 1);
    m_bottomBars->addWidget(m_plane, 1);
    grid->addLayout(m_bottomBars, 3, 0, 1, 2);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(1, 1);

    m_rebuildTimer.setSingleShot(true);
    m_frameTimer.setInterval(40);
    m_clock.start();
    connect(&m_rebuildTimer, &QTimer::timeout, this, &ViewPane::rebuild);
    connect(&m_frameTimer, &QTimer::timeout, this, &ViewPane::draw);
    connect(&m_field, &FieldSource::ready, this, &ViewPane::scheduleRebuild);
    connect(&m_field, &FieldSource::progressed, this, &ViewPane::updateNotice);
    connect(&focus, &Focus::timeChanged, this, &ViewPane::followTime);
    connect(&focus, &Focus::resultsChanged, this, &ViewPane::listPictures);
    connect(&document, &Document::replaced, this, [this] {
        m_mode = ViewMode::Geometry;
        m_view->lookFrom(Camera().theta, Camera().phi);
        m_clip->setChecked(false);
        m_apart->setChecked(false);
        m_plane->reset();
        m_hasPlacedPlane = false;
        chooseMode();
    });
    connect(&document, &Document::solved, this, &ViewPane::chooseMode);
    connect(&document, &Document::changed, this, [this] {
        if (m_mode > ViewMode::Mesh && m_focus.results() &&
            (!m_focus.results()->exhibit || (m_document.project().isFlat() && !m_document.project().lesson)) &&
            m_document.isOutdated(*m_focus.results()))
            setMode(ViewMode::Geometry);
        scheduleRebuild();
    });
    connect(&focus, &Focus::selectionChanged, this, [this] {
        const std::string& section = m_focus.selection().section;
        if (section == "mesh" || ((section == "junctions" || section == "regions") && m_mode > ViewMode::Mesh))
            setMode(section == "mesh" ? ViewMode::Mesh : ViewMode::Geometry);
        scheduleRebuild();
    });
    connect(&document, &Document::previewChanged, this, &ViewPane::scheduleRebuild);
    connect(&focus, &Focus::changed, this, [this] {
        // A pattern belongs to a frequency.
        setMode(m_mode == ViewMode::Pattern && m_focus.film() != nullptr ? ViewMode::Currents : m_mode);
    });
    connect(m_kind, &QComboBox::activated, this, &ViewPane::scheduleRebuild);
    connect(m_pictures, &QComboBox::activated, this, &ViewPane::scheduleRebuild);
    connect(m_plane, &PlaneBar::moved, this, &ViewPane::scheduleRebuild);
    rebuild();
}

QToolBar* ViewPane::makeTopBar() {
    auto* bar = new QToolBar;
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({16, 16});
    auto* group = new QActionGroup(this);
    const auto addMode = [&](ViewMode mode, const char* name, const char* icon, const QString& text) {
        QAction* action = bar->addAction(lineIcon(icon), text, this, [this, mode] { setMode(mode); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(mode)));
        group->addAction(action);
        m_menuActions.append(m_modeActions[mode] = action);
    };
    addMode(ViewMode::Geometry, "showGeometry", "solid", tr("Geometry"));
    addMode(ViewMode::Mesh, "showMesh", "mesh", tr("Mesh"));
    addMode(ViewMode::Currents, "showCurrents", "currents", tr("Currents"));
    addMode(ViewMode::Fields, "showFields", "fields", tr("Fields"));
    addMode(ViewMode::Pattern, "showPattern", "pattern", tr("Pattern"));
    m_kind->setObjectName("fieldKind");
    m_kind->addItems({"J", "M"});
    m_kind->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_kind->setToolTip(tr("Electric or magnetic"));
    m_kindAction = bar->addWidget(m_kind);
    m_pictures->setObjectName("picture");
    m_pictures->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_picturesAction = bar->addWidget(m_pictures);
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spacer);

    auto* directions = new QMenu(tr("Look From"), this);
    directions->setIcon(lineIcon("eye"));
    const auto addDirection = [&](const QString& text, Qt::Key key, double theta, double phi) {
        directions->addAction(text, Qt::ALT | key, this, [this, theta, phi] { m_view->lookFrom(theta, phi); });
    };
    addDirection(tr("Corner"), Qt::Key_0, Camera().theta, Camera().phi);
    addDirection(tr("Top (+z)"), Qt::Key_1, 0, -pi / 2);
    addDirection(tr("Front (−y)"), Qt::Key_2, pi / 2, -pi / 2);
    addDirection(tr("Right (+x)"), Qt::Key_3, pi / 2, 0);
    addDirection(tr("Bottom (−z)"), Qt::Key_4, pi, -pi / 2);
    addDirection(tr("Back (+y)"), Qt::Key_5, pi / 2, pi / 2);
    addDirection(tr("Left (−x)"), Qt::Key_6, pi / 2, pi);
    bar->addAction(directions->menuAction());
    QAction* fit = bar->addAction(lineIcon("fit"), tr("Fit"), m_view, &VtkWidget::fit);
    fit->setShortcut(Qt::CTRL | Qt::Key_0);
    for (QAction* action : {directions->menuAction(), fit}) {
        qobject_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);
        m_menuActions.append(action);
    }
    makeMenuButton(*bar, *directions->menuAction());
    QList<QAction*> modes;
    for (const auto& entry : m_modeActions)
        modes << entry.second;
    dropTextsToFit(*bar, modes);
    return bar;
}

void ViewPane::addSwitches() {
    m_sideBar->setOrientation(Qt::Vertical);
    m_sideBar->setIconSize({18, 18});
    const auto add = [&](const char* name, const QString& text) {
        QAction* action = m_sideBar->addAction(lineIcon(name), text, this, &ViewPane::scheduleRebuild);
        action->setObjectName(name);
        action->setCheckable(true);
        m_menuActions.append(action);
        return action;
    };
    m_seeThrough = add("transparent", tr("See Through"));
    m_clip = add("clip", tr("Clip Plane"));
    m_apart = add("apart", tr("Pull the Layers Apart"));
    m_gap = new QSlider(Qt::Vertical);
    m_gap->setObjectName("layerGap");
    m_gap->setToolTip(m_apart->text());
    m_gap->setRange(0, 100);
    m_gap->setValue(50);
    m_gap->setFixedSize(m_sideBar->widgetForAction(m_apart)->sizeHint().width(), 70);
    connect(m_gap, &QSlider::valueChanged, this, &ViewPane::scheduleRebuild);
    m_gapAction = m_sideBar->addWidget(m_gap);
    m_decibels = add("decibel", tr("Decibels"));
    m_arrows = add("arrows", tr("Arrows"));
    m_animate = add("animate", tr("Animate over Phase"));
    m_decibels->setChecked(true);
}

void ViewPane::addTool(QAction* action) {
    m_sideBar->insertAction(m_decibels, action);
    m_menuActions.insert(m_menuActions.indexOf(m_decibels), action);
}

void ViewPane::setDraft(std::shared_ptr<const Project> draft) {
    m_draft = std::move(draft);
    scheduleRebuild();
}

void ViewPane::holdStill(bool holds) {
    m_isHeld = holds;
    if (holds && m_apart->isChecked())
        m_apart->trigger();
}

bool ViewPane::isBusy() const {
    return m_rebuildTimer.isActive() || m_field.isBusy() || (!m_view->isAtRest() && !m_frameTimer.isActive());
}

void ViewPane::setAdvice(const QString& advice) {
    m_advice = advice;
    updateNotice();
}

void ViewPane::setMode(ViewMode mode) {
    m_mode = mode;
    if (mode == ViewMode::Pattern && m_focus.film() != nullptr)
        m_focus.lookInTime(false);
    scheduleRebuild();
}

void ViewPane::chooseMode() {
    if (const Results* results = m_focus.results().get();
        m_mode <= ViewMode::Mesh && results != nullptr && !m_document.isOutdated(*results)) {
        const SurfaceMesh& mesh = results->mesh;
        setMode(results->exhibit ? ViewMode::Fields
                                 : viewModesByName().at(lowerCase(m_document.json().value(
                                       "view", mesh.environment().hasWall ? "fields" : "currents"))));
        // A flat cavity shows most from above.
        if (const Vec3 size = modelBounds(mesh).extent(); !std::exchange(m_hasPlacedPlane, true) &&
                                                          mesh.environment().hasWall &&
                                                          size.z < std::min(size.x, size.y) / 2)
            m_plane->reset(2);
    }
    scheduleRebuild();
}

void ViewPane::scheduleRebuild() {
    m_rebuildTimer.start();
}

bool ViewPane::offers(ViewMode mode) const {
    const Results* results = m_focus.results().get();
    const Project& project = m_document.project();
    if (mode <= ViewMode::Mesh && project.isFlat())
        return mode == ViewMode::Geometry;
    if (results != nullptr && results->exhibit && !results->exhibit->pictures.empty())
        return mode == ViewMode::Fields || (mode <= ViewMode::Mesh && !project.parts.empty());
    if (mode <= ViewMode::Mesh || results == nullptr || results->isBlank())
        return mode <= ViewMode::Mesh;
    return !whyNotShown(*results, mode);
}

ViewMode ViewPane::shownMode() const {
    for (const ViewMode mode : {m_mode, ViewMode::Currents, ViewMode::Fields})
        if (offers(mode))
            return mode;
    return ViewMode::Geometry;
}

QString ViewPane::shownModeName() const {
    return m_modeActions.at(shownMode())->text();
}

const Exhibit* ViewPane::shownExhibit() const {
    return shownMode() == ViewMode::Fields && m_focus.results()->exhibit ? &*m_focus.results()->exhibit : nullptr;
}

std::shared_ptr<const SurfaceMesh> ViewPane::shownMesh() const {
    if (shownExhibit() != nullptr)
        return nullptr;
    return shownMode() <= ViewMode::Mesh
               ? m_document.preview().mesh
               : std::shared_ptr<const SurfaceMesh>(m_focus.results(), &m_focus.results()->mesh);
}

Appearance ViewPane::appearance() const {
    const Project& project = shownProject();
    const Item item = m_focus.selection();
    const bool selects = shownMode() <= ViewMode::Mesh;
    const auto visible = [&project, showsMesh = shownMode() == ViewMode::Mesh](const Face& face) {
        if (isLossyGround(face))
            return showsMesh;
        return face.part < 0 || face.part >= countOf(project.parts) || !project.parts[face.part].hidden;
    };
    const auto selected = [&project, item, selects, parts = m_focus.selectedParts()](const Face& face) {
        if (!selects || item.key.empty())
            return false;
        if (item.section == "regions")
            return face.front == item.index() || face.back == item.index();
        if (item.section == "ports" || item.section == "loads")
            return face.terminal == item.index() + (item.section == "loads" ? project.portCount : 0);
        return face.terminal == none && std::ranges::count(parts, face.part) > 0;
    };
    return {visible, selected, m_seeThrough->isChecked() || (selects && item.isEntryOf("junctions")),
            project.environment().hasWall ? countOf(project.parts) - 1 : none};
}

void ViewPane::updateControls(bool isFlat) {
    const ViewMode mode = shownMode();
    const std::shared_ptr<const Results>& results = m_focus.results();
    for (const auto& [own, action] : m_modeActions) {
        const std::optional<Message> objection = results && !offers(own) ? whyNotShown(*results, own) : std::nullopt;
        action->setEnabled(offers(own));
        action->setToolTip(objection ? wrapped(translated(*objection)) : QString());
        action->setChecked(own == mode);
    }
    const Exhibit* exhibit = shownExhibit();
    const bool showsSlice = mode == ViewMode::Fields && exhibit == nullptr;
    const bool showsField = mode == ViewMode::Currents || showsSlice;
    m_sideBar->setVisible(!isFlat);
    m_modellingBar->setVisible(!isFlat && mode <= ViewMode::Mesh && !m_document.project().lesson);
    m_apart->setVisible(mode != ViewMode::Pattern && shownEnvironment().interfaceHeights().size() > 1);
    m_gapAction->setVisible(m_apart->isVisible() && m_apart->isChecked());
    m_picturesAction->setVisible(exhibit != nullptr && exhibit->pictures.size() > 1);
    for (QAction* action : {m_decibels, m_arrows})
        action->setVisible(showsField);
    // Decibels would blur a passing pulse, or a standing wave.
    if (const bool isLinear =
            results && (results->mesh.environment().hasWall ||
                        (m_focus.film() != nullptr && results->excitations[m_focus.excitation()].wave));
        std::exchange(m_suitsLinearScale, isLinear) != isLinear)
        m_decibels->setChecked(!isLinear);
    m_animate->setVisible(showsField && m_focus.film() == nullptr);
    m_bottomBars->setDirection(m_focus.film() != nullptr ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    m_kindAction->setVisible(showsSlice || (mode == ViewMode::Currents && hasMagneticCurrents(results->mesh)));
    m_kind->setItemText(0, mode == ViewMode::Fields ? "E" : "J");
    m_kind->setItemText(1, mode == ViewMode::Fields ? "H" : "M");
    const bool isOfGrid = showsSlice && results->gridOf(0) != nullptr;
    if (const bool heats =
            isOfGrid ? results->hasSar() : showsSlice && m_focus.film() == nullptr && hasLosses(results->mesh);
        heats != (m_kind->count() > 2))
        heats ? m_kind->addItem("") : m_kind->removeItem(2);
    m_kind->setItemText(2, isOfGrid ? "SAR" : tr("Heat"));
    m_plane->setVisible(showsSlice || (m_clip->isChecked() && !isFlat));
    m_animate->isVisible() && m_animate->isChecked() ? m_frameTimer.start() : m_frameTimer.stop();
    updateNotice();
}

void ViewPane::updateNotice() {
    // A picture is soon replaced, and its plots say that they are outdated.
    const bool outdated =
        shownMode() > ViewMode::Mesh && shownExhibit() == nullptr && m_document.isOutdated(*m_focus.results());
    const std::optional<double> progress = m_field.progress();
    m_view->setNotice(!m_advice.isEmpty() ? m_advice
                      : outdated          ? tr("These results are outdated. Press Run to solve again.")
                      : progress ? tr("Computing the field on the plane… %1 %").arg(100 * *progress, 0, 'f', 0)
                                 : m_field.problem());
}

void ViewPane::showLive(const std::shared_ptr<const Picture>& frame) {
    if (std::exchange(m_live, frame) != frame)
        scheduleRebuild();
}

std::shared_ptr<const Picture> ViewPane::shownSection() const {
    const Project& project = m_document.project();
    const auto study = std::ranges::find(project.studies, m_focus.study(), &Study::name);
    if (shownMode() > ViewMode::Mesh || study == project.studies.end() ||
        (!project.isFlat() && !m_focus.selection().isEntryOf("studies")))
        return nullptr;
    std::optional<Picture> section = drawCrossSection(*study);
    return section ? std::make_shared<const Picture>(std::move(*section)) : nullptr;
}

void ViewPane::listPictures() {
    const QString chosen = m_pictures->currentText();
    m_pictures->clear();
    if (const Results* results = m_focus.results().get(); results != nullptr && results->exhibit)
        for (const Picture& picture : results->exhibit->pictures)
            m_pictures->addItem(translated(picture.title));
    m_pictures->setCurrentIndex(std::max(m_pictures->findText(chosen), 0));
}

std::shared_ptr<const Picture> ViewPane::choosePicture() const {
    if (m_live)
        return m_live;
    const Exhibit* exhibit = shownExhibit();
    return exhibit != nullptr
               ? std::shared_ptr<const Picture>(m_focus.results(), &exhibit->pictures[m_pictures->currentIndex()])
               : shownSection();
}

void ViewPane::showPicture(const std::shared_ptr<const Picture>& picture) {
    if (std::exchange(m_picture, picture) == picture)
        return;
    m_field.request({});
    m_still = picture->frames.empty() ? sceneOf(*picture) : Scene();
    if (m_live)
        m_still.caption = translated(picture->title);
    draw();
    const std::pair subject(m_focus.study(), m_live ? QString() : translated(picture->title));
    if (std::exchange(m_faced, subject) != subject || m_view->keepsFitted())
        m_view->lookFrom(picture->isUpright ? pi / 2 : 0, -pi / 2);
}

// Whoever moves an exhibit's time wants to see its film.
void ViewPane::followTime() {
    if (const Results& results = *m_focus.results(); results.exhibit && (!m_picture || m_picture->frames.empty())) {
        const std::vector<Picture>& all = results.exhibit->pictures;
        const auto moving = std::ranges::find_if(all, [](const Picture& own) { return !own.frames.empty(); });
        m_pictures->setCurrentIndex(moving != all.end() ? static_cast<int>(moving - all.begin()) : 0);
        m_mode = ViewMode::Fields;
        return rebuild();
    }
    draw();
}

Environment ViewPane::shownEnvironment() const {
    const std::shared_ptr<const SurfaceMesh> mesh = shownMesh();
    return mesh ? mesh->environment() : m_document.project().environment();
}

LayerSpread ViewPane::spreadOf(const SurfaceMesh* mesh) const {
    if (!m_apart->isVisible() || !m_apart->isChecked())
        return {};
    const Environment environment = shownEnvironment();
    const std::vector<double> interfaces = environment.interfaceHeights();
    const double size = mesh != nullptr ? modelBounds(*mesh).diagonal() : 10 * environment.height();
    // Many layers share the room, so that the model stays large enough to see.
    return {interfaces, size * m_gap->value() / m_gap->maximum() / std::sqrt(countOf(interfaces) - 1)};
}

std::vector<bool> ViewPane::meshedParts() const {
    const std::vector<Part>& parts = shownProject().parts;
    const Project* meshed = m_document.preview().project.get();
    std::vector<bool> isMeshed(parts.size(), shownMode() > ViewMode::Mesh);
    for (std::size_t part = 0; meshed != nullptr && part < std::min(parts.size(), meshed->parts.size()); ++part)
        isMeshed[part] = isMeshed[part] || parts[part].isWall ||
                         (parts[part].shape == meshed->parts[part].shape &&
                          parts[part].material.name == meshed->parts[part].material.name);
    return isMeshed;
}

void ViewPane::addUnmeshedParts() {
    const Project& project = shownProject();
    const std::vector<bool> isMeshed = meshedParts();
    const Levels levels(project.environment());
    for (int index = 0; index < countOf(project.parts); ++index) {
        const Part& part = project.parts[index];
        if (part.hidden || part.isWall || (isMeshed[index] && importOf(part.shape) == nullptr))
            continue;
        const QuickShape shape = m_quickShapes.of(part.shape);
        if (!isMeshed[index])
            m_still.addQuickShape(shape, {.front = 1, .metal = part.material.isMetal(), .part = index}, appearance());
        // The mesh has only what lies outside the ground.
        else if (const Bounds box = shape.bounds(); levels.isInHalfSpace(box.low.z) || levels.isInHalfSpace(box.high.z))
            m_still.addBorders(shape);
    }
}

void ViewPane::addModel(const SurfaceMesh& mesh) {
    const ViewMode mode = shownMode();
    const Results* results = m_focus.results().get();
    Appearance look = appearance();
    if (const std::vector<bool> isMeshed = meshedParts(); mode <= ViewMode::Mesh)
        look.visible = [visible = look.visible, isMeshed,
                        isWhole = std::ranges::count(isMeshed, false) == 0](const Face& face) {
            return (face.terminal != none
                        ? isWhole
                        : face.part == none || (face.part < countOf(isMeshed) && isMeshed[face.part])) &&
                   visible(face);
        };
    const std::optional<SurfaceMesh> apart =
        m_still.spread.isApart() ? std::optional(m_still.spread.shown(mesh)) : std::nullopt;
    const SurfaceMesh& drawn = apart ? *apart : mesh;
    const GridResponse* grid = mode == ViewMode::Fields ? results->gridOf(m_focus.excitation()) : nullptr;
    const bool showsSar = grid != nullptr && m_kind->currentIndex() == static_cast<int>(FieldKind::Heat);
    m_plane->setRange(modelBounds(mesh), m_still.lengthUnit,
                      grid != nullptr && !showsSar ? std::optional(grid->centre()) : std::nullopt);
    if (showsSar)
        m_still.caption = tr("%1, 1 W offered").arg(quantityText(grid->absorption.frequency, "Hz"));
    if (m_clip->isChecked())
        m_still.clip = {m_still.spread.shown(m_plane->clipPlane().point), m_plane->clipPlane().kept};
    if (grid != nullptr)
        m_still.addOutlines(drawn, m_plane->axis(), m_plane->position());
    else
        m_still.addEdges(drawn, look.visible, mode != ViewMode::Mesh);
    m_field.request(fieldRequest());
    if (mode == ViewMode::Fields)
        addInterfaceLines(m_still, mesh.environment(), sliceBounds(mesh), m_plane->axis(), m_plane->position());
    if (mode == ViewMode::Fields)
        look.visible = [visible = look.visible](const Face& face) { return face.metal && visible(face); };
    // Only what is in a grid has no currents to show.
    if (mode == ViewMode::Currents && m_field.layer() != nullptr)
        look.visible = [visible = look.visible](const Face& face) { return face.inGrid && visible(face); };
    m_still.addFaces(drawn, look);
    if (const std::optional<Vec3>& spot = m_focus.spot();
        spot && m_focus.film() != nullptr && mode == ViewMode::Currents)
        m_still.labels.push_back({m_still.spread.shown(*spot), tr("Plotted")});
    if (mode == ViewMode::Pattern)
        m_still.addPattern(*results, m_focus.excitation(), m_focus.point());
    if (const Item& item = m_focus.selection(); mode <= ViewMode::Mesh && item.isEntryOf("junctions"))
        m_still.addHighlight(drawn, m_document.preview().statistics.junctions[item.index()].edges);
}

void ViewPane::rebuild() {
    const std::shared_ptr<const Picture> picture = choosePicture();
    updateControls(picture != nullptr);
    if (picture) {
        showPicture(picture);
        return emit rebuilt();
    }
    m_picture.reset();
    if (!std::exchange(m_faced, {}).first.empty())
        m_view->lookFrom(Camera().theta, Camera().phi);
    const std::shared_ptr<const SurfaceMesh> mesh = shownMesh();
    m_still = {};
    m_still.lengthUnit = m_document.project().units.of(Quantity::Length);
    m_still.spread = spreadOf(mesh.get());
    if (mesh)
        addModel(*mesh);
    else
        m_field.request({});
    if (shownMode() <= ViewMode::Mesh)
        addUnmeshedParts();
    m_still.addSurroundings(shownProject(), mesh.get(), shownMode() > ViewMode::Mesh);
    draw();
    m_view->setEmptyRoom(emptyRoomOf(m_document.project()));
    if (m_view->keepsFitted() && !m_isHeld)
        m_view->fit();
    emit rebuilt();
}

FieldRequest ViewPane::fieldRequest() const {
    const ViewMode mode = shownMode();
    if (mode != ViewMode::Currents && mode != ViewMode::Fields)
        return {};
    FieldRequest request{m_focus.results(), m_focus.excitation()};
    if (m_focus.film() == nullptr)
        request.point = m_focus.point();
    if (mode == ViewMode::Fields)
        request.plane = {m_plane->axis(), m_plane->position()};
    request.kind = static_cast<FieldKind>(m_kindAction->isVisible() ? m_kind->currentIndex() : 0);
    for (const Part& part : m_document.project().parts)
        request.hidden.push_back(part.hidden);
    return request;
}

void ViewPane::draw() {
    if (m_picture && !m_picture->frames.empty()) {
        const Reel reel = m_focus.reel().value_or(Reel{1});
        const auto frame =
            std::lround(std::min(m_focus.time() / reel.duration, 1.0) * (countOf(m_picture->frames) - 1));
        return m_view->setScene(sceneOf(m_picture->showing(m_picture->frames[frame])));
    }
    constexpr double millisecondsPerCycle = 3000;
    Scene scene = m_still;
    FieldStyle style{m_decibels->isChecked(), m_arrows->isChecked(), m_seeThrough->isChecked()};
    if (m_animate->isChecked())
        style.phase = 2 * pi * static_cast<double>(m_clock.elapsed()) / millisecondsPerCycle;
    style.time = m_focus.time();
    if (const VectorLayer* layer = m_field.layer())
        layer->addTo(scene, style);
    if (const Transient* film = m_focus.film(); film != nullptr && shownMode() > ViewMode::Mesh) {
        if (scene.caption.isEmpty())
            scene.caption = timeText(m_focus.time(), film->times.last);
        const Results& results = *m_focus.results();
        if (const std::optional<PlaneWave>& wave = results.excitations[m_focus.excitation()].wave;
            wave && shownMode() == ViewMode::Currents)
            scene.addPulse(*wave, film->pulse, m_focus.time(), results.mesh);
    }
    m_view->setScene(std::move(scene));
}

void ViewPane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        m_picture.reset();
        scheduleRebuild();
    }
    QWidget::changeEvent(event);
}

} // namespace fw
