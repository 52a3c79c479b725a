fieldwright_library(schemes
    SOURCES derivative.cpp flat_grid.cpp flat_kernels.cpp flat_problem.cpp flat_sources.cpp guide_problem.cpp
            material_operator.cpp running_spectrum.cpp scaling_functions.cpp scatter_problem.cpp section_filling.cpp
            slab_modes.cpp stack_problem.cpp
    PUBLIC fw_model fw_numerics
    PRIVATE fw_fdtd Eigen3::Eigen hwy::hwy)
