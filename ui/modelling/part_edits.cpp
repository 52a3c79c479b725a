#include "ui/modelling/part_edits.h"

#include "base/containers.h"
#include "model/analysis/shape_extent.h"
#include "ui/document/attachments.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

void addOperand(Json& part, const char* type, Json operand, const std::string& name) {
    Json& shape = part["shape"];
    if (typeOf(shape) != type) {
        shape["name"] = shape.value("name", part["name"]);
        shape = {{"type", type}, {"of", Json::array({shape})}};
    }
    std::string free = name;
    for (int number = 2; std::any_of(shape["of"].begin(), shape["of"].end(),
                                     [&](const Json& own) { return own.value("name", "") == free; });
         ++number)
        free = name + std::to_string(number);
    operand["name"] = free;
    shape["of"].push_back(std::move(operand));
}

/// For each of `count` less one places, a copy of each part within the shape that `placing` gives.
std::vector<int> addCopies(Json& project, const std::vector<int>& parts, int count,
                           const std::function<Json(int)>& placing) {
    std::vector<int> ordered = parts;
    // Later parts displace earlier ones, among the copies too.
    std::ranges::sort(ordered);
    std::vector<int> copies;
    for (int place = 1; place < count; ++place) {
        for (const int part : ordered) {
            Json copy = project["parts"][part];
            copy["shape"] = placing(place);
            copy["shape"]["shape"] = {{"type", "part"}, {"part", copy["name"]}};
            copies.push_back(addEntry(project, "parts", copy["name"], copy).index());
        }
    }
    return copies;
}

Json directionAlong(int axis) {
    return {axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0};
}

} // namespace

Item combineParts(Json& project, const std::vector<int>& parts, Boolean kind) {
    const Json before = project;
    const char* type = kind == Boolean::Union ? "union" : kind == Boolean::Difference ? "difference" : "intersection";
    std::vector<Json> shapes;
    for (const int part : parts) {
        Json& shape = shapes.emplace_back(before["parts"][part]["shape"]);
        if (std::holds_alternative<Wire>(unplaced(readShapeIn(before, shape)).form))
            throw InputError(Message(FW_TR("A wire can be moved, rotated, mirrored and scaled, but not combined or "
                                           "swept. Make it a part of its own; wires that touch are joined anyway.")),
                             itemPath("parts", part));
        for (const int other : parts)
            detach(shape, shapeSchema(), before, nameOf(before, {"parts", other}));
    }
    const std::vector others(parts.begin() + 1, parts.end());
    removeParts(project, others);
    const int first =
        parts[0] - static_cast<int>(std::ranges::count_if(others, [&](int own) { return own < parts[0]; }));
    project["parts"][first]["shape"] = shapes[0];
    for (int index = 1; index < countOf(parts); ++index)
        addOperand(project["parts"][first], type, shapes[index], nameOf(before, {"parts", parts[index]}));
    return {"parts", first};
}

void cutFromPart(Json& project, int part, Json shape, const std::string& name) {
    addOperand(project["parts"][part], "difference", std::move(shape), name);
}

void removeParts(Json& project, std::vector<int> parts) {
    std::ranges::sort(parts, std::greater());
    for (const int part : parts)
        removeEntry(project, {"parts", part});
}

std::vector<int> mirrorParts(Json& project, const std::vector<int>& parts, int axis) {
    return addCopies(project, parts, 2, [&](int) {
        return Json{{"type", "mirror"}, {"normal", directionAlong(axis)}};
    });
}

std::vector<int> repeatInRow(Json& project, const std::vector<int>& parts, int count, const Json& step) {
    if (Values(project).pointOf(step) == Vec3())
        throw InputError(Message(FW_TR("The copies would lie on each other. Give them a step.")));
    return addCopies(project, parts, count, [&](int place) {
        return Json{{"type", "move"},
                    {"by", {timesFactor(step[0], place), timesFactor(step[1], place), timesFactor(step[2], place)}}};
    });
}

std::vector<int> repeatInRing(Json& project, const std::vector<int>& parts, int count, const Json& centre, int axis) {
    Values(project).pointOf(centre);
    return addCopies(project, parts, count, [&](int place) {
        return Json{{"type", "rotate"},
                    {"angle", timesFactor(360.0 / count, place)},
                    {"axis", directionAlong(axis)},
                    {"center", centre}};
    });
}

} // namespace fw
