#include "fabrication/export_model.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "fabrication/artwork_files.h"
#include "fabrication/job_file.h"
#include "fabrication/step_file.h"

#include <fstream>
#include <regex>

namespace fw {
namespace {

/// Whether we wrote it beside a top layer. A top layer has the name that the user chose, whatever that looks like.
bool isOurSideFile(const std::filesystem::path& file) {
    constexpr std::size_t headerLength = 200;
    std::string header(headerLength, '\0');
    std::ifstream(file).read(header.data(), std::ssize(header));
    return header.find(jobGenerator) != std::string::npos ||
           (header.find(generatorAttribute) != std::string::npos && header.find("Copper,L1,") == std::string::npos);
}

/// A layer or a drill file of an earlier board would go to the workshop with this one.
void clearEarlierBoard(Exported& exported) {
    const std::filesystem::path top = absolute(exported.files[0]);
    const std::string stem = top.stem().string();
    const std::regex suffix(R"(-(bottom|layer\d+)\.gbr|(-npth|-L\d+-L\d+)?\.drl|\.gbrjob)");
    std::error_code failure;
    for (const auto& entry : std::filesystem::directory_iterator(top.parent_path(), failure)) {
        const std::string name = entry.path().filename().string();
        if (!name.starts_with(stem) || !std::regex_match(name.substr(stem.size()), suffix) ||
            std::ranges::any_of(exported.files, [&](const auto& file) { return file.filename() == name; }))
            continue;
        if (!entry.is_regular_file(failure) || !isOurSideFile(entry.path()) || !remove(entry.path(), failure))
            exported.warnings.emplace_back(FW_TR("%1 does not belong to this board. Do not send it with the others."),
                                           name);
    }
}

Exported writeGerberFiles(const Artwork& artwork, const std::filesystem::path& file) {
    const auto beside = [&](const std::string& suffix) { return file.parent_path() / (file.stem().string() + suffix); };
    // All texts come first, so that a refusal leaves no half of a board.
    std::vector<std::pair<std::filesystem::path, std::string>> texts{{file, copperAsGerber(artwork, 0)}};
    const int layers = countOf(artwork.layers);
    for (int layer = 1; layer < layers; ++layer)
        texts.emplace_back(beside(layer + 1 == layers ? "-bottom.gbr" : "-layer" + std::to_string(layer + 1) + ".gbr"),
                           copperAsGerber(artwork, layer));
    std::vector<std::string> copperFiles;
    for (const auto& [path, text] : texts)
        copperFiles.push_back(path.filename());
    const std::filesystem::path outline = beside("-outline.gbr");
    texts.emplace_back(outline, outlineAsGerber(artwork));
    if (!artwork.stackup.empty())
        texts.emplace_back(beside(".gbrjob"), stackupAsGerberJob(artwork, copperFiles, outline.filename()));
    for (const DrillSet& set : drillSetsOf(artwork))
        texts.emplace_back(beside((set.name.empty() ? "" : "-" + set.name) + ".drl"), drillsAsExcellon(artwork, set));
    Exported exported{{}, artwork.warnings};
    for (const auto& [path, text] : texts)
        writeFile(exported.files.emplace_back(path), text);
    clearEarlierBoard(exported);
    return exported;
}

} // namespace

Exported exportModel(const Project& project, const std::filesystem::path& file) {
    const std::string ending = lowerCase(file.extension().string());
    if (ending == ".step" || ending == ".stp") {
        writeStepFile(project, file);
        if (std::ranges::any_of(project.parts, [](const Part& part) { return part.wire.has_value(); }))
            return {{file}, {Message(FW_TR("Thin wires are left out. To export one, make it a cylinder."))}};
        return {{file}, {}};
    }
    if (ending != ".dxf" && ending != ".svg" && ending != ".gbr")
        throw InputError(Message(FW_TR("The name %1 must end in .dxf, .svg, .gbr or .step."), file.string()));
    const Artwork artwork = makeArtwork(project);
    if (ending == ".gbr")
        return writeGerberFiles(artwork, file);
    writeFile(file, ending == ".dxf" ? artworkAsDxf(artwork) : artworkAsSvg(artwork));
    return {{file}, artwork.warnings};
}

} // namespace fw
