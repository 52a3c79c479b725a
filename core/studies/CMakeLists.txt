fieldwright_library(studies
    SOURCES caustic_study.cpp scan_exhibit.cpp scan_study.cpp strip_study.cpp
            scheme_comparison.cpp scheme_exhibits.cpp scheme_film.cpp scheme_ladder.cpp scheme_study.cpp
            characteristic_modes.cpp convergence.cpp field_recorder.cpp frequency_study.cpp
            grid_passes.cpp grid_plan.cpp hybrid_study.cpp pulse_waveforms.cpp sampled_signals.cpp natural_modes.cpp
            near_field.cpp point_solver.cpp pulse_series.cpp quick_sweep.cpp run_study.cpp sampling.cpp self_checks.cpp solve_plan.cpp
            surface_poles.cpp
            sweep_recorder.cpp synthesis.cpp transient_study.cpp
    PUBLIC fw_results fw_cavity
    PRIVATE fw_asymptotics fw_fdtd fw_mom fw_nearfield fw_schemes)
