fieldwright_library(numerics
    SOURCES cluster_tree.cpp cross_approximation.cpp eigenpairs.cpp fourier.cpp gmres.cpp graded_line.cpp
            hierarchical_matrix.cpp indefinite_matrix.cpp laguerre.cpp least_squares.cpp matrix.cpp matrix_series.cpp
            products.cpp quadrature.cpp rational_sweep.cpp rough_inverse.cpp schwarz.cpp series_basis.cpp
            special_functions.cpp stored_matrix.cpp symmetric_matrix.cpp uneven_spectrum.cpp
    PUBLIC fw_base
    PRIVATE Eigen3::Eigen ${OPENBLAS_LIBRARY} ${CERF_LIBRARY})
