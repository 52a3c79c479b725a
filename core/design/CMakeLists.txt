fieldwright_library(design
    SOURCES design_solver.cpp goals.cpp history.cpp optimisation.cpp search.cpp u_slot.cpp u_slot_optimisation.cpp
            u_slot_project.cpp variation.cpp
    PUBLIC fw_studies
    PRIVATE fw_mesh ${NLOPT_LIBRARY})
