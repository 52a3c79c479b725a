fieldwright_library(fdtd
    SOURCES absorption.cpp grid_filling.cpp grid_layout.cpp huygens_surface.cpp yee_grid.cpp yee_kernel.cpp
    PUBLIC fw_results
    PRIVATE hwy::hwy)
