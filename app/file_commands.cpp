#include "file_commands.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "geometry_guard.h"
#include "mesh/file_info.h"
#include "model/schema/json.h"
#include "model/units.h"
#include "results/files/touchstone.h"
#include "terminal.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fw {

void infoCommand(const std::filesystem::path& file, const std::string& unit) {
    Import import{file};
    if (const std::optional<Unit> known = findUnit(unit); known && known->quantity == Quantity::Length)
        import.unit = known->size;
    else if (!unit.empty())
        throw InputError(Message(FW_TR("\"%1\" is no unit of length. Use m, cm, mm, um, in or mil."), unit), "--unit");
    const GeometryGuard guard(file.string());
    const FileInfo info = inspectFile(import);
    const auto listOf = [](const Vec3& point) { return Json{point.x, point.y, point.z}; };
    const auto textsOf = [](const std::vector<Message>& messages) {
        Json texts = Json::array();
        std::ranges::transform(messages, std::back_inserter(texts), &Message::text);
        return texts;
    };
    const Json report{{"size_m", listOf(info.bounds.extent())},
                      {"min_m", listOf(info.bounds.low)},
                      {"solids", info.solids},
                      {"faces", info.faces},
                      {"components", info.components},
                      {"area_m2", info.area},
                      {"volume_m3", info.volume},
                      {"repairs", textsOf(info.repairs)},
                      {"warnings", textsOf(info.warnings)}};
    std::cout << report.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

void writeTouchstone(const Network& network, const std::filesystem::path& input, const std::filesystem::path& output) {
    const std::string ending = lowerCase(output.extension().string());
    if (const std::string right = ".s" + std::to_string(network.ports()) + "p"; ending != right && ending != ".ts")
        throw InputError(Message(FW_TR("%1 has %2 ports, so the name %3 must end in %4 or .ts."), input.string(),
                                 network.ports(), output.string(), right));
    writeFile(output, ending == ".ts" ? touchstoneVersion2(network) : touchstoneVersion1(network));
}

void convertCommand(const std::filesystem::path& input, const std::filesystem::path& output) {
    auto [network, warnings] = readTouchstoneFile(input);
    printWarnings(warnings);
    if (std::ranges::count(network.impedances, 50) != network.ports())
        network = network.referredTo(50);
    writeTouchstone(network, input, output);
}

} // namespace fw
