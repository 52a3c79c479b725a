#include "fabrication/export_model.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "fabrication/artwork_files.h"
#include "fabrication/step_file.h"

namespace fw {

Exported exportModel(const Project& project, const std::filesystem::path& file) {
    const std::string ending = lowerCase(file.extension().string());
    std::vector<Message> warnings;
    if (std::ranges::any_of(project.parts, [](const Part& part) { return part.wire.has_value(); }))
        warnings.emplace_back(FW_TR("Thin wires are left out. To export one, make it a cylinder."));
    if (ending == ".step" || ending == ".stp") {
        writeStepFile(project, file);
        return {{file}, warnings};
    }
    if (ending != ".dxf" && ending != ".svg" && ending != ".gbr")
        throw InputError(Message(FW_TR("The name %1 must end in .dxf, .svg, .gbr or .step."), file.string()));
    const Artwork artwork = makeArtwork(project);
    warnings.insert(warnings.end(), artwork.warnings.begin(), artwork.warnings.end());
    Exported exported{{file}, warnings};
    writeFile(file, ending == ".dxf"   ? artworkAsDxf(artwork)
                    : ending == ".svg" ? artworkAsSvg(artwork)
                                       : copperAsGerber(artwork, 0));
    if (ending != ".gbr")
        return exported;
    const auto writeBeside = [&](const std::string& suffix, const std::string& text) {
        writeFile(exported.files.emplace_back(file.parent_path() / (file.stem().string() + suffix)), text);
    };
    const int layers = countOf(artwork.layers);
    for (int layer = 1; layer < layers; ++layer)
        writeBeside(layer + 1 == layers ? "-bottom.gbr" : "-layer" + std::to_string(layer + 1) + ".gbr",
                    copperAsGerber(artwork, layer));
    writeBeside("-outline.gbr", outlineAsGerber(artwork));
    writeBeside(".drl", drillsAsExcellon(artwork));
    return exported;
}

} // namespace fw
