fieldwright_library(networks
    PUBLIC fw_results
    PRIVATE ${NLOPT_LIBRARY})
