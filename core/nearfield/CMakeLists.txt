fieldwright_library(nearfield
    SOURCES lattice.cpp probe.cpp reconstruction.cpp sampling_window.cpp scan_file.cpp test_antennas.cpp transform.cpp
            virtual_range.cpp
    PUBLIC fw_model fw_numerics)
