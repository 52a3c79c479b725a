#include "model/io/project_reader.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "model/analysis/conflicts.h"
#include "model/analysis/model_repair.h"
#include "model/analysis/waveguide.h"
#include "model/io/background_reader.h"
#include "model/io/material_reader.h"
#include "model/io/part_references.h"
#include "model/io/project_json.h"
#include "model/io/shape_reader.h"
#include "model/io/study_reader.h"
#include "model/io/tuning_reader.h"
#include "model/io/wire_reader.h"
#include "model/line_feed.h"
#include "model/schema/schema_check.h"

#include <nlohmann/json.hpp>

#include <set>

namespace fw {
namespace {

void checkNamesDiffer(const Json& project, std::initializer_list<const char*> lists) {
    std::set<std::string> names;
    for (const char* list : lists)
        for (std::size_t i = 0; i < project[list].size(); ++i)
            if (const std::string name = project[list][i]["name"]; !names.insert(name).second)
                throw InputError(Message(FW_TR("The name \"%1\" is used twice. Rename one."), name),
                                 keyPath(itemPath(list, i), "name"));
}

MeshSettings readMeshSettings(const Json& json, MeshSettings settings) {
    settings.refinement *= json.value("refinement", 1.0);
    if (json.contains("size"))
        settings.size = json["size"].get<double>();
    if (json.contains("curvature_angle"))
        settings.curvatureAngle = json["curvature_angle"].get<double>();
    if (json.contains("edge_layers"))
        settings.edgeLayers = json["edge_layers"].get<int>();
    return settings;
}

WireRules readWireRules(const Json& json, const std::string& item, const Project& project) {
    WireRules rules{json.value("segments", 0), json.value("clear_of_ground", false)};
    for (const Json& name : json.value("series_materials", Json::array()))
        rules.seriesMaterials.push_back(findMaterial(project.materials, name, keyPath(item, "series_materials")));
    return rules;
}

void checkWireConducts(const Material& material, const std::string& item) {
    // In S/m, as the message says. The thin-wire model has a conduction current only.
    constexpr int leastWireConductivity = 10;
    if (material.conductivity < leastWireConductivity && !material.isMetal())
        throw InputError(
            Message(FW_TR("A wire must conduct at least 10 S/m. Use \"pec\", or give \"%1\" a conductivity."),
                    material.name),
            item);
}

Part readPart(const Json& json, const std::string& item, const Project& project, const std::filesystem::path& folder) {
    Part part{json["name"], findMaterial(project.materials, json["material"], keyPath(item, "material")),
              readShape(json["shape"], keyPath(item, "shape"), folder), readMeshSettings(json["mesh"], project.mesh),
              json["hidden"]};
    part.wire = asWire(part.shape);
    if (!part.wire)
        return part;
    checkWireConducts(part.material, keyPath(item, "material"));
    part.wireRules = readWireRules(json.value("wire", Json::object()), keyPath(item, "wire"), project);
    for (const Material& material : part.wireRules.seriesMaterials)
        checkWireConducts(material, keyPath(item, "wire.series_materials"));
    return part;
}

Gap readGap(const Json& json, const std::string& item) {
    const auto [from, to] = readEnds(json, item);
    Gap gap{from, to, json["width"]};
    if (json.contains("across")) {
        gap.across = readDirection(json, "across", item);
        // Of the angle to the gap. Any closer, and the two directions hardly span a plane.
        constexpr double leastSine = 1e-3;
        if (length(cross(*gap.across, normalized(to - from))) < leastSine)
            throw InputError(Message(FW_TR("This direction runs along the gap. It must run across it.")),
                             keyPath(item, "across"));
    }
    return gap;
}

Contact readContact(const Json& json, const std::string& item, const Project& project) {
    Contact contact{{}, item, optionalValue<double>(json, "gap")};
    for (const int side : {0, 1}) {
        const std::string name = json["between"][side];
        const auto part = std::ranges::find(project.parts, name, &Part::name);
        if (part != project.parts.end() && part->material.isMetal())
            contact.parts[side] = static_cast<int>(part - project.parts.begin());
        else if (side == 0 && !project.environment().conductorHeights().empty() &&
                 name == project.conductorName(groundPlanePart))
            contact.parts[side] = groundPlanePart;
        else
            throw InputError(
                Message(FW_TR("There is no conducting part \"%1\". Name one; only the first may be the ground plane."),
                        name),
                keyPath(item, "between"));
    }
    if (contact.parts[0] == contact.parts[1])
        throw InputError(Message(FW_TR("Name two different parts.")), keyPath(item, "between"));
    return contact;
}

/// Its place is the gap down to the nearest infinite conductor, or else just a mark. The gaps that feed it are found in
/// the geometry.
Terminal readLinePort(const Json& json, const std::string& item, const Project& project, const Circuit& termination) {
    FeedLine line{readPoint(json["position"]), readDirection(json, "direction", item), json["width"], json["length"]};
    const Environment environment = project.environment();
    if (json["type"] == "line")
        line.feed = std::make_shared<LineFeed>(LineFeed{optionalValue<bool>(json, "coplanar_ground")});
    if (line.start.z <= 0 &&
        (line.feed ? environment.isSolidBelow() : !environment.stackup || environment.hasGroundPlane))
        throw InputError(Message(FW_TR("Must be greater than %1, but is %2."), 0, line.start.z),
                         itemPath(keyPath(item, "position"), 2));
    // Allows for the rounding of a direction that is given by sines and cosines, and of a sum of thicknesses.
    constexpr double rounding = 1e-9;
    if (std::abs(line.direction.z) > rounding)
        throw InputError(Message(FW_TR("A port's line is horizontal. Make the z of this direction 0.")),
                         keyPath(item, "direction"));
    double ground = line.start.z - line.width;
    for (const double z : environment.conductorHeights()) {
        if (std::abs(line.start.z - z) < rounding * line.width) {
            if (!line.feed)
                throw InputError(Message(FW_TR("The line of \"%1\" lies in an infinite plane. For a coplanar line, "
                                               "give the port the type \"line\"."),
                                         json["name"].get<std::string>()),
                                 keyPath(item, "position"));
            line.start.z = z;
        }
        ground = z < line.start.z ? z : ground;
    }
    return {json["name"],
            Gap{{line.start.x, line.start.y, ground}, line.start, line.width, perpendicularTo(line.direction)},
            termination, item, line};
}

GuideAperture readGuide(const Json& json, const std::string& item) {
    GuideSize size{};
    if (json.contains("size"))
        size = standardGuide(json["size"], keyPath(item, "size"));
    GuideAperture guide{readPoint(json["position"]),     readDirection(json, "direction", item), {},
                        json.value("width", size.width), json.value("height", size.height),      json["eps_r"]};
    if (guide.height == 0 || guide.width <= guide.height)
        throw InputError(Message(FW_TR("Give the waveguide a standard size, or a width and a smaller height.")), item);
    const Vec3 across =
        json.contains("across") ? readDirection(json, "across", item) : perpendicularTo(guide.direction);
    // A right angle, to the digits that a direction is typed with.
    constexpr double mostCosine = 1e-6;
    if (std::abs(dot(across, guide.direction)) > mostCosine)
        throw InputError(Message(FW_TR("The broad side must be at right angles to the direction.")),
                         keyPath(item, "across"));
    guide.across = across;
    // So that a straight guide's two ends agree in sign. No axis or diagonal is at right angles to this direction.
    constexpr Vec3 skew{1, 1.01, 1.02};
    if (dot(guide.polarisation(), skew) < 0)
        guide.across = -across;
    return guide;
}

Terminal readPort(const Json& json, const std::string& item, const Project& project) {
    const Circuit termination{.resistance = json.value("impedance", 50.0)};
    if (json["type"] == "waveguide")
        return {json["name"], readGuide(json, item), termination, item};
    if (json["type"] == "contact")
        return {json["name"], readContact(json, item, project), termination, item};
    if (json["type"] == "wire")
        return {json["name"], readWireGap(json, item, project), termination, item};
    if (json["type"] == "lumped")
        return {json["name"], readGap(json, item), termination, item};
    if (json["type"] == "microstrip" || json["type"] == "line")
        return readLinePort(json, item, project, termination);
    const CoaxAperture aperture{readPoint(json["position"]), readDirection(json, "direction", item),
                                json["inner_radius"], json["outer_radius"], json["eps_r"]};
    if (aperture.outerRadius <= aperture.innerRadius)
        throw InputError(Message(FW_TR("The outer radius must be greater than the inner radius.")),
                         keyPath(item, "outer_radius"));
    return {json["name"], aperture, termination, item};
}

Terminal readLoad(const Json& json, const std::string& item, const Project& project, const Json& lines) {
    Circuit circuit{json["circuit"] == "parallel", optionalValue<double>(json, "resistance"),
                    optionalValue<double>(json, "inductance"), optionalValue<double>(json, "capacitance"),
                    optionalValue<double>(json, "reactance")};
    if (!circuit.resistance && !circuit.inductance && !circuit.capacitance && !circuit.reactance) {
        if (std::ranges::none_of(lines, [&](const Json& line) {
                return line["ends"][0] == json["name"] || line["ends"][1] == json["name"];
            }))
            throw InputError(Message(FW_TR("The load is empty. Give it a resistance, an inductance or a capacitance.")),
                             item);
        // The end of a line is open but for that line.
        circuit.parallel = true;
    }
    if (json["type"] == "wire")
        return {json["name"], readWireGap(json, item, project), circuit, item};
    if (json["type"] == "contact")
        return {json["name"], readContact(json, item, project), circuit, item};
    return {json["name"], readGap(json, item), circuit, item};
}

PlaneWave readPlaneWave(const Json& json, const std::string& item, const Project& project) {
    checkWaveCanArrive(json["theta"], project, keyPath(item, "theta"));
    return {json["name"],
            json["theta"],
            json["phi"],
            json["polarization"] == "phi" ? Polarisation::Phi : Polarisation::Theta,
            json.value("tilt", 0.0),
            json.value("ellipticity", 0.0)};
}

PortMix readMix(const Json& json, const std::string& item, const Project& project) {
    PortMix mix{json["name"], std::vector<Complex>(project.portCount), json["drive"] == "voltages"};
    const Json& feeds = json["feeds"];
    if (feeds.empty())
        std::ranges::fill(mix.waves, 1);
    for (std::size_t i = 0; i < feeds.size(); ++i) {
        const std::string name = feeds[i]["port"];
        const auto port = std::ranges::find(project.terminals, name, &Terminal::name) - project.terminals.begin();
        if (port >= project.portCount)
            throw InputError(Message(FW_TR("There is no port \"%1\"."), name),
                             keyPath(itemPath(keyPath(item, "feeds"), i), "port"));
        mix.waves[port] += std::polar(feeds[i]["amplitude"].get<double>(), feeds[i]["phase"].get<double>());
        if (feeds[i].value("current", false) && !mix.holdsVoltages)
            throw InputError(Message(FW_TR("A current source needs a mix with the drive \"voltages\". Choose that.")),
                             keyPath(itemPath(keyPath(item, "feeds"), i), "current"));
        if (feeds[i].value("current", false))
            mix.currentSources.push_back(static_cast<int>(port));
    }
    if (std::ranges::count(mix.waves, 0.0) == project.portCount)
        throw InputError(Message(FW_TR("The mix drives no port. Add one, or raise an amplitude.")), item);
    return mix;
}

/// With a hash of each file's contents in place of its name.
Json withFileContents(Json json, const SchemaNode& node, const std::filesystem::path& folder) {
    forEachValue(json, node, [&](Json& value, const SchemaNode& schema) {
        if (schema.text("x-refers-to") != "file")
            return;
        const std::filesystem::path file = importPath(value, folder);
        std::error_code ignored;
        value = is_regular_file(file, ignored) ? hashOf(readFile(file)) : "";
    });
    return json;
}

/// All that results depend on but the study: the resolved project without what only the eye sees.
std::string describeModel(Json json, const std::filesystem::path& folder) {
    for (const char* key :
         {"$schema", "title", "description", "view", "units", "variables", "studies", "tuning", "lesson", "matching"})
        json.erase(key);
    Json& excitations = json["excitations"];
    excitations.erase(std::remove_if(excitations.begin(), excitations.end(),
                                     [](const Json& own) { return own["type"] == "port_mix"; }),
                      excitations.end());
    Json used = Json::array();
    for (Json& part : json["parts"]) {
        part.erase("hidden");
        used.push_back(json["materials"].value(part["material"], Json()));
        for (const Json& name : part.value("wire", Json::object()).value("series_materials", Json::array()))
            used.push_back(json["materials"].value(name.get<std::string>(), Json()));
    }
    forEachValue(json["background"], SchemaNode::root().member("background"),
                 [&](Json& value, const SchemaNode& schema) {
                     if (schema.text("x-refers-to") == "material")
                         used.push_back(json["materials"].value(value.get<std::string>(), Json()));
                 });
    json["materials"] = used;
    json["parts"] = withFileContents(json["parts"], SchemaNode::root().member("parts"), folder);
    json["background"] = withFileContents(json["background"], SchemaNode::root().member("background"), folder);
    return json.dump();
}

} // namespace

// Units and variables come first, since every other number may depend on them.
Evaluator makeEvaluator(const Json& document, const VariableOverrides& overrides) {
    if (!document.is_object() || !document.contains("format"))
        throw InputError(
            Message(FW_TR("This is not a Fieldwright project, which starts with {\"format\": \"fieldwright/1\".")));
    const SchemaNode schema = SchemaNode::root();
    resolveAgainstSchema(document["format"], schema.member("format"), nullptr, "format");
    const Json units =
        resolveAgainstSchema(document.value("units", Json::object()), schema.member("units"), nullptr, "units");

    std::map<std::string, std::string> variables;
    std::vector<std::string> names;
    if (document.contains("variables") && document["variables"].is_object()) {
        for (const auto& entry : document["variables"].items()) {
            variables[entry.key()] =
                entry.value().is_string() ? entry.value().get<std::string>() : entry.value().dump();
            names.push_back(entry.key());
        }
    }
    for (const auto& [name, expression] : overrides) {
        if (!variables.contains(name))
            throw InputError(Message(FW_TR("There is no variable \"%1\" to set. The project has: %2."), name,
                                     names.empty() ? "-" : joined(names)),
                             "variables");
        variables[name] = expression;
    }
    Evaluator evaluator({units["length"], units["frequency"], units["time"]}, variables);
    evaluator.setMeasurer(measurerOf(document));
    return evaluator;
}

Project parseProjectWithConflicts(const std::string& text, const std::filesystem::path& folder,
                                  const VariableOverrides& overrides) {
    const Json document = parseProjectJson(text);
    Evaluator evaluator = makeEvaluator(document, overrides);
    const Json json = [&] {
        Json resolved = resolveAgainstSchema(document, SchemaNode::root(), &evaluator, "");
        checkNamesDiffer(resolved, {"parts"});
        inlineParts(resolved);
        return resolved;
    }();
    checkNamesDiffer(json, {"ports", "loads", "excitations"});
    checkNamesDiffer(json, {"lines"});
    checkNamesDiffer(json, {"studies"});

    Project project{json["title"], evaluator.units(), evaluator.values(), readMaterials(json["materials"])};
    readBackground(json["background"], folder, project);
    project.mesh = readMeshSettings(json["mesh"], {});
    project.curvedTriangles = json["mesh"]["curved"];
    project.allowsRepairs = json["mesh"]["repair"];
    project.symmetry = enumerator<SymmetryUse>(json["mesh"]["symmetry"], {"automatic", "always", "never"});
    const auto forEach = [&](const char* list, const auto& read) {
        for (std::size_t i = 0; i < json[list].size(); ++i)
            read(json[list][i], itemPath(list, i));
    };
    forEach("parts", [&](const Json& part, const std::string& item) {
        project.parts.push_back(readPart(part, item, project, folder));
    });
    if (project.environment().hasWall)
        project.parts.push_back(readWall(json["background"], project, folder));
    forEach("ports", [&](const Json& port, const std::string& item) {
        project.terminals.push_back(readPort(port, item, project));
    });
    project.portCount = countOf(project.terminals);
    forEach("loads", [&](const Json& load, const std::string& item) {
        project.terminals.push_back(readLoad(load, item, project, json["lines"]));
    });
    forEach("lines", [&](const Json& line, const std::string& item) {
        project.lines.push_back(readTransmissionLine(line, item, project));
    });
    forEach("insulations", [&](const Json& contact, const std::string& item) {
        project.insulations.push_back(readContact(contact, item, project));
    });
    forEach("excitations", [&](const Json& excitation, const std::string& item) {
        if (excitation["type"] == "port_mix")
            return project.mixes.push_back(readMix(excitation, item, project));
        project.planeWaves.push_back(readPlaneWave(excitation, item, project));
        project.waveItems.push_back(item);
    });
    const std::string model = describeModel(json, folder);
    forEach("studies", [&](const Json& study, const std::string& item) {
        project.studies.push_back(readStudy(study, item, project, folder, project.repairs));
        // Strips, stacks and guides have materials of their own, and a scan takes the first mix.
        const Json more{study.contains("scheme") ? json["materials"]
                                                 : json["materials"].value(study.value("material", ""), Json()),
                        json["excitations"]};
        project.studies.back().fingerprint =
            hashOf(model + (project.studies.back().makesExhibit() ? more.dump() : "") +
                   withFileContents(study, SchemaNode::root().member("studies").item(0), folder).dump());
    });
    repairModel(project);
    // Whether metal is foil depends on the other studies too.
    for (Study& study : project.studies)
        for (const Message& repair : project.repairs)
            study.fingerprint = hashOf(study.fingerprint + repair.text());
    project.tuning = readTuning(json["tuning"], project);
    if (json.contains("lesson"))
        project.lesson = readLesson(json["lesson"], project);
    return project;
}

Project parseProject(const std::string& text, const std::filesystem::path& folder, const VariableOverrides& overrides) {
    Project project = parseProjectWithConflicts(text, folder, overrides);
    if (const std::vector<InputError> conflicts = conflictsOf(project, RefusalStage::Reading); !conflicts.empty())
        throw InputError(conflicts.front());
    return project;
}

Project readProject(const std::filesystem::path& file, const VariableOverrides& overrides) {
    return parseProject(readTextFile(file, largestProjectFile), file.parent_path(), overrides);
}

} // namespace fw
