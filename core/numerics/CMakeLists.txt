fieldwright_library(numerics
    SOURCES quadrature.cpp rational_sweep.cpp symmetric_matrix.cpp
    PUBLIC fw_base
    PRIVATE Eigen3::Eigen ${OPENBLAS_LIBRARY})
