find_package(CLI11 REQUIRED)

add_executable(fieldwright-cli cli_main.cpp cli_commands.cpp terminal.cpp)
target_link_libraries(fieldwright-cli PRIVATE fw_mesh fw_studies CLI11::CLI11)
