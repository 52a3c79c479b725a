#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"

#include <QOpenGLWidget>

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
    void lookFrom(double theta, double phi);
    /// Shown while the scene is empty.
    void setPlaceholder(const QString& text);

protected:
    void initializeGL() override;
    void resizeGL(int width, int height) override;
    void paintGL() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Pipeline;
    class Overlay;

    void refresh();
    void releaseGraphics();

    std::unique_ptr<Pipeline> m_pipeline;
    Overlay* m_overlay;
    Scene m_scene;
    Bounds m_framed;
    Camera m_camera;
    bool m_keepsFitted = true;
    QPointF m_lastMouse;
    QString m_placeholder;
};

} // namespace fw
