fieldwright_library(surface
    SOURCES capacity.cpp junction_groups.cpp junctions.cpp mesh_statistics.cpp mirror.cpp region_locator.cpp
            surface_mesh.cpp triangle.cpp triangle_cutter.cpp wire_joints.cpp
    PUBLIC fw_model fw_numerics)
