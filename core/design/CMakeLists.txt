fieldwright_library(design
    SOURCES applicator.cpp design_solver.cpp dra.cpp dra_project.cpp goals.cpp history.cpp optimisation.cpp search.cpp
            specification.cpp u_slot.cpp u_slot_optimisation.cpp u_slot_project.cpp variation.cpp
    PUBLIC fw_studies
    PRIVATE fw_mesh ${NLOPT_LIBRARY})
