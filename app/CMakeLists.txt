find_package(CLI11 REQUIRED)

add_executable(fieldwright-cli cli_main.cpp cli_commands.cpp design_commands.cpp file_commands.cpp
               geometry_guard.cpp resumption.cpp terminal.cpp tuning_commands.cpp)
target_link_libraries(fieldwright-cli PRIVATE fw_design fw_fabrication fw_mesh fw_nec CLI11::CLI11)

if(FIELDWRIGHT_WINDOW)
    add_executable(fieldwright window_main.cpp)
    target_link_libraries(fieldwright PRIVATE fw_ui CLI11::CLI11)
    # The window meshes with the command-line program.
    add_dependencies(fieldwright fieldwright-cli)
endif()
