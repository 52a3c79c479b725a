#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"
#include "ui/viewport/view_tool.h"

#include <QOpenGLWidget>
#include <QTimer>

#include <memory>

namespace fw {

/// Renders a Scene with VTK. Dragging turns it, dragging with the right or middle button moves it, and the wheel zooms.
class VtkWidget : public QOpenGLWidget {
    Q_OBJECT

public:
    VtkWidget();
    ~VtkWidget() override;

    /// Call before the application is made.
    static void requestOpenGl();

    void setScene(Scene scene);
    const Scene& scene() const { return m_scene; }
    const Camera& camera() const { return m_camera; }
    /// Frames the scene, and keeps it framed until the user moves or zooms the view.
    void fit();
    /// What it frames while the scene is empty.
    void setEmptyRoom(const Bounds& room) { m_emptyRoom = room; }
    /// Null for none. It must outlive its use.
    void setTool(ViewTool* tool);
    /// When the tool has something new to paint.
    void updateOverlay();
    QPointF pixelOf(const Vec3& point) const { return m_camera.pixelOf(point, size()); }
    double metresPerPixel() const { return m_camera.metresPerPixel(size()); }
    bool keepsFitted() const { return m_keepsFitted; }
    /// Smoothing the edges doubles the cost of a frame, so it waits until the picture has stopped changing.
    bool isAtRest() const { return !m_restTimer.isActive(); }
    void lookFrom(double theta, double phi);
    /// The view as it would look at another size.
    QPixmap picture(const QSize& size);
    /// Shown while the scene is empty.
    void setPlaceholder(const QString& text);
    /// A line of advice over the picture; empty for none.
    void setNotice(const QString& text);
    const QString& notice() const { return m_notice; }
    const std::vector<Vec3>& ruler() const { return m_ruler; }
    /// One point, or two with the distance between them.
    void setRuler(std::vector<Vec3> points);

signals:
    /// A press and release with no drag between.
    void clicked(const QPointF& pixel, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);

protected:
    void initializeGL() override;
    void resizeEvent(QResizeEvent* event) override;
    void resizeGL(int width, int height) override;
    void paintGL() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Pipeline;
    class Overlay;

    void refresh();
    void startPress(const QMouseEvent& event);
    /// After the user has moved the camera.
    void follow();
    /// Gives large buffers their rough copies, or their own data back.
    void setRough(bool rough);
    void releaseGraphics();

    std::unique_ptr<Pipeline> m_pipeline;
    Overlay* m_overlay;
    QTimer m_restTimer;
    bool m_resizing = false;
    bool m_isRough = false;
    /// Whether the frame that stands is smoothed, and its background; nothing if it is out of date.
    std::optional<std::pair<bool, QColor>> m_frame;
    Scene m_scene;
    Bounds m_framed;
    Bounds m_emptyRoom;
    ViewTool* m_tool = nullptr;
    bool m_isToolDown = false;
    Camera m_camera;
    bool m_keepsFitted = true;
    QPointF m_lastMouse;
    bool m_isPressed = false;
    bool m_dragged = false;
    QString m_placeholder;
    QString m_notice;
    std::vector<Vec3> m_ruler;
};

} // namespace fw
