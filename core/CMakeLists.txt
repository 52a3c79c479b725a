find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
find_package(muparser REQUIRED)
find_package(hwy REQUIRED)
find_library(NLOPT_LIBRARY nlopt REQUIRED)
find_package(HDF5 REQUIRED COMPONENTS C)
find_package(OpenCASCADE REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)
find_library(CERF_LIBRARY cerf REQUIRED)
find_library(GMSH_LIBRARY gmsh REQUIRED)

# Each library uses only those before it.
set(folders base numerics model nec surface geometry fabrication mesh results networks mom fdtd schemes cavity
    asymptotics nearfield studies design)
set(FIELDWRIGHT_CORE_FOLDERS ${folders} PARENT_SCOPE)
foreach(folder ${folders})
    add_subdirectory(${folder})
endforeach()

# For programs that were written against a release, whether they use the build or an installation.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/cmake/released_headers.txt)
fieldwright_write_forwarding_headers(${PROJECT_BINARY_DIR}/released)
target_include_directories(fw_base INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/released>)
# It was released with expectedCost(). The cycle of static libraries takes a few rounds to resolve.
target_link_libraries(fw_surface INTERFACE $<INSTALL_INTERFACE:$<LINK_ONLY:Fieldwright::fw_studies>>)
set_target_properties(fw_surface PROPERTIES LINK_INTERFACE_MULTIPLICITY 3)

fieldwright_precompile(fw_base)
foreach(folder ${folders})
    if(NOT folder STREQUAL base)
        fieldwright_precompile(fw_${folder} REUSE_FROM fw_base)
    endif()
endforeach()

# These only read and write projects and drawings. Most of their code is the JSON library's, which is slow to optimise.
foreach(reader design fabrication model nec)
    target_compile_options(fw_${reader} PRIVATE ${light_optimisation})
endforeach()
foreach(solver cavity fdtd mom numerics schemes studies surface)
    target_compile_options(fw_${solver} PRIVATE ${solver_sanitizer})
endforeach()
