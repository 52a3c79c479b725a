fieldwright_library(cavity
    SOURCES axial_modes.cpp boxed_section.cpp cavity_field.cpp cavity_modes.cpp cross_section.cpp empty_cylinder.cpp
            matching_system.cpp radial_waves.cpp
    PUBLIC fw_model fw_numerics
    PRIVATE Eigen3::Eigen)
