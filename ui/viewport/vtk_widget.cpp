#include "ui/viewport/vtk_widget.h"

#include "ui/style/theme.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/vtk_data.h"

#include <QMouseEvent>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QPainter>
#include <QScopedValueRollback>

#include <vtkActor.h>
#include <vtkAutoInit.h>
#include <vtkCamera.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkLight.h>
#include <vtkLookupTable.h>
#include <vtkNew.h>
#include <vtkOpenGLState.h>
#include <vtkPlane.h>
#include <vtkPolyDataMapper.h>
#include <vtkRenderer.h>

#include <malloc.h>
#include <map>

VTK_MODULE_INIT(vtkRenderingOpenGL2)

namespace fw {

struct VtkWidget::Pipeline {
    vtkNew<vtkGenericOpenGLRenderWindow> window;
    vtkNew<vtkRenderer> renderer;
    vtkNew<vtkLookupTable> colours;
    vtkNew<vtkPlane> clip;
    /// Kept from scene to scene, since a new actor has to build its shaders.
    std::vector<vtkSmartPointer<vtkActor>> actors;
    /// By actor, for those with many cells: the data in full, and as it is drawn while the camera moves.
    std::map<std::size_t, std::array<vtkSmartPointer<vtkPolyData>, 2>> details;
    Normalisation normalise;
};

/// A child widget, because QPainter and VTK would disturb each other's OpenGL state.
class VtkWidget::Overlay : public QWidget {
public:
    explicit Overlay(VtkWidget* view) : QWidget(view), m_view(*view) { setAttribute(Qt::WA_TransparentForMouseEvents); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintOverlay(painter, size(), m_view.m_camera, m_view.m_scene);
        painter.setRenderHint(QPainter::Antialiasing);
        if (m_view.m_tool != nullptr)
            m_view.m_tool->paint(painter);
        paintRuler(painter, size(), m_view.m_camera, m_view.m_ruler, m_view.m_scene);
        paintNotice(painter, size(), m_view.m_notice);
        painter.setPen(palette().dark().color());
        if (m_view.m_scene.buffers.empty() && m_view.m_notice.isEmpty())
            painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, m_view.m_placeholder);
    }

private:
    const VtkWidget& m_view;
};

void VtkWidget::requestOpenGl() {
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    QSurfaceFormat::setDefaultFormat(format);
    // Software rendering takes and frees whole pictures all the time, and fresh pages cost more than drawing on them.
    constexpr int megabyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 256 * megabyte);
}

VtkWidget::VtkWidget() : m_pipeline(std::make_unique<Pipeline>()), m_overlay(new Overlay(this)) {
    setObjectName("view");
    setMinimumSize(240, 160);
    setMouseTracking(true);
    setUpdateBehavior(PartialUpdate);
    setContextMenuPolicy(Qt::PreventContextMenu);
    m_restTimer.setSingleShot(true);
    m_restTimer.setInterval(120);
    connect(&m_restTimer, &QTimer::timeout, this, [this] {
        // A pause within a drag must not cost a slow frame.
        if (m_isRough && m_isPressed)
            return m_restTimer.start();
        setRough(false);
        update();
    });
    Pipeline& vtk = *m_pipeline;
    vtk.window->SetMultiSamples(0);
    vtk.window->SetFrameBlitModeToBlitToCurrent();
    vtk.window->SetReadyForRendering(false);
    vtk.window->AddRenderer(vtk.renderer);
    // With VTK's default of zero, the desktop shows through.
    vtk.renderer->SetBackgroundAlpha(1);
    vtk.renderer->GetActiveCamera()->ParallelProjectionOn();
    vtkNew<vtkLight> light;
    light->SetLightTypeToCameraLight();
    light->SetPosition(-0.35, 0.5, 1);
    vtk.renderer->AddLight(light);

    constexpr int shades = 256;
    vtk.colours->SetNumberOfTableValues(shades);
    for (int shade = 0; shade < shades; ++shade) {
        const QColor colour = mapColour(shade / (shades - 1.0));
        vtk.colours->SetTableValue(shade, colour.redF(), colour.greenF(), colour.blueF());
    }
}

VtkWidget::~VtkWidget() {
    releaseGraphics();
}

void VtkWidget::setScene(Scene scene) {
    m_scene = std::move(scene);
    m_framed = m_scene.framedBounds();
    Pipeline& vtk = *m_pipeline;
    vtk.details.clear();
    m_isRough = false;
    vtk.normalise = m_framed.empty() ? Normalisation() : Normalisation{m_framed.centre(), m_framed.diagonal()};
    while (vtk.actors.size() < m_scene.buffers.size()) {
        vtkNew<vtkPolyDataMapper> mapper;
        mapper->SetLookupTable(vtk.colours);
        mapper->InterpolateScalarsBeforeMappingOn();
        vtk.actors.push_back(vtkSmartPointer<vtkActor>::New());
        vtk.actors.back()->SetMapper(mapper);
        vtk.renderer->AddActor(vtk.actors.back());
    }
    if (m_scene.clip) {
        const Vec3 origin = vtk.normalise(m_scene.clip->point);
        vtk.clip->SetOrigin(origin.x, origin.y, origin.z);
        vtk.clip->SetNormal(m_scene.clip->kept.x, m_scene.clip->kept.y, m_scene.clip->kept.z);
    }
    for (std::size_t i = 0; i < vtk.actors.size(); ++i) {
        vtk.actors[i]->SetVisibility(static_cast<int>(i < m_scene.buffers.size()));
        if (i < m_scene.buffers.size()) {
            vtk.actors[i]->GetMapper()->SetInputDataObject(polyDataOf(m_scene.buffers[i], vtk.normalise));
            vtkMapper& mapper = *vtk.actors[i]->GetMapper();
            if (const bool cut = m_scene.clip && m_scene.buffers[i].clipped;
                cut != (mapper.GetNumberOfClippingPlanes() > 0))
                cut ? mapper.AddClippingPlane(vtk.clip) : mapper.RemoveAllClippingPlanes();
            applyLook(*vtk.actors[i]->GetProperty(), m_scene.buffers[i], devicePixelRatioF());
        }
    }
    refresh();
}

void VtkWidget::fit() {
    m_keepsFitted = true;
    m_camera.fit(m_framed.empty() ? m_emptyRoom : m_framed, size());
    refresh();
}

void VtkWidget::setTool(ViewTool* tool) {
    m_tool = tool;
    m_isToolDown = false;
    updateOverlay();
}

void VtkWidget::updateOverlay() {
    m_overlay->update();
}

void VtkWidget::lookFrom(double theta, double phi) {
    m_camera.theta = theta;
    m_camera.phi = phi;
    fit();
}

QPixmap VtkWidget::picture(const QSize& size) {
    const QScopedValueRollback<ViewTool*> withoutTool(m_tool, nullptr);
    const QScopedValueRollback withoutNotice(m_notice, QString());
    const QSize before = this->size();
    resize(size);
    m_restTimer.stop();
    QPixmap result = grab();
    resize(before);
    return result;
}

void VtkWidget::setPlaceholder(const QString& text) {
    if (std::exchange(m_placeholder, text) != text)
        refresh();
}

void VtkWidget::setNotice(const QString& text) {
    if (std::exchange(m_notice, text) != text)
        m_overlay->update();
}

void VtkWidget::setRuler(std::vector<Vec3> points) {
    m_ruler = std::move(points);
    m_overlay->update();
}

void VtkWidget::refresh() {
    m_frame.reset();
    m_restTimer.start();
    update();
    m_overlay->update();
}

void VtkWidget::follow() {
    setRough(true);
    refresh();
}

void VtkWidget::setRough(bool rough) {
    // About what a processor draws at thirty frames a second.
    constexpr std::size_t mostCells = 30000;
    constexpr double cubesAcross = 75;
    Pipeline& vtk = *m_pipeline;
    for (std::size_t i = 0; rough && !m_isRough && i < m_scene.buffers.size(); ++i)
        if (const GeometryBuffer& buffer = m_scene.buffers[i];
            buffer.triangles.size() + buffer.lines.size() > mostCells && !vtk.details.contains(i))
            vtk.details[i] = {vtkPolyData::SafeDownCast(vtk.actors[i]->GetMapper()->GetInput()),
                              polyDataOf(buffer.thinned(vtk.normalise.size / cubesAcross), vtk.normalise)};
    if (std::exchange(m_isRough, rough && !vtk.details.empty()) == rough)
        return;
    for (const auto& [actor, data] : vtk.details)
        vtk.actors[actor]->GetMapper()->SetInputDataObject(data[rough ? 1 : 0]);
}

void VtkWidget::initializeGL() {
    m_frame.reset();
    vtkGenericOpenGLRenderWindow& window = *m_pipeline->window;
    window.SetIsCurrent(true);
    window.SetReadyForRendering(true);
    window.SetOwnContext(0);
    window.OpenGLInit();
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &VtkWidget::releaseGraphics);
}

void VtkWidget::releaseGraphics() {
    if (!m_pipeline->window->GetReadyForRendering())
        return;
    context()->disconnect(this);
    makeCurrent();
    m_pipeline->window->Finalize();
    m_pipeline->window->SetReadyForRendering(false);
    doneCurrent();
}

// Qt draws within every resize, and panes that come or go cause several in a row. One frame after them is enough.
void VtkWidget::resizeEvent(QResizeEvent* event) {
    const QScopedValueRollback resizing(m_resizing, true);
    QOpenGLWidget::resizeEvent(event);
    refresh();
}

void VtkWidget::resizeGL(int width, int height) {
    m_frame.reset();
    m_overlay->resize(width, height);
    if (m_keepsFitted)
        fit();
}

void VtkWidget::paintGL() {
    const QColor ground = palette().base().color();
    QOpenGLFunctions& gl = *context()->functions();
    gl.glClearColor(ground.redF(), ground.greenF(), ground.blueF(), 1);
    if (m_resizing) {
        gl.glClear(GL_COLOR_BUFFER_BIT);
        return;
    }
    // Any change of the window's layout asks for the frame again.
    if (const std::pair frame(isAtRest(), ground); std::exchange(m_frame, frame) == frame)
        return;
    Pipeline& vtk = *m_pipeline;
    const QSize pixels = size() * devicePixelRatioF();
    vtk.window->SetSize(pixels.width(), pixels.height());
    vtk.renderer->SetUseFXAA(isAtRest());
    vtk.renderer->SetBackground(ground.redF(), ground.greenF(), ground.blueF());

    // The camera stands outside the scene, wherever along the line of sight its target is.
    constexpr double standOff = 4;
    const Vec3 back = m_camera.towardsViewer();
    const Vec3 aim = vtk.normalise(m_camera.target);
    const Vec3 target = aim - dot(aim, back) * back;
    const Vec3 eye = target + standOff * back;
    vtkCamera& camera = *vtk.renderer->GetActiveCamera();
    camera.SetFocalPoint(target.x, target.y, target.z);
    camera.SetPosition(eye.x, eye.y, eye.z);
    camera.SetViewUp(m_camera.up().x, m_camera.up().y, m_camera.up().z);
    camera.SetParallelScale(m_camera.halfHeight / vtk.normalise.size);
    camera.SetClippingRange(standOff - 2, standOff + 2);

    // Lines come forward by two pixels, or the surfaces that they lie on would hide them in places.
    for (std::size_t i = 0; i < m_scene.buffers.size(); ++i) {
        const Vec3 lift =
            (m_scene.buffers[i].triangles.empty() ? 2 * m_camera.metresPerPixel(size()) / vtk.normalise.size : 0) *
            back;
        vtk.actors[i]->SetPosition(lift.x, lift.y, lift.z);
    }

    vtk.window->GetState()->Reset();
    vtk.window->GetState()->Push();
    vtk.window->GetState()->vtkglDepthFunc(GL_LEQUAL);
    vtk.window->Render();
    vtk.window->GetState()->Pop();
    // Translucent surfaces leave the picture's alpha below one, and Qt would blend it with what lies behind.
    gl.glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    gl.glClearColor(0, 0, 0, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

void VtkWidget::startPress(const QMouseEvent& event) {
    m_lastMouse = event.position();
    m_dragged = false;
    m_isPressed = true;
    setFocus();
}

void VtkWidget::mousePressEvent(QMouseEvent* event) {
    if (m_isToolDown)
        return;
    startPress(*event);
    m_isToolDown =
        event->button() == Qt::LeftButton && m_tool != nullptr && m_tool->press(event->position(), event->modifiers());
}

void VtkWidget::mouseDoubleClickEvent(QMouseEvent* event) {
    startPress(*event);
    m_isToolDown = event->button() == Qt::LeftButton && m_tool != nullptr &&
                   m_tool->doubleClick(event->position(), event->modifiers());
}

void VtkWidget::mouseReleaseEvent(QMouseEvent* event) {
    if (m_isToolDown && event->button() != Qt::LeftButton)
        return;
    m_isPressed = false;
    // A tool that finished with the press is gone by now, and the release is no click.
    if (std::exchange(m_isToolDown, false) && (m_tool == nullptr || m_tool->release(event->position(), m_dragged)))
        return;
    if (!m_dragged)
        emit clicked(event->position(), event->button(), event->modifiers());
}

void VtkWidget::keyPressEvent(QKeyEvent* event) {
    if (m_tool == nullptr || !m_tool->key(*event))
        QOpenGLWidget::keyPressEvent(event);
}

void VtkWidget::mouseMoveEvent(QMouseEvent* event) {
    const QPointF step = event->position() - m_lastMouse;
    m_dragged = m_dragged || (m_isPressed && step.manhattanLength() > 4);
    if (m_tool != nullptr && (!m_isPressed || (m_isToolDown && m_dragged)))
        return m_tool->move(event->position(), event->modifiers());
    if (!m_isPressed || !m_dragged)
        return;
    m_lastMouse = event->position();
    if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        m_camera.orbit(step);
    } else {
        m_camera.pan(step, size());
        m_keepsFitted = false;
    }
    follow();
}

void VtkWidget::wheelEvent(QWheelEvent* event) {
    m_camera.zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position(), size());
    m_keepsFitted = false;
    follow();
}

} // namespace fw
