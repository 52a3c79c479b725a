#include "base/error.h"
#include "base/parallel.h"
#include "cli_commands.h"
#include "exit_status.h"
#include "model/schema.h"
#include "model/schema_reference.h"

#include <CLI/CLI.hpp>

#include <iostream>

namespace {

using enum fw::ExitStatus;

CLI::App* addProjectCommand(CLI::App& app, const char* name, const char* description, fw::ProjectOptions& options) {
    CLI::App* command = app.add_subcommand(name, description);
    command->add_option("project", options.project, "The project file, NAME.fw.json, or - for standard input")
        ->required();
    command->add_option("--study", options.study, "Only this study")->type_name("NAME");
    command->add_option("--set", options.settings, "Give a variable another value; may be repeated")
        ->type_name("VAR=VALUE")
        ->allow_extra_args(false);
    return command;
}

int dispatch(int argc, char** argv, fw::ProjectOptions& options) {
    CLI::App app("Fieldwright: solves antennas and scatterers with surface integral equations.", "fieldwright-cli");
    app.set_version_flag("--version", FIELDWRIGHT_VERSION);
    app.require_subcommand(1);

    CLI::App* run = addProjectCommand(app, "run", "Solve a project's studies and write their results", options);
    run->add_option("-o,--output", options.output, "The folder that gets a subfolder for each study")
        ->type_name("DIR")
        ->required();
    run->add_option_function<int>("--threads", fw::setThreadCount, "Threads to use; all cores by default")
        ->check(CLI::Range(1, 1024));
    run->add_flag("--time-series", options.writesSeries,
                  "Also write a transient study's currents over time for ParaView");
    run->add_flag("--check-convergence", options.checksConvergence,
                  "Solve again on a refined mesh, and report how far the answer moves");
    run->callback([&] { fw::runCommand(options); });

    CLI::App* mesh = addProjectCommand(app, "mesh", "Mesh a project for its first study, and report the size", options);
    mesh->add_option("-o,--output", options.output, "Save the mesh as HDF5")->type_name("FILE");
    mesh->add_option("--error-file", options.errorFile,
                     "For the window: save a refusal, and a sketch in place of the mesh")
        ->group("");
    mesh->callback([&] { fw::meshCommand(options); });

    bool markdown = false;
    CLI::App* schema = app.add_subcommand("schema", "Print the project file's JSON Schema");
    schema->add_flag("--markdown", markdown, "Print the reference page instead");
    schema->callback([&] { std::cout << (markdown ? fw::schemaReference() : fw::SchemaNode::source()); });

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Done : BadInput;
    }
    return Done;
}

} // namespace

int main(int argc, char** argv) {
    fw::ProjectOptions options;
    try {
        return dispatch(argc, argv, options);
    } catch (const fw::InputError& error) {
        std::cerr << "error: " << options.project.string() << ": " << error.what() << '\n';
        return BadInput;
    } catch (const std::bad_alloc&) {
        std::cerr << "error: Out of memory. Close other programs, or coarsen the mesh.\n";
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return Failed;
}
