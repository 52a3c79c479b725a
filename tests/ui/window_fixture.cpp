#include "window_fixture.h"

#include "ui/plots/plot.h"
#include "ui/plots/plot_pane.h"
#include "ui/tools/view_tools.h"
#include "ui/tree/project_tree.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/window/film_file.h"

#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QPainter>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>

namespace fw::test {

void Window::SetUp() {
    window.show();
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
}

VtkWidget& Window::view() {
    return window.viewPane().view();
}

const Chart& Window::chart(const QString& pane) {
    return named<PlotPane>(pane).plot().chart();
}

std::string Window::summary() {
    return named<QTextBrowser>("summary").toPlainText().toStdString();
}

void Window::settle() {
    do
        ASSERT_TRUE(QTest::qWaitFor([&] { return !window.isBusy(); }, 600000));
    while (QTest::qWait(20), window.isBusy());
    // With no window manager, nothing gives the keyboard back after a dialog.
    if (QApplication::activePopupWidget() == nullptr && !window.isActiveWindow())
        SetUp();
}

void Window::openMenuOf(QAction& action) {
    for (QObject* holder : action.associatedObjects()) {
        if (auto* menu = qobject_cast<QMenu*>(holder)) {
            if (!menu->isVisible()) {
                menu->popup(window.mapToGlobal(QPoint(300, 60)));
                ++gestures;
            }
            EXPECT_TRUE(action.isEnabled()) << action.text().toStdString();
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(&action).center());
            return;
        }
    }
    FAIL() << "In no menu: " << action.text().toStdString();
}

void Window::trigger(const QString& name) {
    auto& action = named<QAction>(name);
    ++gestures;
    const QList<QObject*> holders = action.associatedObjects();
    const auto button = std::ranges::find_if(holders, [](QObject* holder) {
        return holder->inherits("QToolButton") && static_cast<QWidget*>(holder)->isVisible();
    });
    if (button != holders.end()) {
        auto* widget = static_cast<QWidget*>(*button);
        m_mouse = view().mapFromGlobal(widget->mapToGlobal(widget->rect().center()));
        shoot(8);
        QTest::mouseClick(widget, Qt::LeftButton);
    } else {
        openMenuOf(action);
    }
    while (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
    QTest::qWait(20);
}

void Window::press(const QKeySequence& keys) {
    ++gestures;
    QTest::keySequence(&window, keys);
    settle();
}

void Window::selectRow(const Item& item) {
    auto& tree = named<ProjectTree>("projectTree");
    QTreeWidgetItem* row = tree.rowOf(item);
    ASSERT_NE(row, nullptr) << item.pointer();
    ++gestures;
    tree.scrollToItem(row);
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.visualItemRect(row).center());
    settle();
}

void Window::type(const QString& field, const QString& text) {
    auto& line = named<QLineEdit>(field);
    ++gestures;
    ++typedValues;
    line.setFocus();
    line.selectAll();
    QTest::keyClick(&line, Qt::Key_Backspace);
    QTest::keyClicks(&line, text);
    QTest::keyClick(&line, Qt::Key_Return);
    QTest::qWait(10);
}

void Window::choose(const QString& menu, const QString& entry) {
    auto& box = menu.endsWith("Pane") ? *named<QWidget>(menu).findChild<QComboBox*>() : named<QComboBox>(menu);
    const int index = std::max(box.findData(entry), box.findText(entry));
    ASSERT_GE(index, 0) << entry.toStdString();
    gestures += 2;
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(index, 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
    settle();
}

void Window::renameTo(const QString& name) {
    press(Qt::Key_F2);
    auto* editor = named<ProjectTree>("projectTree").findChild<QLineEdit*>();
    ASSERT_NE(editor, nullptr);
    QTest::keyClicks(editor, name);
    QTest::keyClick(editor, Qt::Key_Return);
    QTest::qWait(150);
    settle();
}

void Window::clickAt(const Vec3& point, Qt::MouseButton button) {
    ++gestures;
    moveMouse(pixelOf(point));
    QTest::mouseClick(&view(), button, {}, pixelOf(point).toPoint());
    settle();
    shoot(6);
}

QPointF Window::pixelOf(const Vec3& millimetres) {
    return view().pixelOf(1e-3 * millimetres);
}

void Window::moveMouse(const QPointF& pixel) {
    const QPointF start = m_mouse;
    const int steps = isFilmed && qEnvironmentVariableIsSet("FIELDWRIGHT_PICTURES") ? 12 : 2;
    for (int step = 1; step <= steps; ++step) {
        m_mouse = start + (pixel - start) * step / steps;
        QMouseEvent event(QEvent::MouseMove, m_mouse, view().mapToGlobal(m_mouse), Qt::NoButton,
                          m_isDragging ? Qt::LeftButton : Qt::NoButton, {});
        QApplication::sendEvent(&view(), &event);
        QApplication::processEvents();
        shoot();
    }
}

void Window::drag(const QPointF& from, const QPointF& to) {
    ++gestures;
    moveMouse(from);
    QTest::mousePress(&view(), Qt::LeftButton, {}, from.toPoint());
    m_isDragging = true;
    moveMouse(to);
    m_isDragging = false;
    QTest::mouseRelease(&view(), Qt::LeftButton, {}, to.toPoint());
    settle();
    shoot(6);
}

QPointF Window::handle(Handle::Kind kind, int index) {
    for (const Handle& own : window.tools().handleTool().handles())
        if (own.kind == kind && own.index == index)
            return own.pixel;
    throw std::runtime_error("No such handle");
}

void Window::takeUp(const QString& tool) {
    trigger(tool);
    settle();
}

void Window::enter(const QString& text) {
    typedValues += static_cast<int>(text.split('\t', Qt::SkipEmptyParts).size());
    for (const QChar letter : text) {
        letter == '\t' ? QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab)
                       : QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
        shoot(5);
    }
    shoot(6);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    settle();
    shoot(6);
}

void Window::openPlotMenu(const QString& pane, const QPointF& pixel) {
    auto* canvas = named<QWidget>(pane).findChild<QWidget*>("canvas");
    QContextMenuEvent event(QContextMenuEvent::Mouse, pixel.toPoint(), canvas->mapToGlobal(pixel.toPoint()));
    QApplication::sendEvent(canvas, &event);
}

void Window::drop(const std::filesystem::path& file) {
    ++gestures;
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(qt(file))});
    QDragEnterEvent enter({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    ASSERT_TRUE(enter.isAccepted());
    QDropEvent release({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &release);
    settle();
}

void Window::run() {
    trigger("run");
    settle();
}

void Window::whenAsked(const std::function<void(QWidget&)>& answer) {
    auto* poll = new QTimer(&window);
    QObject::connect(poll, &QTimer::timeout, poll, [poll, answer] {
        if (QWidget* dialog = QApplication::activeModalWidget()) {
            poll->stop();
            answer(*dialog);
        }
    });
    poll->start(20);
}

void Window::answerWithFile(const std::filesystem::path& file) {
    whenAsked([file](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(qt(file));
        QTest::keyClick(name, Qt::Key_Return);
    });
}

std::filesystem::path Window::open(const std::string& keys) {
    std::filesystem::path file = folder.path() / "model.fw.json";
    writeFile(file, projectText(keys));
    window.files().openFile(qt(file));
    settle();
    return file;
}

void Window::openExample(const QString& title) {
    auto& gallery = named<QListWidget>("gallery");
    QList<QListWidgetItem*> cards = gallery.findItems(title, Qt::MatchStartsWith);
    cards.removeIf([](const QListWidgetItem* own) { return !own->flags(); });
    QListWidgetItem* card = cards.at(0);
    gallery.scrollToItem(card);
    QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {}, gallery.visualItemRect(card).center());
    settle();
}

void Window::illustrate(const QString& name) {
    settle();
    if (const QString pictures = qEnvironmentVariable("FIELDWRIGHT_PICTURES"); !pictures.isEmpty())
        window.grab().save(pictures + "/" + name + ".png");
}

void Window::shoot(int frames) {
    if (!isFilmed || !qEnvironmentVariableIsSet("FIELDWRIGHT_PICTURES"))
        return;
    QTest::qWait(5);
    QWidget& pane = window.viewPane();
    QImage frame = pane.grab().toImage();
    QPainter painter(&frame);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(view().mapTo(&pane, m_mouse));
    painter.setPen(Qt::white);
    painter.setBrush(Qt::black);
    painter.drawPolygon(QPolygonF{{0, 0}, {0, 16}, {4, 12.5}, {7, 19}, {9.5, 18}, {6.7, 11.6}, {11.5, 11.5}});
    painter.end();
    m_frames.insert(m_frames.end(), frames, frame);
}

void Window::saveFilm(const QString& name) {
    shoot(2 * filmFrameRate);
    if (!m_frames.empty())
        writeFilm(qEnvironmentVariable("FIELDWRIGHT_PICTURES") + "/" + name + ".gif", static_cast<int>(m_frames.size()),
                  [&](int frame) { return m_frames[frame]; });
    isFilmed = false;
}

} // namespace fw::test
