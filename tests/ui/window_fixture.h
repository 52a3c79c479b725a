#pragma once

#include "base/files.h"
#include "support/models.h"
#include "ui/style/text.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QTest>
#include <QToolButton>

namespace fw::test {

/// A real window, driven through its widgets.
class Window : public testing::Test {
protected:
    void SetUp() override {
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&window));
    }

    template <class Widget>
    Widget& named(const QString& name) {
        auto* widget = window.findChild<Widget*>(name);
        if (widget == nullptr)
            throw std::runtime_error("No widget " + name.toStdString());
        return *widget;
    }

    /// Clicks the tool button of an action.
    void click(const QString& action) {
        for (QObject* object : named<QAction>(action).associatedObjects())
            if (auto* button = qobject_cast<QToolButton*>(object))
                QTest::mouseClick(button, Qt::LeftButton);
        QTest::qWait(20);
    }

    void waitUntilIdle() {
        ASSERT_TRUE(QTest::qWaitFor([&] { return !window.jobs().isBusy(); }, 120000));
        QTest::qWait(20);
    }

    QString write(const std::string& keys) {
        writeFile(folder.path() / "model.fw.json", projectText(keys));
        return qt(folder.path() / "model.fw.json");
    }

    TemporaryFolder folder;
    MainWindow window;
};

inline const std::string dipole =
    parts({part("strip", "pec", rectangle({-70, -2, 0}, {70, 2, 0}))}) +
    "'ports': [{'name': 'feed', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4}], " +
    study(0.8, "'stop': 1.2, 'points': 41");

} // namespace fw::test
