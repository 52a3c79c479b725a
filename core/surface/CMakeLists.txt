fieldwright_library(surface
    SOURCES capacity.cpp junctions.cpp region_locator.cpp surface_mesh.cpp triangle.cpp
    PUBLIC fw_model fw_numerics)
