#include "fabrication/metal_stack.h"

#include "base/containers.h"
#include "base/text.h"
#include "geometry/shape_builder.h"
#include "model/stackup.h"

#include <BRepAdaptor_Surface.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <gp_Cylinder.hxx>

#include <set>

namespace fw {
namespace {

/// Six ounces to the square foot, the heaviest copper that is commonly etched.
constexpr double thickestCopper = 0.21e-3;

bool isFoil(const Heights& heights) {
    return heights.thickness() <= thickestCopper;
}

/// Copper in its place would be a short circuit.
bool isResistive(const Material& material) {
    Material bulk;
    bulk.conductivity = material.conductivity;
    return material.sheetResistance > 0 || (material.isMetal() && !bulk.isMetal());
}

bool isLikeCopper(const Material& material) {
    return material.isMetal() && !isResistive(material);
}

/// The good conductor whose surface a face is, or none.
int conductorOf(const Project& project, const FaceOwners& owners) {
    if (owners.terminal != none)
        return none;
    for (const int part : {owners.sheetPart, owners.frontPart, owners.backPart})
        if (isLikeCopper(materialOf(project, part)))
            return part;
    return none;
}

std::optional<Pin> pinOfWire(const Wire& wire, int part) {
    Bounds bounds;
    for (const Arc& piece : wire.pieces)
        for (const double t : {0.0, 0.5, 1.0})
            bounds.add(piece.at(t));
    if (distanceInPlan(bounds.low, bounds.high) > samePlace)
        return std::nullopt;
    return Pin{part, {bounds.low.x, bounds.low.y, 0}, wire.radius, {bounds.low.z, bounds.high.z}};
}

class MetalSorter {
public:
    MetalSorter(const Project& project, const Arrangement& arrangement)
        : m_project(project), m_environment(project.environment()) {
        for (const auto& [shape, owners] : arrangement.faces) {
            const int part = conductorOf(project, owners);
            if (part == none && owners.terminal == none)
                continue;
            const bool isSheet = part == owners.sheetPart || part == none;
            const bool isBehind = isSheet || part == owners.backPart;
            const Bounds bounds = boundsOf(shape);
            const TopoDS_Face outwards = isBehind ? shape : TopoDS::Face(shape.Reversed());
            const int outside = isBehind ? owners.frontPart : owners.backPart;
            for (const TopoDS_Edge& edge : edgesOf(shape))
                m_facesAtEdge[m_edges.Add(edge)].push_back(countOf(m_faces));
            m_faces.push_back({outwards, part, bounds, isSheet, middleOf(outwards).normal.z > 0,
                               materialOf(project, outside).name != Material().name || isInLayer(bounds)});
        }
    }

    MetalStack run() {
        findPins();
        std::vector<Plate> plates = findPlates();
        noteWhatIsLost(plates);
        if (!m_environment.lowerHalfSpace)
            for (const double z : m_environment.conductorHeights())
                plates.push_back({groundPlanePart, {z, z}, {}});
        std::ranges::stable_sort(plates, std::greater(), [](const Plate& plate) { return plate.heights.high; });
        for (const Plate& plate : plates)
            addToLevels(plate);
        return m_stack;
    }

private:
    /// Of a conductor, or of a port or a load, which has no part and counts as a sheet.
    struct Face {
        TopoDS_Face outwards;
        int part;
        Bounds bounds;
        bool isSheet;
        bool looksUp;
        bool isInDielectric;
        bool isOfPin = false;

        Heights heights() const { return {bounds.low.z, bounds.high.z}; }
    };

    /// Of a dielectric.
    bool isInLayer(const Bounds& bounds) const {
        if (!m_environment.hasLayers() || !Heights{0, m_environment.height()}.holds({bounds.low.z, bounds.high.z}))
            return false;
        const Stackup& stackup = *m_environment.stackup;
        const double z = bounds.centre().z;
        return stackup.sections()[stackup.sectionAt(z)].materialAt(z).name != Material().name;
    }

    std::vector<const Face*> neighboursOf(const Face& face) const {
        std::vector<const Face*> neighbours;
        for (const TopoDS_Edge& edge : edgesOf(face.outwards))
            for (const int other : m_facesAtEdge.at(m_edges.FindIndex(edge)))
                neighbours.push_back(&m_faces[other]);
        return neighbours;
    }

    /// Whether a side stands on a floor, or carries a ceiling, at the height z. The edge of a foil does neither.
    bool endsAtMetal(const Face& side, double z, bool isFloor) const {
        return std::ranges::any_of(m_environment.conductorHeights(),
                                   [&](double plane) { return std::abs(z - plane) < samePlace; }) ||
               std::ranges::any_of(neighboursOf(side), [&](const Face* other) {
                   return isHorizontal(other->bounds) && other->heights().holds(z) &&
                          (other->isSheet || other->looksUp == isFloor);
               });
    }

    bool joinsLayers(const std::vector<const Face*>& sides, const Heights& heights) const {
        return std::ranges::any_of(sides, [&](const Face* side) { return endsAtMetal(*side, heights.low, true); }) &&
               std::ranges::any_of(sides, [&](const Face* side) { return endsAtMetal(*side, heights.high, false); });
    }

    /// If the face is on the outside of an upright cylinder.
    static std::optional<Pin> cylinderOf(const Face& face) {
        const BRepAdaptor_Surface surface(face.outwards);
        if (face.part == none || surface.GetType() != GeomAbs_Cylinder || !isUpright(face.outwards))
            return std::nullopt;
        Pin pin{face.part, fromKernel(surface.Cylinder().Location()), surface.Cylinder().Radius() * kernelUnit,
                face.heights()};
        pin.centre.z = 0;
        const FacePoint middle = middleOf(face.outwards);
        return face.isSheet || dot(middle.normal, middle.position - pin.centre) > 0 ? std::optional(pin) : std::nullopt;
    }

    /// Tells a via from a round plate, and from the rounded end of a track.
    bool isPin(const Pin& cylinder, const std::vector<const Face*>& sides) const {
        // More than the half of a rounded end. Other metal may hide the rest.
        constexpr double leastShareOfSide = 0.6;
        // A buried disc that is flatter than this is a patch.
        constexpr double mostRadiusOverHeight = 5;
        const double height = cylinder.heights.thickness();
        double area = 0;
        for (const Face* side : sides)
            area += areaOf(side->outwards);
        return area > leastShareOfSide * 2 * pi * cylinder.radius * height &&
               (height > cylinder.radius || joinsLayers(sides, cylinder.heights) ||
                (!isFoil(cylinder.heights) && cylinder.radius < mostRadiusOverHeight * height &&
                 std::ranges::any_of(sides, &Face::isInDielectric)));
    }

    void findPins() {
        std::vector<std::pair<Pin, const Face*>> pieces;
        for (const Face& face : m_faces)
            if (const std::optional<Pin> piece = cylinderOf(face))
                pieces.emplace_back(*piece, &face);
        std::ranges::stable_sort(pieces, {}, [](const auto& piece) { return piece.first.heights.low; });
        std::vector<std::pair<Pin, std::vector<const Face*>>> cylinders;
        for (const auto& [piece, face] : pieces) {
            auto whole = std::ranges::find_if(cylinders, [&own = piece](const auto& known) {
                return known.first.part == own.part && length(known.first.centre - own.centre) < samePlace &&
                       std::abs(known.first.radius - own.radius) < samePlace &&
                       known.first.heights.holds(own.heights.low);
            });
            if (whole == cylinders.end())
                whole = cylinders.insert(whole, {piece, {}});
            whole->first.heights.high = std::max(whole->first.heights.high, piece.heights.high);
            whole->second.push_back(face);
        }
        for (const auto& [cylinder, sides] : cylinders) {
            if (!isPin(cylinder, sides))
                continue;
            m_stack.pins.push_back(cylinder);
            // Its sides, its ends and the bore of a tube.
            for (Face& face : m_faces)
                face.isOfPin |= face.part == cylinder.part && cylinder.heights.holds(face.heights()) &&
                                !(face.isSheet && isHorizontal(face.bounds)) && liesOverPin(face.bounds, cylinder);
        }
        for (int part = 0; part < countOf(m_project.parts); ++part)
            if (const std::optional<Wire>& wire = m_project.parts[part].wire;
                wire && isLikeCopper(m_project.parts[part].material))
                if (const std::optional<Pin> pin = pinOfWire(*wire, part))
                    m_stack.pins.push_back(*pin);
    }

    static bool liesOverPin(const Bounds& bounds, const Pin& pin) {
        return std::ranges::all_of(std::array{bounds.low - pin.centre, bounds.high - pin.centre}, [&](const Vec3& off) {
            return std::max(std::abs(off.x), std::abs(off.y)) < pin.radius + samePlace;
        });
    }

    /// How far down the solid reaches whose top the face is.
    double bottomUnder(const Face& top) const {
        double bottom = top.bounds.low.z;
        for (const Face* side : top.isSheet ? std::vector<const Face*>() : neighboursOf(top))
            if (!side->isSheet && !side->isOfPin && side->bounds.low.z < bottom &&
                !joinsLayers({side}, side->heights()))
                bottom = side->bounds.low.z;
        return bottom;
    }

    std::vector<Plate> findPlates() const {
        std::map<std::pair<int, long long>, std::vector<const Face*>> tops;
        for (const Face& face : m_faces)
            if (face.part != none && !face.isOfPin && isHorizontal(face.bounds) && (face.isSheet || face.looksUp))
                tops[{face.part, std::llround(face.bounds.centre().z / samePlace)}].push_back(&face);
        std::vector<Plate> plates;
        for (const auto& [key, faces] : tops) {
            Heights heights{faces[0]->bounds.centre().z, faces[0]->bounds.centre().z};
            std::vector<TopoDS_Face> shapes;
            for (const Face* face : faces) {
                heights.low = std::min(heights.low, bottomUnder(*face));
                shapes.push_back(face->outwards);
            }
            // The top of a post or a wall is no copper layer.
            if (const Footprint footprint(shapes); isFoil(heights) || std::sqrt(footprint.area()) > heights.thickness())
                plates.push_back({key.first, heights, footprint});
        }
        return plates;
    }

    void noteWhatIsLost(const std::vector<Plate>& plates) {
        std::set<int> leftOut;
        std::map<int, double> thicknesses;
        for (const Plate& plate : plates)
            if (!isFoil(plate.heights))
                thicknesses[plate.part] = std::max(thicknesses[plate.part], plate.heights.thickness());
        for (const Face& side : m_faces) {
            if (side.part == none || side.isOfPin || isHorizontal(side.bounds))
                continue;
            const bool isEdgeOfPlate = isFoil(side.heights()) ||
                                       (isUpright(side.outwards) && std::ranges::any_of(plates, [&](const Plate& own) {
                                            return own.part == side.part && own.heights.holds(side.heights());
                                        }));
            if (side.isSheet || !isEdgeOfPlate || joinsLayers({&side}, side.heights()))
                leftOut.insert(side.part);
        }
        for (int index = 0; index < countOf(m_project.parts); ++index) {
            const Part& part = m_project.parts[index];
            if (isResistive(part.material) || (part.wire && !part.material.isMetal()))
                m_stack.warnings.emplace_back(FW_TR("\"%1\" conducts too poorly to be copper, and is left out."),
                                              part.name);
            else if (part.wire && !pinOfWire(*part.wire, index))
                m_stack.warnings.emplace_back(
                    FW_TR("The wire \"%1\" is left out, since only a straight, upright one becomes a hole."),
                    part.name);
            else if (part.material.isMetal() && asPlacedMesh(part.shape))
                m_stack.warnings.emplace_back(
                    FW_TR("\"%1\" is a mesh file, and is left out. Import its CAD or DXF file instead."), part.name);
            else if (leftOut.contains(index))
                m_stack.warnings.emplace_back(
                    FW_TR("\"%1\" has metal that is neither horizontal nor an upright pin. That is left out."),
                    part.name);
            else if (thicknesses.contains(index))
                m_stack.warnings.emplace_back(
                    FW_TR("\"%1\" is %2 thick, which is more than etched copper. The files show its top face."),
                    part.name, formatQuantity(thicknesses[index], "m", 3));
        }
    }

    /// Sheets and foils of any thickness that lie on one face of the board make one layer.
    void addToLevels(const Plate& plate) {
        std::vector<MetalLevel>& levels = m_stack.levels;
        const auto takes = [&](const Heights& level) {
            return level.high - plate.heights.high < samePlace ||
                   (isFoil(level) && isFoil(plate.heights) && level.holds(plate.heights.high));
        };
        if (levels.empty() || !takes(levels.back().heights))
            levels.push_back({plate.heights, {}});
        levels.back().heights.low = std::min(levels.back().heights.low, plate.heights.low);
        levels.back().plates.push_back(plate);
    }

    const Project& m_project;
    Environment m_environment;
    std::vector<Face> m_faces;
    TopTools_IndexedMapOfShape m_edges;
    std::map<int, std::vector<int>> m_facesAtEdge;
    MetalStack m_stack;
};

} // namespace

int MetalStack::levelAt(double z) const {
    // From below, since a thick plate may reach down to the next layer.
    for (int level = countOf(levels); level-- > 0;)
        if (levels[level].heights.holds(z))
            return level;
    return none;
}

std::vector<Plate*> MetalStack::planes() {
    std::vector<Plate*> all;
    for (MetalLevel& level : levels)
        for (Plate& plate : level.plates)
            if (plate.part == groundPlanePart)
                all.push_back(&plate);
    return all;
}

MetalStack stackMetal(const Project& project, const Arrangement& arrangement) {
    return MetalSorter(project, arrangement).run();
}

std::vector<TopoDS_Edge> contactEdges(const Project& project, const Arrangement& arrangement, const Contact& contact) {
    std::array<TopTools_IndexedMapOfShape, 2> edges;
    for (const auto& [shape, owners] : arrangement.faces)
        for (const int side : {0, 1})
            if (conductorOf(project, owners) == contact.parts[side])
                for (const TopoDS_Edge& edge : edgesOf(shape))
                    edges[side].Add(edge);
    const auto liesInGroundPlane = [](const Bounds& bounds) {
        return isHorizontal(bounds) && std::abs(bounds.low.z) < samePlace;
    };
    std::vector<TopoDS_Edge> shared;
    for (int number = 1; number <= edges[1].Extent(); ++number)
        if (const TopoDS_Shape& edge = edges[1](number);
            contact.parts[0] == groundPlanePart ? liesInGroundPlane(boundsOf(edge)) : edges[0].Contains(edge))
            shared.push_back(TopoDS::Edge(edge));
    return shared;
}

} // namespace fw
