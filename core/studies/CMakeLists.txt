fieldwright_library(studies
    SOURCES convergence.cpp frequency_study.cpp near_field.cpp sampling.cpp self_checks.cpp
    PUBLIC fw_results
    PRIVATE fw_mom)
