fieldwright_library(fabrication
    SOURCES artwork.cpp artwork_files.cpp export_model.cpp step_file.cpp
    PUBLIC fw_model
    PRIVATE fw_geometry TKBO TKGeomAlgo TKXSBase TKSTEPBase TKSTEP)
