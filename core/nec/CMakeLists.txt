fieldwright_library(nec
    SOURCES cards.cpp circuits.cpp deck.cpp structure.cpp symbols.cpp
    PUBLIC fw_model)
