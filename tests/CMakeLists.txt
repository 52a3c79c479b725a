find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
find_package(valijson REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
include(GoogleTest)

add_library(fw_test_support STATIC support/cad_files.cpp support/mie.cpp support/models.cpp support/process.cpp
            support/sample_files.cpp support/timing.cpp support/tiny_models.cpp)
fieldwright_batch(fw_test_support)
target_include_directories(fw_test_support PUBLIC .)
target_link_libraries(fw_test_support PUBLIC fw_design fw_mesh GTest::gmock PRIVATE fw_geometry TKXSBase TKSTEP ${OPENBLAS_LIBRARY})
target_compile_definitions(fw_test_support PUBLIC
    FIELDWRIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FIELDWRIGHT_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

set(patience 300)
if(FIELDWRIGHT_SANITIZE)
    set(patience 3000)
endif()
math(EXPR long_patience "3 * ${patience}")

file(GLOB_RECURSE core_tests CONFIGURE_DEPENDS core/*.cpp app/*.cpp)
if(NOT FIELDWRIGHT_MPI)
    list(FILTER core_tests EXCLUDE REGEX cluster_test)
endif()
add_executable(core-tests ${core_tests})
fieldwright_precompile(core-tests HEADERS <gmock/gmock.h>)
target_link_libraries(core-tests PRIVATE fw_test_support fw_asymptotics fw_fabrication fw_fdtd fw_geometry fw_mom fw_nearfield fw_nec fw_schemes GTest::gtest_main valijson Eigen3::Eigen TKXSBase TKIGES)
add_dependencies(core-tests fieldwright-cli)
# Beside the suites named so, those that would take `./run test` past five minutes on a busy machine.
set(slow_core_tests Slow*:Hybrid.*:Transient.*:Faults.AKilled*:Dra.TheOptimiser*:Microstrip.Solves*)
gtest_discover_tests(core-tests TEST_FILTER -${slow_core_tests} DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT ${patience})
gtest_discover_tests(core-tests TEST_FILTER ${slow_core_tests} DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT ${long_patience} LABELS slow)

add_test(NAME SlowInstall COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installer/install_test.sh ${PROJECT_BINARY_DIR})
add_test(NAME SlowReleasedPrograms COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installer/released_test.sh ${PROJECT_BINARY_DIR})
set_tests_properties(SlowInstall SlowReleasedPrograms PROPERTIES TIMEOUT ${long_patience} LABELS slow)
set_tests_properties(SlowReleasedPrograms PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED: " RUN_SERIAL ON)

# The released paths work in the build too, and the lint finds these two here.
include(installer/released/every_path.cmake)
add_library(released-programs OBJECT installer/released/every_path.cpp installer/released/one_library.cpp)
target_include_directories(released-programs PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(released-programs PRIVATE fw_design fw_geometry Eigen3::Eigen)

if(FIELDWRIGHT_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    find_program(XVFB_RUN xvfb-run REQUIRED)
    file(GLOB window_tests CONFIGURE_DEPENDS ui/*.cpp)
    add_executable(window-tests ${window_tests})
    fieldwright_precompile(window-tests HEADERS <QtWidgets> <QTest> <gmock/gmock.h> <nlohmann/json.hpp>)
    target_link_libraries(window-tests PRIVATE fw_test_support fw_ui Qt6::Test)
    add_dependencies(window-tests fieldwright)
    if(thread_sanitizer)
        target_sources(window-tests PRIVATE support/forking_clone.cpp)
    endif()
    # These play films, turn modes and build whole models in software, and would take `./run test` past five minutes.
    set(long_window_tests
        Film.Exports*:Grids.*:Modelling.*:Resonators.*:Tuner.*:Window.BuildsADra*:Window.EveryEntry*:Window.ImportsCad*)
    set(on_screen ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 1366x768x24" $<TARGET_FILE:window-tests>)
    add_test(NAME Window COMMAND ${on_screen} --gtest_filter=-Slow*:${long_window_tests})
    add_test(NAME LongWindow COMMAND ${on_screen} --gtest_filter=${long_window_tests})
    add_test(NAME SlowWindow COMMAND ${on_screen} --gtest_filter=Slow*)
    set_tests_properties(Window LongWindow SlowWindow
                         PROPERTIES TIMEOUT ${long_patience} COST 1000 ENVIRONMENT QT_QPA_PLATFORM=xcb)
    # Two servers that start together may take the same display.
    set_tests_properties(LongWindow SlowWindow PROPERTIES LABELS slow RESOURCE_LOCK screen)

    add_executable(window-benchmarks benchmarks/window_benchmarks.cpp)
    target_link_libraries(window-benchmarks PRIVATE fw_test_support fw_ui Qt6::Test benchmark::benchmark)
    add_dependencies(window-benchmarks fieldwright)
endif()

add_executable(benchmarks benchmarks/benchmarks.cpp benchmarks/peer_benchmarks.cpp)
target_link_libraries(benchmarks PRIVATE fw_test_support fw_fdtd fw_mom benchmark::benchmark)
add_dependencies(benchmarks fieldwright-cli)

add_executable(speed-table benchmarks/speed_table.cpp)
target_link_libraries(speed-table PRIVATE fw_test_support)
add_dependencies(speed-table fieldwright-cli)

add_executable(fit-u-slot ${PROJECT_SOURCE_DIR}/tools/fit_u_slot.cpp)
target_link_libraries(fit-u-slot PRIVATE fw_design fw_mesh Eigen3::Eigen)
