#include "geometry/arrangement.h"

#include "base/containers.h"
#include "base/text.h"
#include "geometry/curved_apertures.h"
#include "geometry/facets.h"
#include "geometry/foil_sheets.h"
#include "geometry/kernel.h"
#include "geometry/level_cuts.h"
#include "geometry/line_feeds.h"
#include "geometry/primitives.h"
#include "geometry/shape_builder.h"
#include "geometry/terminal_faces.h"
#include "model/analysis/levels.h"
#include "model/stackup.h"

#include <BOPAlgo_Builder.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <set>
#include <utility>

namespace fw {
namespace {

/// A fuzzy operation can loosen tolerances where it had nothing to close.
bool fusesAlikeWhenExact(const TopoDS_Shape& arguments, const TopoDS_Shape& fused) {
    BOPAlgo_Builder exact;
    for (TopoDS_Iterator argument(arguments); argument.More(); argument.Next())
        exact.AddArgument(argument.Value());
    exact.Perform();
    return !exact.HasErrors() &&
           std::ranges::all_of(std::array{TopAbs_VERTEX, TopAbs_EDGE, TopAbs_FACE}, [&](TopAbs_ShapeEnum kind) {
               return piecesOf(exact.Shape(), kind).size() == piecesOf(fused, kind).size();
           });
}

std::vector<TopoDS_Face> buildSlot(const Shape& form, double z) {
    std::vector<TopoDS_Face> faces = asPlacedMesh(form) ? std::vector<TopoDS_Face>() : facesOf(buildShape(form));
    if (faces.empty() ||
        !std::ranges::all_of(faces, [&](const TopoDS_Face& face) { return liesAtHeight(face, z, kernelTolerance); }))
        throw InputError(
            Message(FW_TR("A slot must be a flat sheet in its plane. Draw it at z = %1."), formatQuantity(z, "m")),
            form.item);
    return faces;
}

std::vector<TopoDS_Shape> buildSlots(const Project& project) {
    const Environment environment = project.environment();
    std::vector<TopoDS_Shape> faces;
    for (const Stackup::Plane& plane : environment.stackup
                                           ? environment.stackup->planes
                                           : std::vector{Stackup::Plane{.z = 0, .slots = project.groundSlots}})
        for (const Shape& slot : plane.slots)
            std::ranges::copy(buildSlot(slot, plane.z), std::back_inserter(faces));
    return faces;
}

TopoDS_Shape buildCavity(const Shape& form) {
    TopoDS_Shape shape = asPlacedMesh(form) ? TopoDS_Shape() : buildShape(form);
    if (shape.IsNull() || std::ranges::count(bodiesOf(shape), TopAbs_FACE, &TopoDS_Shape::ShapeType) > 0)
        throw InputError(Message(FW_TR("A cavity's shape must be a solid, and no mesh file.")), form.item);
    return shape;
}

/// How far the worst corner may lie from its edges and faces.
double loosenessOf(const TopoDS_Shape& shape) {
    return BRep_Tool::MaxTolerance(shape, TopAbs_VERTEX) * kernelUnit;
}

/// A file's rounding may leave its floor a little above or below the ground plane.
TopoDS_Shape setOnGround(const TopoDS_Shape& shape) {
    constexpr double rounding = 1e-6;
    const Bounds bounds = boundsOf(shape);
    const double floor = std::ranges::min(cornersOf(shape), {}, &Vec3::z).z;
    if (floor == 0 || std::abs(floor) > rounding * bounds.diagonal())
        return shape;
    gp_Trsf shift;
    shift.SetTranslation(gp_Vec(0, 0, -floor / kernelUnit));
    return BRepBuilderAPI_Transform(shape, shift, true);
}

/// Where the loss in a ground plane of real metal counts: under the model and round it. Further out its currents are
/// those of a wave, which loses only about R_s / η₀ of its power, a few parts in 100,000 for copper.
TopoDS_Shape makeLossyGround(const Project& project, Bounds model) {
    // The loss under a current at the height h falls as (h / ρ)⁴ or faster.
    constexpr double marginInHeights = 3;
    constexpr double mostMarginInWavelengths = 0.5;
    constexpr double leastMarginOfModel = 0.1;
    for (const Part& part : project.parts)
        for (int piece = 0; part.wire && piece < countOf(part.wire->pieces); ++piece)
            for (const double share : {0.0, 0.5, 1.0})
                model.add(part.wire->pieces[piece].at(share));
    double margin = marginInHeights * model.high.z;
    for (const Study& study : project.studies)
        margin = std::min(margin, mostMarginInWavelengths * speedOfLight / study.highestFrequency());
    margin = std::max(margin, leastMarginOfModel * model.diagonal());
    const Vec3 low = model.low - Vec3{margin, margin, 0};
    const Vec3 high = model.high + Vec3{margin, margin, 0};
    return makePolygon({{{low.x, low.y, 0}, {high.x, low.y, 0}, {high.x, high.y, 0}, {low.x, high.y, 0}}},
                       "background");
}

class Arranger {
public:
    explicit Arranger(const Project& project) : m_project(project), m_levels(project.environment()) {}

    Arrangement run() {
        if (constexpr int mostParts = 2000;
            std::ranges::count_if(m_project.parts, [](const Part& part) { return !part.wire; }) > mostParts)
            throw InputError(
                Message(FW_TR("This has more than %1 entries. Simplify the model, or import it as a file."), mostParts),
                "parts");
        m_slots = buildSlots(m_project);
        for (int part = 0; part < countOf(m_project.parts); ++part)
            addPart(part);
        const FoilSheets foils(m_project, m_result.bounds().diagonal(), m_bodies, m_result.warnings);
        m_result.foilThicknesses = foils.thicknesses();
        for (int terminal = 0; terminal < countOf(m_project.terminals); ++terminal)
            addTerminal(terminal, foils.follower(m_project.terminals[terminal]));
        if (m_project.groundMetal && !m_project.parts.empty() && m_slots.empty())
            addLossyGround();

        const double gapToClose = hairline();
        m_result.interfaceTolerance = interfaceTolerance(gapToClose);
        sliceAtInterfaces();
        fuse(gapToClose);
        // In the parts' order, so that a later solid wins.
        for (const Body& body : m_bodies)
            if (!m_project.parts[body.part].isWall)
                claimFaces(body, m_faces);
        if (m_project.environment().hasWall)
            claimForWall(countOf(m_project.parts) - 1);
        for (const TopoDS_Shape& slot : m_slots)
            for (const TopoDS_Shape& piece : imagesOf(slot))
                placeSlot(numberOf(piece));
        for (const TopoDS_Shape& piece : m_lossyGround.IsNull() ? std::vector<TopoDS_Shape>() : imagesOf(m_lossyGround))
            placeLossyGround(m_faces.at(numberOf(piece)));
        for (const auto& [terminal, face] : m_terminalFaces)
            for (const TopoDS_Shape& piece : imagesOf(face))
                placeTerminal(terminal, numberOf(piece));
        for (const ArrangedFace& face : m_faces)
            keepOrMerge(face);
        return m_result;
    }

private:
    void addPart(int index) {
        const Part& part = m_project.parts[index];
        m_result.partBounds.emplace_back();
        if ((asPlacedMesh(part.shape) && !part.isWall) || part.wire)
            return;
        ImportNotes notes;
        TopoDS_Shape shape = part.isWall ? buildCavity(part.shape) : buildShape(part.shape, notes);
        std::ranges::copy(notes.warnings, std::back_inserter(m_result.warnings));
        if (!m_levels.conductors().empty())
            shape = betweenHeights(hasFacets(part.shape) && m_levels.floor() == 0 ? setOnGround(shape) : shape,
                                   m_levels.floor(), m_levels.ceiling());
        if (shape.IsNull() || facesOf(shape).empty())
            refuseAsBuried(m_project, index);
        m_result.partBounds.back() = boundsOf(shape);
        // A resistive sheet has no inside, so a solid of it stands for its surface.
        const bool isHollow = part.material.sheetResistance > 0 && !part.isWall;
        for (const TopoDS_Shape& body : isHollow ? piecesOf(shape, TopAbs_FACE) : bodiesOf(shape)) {
            if (body.ShapeType() == TopAbs_FACE && !part.material.isMetal())
                throw InputError(
                    Message(
                        part.material.conductivity > 0
                            ? FW_TR("The part \"%1\" is a sheet, and \"%2\" conducts too poorly to go without a "
                                    "\"thickness\". Give the material one.")
                            : FW_TR(
                                  "The part \"%1\" is a sheet or an open surface, so it cannot be made of \"%2\". Use "
                                  "\"pec\", or give it a thickness."),
                        part.name, part.material.name),
                    itemPath("parts", index) + ".material");
            m_bodies.push_back({body, index});
        }
    }

    void addTerminal(int index, const Terminal& terminal) {
        if (std::holds_alternative<Contact>(terminal.place) || std::holds_alternative<WireGap>(terminal.place))
            return;
        if (terminal.line) {
            const LineFeedFaces feed = makeLineFeed(m_project, index, m_bodies, m_slots);
            for (const TopoDS_Shape& face : feed.gaps)
                m_terminalFaces.emplace(index, face);
            if (feed.endSlot)
                m_slots.push_back(facesOf(*feed.endSlot).at(0));
            return;
        }
        std::vector<TopoDS_Shape> sheets;
        for (const Body& body : m_bodies)
            if (body.isSheet())
                sheets.push_back(body.shape);
        const TopoDS_Shape flat = makeTerminalFace(terminal, sheets);
        const std::vector<TopoDS_Face> curved =
            terminal.opening() ? fitToCurvedWall(m_project, terminal, flat, m_bodies) : std::vector<TopoDS_Face>();
        if (curved.empty())
            m_terminalFaces.emplace(index, flat);
        for (const TopoDS_Face& face : curved)
            m_terminalFaces.emplace(index, face);
    }

    void addLossyGround() {
        Bounds model = m_result.bounds();
        for (const auto& entry : m_terminalFaces) {
            const Bounds own = boundsOf(entry.second);
            model.add(own.low);
            model.add(own.high);
        }
        m_lossyGround = facesOf(makeLossyGround(m_project, model)).at(0);
        m_result.lossyGroundBounds = boundsOf(m_lossyGround);
    }

    /// For what repairModel() cannot reach, such as turned or imported shapes. It stays well below every thickness.
    double hairline() const {
        double width = m_project.allowsRepairs ? 2e-6 * m_result.bounds().diagonal() : 0;
        for (const Body& body : m_bodies)
            if (body.shape.ShapeType() == TopAbs_SOLID)
                width = std::min(width, 0.1 * std::abs(volumeOf(body.shape)) / areaOf(body.shape));
        return width;
    }

    double interfaceTolerance(double gapToClose) const {
        // No film may lose more of its thickness.
        constexpr double mostOfStratum = 0.01;
        double tolerance = m_project.environment().stackup ? gapToClose : 0;
        for (const double z : m_levels.interfaces())
            tolerance = std::min(tolerance, mostOfStratum * m_levels.thinnestBeside(z));
        return std::max(tolerance, kernelTolerance);
    }

    void sliceAtInterfaces() {
        const double tolerance = m_result.interfaceTolerance;
        for (const Body& body : std::exchange(m_bodies, {})) {
            const Part& part = m_project.parts[body.part];
            // A hole needs faces in the interfaces at which it opens into vacuum.
            const std::vector<double> heights = part.material.name == Material().name
                                                    ? m_levels.interfaces()
                                                    : heightsThroughFaces(body.shape, m_levels.interfaces(), tolerance);
            for (const TopoDS_Shape& slice : slicesOf(body.shape, heights, tolerance, part.shape.item))
                m_bodies.push_back({slice, body.part});
        }
        for (const auto& [index, shape] : std::exchange(m_terminalFaces, {})) {
            const Terminal& terminal = m_project.terminals[index];
            requireWithinSection(terminal, shape);
            for (const TopoDS_Face& face : facesOf(shape))
                for (const TopoDS_Shape& slice : slicesOf(face, m_levels.interfaces(), tolerance, terminal.item))
                    m_terminalFaces.emplace(index, slice);
        }
    }

    void requireWithinSection(const Terminal& terminal, const TopoDS_Shape& shape) const {
        const std::vector<double> crossed = heightsCrossed(shape, m_levels.conductors(), m_result.interfaceTolerance);
        const double z = crossed.empty() ? boundsOf(shape).centre().z : crossed[0];
        const double margin = crossed.empty() ? -m_result.interfaceTolerance : m_result.interfaceTolerance;
        if (z - margin < m_levels.floor())
            throw InputError(Message(FW_TR("\"%1\" reaches below the ground plane. Move it up."), terminal.name),
                             terminal.item);
        if (z + margin > m_levels.ceiling())
            throw InputError(
                Message(FW_TR("\"%1\" reaches into the conductor above the layers. Move it down."), terminal.name),
                terminal.item);
        if (!crossed.empty())
            throw InputError(Message(FW_TR("\"%1\" crosses the conducting plane at z = %2. Let it end there."),
                                     terminal.name, formatQuantity(z, "m")),
                             terminal.item);
    }

    void fuse(double width) {
        std::vector<TopoDS_Shape> arguments = m_slots;
        if (!m_lossyGround.IsNull())
            arguments.push_back(m_lossyGround);
        for (const auto& entry : m_terminalFaces)
            arguments.push_back(entry.second);
        for (const Body& body : m_bodies)
            arguments.push_back(body.shape);
        TopoDS_Shape whole = compoundOf(arguments);
        if (arguments.size() > 1) {
            for (const TopoDS_Shape& argument : arguments)
                m_fuser.AddArgument(argument);
            const double looseness = loosenessOf(whole);
            const TopoDS_Shape untouched = BRepBuilderAPI_Copy(whole, false).Shape();
            m_fuser.SetFuzzyValue(width / kernelUnit);
            m_fuser.Perform();
            if (m_fuser.HasErrors())
                throw InputError(
                    Message(FW_TR("The geometry kernel cannot cut the parts against each other. Let them overlap "
                                  "clearly instead of grazing.")),
                    "parts");
            whole = m_fuser.Shape();
            if (const double bridged = loosenessOf(whole); bridged > std::max(2 * looseness, kernelTolerance / 2) &&
                                                           width > 0 && !fusesAlikeWhenExact(untouched, whole))
                m_result.warnings.emplace_back(
                    FW_TR("Gaps and overlaps of less than %1 between the parts were closed."),
                    formatQuantity(width, "m", 3));
        }
        TopExp::MapShapes(whole, TopAbs_FACE, m_faceNumbers);
        for (int number = 1; number <= m_faceNumbers.Extent(); ++number)
            m_faces.push_back({TopoDS::Face(m_faceNumbers(number).Oriented(TopAbs_FORWARD))});
    }

    std::vector<TopoDS_Shape> imagesOf(const TopoDS_Shape& shape) const {
        const TopTools_ListOfShape* images = m_fuser.Images().Seek(shape);
        return images != nullptr ? std::vector<TopoDS_Shape>(images->begin(), images->end()) : std::vector{shape};
    }

    int numberOf(const TopoDS_Shape& face) const { return m_faceNumbers.FindIndex(face) - 1; }

    /// The wall takes every side that the cavity's solids would not.
    void claimForWall(int wall) {
        std::vector<ArrangedFace> inside(m_faces.size());
        for (const Body& body : m_bodies)
            if (body.part == wall)
                claimFaces(body, inside);
        for (int face = 0; face < countOf(m_faces); ++face)
            for (const auto side : {&FaceOwners::frontPart, &FaceOwners::backPart})
                if (inside[face].owners.*side == none)
                    m_faces[face].owners.*side = wall;
    }

    /// Vacuum in a layer of vacuum only cuts other parts.
    bool isBackground(const Body& body) const {
        if (m_project.parts[body.part].material.name != Material().name || !isVacuumABody(m_project))
            return false;
        const double z = boundsOf(body.shape).centre().z;
        return m_project.environment().stackup->sections()[m_levels.sectionAt(z)].materialAt(z).name == Material().name;
    }

    void claimFaces(const Body& body, std::vector<ArrangedFace>& faces) const {
        const int owner = isBackground(body) ? none : body.part;
        for (const TopoDS_Shape& image : imagesOf(body.shape)) {
            if (image.ShapeType() == TopAbs_FACE) {
                faces.at(numberOf(image)).owners.sheetPart = body.part;
                continue;
            }
            // A solid's faces point out of it, and an internal one has it on both sides.
            for (TopExp_Explorer face(image, TopAbs_FACE); face.More(); face.Next()) {
                FaceOwners& owners = faces.at(numberOf(face.Current())).owners;
                if (face.Current().Orientation() != TopAbs_REVERSED)
                    owners.backPart = owner;
                if (face.Current().Orientation() != TopAbs_FORWARD)
                    owners.frontPart = owner;
            }
        }
    }

    bool isMetal(int part) const { return materialOf(m_project, part).isMetal(); }

    static void turnTowards(const Vec3& direction, ArrangedFace& face) {
        if (dot(middleOf(face.shape).normal, direction) < 0) {
            face.shape.Reverse();
            std::swap(face.owners.frontPart, face.owners.backPart);
        }
    }

    /// The height of the infinite conductor that it lies in.
    std::optional<double> conductorAt(const TopoDS_Face& face) const {
        for (const double z : m_levels.conductors())
            if (liesAtHeight(face, z, m_result.interfaceTolerance))
                return z;
        return std::nullopt;
    }

    /// Metal that lies on a slot closes it.
    void placeSlot(int number) {
        ArrangedFace& face = m_faces.at(number);
        FaceOwners& owners = face.owners;
        turnTowards({0, 0, 1}, face);
        if (isMetal(owners.frontPart) || isMetal(owners.backPart))
            return;
        if (owners.sheetPart != none) {
            m_sheetsInSlots.insert(number);
            m_result.partsInSlots.push_back(owners.sheetPart);
        } else {
            openSlot(face);
        }
    }

    void openSlot(ArrangedFace& face) {
        face.owners.sheetPart = none;
        face.owners.isSlot = face.owners.onGround = true;
        m_result.slotBounds.push_back(boundsOf(face.shape));
    }

    void placeLossyGround(ArrangedFace& face) {
        turnTowards({0, 0, 1}, face);
        face.owners.sheetPart = none;
        face.owners.onGround = !isMetal(face.owners.frontPart);
    }

    void placeTerminal(int index, int number) {
        ArrangedFace& face = m_faces.at(number);
        const Terminal& terminal = m_project.terminals[index];
        FaceOwners& owners = face.owners;
        const auto refuse = [&](const char* pattern) {
            throw InputError(Message(pattern, terminal.name), terminal.item);
        };
        if (owners.terminal != none)
            throw InputError(Message(FW_TR("\"%1\" overlaps \"%2\". Move one of them."), terminal.name,
                                     m_project.terminals[owners.terminal].name),
                             terminal.item);
        owners.terminal = index;
        const std::optional<double> conductor = conductorAt(face.shape);
        owners.onGround = conductor.has_value();
        const std::optional<Vec3> opening = terminal.opening();
        if (!opening) {
            if (m_sheetsInSlots.contains(number))
                openSlot(face);
            if ((owners.onGround && !owners.isSlot) || isMetal(owners.frontPart) || isMetal(owners.backPart))
                refuse(FW_TR("The gap \"%1\" lies on or in a solid conductor, which shorts it. Let it span only the "
                             "space between conductors."));
            return;
        }
        if (owners.isSlot)
            refuse(FW_TR("The aperture of \"%1\" lies in a slot. Remove the slot there, since the port makes its own "
                         "opening."));
        turnTowards(*opening, face);
        if (isMetal(owners.frontPart) || (conductor && !m_levels.isOpen(*conductor, opening->z)))
            refuse(std::holds_alternative<GuideAperture>(terminal.place)
                       ? FW_TR("A conductor covers the aperture of \"%1\". Check its size, and let \"direction\" point "
                               "out of the conducting plane.")
                       : FW_TR("A conductor covers the aperture of \"%1\". The pin may be no wider than the inner "
                               "radius there, and "
                               "\"direction\" must point out of the conducting plane."));
    }

    int sectionInFront(const ArrangedFace& face, std::optional<double> conductor) const {
        if (m_levels.conductors().empty())
            return 0;
        if (!conductor)
            return m_levels.sectionAt(boundsOf(face.shape).centre().z);
        return m_levels.sectionAt(middleOf(face.shape).normal.z > 0 ? *conductor : *conductor - kernelTolerance);
    }

    void keepOrMerge(ArrangedFace face) {
        FaceOwners& owners = face.owners;
        const std::optional<double> conductor = conductorAt(face.shape);
        if (conductor && !owners.onGround)
            return;
        if (!isVisibleToFields(m_project, owners)) {
            m_result.mergedParts.emplace_back(owners.frontPart, owners.backPart);
            return;
        }
        owners.section = sectionInFront(face, conductor);
        owners.isBelowGround = owners.section > 0;
        m_result.faces.push_back(std::move(face));
    }

    const Project& m_project;
    Levels m_levels;
    std::vector<Body> m_bodies;
    std::vector<TopoDS_Shape> m_slots;
    /// The numbers of the faces on which a sheet closes a slot.
    std::set<int> m_sheetsInSlots;
    TopoDS_Shape m_lossyGround;
    std::multimap<int, TopoDS_Shape> m_terminalFaces;
    BOPAlgo_Builder m_fuser;
    TopTools_IndexedMapOfShape m_faceNumbers;
    std::vector<ArrangedFace> m_faces;
    Arrangement m_result;
};

} // namespace

Bounds Arrangement::bounds() const {
    Bounds all;
    for (const std::vector<Bounds>* list : {&partBounds, &slotBounds}) {
        for (const Bounds& part : *list) {
            if (!part.empty()) {
                all.add(part.low);
                all.add(part.high);
            }
        }
    }
    return all;
}

const Material& materialOf(const Project& project, int part) {
    static const Material vacuum;
    return part == none ? vacuum : project.parts[part].material;
}

bool isVacuumABody(const Project& project) {
    return project.environment().isBoard();
}

bool isVisibleToFields(const Project& project, const FaceOwners& owners) {
    const Material& front = materialOf(project, owners.frontPart);
    const Material& back = materialOf(project, owners.backPart);
    if (front.isMetal() && back.isMetal())
        return false;
    return owners.onGround || owners.sheetPart != none || owners.terminal != none || front.name != back.name ||
           ((owners.frontPart == none) != (owners.backPart == none) && isVacuumABody(project));
}

void refuseAsBuried(const Project& project, int index) {
    const Part& part = project.parts[index];
    const Environment environment = project.environment();
    if (!environment.isBoard() || environment.stackup->isGroundedSlab())
        throw InputError(Message(FW_TR("The part \"%1\" lies below the ground plane. Move it up to z ≥ 0."), part.name),
                         part.shape.item);
    throw InputError(Message(FW_TR("The part \"%1\" lies inside a conducting half-space. Move it into the layers, "
                                   "between z = 0 and %2, or make \"below\" or \"above\" a dielectric."),
                             part.name, formatQuantity(environment.height(), "m")),
                     part.shape.item);
}

Arrangement arrange(const Project& project) {
    return guardKernel("parts", [&] { return Arranger(project).run(); });
}

} // namespace fw
