#include "window_fixture.h"

#include "ui/plots/plot.h"
#include "ui/plots/plot_pane.h"
#include "ui/tree/project_tree.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"

#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QMimeData>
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
        ASSERT_TRUE(QTest::qWaitFor([&] { return !window.isBusy(); }, 200000));
    while (QTest::qWait(20), window.isBusy());
    // With no window manager, nothing gives the keyboard back after a dialog.
    if (QApplication::activePopupWidget() == nullptr && !window.isActiveWindow())
        SetUp();
}

void Window::openMenuOf(QAction& action) {
    for (QObject* holder : action.associatedObjects()) {
        if (auto* menu = qobject_cast<QMenu*>(holder)) {
            if (!menu->isVisible())
                menu->popup(window.mapToGlobal(QPoint(300, 60)));
            EXPECT_TRUE(action.isEnabled()) << action.text().toStdString();
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(&action).center());
            return;
        }
    }
    FAIL() << "In no menu: " << action.text().toStdString();
}

void Window::trigger(const QString& name) {
    auto& action = named<QAction>(name);
    const QList<QObject*> holders = action.associatedObjects();
    const auto button = std::ranges::find_if(holders, [](QObject* holder) {
        return holder->inherits("QToolButton") && static_cast<QWidget*>(holder)->isVisible();
    });
    if (button != holders.end())
        QTest::mouseClick(static_cast<QWidget*>(*button), Qt::LeftButton);
    else
        openMenuOf(action);
    while (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
    QTest::qWait(20);
}

void Window::press(const QKeySequence& keys) {
    QTest::keySequence(&window, keys);
    settle();
}

void Window::selectRow(const Item& item) {
    auto& tree = named<ProjectTree>("projectTree");
    QTreeWidgetItem* row = tree.rowOf(item);
    ASSERT_NE(row, nullptr) << item.pointer();
    tree.scrollToItem(row);
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.visualItemRect(row).center());
    settle();
}

void Window::type(const QString& field, const QString& text) {
    auto& line = named<QLineEdit>(field);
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
    QTest::mouseClick(&view(), button, {}, view().camera().pixelOf(1e-3 * point, view().size()).toPoint());
    settle();
}

void Window::drop(const std::filesystem::path& file) {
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
    QListWidgetItem* card = gallery.findItems(title, Qt::MatchStartsWith).at(0);
    gallery.scrollToItem(card);
    QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {}, gallery.visualItemRect(card).center());
    settle();
}

void Window::illustrate(const QString& name) {
    settle();
    if (const QString pictures = qEnvironmentVariable("FIELDWRIGHT_PICTURES"); !pictures.isEmpty())
        window.grab().save(pictures + "/" + name + ".png");
}

} // namespace fw::test
