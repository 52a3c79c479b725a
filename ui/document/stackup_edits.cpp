#include "ui/document/stackup_edits.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "design/board_json.h"
#include "model/io/project_reader.h"
#include "model/schema/expression.h"
#include "ui/document/project_edits.h"

#include <QStringList>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// Of the stack-up's height. Closer heights differ only by rounding.
constexpr double sameFaceShare = 1e-7;

/// The layers of one state of a project, in its units.
class FaceHeights {
public:
    /// Throws InputError.
    explicit FaceHeights(const Json& project)
        : m_evaluator(makeEvaluator(project)), m_layers(project["background"].value("layers", Json::array())) {
        for (const Json& layer : m_layers) {
            const double thickness = valueOf(layer["thickness"]);
            if (!(thickness > 0))
                throw InputError(
                    Message(FW_TR("The layer of \"%1\" has no thickness. Give it one above zero, or remove it."),
                            layer["material"].get<std::string>()));
            m_faces.push_back(m_faces.back() + thickness);
        }
    }

    double valueOf(const Json& length) {
        return length.is_number() ? length.get<double>() : m_evaluator.evaluateAs(Quantity::Length, length, "");
    }
    double at(int face) const { return m_faces.at(face); }
    Json expressionOf(int face) const { return faceHeight(m_layers, face); }
    double tolerance() const { return sameFaceShare * m_faces.back(); }
    /// -1 below them all.
    int faceUnder(double z) const {
        return static_cast<int>(std::ranges::upper_bound(m_faces, z + tolerance()) - m_faces.begin()) - 1;
    }

private:
    Evaluator m_evaluator;
    Json m_layers;
    std::vector<double> m_faces{0};
};

std::optional<FaceHeights> facesIfValid(const Json& project) {
    try {
        return FaceHeights(project);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// Sorted, since layers that have changed places leave their sum in the old order.
QStringList summandsOf(const Json& length) {
    QStringList terms =
        QString::fromStdString(length.is_string() ? length.get<std::string>() : length.dump()).remove(' ').split('+');
    terms.sort();
    return terms;
}

/// Keeps a height as far above the face under it as it was, and as much of its expression as it can.
void ride(Json& z, FaceHeights& was, FaceHeights& now, const std::function<int(int)>& newFace) {
    const double old = was.valueOf(z);
    const int face = was.faceUnder(old);
    if (face < 0)
        return;
    const double tolerance = std::max(was.tolerance(), now.tolerance());
    const double above = old - was.at(face);
    const double rise = now.at(newFace(face)) + above - now.valueOf(z);
    const bool isOnFace = std::abs(above) <= tolerance;
    if (std::abs(rise) <= tolerance)
        return;
    const Json oldBase = was.expressionOf(face);
    const Json base = now.expressionOf(newFace(face));
    const std::string prefix = oldBase.is_string() ? oldBase.get<std::string>() + " + " : "";
    if (isOnFace && (z.is_number() || summandsOf(z) == summandsOf(oldBase)))
        z = base;
    else if (z.is_string() && !prefix.empty() && z.get<std::string>().starts_with(prefix)) {
        const std::string rest = z.get<std::string>().substr(prefix.size());
        z = sumOf(base, parseNumber(rest) ? Json(parseNumber(rest).value_or(0)) : Json(rest));
    } else if (isOnFace || now.valueOf(z) == old)
        z = sumOf(z, rise);
}

void moveRiders(const Json& before, Json& project, Riders riders, const std::function<int(int)>& newFace) {
    std::optional<FaceHeights> was = facesIfValid(before);
    std::optional<FaceHeights> now = facesIfValid(project);
    if (!was || !now)
        return;
    const auto move = [&](Json& z) {
        try {
            ride(z, *was, *now, newFace);
        } catch (const InputError&) {
            // A wrong expression stays as it is, and is explained at its field.
        }
    };
    const auto moveAll = [&](Json& parent, const char* list) {
        if (parent.contains(list))
            for (Json& item : parent[list])
                forEachHeight(item, move);
    };
    moveAll(project["background"], "planes");
    if (project["background"].contains("planes"))
        for (Json& plane : project["background"]["planes"])
            moveAll(plane, "slots");
    if (riders == Riders::PlanesAndParts)
        for (const char* list : {"parts", "ports", "loads"})
            moveAll(project, list);
}

void putSlotsIntoPlane(Json& plane) {
    if (plane.contains("slots"))
        for (Json& slot : plane["slots"])
            forEachHeight(slot, [&](Json& z) { z = plane["z"]; });
}

} // namespace

void insertLayer(Json& project, int face, const std::string& material, const Json& thickness, Riders riders) {
    adoptMaterial(project, material);
    const Json before = project;
    Json layers = project["background"].value("layers", Json::array());
    layers.insert(layers.begin() + face, Json{{"material", material}, {"thickness", thickness}});
    project["background"]["layers"] = layers;
    moveRiders(before, project, riders, [face](int old) { return old > face ? old + 1 : old; });
}

void removeLayer(Json& project, int layer, Riders riders) {
    const Json before = project;
    project["background"]["layers"].erase(layer);
    moveRiders(before, project, riders, [layer](int old) { return old > layer ? old - 1 : old; });
}

void swapLayers(Json& project, int lower, Riders riders) {
    const Json before = project;
    Json& layers = project["background"]["layers"];
    std::swap(layers[lower], layers[lower + 1]);
    moveRiders(before, project, riders, std::identity());
}

void followHeights(const Json& before, Json& project, Riders riders) {
    if (facesIfValid(before)) {
        [[maybe_unused]] const FaceHeights trial(project);
    }
    const Json planes = before["background"].value("planes", Json::array());
    for (int index = 0; index < countOf(planes); ++index)
        if (Json& plane = project["background"]["planes"][index]; plane["z"] != planes[index]["z"])
            putSlotsIntoPlane(plane);
    moveRiders(before, project, riders, std::identity());
}

std::string thicknessVariable(const Json& project, int layer) {
    const Json& thickness = project["background"]["layers"][layer]["thickness"];
    const bool isVariable =
        thickness.is_string() &&
        project.value("variables", Json::object()).value(thickness.get<std::string>(), Json()).is_number();
    return isVariable ? thickness.get<std::string>() : "";
}

int addPlane(Json& project, int face) {
    Json& background = project["background"];
    const Json plane{{"z", faceHeight(background.value("layers", Json::array()), face)}};
    background["planes"].push_back(plane);
    return countOf(background["planes"]) - 1;
}

void addSlot(Json& project, int plane) {
    const SchemaNode schema =
        SchemaNode::root().member("background").alternative("stackup").member("planes").item(0).member("slots").item(0);
    Json& own = project["background"]["planes"][plane];
    Json slot = newValue(schema, unitsOf(project));
    forEachHeight(slot, [&](Json& z) { z = own["z"]; });
    own["slots"].push_back(slot);
}

} // namespace fw
