fieldwright_library(mesh
    SOURCES edge_layers.cpp face_mesher.cpp file_info.cpp
            mesh_repair.cpp remesher.cpp triangle_files.cpp
            gmsh_session.cpp mesh_checks.cpp mesh_import.cpp mesh_morph.cpp mesh_sizes.cpp
            mesher.cpp owned_mesh.cpp round_band.cpp sharp_edges.cpp size_field.cpp slab_placement.cpp wire_cuts.cpp wire_mesher.cpp
    PUBLIC fw_surface
    PRIVATE fw_geometry Eigen3::Eigen TKGeomAlgo TKShHealing ${GMSH_LIBRARY})
