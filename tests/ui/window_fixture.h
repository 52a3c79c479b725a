#pragma once

#include "base/files.h"
#include "support/models.h"
#include "ui/style/text.h"
#include "ui/tools/handles.h"
#include "ui/window/main_window.h"

#include <QComboBox>

class QMenu;

namespace fw {
class VtkWidget;
struct Chart;
} // namespace fw

namespace fw::test {

/// A real window, driven through its widgets as a user would.
class Window : public testing::Test {
protected:
    void SetUp() override;

    template <class Widget>
    Widget& named(const QString& name) {
        // A form that has been replaced lingers without a parent, so it is not found.
        auto* widget = window.findChild<Widget*>(name);
        if (widget == nullptr)
            throw std::runtime_error("No widget " + name.toStdString());
        return *widget;
    }
    Document& document() { return window.workspace().document; }
    const Item& selection() { return window.workspace().focus.selection(); }
    VtkWidget& view();
    const Chart& chart(const QString& pane);
    std::string summary();

    /// Until nothing is being computed or drawn.
    void settle();
    /// Clicks the action's button, or else its entry in a menu, opening the menus on the way. It does not wait for
    /// jobs.
    void trigger(const QString& action);
    void press(const QKeySequence& keys);
    void selectRow(const Item& item);
    /// Replaces the text of a field and presses Enter.
    void type(const QString& field, const QString& text);
    /// Picks the entry with that text or data from a drop-down list, or from that of a pane.
    void choose(const QString& menu, const QString& entry);
    void renameTo(const QString& name);
    /// At a point of the model, in millimetres.
    void clickAt(const Vec3& point, Qt::MouseButton button = Qt::LeftButton);
    QPointF pixelOf(const Vec3& millimetres);
    /// Moves the mouse over the view, with the left button down if a drag is under way.
    void moveMouse(const QPointF& pixel);
    void drag(const QPointF& from, const QPointF& to);
    void dragAt(const Vec3& from, const Vec3& to) { drag(pixelOf(from), pixelOf(to)); }
    /// Of what is selected.
    QPointF handle(Handle::Kind kind, int index);
    /// Starts a tool, and waits until it is ready.
    void takeUp(const QString& tool);
    /// Into whatever has the keyboard, and then Enter. A tab moves on to the next field.
    void enter(const QString& text);
    /// As a right click on a plot's canvas.
    void openPlotMenu(const QString& pane, const QPointF& pixel);
    void drop(const std::filesystem::path& file);
    void run();
    /// Calls `answer` with the next modal dialog, once it is open.
    void whenAsked(const std::function<void(QWidget&)>& answer);
    void answerWithFile(const std::filesystem::path& file);

    /// Writes a project, opens it and waits for its mesh.
    std::filesystem::path open(const std::string& keys);
    /// Clicks the first card of the gallery whose title starts so, and waits for its results.
    void openExample(const QString& title);
    /// Saves a picture for the manual if FIELDWRIGHT_PICTURES names a folder.
    void illustrate(const QString& name);

    /// Adds so many frames to a film for the manual, under the same condition.
    void shoot(int frames = 1);
    void saveFilm(const QString& name);

    /// Clicks, drags and keys; and the numbers that have been typed.
    int gestures = 0;
    int typedValues = 0;
    bool isFilmed = false;
    TemporaryFolder folder;
    MainWindow window;

private:
    void openMenuOf(QAction& action);

    QPointF m_mouse;
    bool m_isDragging = false;
    std::vector<QImage> m_frames;
};

inline const std::string strip =
    parts({part("strip", "pec", rectangle({-70, -2, 0}, {70, 2, 0}))}) + study(0.8, "'stop': 1.2, 'points': 41");
inline const std::string dipole =
    strip + "'ports': [{'name': 'feed', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4}], ";

} // namespace fw::test
