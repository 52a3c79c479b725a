find_package(CLI11 REQUIRED)

add_executable(fieldwright-cli cli_main.cpp built_commands.cpp cli_commands.cpp design_commands.cpp file_commands.cpp
               geometry_guard.cpp match_command.cpp plain_output.cpp resumption.cpp sweep_command.cpp terminal.cpp
               tuning_commands.cpp cluster/job.cpp)
target_link_libraries(fieldwright-cli PRIVATE fw_design fw_fabrication fw_mesh fw_nec CLI11::CLI11)
target_compile_options(fieldwright-cli PRIVATE ${light_optimisation})
if(thread_sanitizer)
    set_property(SOURCE geometry_guard.cpp PROPERTY COMPILE_OPTIONS ${thread_sanitizer})
endif()

if(FIELDWRIGHT_MPI)
    find_package(MPI REQUIRED COMPONENTS C)
    find_library(SCALAPACK_LIBRARY NAMES scalapack-openmpi scalapack REQUIRED)
    target_sources(fieldwright-cli PRIVATE cluster/mpi_ranks.cpp cluster/scalapack_matrix.cpp)
    target_compile_definitions(fieldwright-cli PRIVATE FIELDWRIGHT_MPI OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)
    target_link_libraries(fieldwright-cli PRIVATE MPI::MPI_C ${SCALAPACK_LIBRARY})
endif()
fieldwright_batch(fieldwright-cli)

if(FIELDWRIGHT_WINDOW)
    add_executable(fieldwright plain_output.cpp window_main.cpp)
    target_link_libraries(fieldwright PRIVATE fw_ui CLI11::CLI11)
    target_compile_options(fieldwright PRIVATE ${light_optimisation})
    # The window meshes with the command-line program.
    add_dependencies(fieldwright fieldwright-cli)
endif()
