find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGLWidgets PrintSupport Svg GLOBAL)
find_package(QCustomPlotQt6 REQUIRED GLOBAL)
# Debian's VTK widgets are built for Qt 5, so the viewport has its own.
find_package(VTK 9.1 REQUIRED QUIET COMPONENTS CommonCore CommonDataModel RenderingCore RenderingOpenGL2 GLOBAL)

set(CMAKE_AUTOMOC ON)
# With the compiler's macros, the moc of Qt 6.4 reads on into <concepts> and fails.
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)
fieldwright_library(ui
    SOURCES style/icons.cpp style/text.cpp style/theme.cpp style/colour_map.cpp
            document/document.cpp document/focus.cpp document/job_runner.cpp document/mesh_process.cpp
            tree/project_tree.cpp
            viewport/camera.cpp viewport/display_surface.cpp viewport/geometry_buffer.cpp viewport/overlay.cpp
            viewport/scene.cpp viewport/view_pane.cpp viewport/vtk_widget.cpp
            plots/curves.cpp plots/plot.cpp plots/plot_pane.cpp plots/round_grid.cpp
            window/frequency_bar.cpp window/main_window.cpp window/summary_pane.cpp
    PUBLIC fw_studies Qt6::Widgets Qt6::OpenGLWidgets
    PRIVATE Qt6::PrintSupport Qt6::Svg QCustomPlotQt6 VTK::CommonCore VTK::CommonDataModel VTK::RenderingCore
            VTK::RenderingOpenGL2)
target_compile_definitions(fw_ui PRIVATE QCUSTOMPLOT_USE_LIBRARY)

file(GLOB bundled CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/*.qss)
qt_add_resources(fw_ui bundled PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${bundled})
