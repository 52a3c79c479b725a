find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
find_package(muparser REQUIRED)
find_package(hwy REQUIRED)
find_package(HDF5 REQUIRED COMPONENTS C)
find_package(OpenCASCADE REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)
find_library(GMSH_LIBRARY gmsh REQUIRED)

# Each library uses only those before it.
foreach(folder base numerics model surface geometry mesh results mom studies)
    add_subdirectory(${folder})
endforeach()
