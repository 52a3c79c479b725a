fieldwright_library(asymptotics
    SOURCES caustic.cpp physical_optics.cpp strip_closed_form.cpp strip_integral.cpp strip_moments.cpp
    PUBLIC fw_numerics)
