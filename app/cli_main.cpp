#include "base/error.h"
#include "base/parallel.h"
#include "built_commands.h"
#include "cluster/job.h"
#include "design/design_solver.h"
#include "design/dra.h"
#include "design_commands.h"
#include "exit_status.h"
#include "file_commands.h"
#include "geometry_guard.h"
#include "match_command.h"
#include "model/io/material_library.h"
#include "model/schema/capability_reference.h"
#include "model/schema/schema.h"
#include "model/schema/schema_reference.h"
#include "networks/ladder_search.h"
#include "plain_output.h"
#include "results/archive/results_file.h"

#include <CLI/CLI.hpp>

#include <csignal>
#include <iostream>

namespace {

using enum fw::ExitStatus;

CLI::App* addProjectCommand(CLI::App& app, const char* name, const char* description, fw::ProjectOptions& options) {
    CLI::App* command = app.add_subcommand(name, description);
    command
        ->add_option("project", options.project,
                     "The project NAME.fw.json, a NEC deck NAME.nec, or - for standard input")
        ->required();
    command->add_option("--set", options.settings, "Give a variable another value; may be repeated")
        ->type_name("VAR=VALUE")
        ->allow_extra_args(false);
    return command;
}

void addThreadsOption(CLI::App& command) {
    command.add_option_function<int>("--threads", fw::setThreadCount, "Threads to use; all cores by default")
        ->check(CLI::Range(1, 1024));
}

void addSearchOptions(CLI::App& command, fw::ProjectOptions& options, fw::SearchOptions& search) {
    command.add_option("-o,--output", options.output, "The project file to write")->type_name("FILE")->required();
    command.add_option("--history", search.history, "A CSV file that gets every design that is tried")
        ->type_name("FILE");
    command.add_option("--seed", search.seed, "The same seed repeats a search");
    addThreadsOption(command);
}

void addTuningCommands(CLI::App& app, fw::ProjectOptions& options, fw::SearchOptions& search) {
    CLI::App* sweep =
        addProjectCommand(app, "sweep", "Solve a project for every step of its variables' ranges", options);
    sweep->add_option("-o,--output", options.output, "The folder that gets a subfolder for each design")
        ->type_name("DIR")
        ->required();
    sweep->add_flag("--fast", options.predicts,
                    "Predict the S-parameters from a few solves, and write only the tables");
    addThreadsOption(*sweep);
    sweep->callback([&] { fw::sweepCommand(options, search); });

    CLI::App* optimise = addProjectCommand(app, "optimize", "Move a project's variables towards its goals", options);
    addSearchOptions(*optimise, options, search);
    optimise->add_flag("--resume", search.resumes, "Go on from where the history ends")->needs("--history");
    optimise->add_option("--search", search.search, "model, powell, genetic or random")->type_name("NAME");
    optimise->add_option("--evaluations", search.evaluations, "The most designs to try");
    optimise->callback([&] { fw::optimiseCommand(options, search); });

    const auto built = std::make_shared<fw::BuiltOptions>();
    CLI::App* yield =
        addProjectCommand(app, "yield", "Predict the spread and the yield of built antennas, as JSON", options);
    yield->add_option("-o,--output", options.output, "A CSV file that gets the band in which 95 % lie")
        ->type_name("FILE");
    yield->add_option("--tolerance", built->tolerances, "In place of the project's tolerances; may be repeated")
        ->type_name("VAR=WITHIN")
        ->allow_extra_args(false);
    addThreadsOption(*yield);
    yield->callback([&, built] { fw::yieldCommand(options, *built); });

    CLI::App* fit = addProjectCommand(app, "fit", "Fit a project's variables to a measurement, as JSON", options);
    fit->add_option("measurement", built->measurement, "A Touchstone file")->required();
    fit->add_option("-o,--output", options.output, "The project file to write")->type_name("FILE");
    fit->add_flag("--magnitudes", built->comparesMagnitudes, "Ignore the phases");
    addThreadsOption(*fit);
    fit->callback([&, built] { fw::fitCommand(options, search, *built); });
    for (CLI::App* command : {sweep, optimise, fit})
        command->add_option("--vary", search.ranges, "In place of the project's ranges; may be repeated")
            ->type_name("VAR=MIN:MAX[:STEPS]")
            ->allow_extra_args(false);
}

/// The options live as long as the commands' callbacks.
void addDesignCommands(CLI::App& app, fw::ProjectOptions& options, fw::SearchOptions& search) {
    CLI::App* group = app.add_subcommand("design", "Write a project from its specification")->require_subcommand(1);
    const auto design = std::make_shared<fw::DesignOptions>();
    const auto addDesigner = [&](const char* name, const std::string& description) {
        CLI::App* command = group->add_subcommand(name, description + ". Plain numbers are in GHz and mm");
        command->add_option("--frequency", design->frequency, "Such as 2.4GHz")->required();
        return command;
    };
    const auto addAntenna = [&](const char* name, const char* description, const std::string& loss,
                                const std::string& band) {
        CLI::App* command = addDesigner(name, description);
        command->add_option("--eps-r", design->permittivity, "The dielectric's relative permittivity");
        command->add_option("--laminate", design->laminate, "The board's material, from the library, such as RO4003C");
        command->add_option("--tan-delta", design->lossTangent, "Its loss tangent; by default " + loss);
        command->add_option("--bandwidth", design->bandwidthPercent,
                            "The band to aim for, in per cent; by default " + band);
        command->add_flag("--optimize", design->optimises, "Tune it until the VSWR is below 2 across the band");
        addSearchOptions(*command, options, search);
        return command;
    };

    const auto slot = std::make_shared<fw::USlotOptions>();
    CLI::App* patch = addAntenna("u-slot", "A wideband U-slot patch", "0.002, or 0 in air", "25");
    patch->add_option("--thickness", slot->thickness, "Such as 8mm; by default one that gives a wide band");
    patch->add_option("--method", slot->method, "Of the first design; III by default")
        ->transform(CLI::IsMember({"I", "II", "III"}, CLI::ignore_case));
    patch->add_option("--probe-radius", slot->probeRadius, "By default an SMA pin's, where that suits the wavelength");
    patch->add_option("--board-margin", slot->boardMargin,
                      "Makes the board finite, and this much larger than the patch on each side");
    CLI::Option* spacer = patch->add_option("--spacer", slot->spacer, "Holds a thin substrate over the ground")
                              ->transform(CLI::IsMember({"air", "foam"}, CLI::ignore_case));
    patch->add_option("--spacer-thickness", slot->spacerThickness, "By default one that gives a wide band")
        ->needs(spacer);
    CLI::Option* cover =
        patch->add_option("--cover", slot->cover, "A layer on top: a material of the library, or a permittivity");
    patch->add_option("--cover-thickness", slot->coverThickness, "By default an eightieth of a wavelength")
        ->needs(cover);
    CLI::Option* stacked =
        patch->add_flag("--stacked", slot->isStacked, "Adds a second patch on a sheet above the first");
    patch->add_option("--upper-gap", slot->upperGap, "The air or foam under that sheet")->needs(stacked);
    patch->add_flag("--check-finite", slot->checksFiniteBoard, "Also solves the design on a finite board");
    patch->callback([&, design, slot] { fw::uSlotCommand(*design, *slot, options, search); });

    const auto dra = std::make_shared<fw::DraOptions>();
    const auto oneOf = [](const auto& names) {
        return CLI::IsMember(std::vector<std::string>(names.begin(), names.end()), CLI::ignore_case);
    };
    CLI::App* resonator = addAntenna("dra", "A dielectric resonator antenna", "0", "what its Q allows");
    resonator->add_option("--shape", dra->shape, "A cylinder by default")
        ->transform(
            CLI::Transformer({{"cylindrical", "cylinder"}, {"hemispherical", "hemisphere"}, {"box", "rectangular"}},
                             CLI::ignore_case)
                .description(""))
        ->check(oneOf(fw::draShapeNames));
    resonator->add_option("--feed", dra->feed, "A probe by default")->transform(oneOf(fw::allDraFeedNames));
    resonator->get_option("--eps-r")->required();
    resonator->add_option("--board-eps-r", dra->boardPermittivity, "Of the board of a line; 2.2 by default");
    resonator->add_option("--board-thickness", dra->boardThickness, "By default an eightieth of a wavelength");
    resonator->add_option("--air-film", dra->airFilm, "The air under the resonator, such as 20um; none by default");
    resonator->add_option("--ground", dra->groundSize, "Makes the ground a square with this side");
    resonator->add_option("--top-eps-r", dra->topPermittivity,
                          "Of a stack's upper disc; by default half the lower one's");
    resonator->callback([&, design, dra] { fw::draCommand(*design, *dra, options, search); });

    const auto oven = std::make_shared<fw::ApplicatorOptions>();
    CLI::App* applicator = addDesigner("applicator", "A cylindrical cavity in which a TM and a TE mode coincide");
    applicator->add_option("--radius", oven->radius, "By default the one that puts TM020 at the frequency");
    applicator->add_option("--modes", oven->modes, "Such as TM020+TE211; by default the pair that heats most evenly");
    applicator->add_flag("--empty", oven->isEmpty, "Without a lossy load");
    applicator->add_option("--chart", oven->chart, "A CSV file that gets the mode chart")->type_name("FILE");
    applicator->add_option("-o,--output", options.output, "The project file to write")->type_name("FILE");
    applicator->callback([&, design, oven] { fw::applicatorCommand(*design, *oven, options); });
}

void addMatchCommand(CLI::App& app) {
    const auto own = std::make_shared<fw::MatchOptions>();
    CLI::App* match =
        app.add_subcommand("match", "Find the ladder of inductors and capacitors that best matches a band, as JSON");
    match->add_option("input", own->input, "A Touchstone file")->required();
    match->add_option("--band", own->band, "Such as 2.4GHz:2.5GHz. Plain numbers are in GHz")
        ->type_name("F1:F2")
        ->required();
    match->add_option("--elements", own->elements, "The most parts to use; 2 by default")
        ->check(CLI::Range(1, fw::mostLadderElements));
    match->add_option("--values", own->values, "The series in which the parts are sold; any value by default")
        ->transform(CLI::IsMember({"any", "E12", "E24"}, CLI::ignore_case));
    match->add_option("--inductor-q", own->inductorQ, "Without loss by default")->check(CLI::Range(1.0, 1e9));
    match->add_option("--capacitor-q", own->capacitorQ, "Without loss by default")->check(CLI::Range(1.0, 1e9));
    match->add_option("--part", own->parts, "A Touchstone file in series next to the antenna; may be repeated")
        ->type_name("FILE")
        ->allow_extra_args(false);
    match->add_option("--port", own->port, "The port to match, from 1")->check(CLI::Range(1, 999));
    match->add_option("-o,--output", own->output, "A Touchstone file that gets the matched S-parameters")
        ->type_name("FILE");
    addThreadsOption(*match);
    match->callback([own] { fw::matchCommand(*own); });
}

int dispatch(int argc, char** argv, fw::ProjectOptions& options) {
    CLI::App app("Fieldwright: solves antennas and scatterers with surface integral equations.", "fieldwright-cli");
    app.set_version_flag("--version", FIELDWRIGHT_VERSION);
    app.require_subcommand(1);
    app.add_option("--report-file", options.reportFile, "For the window")->group("");

    CLI::App* run = addProjectCommand(app, "run", "Solve a project's studies and write their results", options);
    run->add_option("-o,--output", options.output, "The folder that gets a subfolder for each study")
        ->type_name("DIR")
        ->required();
    addThreadsOption(*run);
    run->add_flag("--time-series", options.writesSeries,
                  "Also write a transient study's currents over time for ParaView");
    run->add_flag("--check-convergence", options.checksConvergence,
                  "Solve again on a refined mesh, and report how far the answer moves");
    run->add_flag("--derivatives", options.writesDerivatives,
                  "Also write the derivatives of S with respect to each variable that is a plain number");
    run->callback([&] { fw::runCommand(options); });

    CLI::App* mesh = addProjectCommand(app, "mesh", "Mesh a project for its first study, and report the size", options);
    mesh->add_option("-o,--output", options.output, "Save the mesh as HDF5")->type_name("FILE");
    mesh->callback([&] { fw::meshCommand(options); });

    CLI::App* exporter = addProjectCommand(
        app, "export", "Write the metal as DXF, SVG or Gerber, the model as STEP, or a deck as a project", options);
    exporter->add_option("-o,--output", options.output, "Ending in .dxf, .svg, .gbr, .step or .fw.json")
        ->type_name("FILE")
        ->required();
    exporter->callback([&] { fw::exportCommand(options); });

    fw::SearchOptions search;
    addTuningCommands(app, options, search);
    for (const char* name : {"run", "mesh", "sweep", "yield", "fit"})
        app.get_subcommand(name)->add_option("--study", options.study, "Only this study")->type_name("NAME");
    addDesignCommands(app, options, search);
    addMatchCommand(app);

    std::filesystem::path input;
    std::string unit;
    CLI::App* info =
        app.add_subcommand("info", "Print the size, solids, faces and repairs of a CAD or mesh file, as JSON");
    info->add_option("file", input, "STEP, IGES, BREP, STL, DXF, Gmsh or NASTRAN")->required();
    info->add_option("--unit", unit, "For a file that states none: m, cm, mm, um, in or mil");
    info->callback([&] { fw::infoCommand(input, unit); });

    CLI::App* convert = app.add_subcommand("convert", "Write any Touchstone file as S-parameters referred to 50 Ω");
    convert->add_option("input", input, "Of version 1 or 2, with S, Y, Z, G or H")->required();
    convert->add_option("output", options.output, "Ending in .sNp, or in .ts for version 2")->required();
    convert->callback([&] { fw::convertCommand(input, options.output); });

    bool markdown = false;
    bool capabilities = false;
    bool materials = false;
    CLI::App* schema = app.add_subcommand("schema", "Print the project file's JSON Schema");
    CLI::Option* page = schema->add_flag("--markdown", markdown, "Print the reference page instead");
    CLI::Option* pairs =
        schema->add_flag("--capabilities", capabilities, "Print the page of what goes together instead")
            ->excludes(page);
    schema->add_flag("--materials", materials, "Print the material library instead")->excludes(page)->excludes(pairs);
    schema->callback([&] {
        std::cout << (capabilities ? fw::capabilityReference()
                      : materials  ? fw::materialReference()
                      : markdown   ? fw::schemaReference()
                                   : fw::SchemaNode::source());
    });

    // The other commands are the lead's alone.
    app.parse_complete_callback([&] {
        if (!options.ranks->leads() && !run->parsed() && !app.got_subcommand("sweep") &&
            !app.got_subcommand("optimize"))
            throw CLI::Success();
    });
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Done : BadInput;
    } catch (const fw::Error& error) {
        if (!options.reportFile.empty())
            fw::saveHelperReport({{}, {error.message()}, error.item()}, options.reportFile);
        throw;
    }
    return Done;
}

} // namespace

int main(int argc, char** argv) {
    fw::keepOutputPlain();
    // A file that may grow no further is then a failed write like any other.
    std::signal(SIGXFSZ, SIG_IGN);
    fw::guardDesignMeshing([] { return std::make_shared<fw::GeometryGuard>("tuning"); });
    std::optional<fw::Job> job;
    fw::ProjectOptions options;
    const auto fail = [&](const std::string& reason, fw::ExitStatus status) {
        if (job)
            job->fail(reason, status);
        else
            std::cerr << "error: " << reason << '\n';
        return status;
    };
    try {
        options.ranks = &job.emplace().ranks();
        return dispatch(argc, argv, options);
    } catch (const fw::InputError& error) {
        return fail((options.project.empty() ? "" : options.project.string() + ": ") + error.what(), BadInput);
    } catch (const std::bad_alloc&) {
        return fail("Out of memory. Close other programs, or coarsen the mesh.", Failed);
    } catch (const std::exception& error) {
        return fail(error.what(), Failed);
    }
}
