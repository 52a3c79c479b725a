#include "design_commands.h"

#include "base/files.h"
#include "base/text.h"
#include "design/applicator.h"
#include "design/design_solver.h"
#include "design/dra_project.h"
#include "design/laminate.h"
#include "design/u_slot_optimisation.h"
#include "design/u_slot_project.h"
#include "mesh/mesher.h"
#include "model/io/project_reader.h"
#include "model/io/study_reader.h"
#include "model/schema/expression.h"
#include "results/files/tables.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fw {
namespace {

/// In SI units.
double quantityOf(const std::string& text, const char* option, Quantity quantity) {
    Evaluator evaluator({"mm", "GHz"}, {});
    return evaluator.units().of(quantity).size * evaluator.evaluateAs(quantity, text, option);
}

double frequencyOf(const DesignOptions& design) {
    return quantityOf(design.frequency, "--frequency", Quantity::Frequency);
}

std::optional<double> lengthOf(const std::string& text, const char* option) {
    return text.empty() ? std::nullopt : std::optional(quantityOf(text, option, Quantity::Length));
}

std::string laminateOf(const DesignOptions& design) {
    return design.laminate.empty() ? "" : libraryDielectric(design.laminate, "--laminate");
}

void listSheets(const std::string& laminate, double thickness) {
    std::vector<std::string> texts;
    for (const SheetStack& stack : buyableStacks(laminate, thickness))
        texts.push_back(stack.text());
    if (!texts.empty())
        std::cout << "  " << laminate << " can be bought in mm: " << joined(texts) << '\n';
}

/// A name of the library, or a permittivity.
DesignLayer coverOf(const USlotOptions& options, double frequency) {
    const std::optional<double> permittivity = parseNumber(options.cover);
    const std::string name = permittivity ? "" : libraryDielectric(options.cover, "--cover");
    DesignLayer cover = permittivity ? DesignLayer{*permittivity, usualLossTangent(*permittivity)} : layerOf(name);
    cover.thickness = lengthOf(options.coverThickness, "--cover-thickness").value_or(suggestedSheet(frequency, name));
    return cover;
}

USlotSpecification specificationOf(const DesignOptions& design, const USlotOptions& options) {
    const std::string laminate = laminateOf(design);
    if (laminate.empty() && !design.permittivity)
        throw InputError(Message(FW_TR("--eps-r is required, unless --laminate names the substrate.")));
    USlotSpecification s{frequencyOf(design),
                         design.permittivity ? *design.permittivity : layerOf(laminate).permittivity};
    s.lossTangent = design.lossTangent.value_or(laminate.empty() ? usualLossTangent(s.permittivity)
                                                                 : layerOf(laminate).lossTangent);
    const double sheet = suggestedSheet(s.frequency, laminate);
    s.thickness = lengthOf(options.thickness, "--thickness")
                      .value_or(options.spacer.empty()
                                    ? buyableThickness(laminate, suggestedThickness(s.frequency, s.permittivity))
                                    : sheet);
    if (!options.cover.empty())
        s.cover = coverOf(options, s.frequency);
    const std::string foam = options.spacer == "foam" ? spacerFoam : "";
    const auto spacerOf = [&](const std::string& text, const char* option, double suggested) {
        return layerOf(foam, lengthOf(text, option).value_or(buyableThickness(foam, suggested)));
    };
    if (options.isStacked)
        s.upper = {spacerOf(options.upperGap, "--upper-gap", suggestedUpperSpacer(s.frequency)),
                   options.spacer.empty() ? sheet : s.thickness};
    if (!options.spacer.empty())
        s.spacer =
            spacerOf(options.spacerThickness, "--spacer-thickness", suggestedSpacer(s, layerOf(foam).permittivity));
    s.probeRadius = lengthOf(options.probeRadius, "--probe-radius").value_or(suggestedProbeRadius(s));
    s.bandwidth = design.bandwidthPercent.value_or(100 * s.bandwidth) / 100;
    s.boardMargin = lengthOf(options.boardMargin, "--board-margin");
    return s;
}

DraSpecification specificationOf(const DesignOptions& design, const DraOptions& options) {
    DraSpecification s{frequencyOf(design),
                       design.permittivity.value_or(1),
                       design.lossTangent.value_or(0),
                       enumerator<DraShape>(lowerCase(options.shape), {draShapeNames.begin(), draShapeNames.end()}),
                       enumerator<DraFeed>(options.feed, {allDraFeedNames.begin(), allDraFeedNames.end()}),
                       lengthOf(options.groundSize, "--ground"),
                       {},
                       options.topPermittivity};
    if (design.bandwidthPercent)
        s.bandwidth = *design.bandwidthPercent / 100;
    s.airFilm = lengthOf(options.airFilm, "--air-film").value_or(0);
    const std::string laminate = laminateOf(design);
    if (laminate.empty() && !options.boardPermittivity && options.boardThickness.empty())
        return s;
    DesignLayer board = laminate.empty() ? s.boardOrUsual() : layerOf(laminate, suggestedSheet(s.frequency, laminate));
    board.permittivity = options.boardPermittivity.value_or(board.permittivity);
    board.thickness = lengthOf(options.boardThickness, "--board-thickness").value_or(board.thickness);
    s.board = board;
    s.feed = s.feed == DraFeed::Slot ? DraFeed::Aperture : s.feed;
    return s;
}

/// What an infinite board hides. The project is written by now, so a solve that fails only says so.
void reportBoard(USlotSpecification s, const USlot& shape, bool checksFiniteBoard) {
    Progress progress;
    try {
        if (!s.boardMargin) {
            const Project project = parseProject(coarsened(uSlotProject(s, shape)).dump(), {});
            const double share =
                surfaceWaveShare(project, buildMesh(project, project.studies[0], progress), s.frequency, progress);
            std::cout << "  Surface waves: " << formatFixed(100 * share, 0) << " % of the power" << std::endl;
        }
        if (!checksFiniteBoard)
            return;
        s.boardMargin = s.boardMargin.value_or(suggestedMargin(s));
        const std::optional<Band> band =
            measureBand(parseProject(uSlotProject(s, shape).dump(), {}), s.frequency, progress);
        std::cout << "  On a board " << formatQuantity(*s.boardMargin, "m", 3)
                  << " larger on each side, VSWR below 2: " << (band ? describe(*band) : "not at the design frequency")
                  << '\n';
    } catch (const InputError& error) {
        std::cout << "  The board was not checked. " << error.what() << '\n';
    }
}

void reportDesign(const std::optional<Band>& band, const std::vector<Message>& warnings,
                  const ProjectOptions& project) {
    if (band)
        std::cout << "  VSWR below 2: " << describe(*band) << '\n';
    std::cout << "  Project: " << project.output.string() << std::endl;
    reportWarnings(warnings, project);
}

std::string modeChart(double frequency, double radius) {
    const auto [lowest, highest] = applicatorHeights(frequency);
    CsvText csv("mode,height_m,frequency_hz");
    for (const CylinderMode& mode : cylinderModes(radius, highest, 1.2 * frequency)) {
        for (const double height : Grid{lowest, highest, 101}.values()) {
            csv << mode.name() << height << mode.frequency(radius, height);
            csv.endRow();
        }
    }
    return csv.text();
}

} // namespace

void uSlotCommand(const DesignOptions& design, const USlotOptions& options, const ProjectOptions& project,
                  const SearchOptions& search) {
    const std::filesystem::path& output = project.output;
    const auto method = static_cast<USlotMethod>(options.method.size() - 1);
    OptimisedUSlot result{specificationOf(design, options)};
    const USlotDesign first = designUSlot(result.specification, method);
    printWarnings(first.warnings);
    result.shape = first.shape;
    // Also finds a folder that cannot be written before the search instead of after it.
    writeProject(uSlotProject(result.specification, result.shape), output);
    if (design.optimises) {
        ProgressDisplay display;
        Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
        const bool keepsThickness = options.spacer.empty()
                                        ? !options.thickness.empty() || !design.laminate.empty()
                                        : !options.spacerThickness.empty() || options.spacer == "foam";
        result = optimiseUSlot(result.specification,
                               {method, keepsThickness, static_cast<unsigned>(search.seed.value_or(1))},
                               recorderFor(search, display), progress);
        writeProject(uSlotProject(result.specification, result.shape), output);
    }
    std::cout << "U-slot patch by method " << options.method << (design.optimises ? ", optimised" : "")
              << ", in mm: " << describe(variablesOf(result.specification, result.shape)) << '\n';
    listSheets(laminateOf(design), result.specification.thickness);
    reportBoard(result.specification, result.shape, options.checksFiniteBoard);
    reportDesign(result.band, result.warnings, project);
}

void draCommand(const DesignOptions& design, const DraOptions& options, const ProjectOptions& project,
                const SearchOptions& search) {
    const DraSpecification specification = specificationOf(design, options);
    Json json = draProject(specification, designDra(specification));
    writeProject(json, project.output);
    OptimisedDra result;
    if (design.optimises) {
        ProgressDisplay display;
        Progress progress([&](const Message& activity, double fraction) { display.show(activity, fraction); });
        result = optimiseDra(specification, search.seed.value_or(1), recorderFor(search, display), progress);
        writeProject(json = withValues(json, result.values), project.output);
    }
    for (const auto& entry : json["variables"].items())
        if (entry.value().is_number())
            result.values[entry.key()] = entry.value();
    std::cout << "DRA, " << options.shape << (options.feed == "aperture" ? " with an " : " with a ") << options.feed
              << (specification.feed >= DraFeed::Microstrip ? " line" : "") << (design.optimises ? ", optimised" : "")
              << ", in mm: " << describe(result.values) << '\n';
    listSheets(laminateOf(design), 0);
    reportDesign(result.band, result.warnings, project);
}

void applicatorCommand(const DesignOptions& design, const ApplicatorOptions& options, const ProjectOptions& project) {
    const double frequency = frequencyOf(design);
    const double radius = lengthOf(options.radius, "--radius").value_or(suggestedApplicatorRadius(frequency));
    const std::vector<ModePair> pairs = findModePairs(frequency, radius);
    if (!options.chart.empty())
        writeFile(options.chart, modeChart(frequency, radius));
    std::cout << "With a radius of " << formatQuantity(radius, "m") << ":\n";
    std::vector<std::string> names;
    for (const ModePair& pair : pairs) {
        const HeatingPattern heating(pair);
        std::cout << "  " << names.emplace_back(pair.name()) << " at a height of " << formatQuantity(pair.height, "m")
                  << " and " << formatQuantity(pair.frequency(), "Hz") << ": the best uniformity is "
                  << formatFixed(heating.uniformity(heating.bestAlpha()), 2)
                  << ", at alpha = " << formatFixed(heating.bestAlpha(), 2) << '\n';
    }
    const int best = mostUniform(pairs, frequency);
    const auto chosen = options.modes.empty()
                            ? pairs.begin() + best
                            : std::ranges::find(pairs, lowerCase(options.modes),
                                                [](const ModePair& pair) { return lowerCase(pair.name()); });
    if (chosen == pairs.end())
        throw InputError(Message(FW_TR("Choose one of: %1."), joined(names)), "--modes");
    if (project.output.empty())
        return;
    writeProject(applicatorProject(*chosen, frequency, !options.isEmpty), project.output);
    std::cout << "  Project with " << chosen->name() << ": " << project.output.string() << '\n';
}

} // namespace fw
