fieldwright_library(geometry
    SOURCES arrangement.cpp cad_import.cpp dxf_entities.cpp dxf_import.cpp kernel.cpp mirror_cut.cpp outlines.cpp primitives.cpp shape_builder.cpp
            terminal_faces.cpp
    PUBLIC fw_surface TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKTopAlgo
    PRIVATE TKGeomAlgo TKPrim TKBO TKShHealing TKXSBase TKSTEPBase TKSTEP TKIGES)
target_include_directories(fw_geometry SYSTEM PUBLIC ${OpenCASCADE_INCLUDE_DIR})
