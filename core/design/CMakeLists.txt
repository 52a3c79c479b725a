fieldwright_library(design
    PUBLIC fw_networks fw_studies
    PRIVATE fw_mesh ${NLOPT_LIBRARY})
