fieldwright_library(numerics
    SOURCES eigenpairs.cpp fourier.cpp graded_line.cpp indefinite_matrix.cpp laguerre.cpp least_squares.cpp matrix.cpp
            matrix_series.cpp quadrature.cpp rational_sweep.cpp series_basis.cpp special_functions.cpp
            symmetric_matrix.cpp uneven_spectrum.cpp
    PUBLIC fw_base
    PRIVATE Eigen3::Eigen ${OPENBLAS_LIBRARY} ${CERF_LIBRARY})
