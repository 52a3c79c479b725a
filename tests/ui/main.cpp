#include "base/files.h"
#include "ui/style/theme.h"
#include "ui/viewport/vtk_widget.h"

#include <QApplication>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    // The user's own settings and recovery files stay untouched.
    const fw::TemporaryFolder home;
    // A test that starts this program again shares its folder with it.
    if (qEnvironmentVariableIsEmpty("FIELDWRIGHT_TEST_HOME"))
        for (const char* name : {"FIELDWRIGHT_TEST_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
            qputenv(name, home.path().c_str());
    testing::InitGoogleTest(&argc, argv);
    fw::VtkWidget::requestOpenGl();
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("Fieldwright");
    QApplication::setApplicationName("Fieldwright");
    fw::applyTheme(fw::Theme::Light);
    return RUN_ALL_TESTS();
}
