# Gives the target Fieldwright::core. Its libraries are static, so it needs all that they link.
include(CMakeFindDependencyMacro)
# HDF5's package file needs it.
enable_language(C)
find_dependency(Threads)
find_dependency(Eigen3 3.4 NO_MODULE)
find_dependency(nlohmann_json)
find_dependency(muparser)
find_dependency(hwy)
find_dependency(HDF5 COMPONENTS C)
find_dependency(OpenCASCADE)
include(${CMAKE_CURRENT_LIST_DIR}/FieldwrightTargets.cmake)
