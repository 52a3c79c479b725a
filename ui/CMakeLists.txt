find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGLWidgets PrintSupport Svg LinguistTools GLOBAL)
find_package(QCustomPlotQt6 REQUIRED GLOBAL)
# Debian's VTK widgets are built for Qt 5, so the viewport has its own.
find_package(VTK 9.1 REQUIRED QUIET COMPONENTS CommonCore CommonDataModel RenderingCore RenderingOpenGL2 GLOBAL)

set(CMAKE_AUTOMOC ON)
# With the compiler's macros, the moc of Qt 6.4 reads on into <concepts> and fails.
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)
fieldwright_library(ui
    PUBLIC fw_design fw_nec Qt6::Widgets Qt6::OpenGLWidgets
    PRIVATE Qt6::PrintSupport Qt6::Svg QCustomPlotQt6 VTK::CommonCore VTK::CommonDataModel VTK::RenderingCore
            VTK::RenderingOpenGL2)
fieldwright_precompile(fw_ui HEADERS <QtWidgets> <nlohmann/json.hpp>)
target_compile_options(fw_ui PRIVATE ${light_optimisation})
if(thread_sanitizer)
    file(GLOB job_queue document/*.cpp)
    set_property(SOURCE ${job_queue} PROPERTY COMPILE_OPTIONS ${thread_sanitizer})
endif()
target_compile_definitions(fw_ui PRIVATE QCUSTOMPLOT_USE_LIBRARY)
# A plane has slots, so of Qt's two macros only `signals` is kept.
target_compile_definitions(fw_ui PUBLIC QT_NO_SIGNALS_SLOTS_KEYWORDS signals=Q_SIGNALS)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/examples/*.fw.json ${resources}/examples/*.png)
qt_add_resources(fw_ui bundled PREFIX / BASE ${resources}
                 FILES ${bundled} ${resources}/window.qss)

# As an array in a source, the manual's pictures would take the compiler twenty seconds.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/docs/*)
list(TRANSFORM manual REPLACE "(.+)" "<file alias=\"\\1\">${PROJECT_SOURCE_DIR}/\\1</file>")
list(JOIN manual "\n" manual)
file(CONFIGURE OUTPUT manual.qrc CONTENT "<RCC><qresource>\n@manual@\n</qresource></RCC>\n" @ONLY)
qt_add_big_resources(manual_object ${CMAKE_CURRENT_BINARY_DIR}/manual.qrc)
target_sources(fw_ui PRIVATE ${manual_object})

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(fw_ui TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(fw_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
