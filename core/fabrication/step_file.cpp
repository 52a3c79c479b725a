#include "fabrication/step_file.h"

#include "base/files.h"
#include "fabrication/traced_board.h"
#include "geometry/kernel.h"
#include "geometry/primitives.h"
#include "geometry/shape_builder.h"
#include "model/stackup.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <NCollection_UtfIterator.hxx>
#include <STEPControl_Writer.hxx>
#include <StepBasic_Product.hxx>
#include <StepData_StepModel.hxx>
#include <TCollection_HAsciiString.hxx>

namespace fw {
namespace {

struct NamedShape {
    std::string name;
    TopoDS_Shape shape;
    /// Vacuum only cuts others.
    bool isWritten = true;
};

/// ISO 10303-21 allows only printable ASCII in a string. Other characters are hexadecimal: four digits each after
/// "\X2\" or eight after "\X4\", up to "\X0\". Apostrophes and backslashes are doubled.
std::string stepText(const std::string& utf8) {
    std::string text;
    std::string open;
    for (NCollection_Utf8Iter letter(utf8.c_str()); *letter != 0; ++letter) {
        const char32_t code = *letter;
        const std::string needed = code >= ' ' && code <= '~' ? "" : code <= 0xFFFF ? "\\X2\\" : "\\X4\\";
        if (needed != open)
            text += (open.empty() ? "" : "\\X0\\") + needed;
        open = needed;
        if (open.empty())
            text.append(code == '\\' || code == '\'' ? 2 : 1, static_cast<char>(code));
        else
            for (int shift = code <= 0xFFFF ? 12 : 28; shift >= 0; shift -= 4)
                text += "0123456789ABCDEF"[code >> shift & 15];
    }
    return open.empty() ? text : text + "\\X0\\";
}

/// The planes and the layers, cut to the board.
std::vector<NamedShape> shapesOfStackup(const Project& project) {
    const Environment environment = project.environment();
    std::vector<NamedShape> shapes;
    if (!environment.isBoard())
        return shapes;
    const TracedBoard traced = traceBoard(project);
    if (traced.artwork.board.empty())
        return shapes;
    const Stackup& stackup = *environment.stackup;
    int number = 0;
    for (const Plate& plane : traced.planes) {
        const bool isLid = stackup.above.isMetal() && &plane == &traced.planes.front();
        const bool isGround = stackup.below.isMetal() && &plane == &traced.planes.back();
        shapes.push_back({isGround ? "ground"
                          : isLid  ? "lid"
                                   : "plane " + std::to_string(++number),
                          plane.footprint.shape(plane.heights.high)});
    }
    const auto& [low, high] = traced.artwork.board;
    double bottom = 0;
    for (const auto& [material, thickness] : stackup.layers) {
        if (material.name != Material().name)
            shapes.push_back(
                {material.name, makePrimitive(Box{{low.x, low.y, bottom}, {high.x, high.y, bottom + thickness}})});
        bottom += thickness;
    }
    return shapes;
}

std::vector<NamedShape> shapesOf(const Project& project) {
    std::vector<NamedShape> shapes = shapesOfStackup(project);
    const Environment environment = project.environment();
    // A cavity is written as the space that it holds, and so comes first.
    std::vector<Part> parts = project.parts;
    std::stable_partition(parts.begin(), parts.end(), [](const Part& part) { return part.isWall; });
    for (const Part& part : parts) {
        if (asPlacedMesh(part.shape))
            throw InputError(Message(FW_TR("A mesh file cannot be written as STEP. Import the CAD file instead.")),
                             part.shape.item);
        if (part.wire)
            continue;
        const TopoDS_Shape shape =
            environment.isSolidBelow() ? aboveGround(buildShape(part.shape)) : buildShape(part.shape);
        if (shape.IsNull())
            continue;
        for (NamedShape& earlier : shapes)
            if (!piecesOf(shape, TopAbs_SOLID).empty() && !piecesOf(earlier.shape, TopAbs_SOLID).empty())
                earlier.shape = BRepAlgoAPI_Cut(earlier.shape, shape).Shape();
        shapes.push_back({part.name, shape, part.material.name != Material().name});
    }
    for (const Shape& slot : project.groundSlots)
        shapes.push_back({"slot", buildShape(slot)});
    std::erase_if(shapes, [](const NamedShape& own) { return !own.isWritten || facesOf(own.shape).empty(); });
    if (shapes.empty())
        throw InputError(Message(FW_TR("There is nothing to export. Add a part.")), "parts");
    return shapes;
}

std::string withNames(const std::string& file, const std::map<std::string, std::string>& namesByStandIn) {
    std::string text;
    std::size_t done = 0;
    for (std::size_t start = 0; (start = file.find("@part", done)) != std::string::npos;) {
        const std::size_t end = file.find('@', start + 1) + 1;
        text += file.substr(done, start - done) + namesByStandIn.at(file.substr(start, end - start));
        done = end;
    }
    return text + file.substr(done);
}

} // namespace

void writeStepFile(const Project& project, const std::filesystem::path& file) {
    guardKernel("parts", [&] {
        const std::vector<NamedShape> shapes = shapesOf(project);
        ::Message::DefaultMessenger()->ChangePrinters().Clear();
        STEPControl_Writer writer;
        Interface_Static::SetCVal("write.step.unit", "MM");
        writer.Model(true);
        bool sound = true;
        // The writer would double an escape's backslashes and break a long name's line, so it gets stand-ins.
        std::map<std::string, std::string> names;
        for (const NamedShape& own : shapes) {
            const std::string standIn = "@part" + std::to_string(names.size()) + "@";
            names[standIn] = stepText(own.name);
            const int known = writer.Model()->NbEntities();
            sound = sound && writer.Transfer(own.shape, STEPControl_AsIs) == IFSelect_RetDone;
            // The writer's own way to name a product appends a number.
            for (int entity = known + 1; entity <= writer.Model()->NbEntities(); ++entity)
                if (const auto product = Handle(StepBasic_Product)::DownCast(writer.Model()->Value(entity))) {
                    const Handle(TCollection_HAsciiString) name = new TCollection_HAsciiString(standIn.c_str());
                    product->SetId(name);
                    product->SetName(name);
                }
        }
        replaceFile(file, [&](const std::filesystem::path& partial) {
            if (!sound || writer.Write(partial.c_str()) != IFSelect_RetDone)
                throw Error(
                    Message(FW_TR("Cannot write %1. Check the folder's permissions and free space."), file.string()));
            writeFile(partial, withNames(readFile(partial), names));
        });
    });
}

} // namespace fw
