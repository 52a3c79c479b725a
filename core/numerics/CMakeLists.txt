fieldwright_library(numerics
    SOURCES eigenpairs.cpp indefinite_matrix.cpp laguerre.cpp matrix.cpp matrix_series.cpp quadrature.cpp rational_sweep.cpp series_basis.cpp
            symmetric_matrix.cpp
    PUBLIC fw_base
    PRIVATE Eigen3::Eigen ${OPENBLAS_LIBRARY})
