fieldwright_library(mom
    SOURCES assembler.cpp band_limited_green.cpp basis.cpp block_system.cpp close_pairs.cpp coax_modes.cpp
            combined_field.cpp compressed_solver.cpp degree_tables.cpp folded_basis.cpp function_kernels.cpp
            gap_fields.cpp guide_modes.cpp harmonic_kernel.cpp kernels.cpp leakage.cpp line_mode.cpp line_ports.cpp
            matrix_interpolation.cpp moment_sums.cpp
            plane_wave.cpp point_rule.cpp power.cpp radiation.cpp region_entries.cpp
            series_kernel.cpp series_solver.cpp single_field.cpp skin_terms.cpp slab_green.cpp slab_kernels.cpp
            slab_terms.cpp slab_waves.cpp soil.cpp solver.cpp static_integrals.cpp swept_solver.cpp
            turned_functions.cpp wire_integrals.cpp wire_links.cpp
    PUBLIC fw_surface
    PRIVATE Eigen3::Eigen hwy::hwy)
