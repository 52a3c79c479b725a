fieldwright_library(studies
    SOURCES convergence.cpp frequency_study.cpp near_field.cpp pulse_series.cpp quick_sweep.cpp run_study.cpp
            sampling.cpp self_checks.cpp sweep_recorder.cpp synthesis.cpp transient_study.cpp
    PUBLIC fw_results
    PRIVATE fw_mom)
