fieldwright_library(results
    SOURCES archive.cpp beam.cpp currents.cpp exhibit.cpp exhibit_file.cpp figures.cpp grid_file.cpp heating.cpp mesh_file.cpp network.cpp output_folder.cpp pattern.cpp
            port_mixes.cpp results.cpp
            results_file.cpp solve_journal.cpp summary_file.cpp tables.cpp time_tables.cpp touchstone.cpp touchstone_reader.cpp
            transient.cpp vtk_file.cpp
    PUBLIC fw_surface
    PRIVATE Eigen3::Eigen HDF5::HDF5)
