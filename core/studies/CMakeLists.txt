fieldwright_library(studies
    SOURCES frequency_study.cpp sampling.cpp self_checks.cpp
    PUBLIC fw_results
    PRIVATE fw_mom)
