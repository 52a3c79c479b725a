#include "ui/viewport/view_pane.h"

#include "ui/style/icons.h"
#include "ui/viewport/vtk_widget.h"

#include <QActionGroup>
#include <QComboBox>
#include <QEvent>
#include <QToolBar>
#include <QVBoxLayout>

namespace fw {

ViewPane::ViewPane(const Document& document, const Focus& focus)
    : m_document(document), m_focus(focus), m_view(new VtkWidget), m_currentKind(new QComboBox) {
    auto* bar = new QToolBar;
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({16, 16});
    addModes(*bar);
    m_currentKind->setObjectName("currentKind");
    m_currentKind->addItems({tr("Electric, J"), tr("Magnetic, M")});
    m_currentKindAction = bar->addWidget(m_currentKind);
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spacer);
    addDirections(*bar);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(m_view, 1);

    m_rebuildTimer.setSingleShot(true);
    connect(&m_rebuildTimer, &QTimer::timeout, this, &ViewPane::rebuild);
    connect(&document, &Document::opened, this, [this] { setMode(ViewMode::Geometry); });
    connect(&document, &Document::meshChanged, this, [this] { scheduleRebuild(true); });
    connect(&document, &Document::resultsChanged, this,
            [this] { setMode(m_mode == ViewMode::Geometry ? ViewMode::Currents : m_mode); });
    connect(&focus, &Focus::changed, this, [this] { scheduleRebuild(false); });
    connect(&focus, &Focus::partChanged, this, [this] { scheduleRebuild(false); });
    connect(m_currentKind, &QComboBox::currentIndexChanged, this, [this] { scheduleRebuild(false); });
    rebuild();
}

void ViewPane::addModes(QToolBar& bar) {
    auto* group = new QActionGroup(this);
    const auto add = [&](ViewMode mode, const char* name, const char* icon, const QString& text) {
        QAction* action = bar.addAction(lineIcon(icon), text, this, [this, mode] { setMode(mode); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(mode)));
        group->addAction(action);
        m_menuActions.append(m_modeActions[mode] = action);
    };
    add(ViewMode::Geometry, "showGeometry", "solid", tr("Geometry"));
    add(ViewMode::Mesh, "showMesh", "mesh", tr("Mesh"));
    add(ViewMode::Currents, "showCurrents", "currents", tr("Currents"));
    add(ViewMode::Pattern, "showPattern", "pattern", tr("Pattern"));
}

void ViewPane::addDirections(QToolBar& bar) {
    const auto add = [&](const QString& text, double theta, double phi) {
        bar.addAction(text, this, [this, theta, phi] { m_view->lookFrom(theta, phi); });
    };
    add(tr("Top"), 0, -pi / 2);
    add(tr("Front"), pi / 2, -pi / 2);
    add(tr("Side"), pi / 2, 0);
    add(tr("3-D"), Camera().theta, Camera().phi);
    QAction* fit = bar.addAction(lineIcon("fit"), tr("Fit"), m_view, &VtkWidget::fit);
    fit->setShortcut(Qt::CTRL | Qt::Key_0);
    m_menuActions.append(fit);
}

void ViewPane::setMode(ViewMode mode) {
    m_mode = mode;
    scheduleRebuild(true);
}

void ViewPane::scheduleRebuild(bool refit) {
    m_refit |= refit;
    m_rebuildTimer.start();
}

void ViewPane::rebuild() {
    m_rebuildTimer.stop();
    const Results* results = m_focus.results();
    const ViewMode mode = results == nullptr && m_mode > ViewMode::Mesh ? ViewMode::Geometry : m_mode;
    for (const auto& [own, action] : m_modeActions) {
        action->setEnabled(own <= ViewMode::Mesh || results != nullptr);
        action->setChecked(own == mode);
    }
    const bool hasMagnetic = mode == ViewMode::Currents && results->mesh.regions.size() > 1;
    m_currentKindAction->setVisible(hasMagnetic);

    Scene scene;
    if (const SurfaceMesh* mesh = results != nullptr ? &results->mesh : m_document.mesh().get()) {
        if (mode == ViewMode::Currents)
            scene.addCurrents(*results, m_focus.excitation(), m_focus.point(),
                              hasMagnetic && m_currentKind->currentIndex() == 1);
        else
            scene.addParts(*mesh, m_focus.part(), mode == ViewMode::Mesh);
        if (mode == ViewMode::Pattern)
            scene.addPattern(*results, m_focus.excitation(), m_focus.point());
        scene.addSurroundings(m_document.project(), *mesh);
    }
    m_view->setScene(std::move(scene));
    if (std::exchange(m_refit, false))
        m_view->fit();
}

void ViewPane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        scheduleRebuild(false);
    QWidget::changeEvent(event);
}

} // namespace fw
