#include "fabrication/job_file.h"

#include "base/containers.h"
#include "fabrication/artwork_files.h"
#include "fabrication/footprint.h"
#include "model/schema/json.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// To the nanometre.
double inMillimetres(double metres) {
    return std::round(1e9 * metres) / 1e6;
}

Json describeDielectric(const Material& material, double thickness) {
    Json entry{{"Type", "Dielectric"},
               {"Material", material.name == Material().name ? "air" : material.name},
               {"Thickness", inMillimetres(thickness)}};
    if (material.dispersion)
        entry["Notes"] = "Its permittivity depends on the frequency.";
    else
        entry.update({{"DielectricConstant", material.permittivity}, {"LossTangent", material.lossTangent}});
    return entry;
}

/// A layer is parted where copper lies in it.
Json describeStack(const Artwork& artwork) {
    Json entries = Json::array();
    int next = 0;
    const auto addCopperDownTo = [&](double z) {
        for (; next < countOf(artwork.layers) && artwork.layers[next].z > z - samePlace; ++next) {
            entries.push_back({{"Type", "Copper"}, {"Name", "L" + std::to_string(next + 1)}});
            if (artwork.layers[next].thickness > 0)
                entries.back()["Thickness"] = inMillimetres(artwork.layers[next].thickness);
        }
    };
    for (const BoardLayer& layer : artwork.stackup) {
        for (double top = layer.top; top > layer.bottom + samePlace;) {
            addCopperDownTo(top);
            const double bottom =
                next < countOf(artwork.layers) ? std::max(layer.bottom, artwork.layers[next].z) : layer.bottom;
            entries.push_back(describeDielectric(layer.material, top - bottom));
            top = bottom;
        }
    }
    addCopperDownTo(-Bounds::far);
    return entries;
}

} // namespace

std::string stackupAsGerberJob(const Artwork& artwork, const std::vector<std::string>& copperFiles,
                               const std::string& outlineFile) {
    Json files = Json::array();
    for (int layer = 0; layer < countOf(copperFiles); ++layer)
        files.push_back({{"Path", copperFiles[layer]},
                         {"FileFunction", copperFunction(artwork, layer)},
                         {"FilePolarity", "Positive"}});
    files.push_back({{"Path", outlineFile}, {"FileFunction", "Profile,NP"}, {"FilePolarity", "Positive"}});
    Json job;
    job["Header"]["GenerationSoftware"] = {
        {"Vendor", "Fieldwright"}, {"Application", "Fieldwright"}, {"Version", FIELDWRIGHT_VERSION}};
    job["GeneralSpecs"] = {
        {"Size", {{"X", inMillimetres(artwork.board.extent().x)}, {"Y", inMillimetres(artwork.board.extent().y)}}},
        {"LayerNumber", artwork.layers.size()},
        {"BoardThickness", inMillimetres(artwork.stackup.front().top)}};
    job["FilesAttributes"] = files;
    job["MaterialStackup"] = describeStack(artwork);
    // A file's name need not be UTF-8.
    return job.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

} // namespace fw
