fieldwright_library(base
    SOURCES csv.cpp error.cpp files.cpp machine.cpp message.cpp pages.cpp parallel.cpp progress.cpp text.cpp
    PUBLIC Threads::Threads)
target_compile_definitions(fw_base PUBLIC FIELDWRIGHT_VERSION="${PROJECT_VERSION}")
target_compile_options(fw_base PRIVATE ${thread_sanitizer})
