#include "fabrication/artwork_files.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"

namespace fw {
namespace {

std::string millimetres(double metres) {
    return formatFixed(1e3 * metres, 5);
}

std::string dxfPolyline(const Loop& loop, const std::string& layer) {
    std::string text = "0\nPOLYLINE\n8\n" + layer + "\n66\n1\n10\n0\n20\n0\n30\n0\n70\n1\n";
    for (const Vec3& point : loop)
        text += "0\nVERTEX\n8\n" + layer + "\n10\n" + millimetres(point.x) + "\n20\n" + millimetres(point.y) + "\n";
    return text + "0\nSEQEND\n";
}

std::string svgPath(const std::vector<Loop>& loops) {
    std::string text = R"(<path fill-rule="evenodd" d=")";
    for (const Loop& loop : loops) {
        for (const Vec3& point : loop)
            text += (&point == loop.data() ? "M" : "L") + millimetres(point.x) + " " + millimetres(-point.y);
        text += "Z";
    }
    return text + "\"/>";
}

/// The attributes stand in comments, where readers that predate them pass over them.
std::string gerberHeader(const std::string& function) {
    return std::string("G04 #@! ") + generatorAttribute + FIELDWRIGHT_VERSION "*\nG04 #@! TF.FileFunction," + function +
           "*\nG04 #@! TF.FilePolarity,Positive*\n%FSLAX46Y46*%\n%MOMM*%\n%ADD10C,0.1*%\nD10*\nG01*\n";
}

/// In nanometres, and back to its start.
std::string gerberPath(Loop loop) {
    // In metres. The format has four digits before the millimetre's point.
    constexpr double farthest = 9.999;
    if (std::ranges::any_of(
            loop, [](const Vec3& point) { return std::max(std::abs(point.x), std::abs(point.y)) > farthest; }))
        throw InputError(
            Message(FW_TR("A Gerber file reaches only 10 m from the origin. Move the model, or export it as DXF.")),
            "parts");
    loop.push_back(loop.front());
    std::string text;
    for (const Vec3& point : loop)
        text += "X" + std::to_string(std::llround(1e9 * point.x)) + "Y" + std::to_string(std::llround(1e9 * point.y)) +
                (text.empty() ? "D02*\n" : "D01*\n");
    return text;
}

/// The value of the attribute .FileFunction. A board has two sides even if one is bare.
std::string drillFunction(const Artwork& artwork, const Drill& drill) {
    const int last = std::max(countOf(artwork.layers), 2) - 1;
    const auto [top, bottom] = drill.span.value_or(std::array{0, last});
    const char* kind = !drill.span                  ? (drill.isPlated ? "PTH" : "NPTH")
                       : top == 0 || bottom == last ? "Blind"
                                                    : "Buried";
    return Message("%1,%2,%3,%4", drill.isPlated ? "Plated" : "NonPlated", top + 1, bottom + 1, kind).text();
}

} // namespace

std::vector<DrillSet> drillSetsOf(const Artwork& artwork) {
    std::map<std::string, std::vector<Drill>> byName;
    for (const Drill& drill : artwork.drills)
        byName[drill.span       ? Message("L%1-L%2", (*drill.span)[0] + 1, (*drill.span)[1] + 1).text()
               : drill.isPlated ? ""
                                : "npth"]
            .push_back(drill);
    std::vector<DrillSet> sets;
    for (const auto& [name, drills] : byName)
        sets.push_back({name, drills});
    return sets;
}

std::string artworkAsDxf(const Artwork& artwork) {
    std::string text =
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n";
    for (int layer = 0; layer < countOf(artwork.layers); ++layer)
        for (const Loop& loop : artwork.layers[layer].loops)
            text += dxfPolyline(loop, "COPPER_" + std::to_string(layer + 1));
    for (const auto& [name, drills] : drillSetsOf(artwork))
        for (const Drill& drill : drills)
            text += "0\nCIRCLE\n8\nDRILL" +
                    (name.empty()     ? ""
                     : drill.isPlated ? "_" + name
                                      : "_NPTH") +
                    "\n10\n" + millimetres(drill.centre.x) + "\n20\n" + millimetres(drill.centre.y) + "\n40\n" +
                    millimetres(drill.diameter / 2) + "\n";
    for (const Loop& loop : artwork.edges())
        text += dxfPolyline(loop, "OUTLINE");
    return text + "0\nENDSEC\n0\nEOF\n";
}

std::string artworkAsSvg(const Artwork& artwork) {
    const Bounds& board = artwork.board;
    std::string text =
        Message(R"(<svg xmlns="http://www.w3.org/2000/svg" width="%3mm" height="%4mm" viewBox="%1 %2 %3 %4">)",
                millimetres(board.low.x), millimetres(-board.high.y), millimetres(board.extent().x),
                millimetres(board.extent().y))
            .text();
    for (int layer = countOf(artwork.layers); layer-- > 0;)
        text += "\n<g id=\"copper_" + std::to_string(layer + 1) + (layer == 0 ? "\">" : R"(" display="none">)") +
                svgPath(artwork.layers[layer].loops) + "</g>";
    for (const auto& [name, drills] : drillSetsOf(artwork)) {
        const bool isHidden = drills[0].span && (*drills[0].span)[0] > 0;
        text += "\n<g id=\"drill" + (name.empty() ? "" : "_" + name) + R"(" fill="white")" +
                (isHidden ? R"( display="none">)" : ">");
        for (const Drill& drill : drills)
            text += Message(R"(<circle cx="%1" cy="%2" r="%3"/>)", millimetres(drill.centre.x),
                            millimetres(-drill.centre.y), millimetres(drill.diameter / 2))
                        .text();
        text += "</g>";
    }
    return text + "\n" + R"(<g id="outline" fill="none" stroke="black" stroke-width="0.1">)" +
           svgPath(artwork.edges()) + "</g>\n</svg>\n";
}

std::string copperFunction(const Artwork& artwork, int layer) {
    return "Copper,L" + std::to_string(layer + 1) +
           (layer == 0                             ? ",Top"
            : layer + 1 == countOf(artwork.layers) ? ",Bot"
                                                   : ",Inr");
}

std::string copperAsGerber(const Artwork& artwork, int layer) {
    std::string text = gerberHeader(copperFunction(artwork, layer));
    text += "G04 This layer lies at z = " + millimetres(artwork.layers[layer].z) + " mm*\n";
    for (const Loop& loop : artwork.layers[layer].loops)
        text += (areaOf(loop) > 0 ? "%LPD*%\nG36*\n" : "%LPC*%\nG36*\n") + gerberPath(loop) + "G37*\n";
    return text + "M02*\n";
}

std::string outlineAsGerber(const Artwork& artwork) {
    std::string text = gerberHeader("Profile,NP") + "%LPD*%\n";
    for (const Loop& loop : artwork.edges())
        text += gerberPath(loop);
    return text + "M02*\n";
}

std::string drillsAsExcellon(const Artwork& artwork, const DrillSet& set) {
    std::map<std::string, std::string> holesByDiameter;
    for (const Drill& drill : set.drills)
        holesByDiameter[formatFixed(1e3 * drill.diameter, 3)] +=
            "X" + formatFixed(1e3 * drill.centre.x, 4) + "Y" + formatFixed(1e3 * drill.centre.y, 4) + "\n";
    std::string tools;
    std::string holes;
    int number = 0;
    for (const auto& [diameter, places] : holesByDiameter) {
        ++number;
        const std::string tool = (number < 10 ? "T0" : "T") + std::to_string(number);
        tools += tool + "C" + diameter + "\n";
        holes += tool + "\n" + places;
    }
    return std::string("M48\n; #@! ") + generatorAttribute + FIELDWRIGHT_VERSION "\n; #@! TF.FileFunction," +
           drillFunction(artwork, set.drills.empty() ? Drill{} : set.drills[0]) + "\nMETRIC\n" + tools +
           "%\nG90\nG05\n" + holes + "M30\n";
}

std::string drillsAsExcellon(const Artwork& artwork) {
    const std::vector<DrillSet> sets = drillSetsOf(artwork);
    return drillsAsExcellon(artwork, !sets.empty() && sets[0].name.empty() ? sets[0] : DrillSet());
}

} // namespace fw
