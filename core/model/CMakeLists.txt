fieldwright_library(model
    SOURCES causal_material.cpp flat_section.cpp exhibit_reader.cpp expression.cpp model_repair.cpp project.cpp project_json.cpp project_paths.cpp project_reader.cpp
            pulse.cpp pulse_file.cpp resonator_stack.cpp schema.cpp schema_check.cpp schema_reference.cpp shape_reader.cpp study_reader.cpp
            scheme_reader.cpp tuning_reader.cpp units.cpp
            waveguide.cpp wire_reader.cpp
    PUBLIC fw_base nlohmann_json::nlohmann_json
    PRIVATE muparser::muparser)
fieldwright_embed_text(fw_model project_schema ${PROJECT_SOURCE_DIR}/resources/project.schema.json)
