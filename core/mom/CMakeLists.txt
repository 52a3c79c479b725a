fieldwright_library(mom
    SOURCES assembler.cpp basis.cpp close_pairs.cpp coax_modes.cpp kernels.cpp plane_wave.cpp point_rule.cpp power.cpp
            radiation.cpp solver.cpp static_integrals.cpp
    PUBLIC fw_surface
    PRIVATE hwy::hwy)
