#include "mesh/mesh_sizes.h"

#include "base/containers.h"
#include "geometry/facets.h"
#include "geometry/kernel.h"
#include "geometry/shape_builder.h"
#include "model/analysis/levels.h"
#include "surface/felt_wavenumber.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepLProp_CLProps.hxx>
#include <BRepLProp_SLProps.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>

#include <utility>

namespace fw {
namespace {

// The figures below come from the convergence studies in docs/reference/accuracy.md.

/// Triangles to a wavelength in vacuum, and in the densest material beside a face.
constexpr double perVacuumWavelength = 8;
constexpr double perMaterialWavelength = 7;

/// Triangles along the diagonal of a part, however small it is in wavelengths. The curved faces of a dense one get
/// more, because its sharp resonances magnify errors of shape.
double trianglesPerPart(const TopoDS_Face& face, double refractiveIndex) {
    return 9 * (BRepAdaptor_Surface(face).GetType() == GeomAbs_Plane ? 1 : std::cbrt(refractiveIndex));
}
/// That rule stops here along the whole model's diagonal, so that small parts stay cheap.
constexpr double mostTrianglesPerModel = 20;

constexpr double curvedAngle = 62 * degree;
constexpr double flatAngle = 15 * degree;

/// Towards a tip the curvature has no bound; triangles there stop at this share of the face's size.
constexpr double finestAtTips = 0.25;

FacePlan planOf(const Project& project, const MeshSettings& settings, double wavenumber, double frequency,
                double byExtent) {
    const double byWavelength =
        2 * pi / std::max(perMaterialWavelength * wavenumber, perVacuumWavelength * vacuumWavenumber(frequency));
    const double angle = settings.curvatureAngle.value_or(project.curvedTriangles ? curvedAngle : flatAngle);
    return {settings.size.value_or(std::min(byWavelength, byExtent)) / settings.refinement, settings.refinement,
            angle / settings.refinement, settings.edgeLayers};
}

/// The current in a sheet that waves pass through follows them, and is harder to resolve than that of a metal. The
/// factor keeps the scattering of a spherical shell of any resistance within 1 % of its Mie series.
double refinementOfFilm(const Material& film) {
    const double resistance = film.thickness > 0 ? 1 / (film.conductivity * film.thickness) : film.sheetResistance;
    return 1 + 0.9 * resistance / (resistance + vacuumImpedance / 4);
}

/// In the sides of a face that no part fills; zero without layers.
double wavenumberInLayers(const Environment& environment, const ArrangedFace& face, double frequency) {
    if (!environment.stackup)
        return 0;
    const std::vector<Stackup::Section> sections = environment.stackup->sections();
    const Bounds bounds = boundsOf(face.shape);
    // Of the face's size. What is this near to an interface lies in it.
    const double rounding = 1e-5 * bounds.diagonal();
    const double interface = Levels(environment).nearestInterface(bounds.centre().z);
    const bool isLevel = bounds.extent().z < rounding;
    const double z = isLevel && std::abs(bounds.centre().z - interface) < rounding ? interface : bounds.centre().z;
    const double width = isLevel ? areaOf(face.shape) / bounds.diagonal() : Bounds::far;
    double wavenumber = 0;
    for (const auto& [part, section] :
         {std::pair(face.owners.frontPart, face.owners.section), {face.owners.backPart, face.owners.backSection()}})
        if (part == none)
            wavenumber = std::max(wavenumber, wavenumberOnFace(sections[section], z, frequency, width));
    return wavenumber;
}

FacePlan planFace(const Project& project, const Arrangement& arrangement, const ArrangedFace& face, double frequency,
                  double modelDiagonal, double leastWavenumber) {
    const FaceOwners& owners = face.owners;
    MeshSettings settings = project.mesh;
    double wavenumber = std::max(leastWavenumber, wavenumberInLayers(project.environment(), face, frequency));
    double diagonal = modelDiagonal;
    bool first = true;
    for (const int index :
         {owners.sheetPart, std::max(owners.frontPart, owners.backPart), std::min(owners.frontPart, owners.backPart)}) {
        if (index == none)
            continue;
        const Part& part = project.parts[index];
        if (!part.material.isMetal())
            wavenumber = std::max(wavenumber, std::abs(part.material.wavenumber(frequency)));
        diagonal = std::min(diagonal, arrangement.partBounds[index].diagonal());
        if (std::exchange(first, false))
            settings = part.mesh;
        settings.refinement = std::max(settings.refinement, part.mesh.refinement);
    }

    if (const double finer = refinementOfFilm(materialOf(project, owners.sheetPart)); finer > 1)
        wavenumber =
            std::max(wavenumber, finer * vacuumWavenumber(frequency) * perVacuumWavelength / perMaterialWavelength);
    if (owners.isLossyGround() && owners.frontPart == none)
        diagonal = modelDiagonal = arrangement.lossyGroundBounds.diagonal();

    const double byExtent = std::max(diagonal / trianglesPerPart(face.shape, wavenumber / vacuumWavenumber(frequency)),
                                     modelDiagonal / mostTrianglesPerModel);
    FacePlan plan = planOf(project, settings, wavenumber, frequency, byExtent);
    if (isCurvedFacet(face.shape) && hasFacets(project)) {
        // It has the right size already, and stays one triangle unless something finer is near.
        constexpr double slack = 1.5;
        plan.size = std::max(plan.size, slack * boundsOf(face.shape).diagonal());
        plan.curvatureAngle = 2 * pi;
    }
    return plan;
}

/// Rows suit an aperture, and a metal tube that is thin enough for its girth to limit the size of triangles.
std::optional<RoundBand> bandFor(const Project& project, const ArrangedFace& face, const FacePlan& plan,
                                 const TopTools_IndexedDataMapOfShapeListOfShape& facesOfEdge) {
    std::optional<RoundBand> band = RoundBand::recognise(face.shape);
    if (!band)
        return band;
    for (const TopoDS_Edge& edge : edgesOf(face.shape))
        for (const TopoDS_Shape& neighbour : facesOfEdge.FindFromKey(edge))
            if (BRep_Tool::IsClosed(edge, face.shape) && !neighbour.IsSame(face.shape))
                return std::nullopt;
    const bool suits = band->isTube()
                           ? band->radius() * plan.curvatureAngle < plan.size
                           : face.owners.terminal != none &&
                                 std::holds_alternative<CoaxAperture>(project.terminals[face.owners.terminal].place);
    return suits ? band : std::nullopt;
}

double sizeForCurvature(double curvature, const FacePlan& plan, double finest) {
    return std::clamp(plan.curvatureAngle * kernelUnit / std::max(curvature, 1e-30), std::min(finest, plan.size),
                      plan.size);
}

void addFaceSources(const TopoDS_Face& face, const FacePlan& plan, std::vector<SizeSource>& sources) {
    const BRepAdaptor_Surface surface(face);
    const GeomAbs_SurfaceType type = surface.GetType();
    if (type == GeomAbs_Plane || plan.band)
        return;
    const bool bounded = type == GeomAbs_Cylinder || type == GeomAbs_Sphere || type == GeomAbs_Torus;
    const double finest = bounded ? 0 : finestAtTips * std::min(plan.size, std::sqrt(areaOf(face)) / plan.refinement);
    const BRepTopAdaptor_FClass2d inside(face, 1e-7);
    BRepLProp_SLProps properties(surface, 2, 1e-9);
    const auto visit = [&](int uCount, int vCount) {
        double least = plan.size;
        for (int i = 0; i < uCount; ++i) {
            for (int j = 0; j < vCount; ++j) {
                const gp_Pnt2d uv(std::lerp(surface.FirstUParameter(), surface.LastUParameter(), (i + 0.5) / uCount),
                                  std::lerp(surface.FirstVParameter(), surface.LastVParameter(), (j + 0.5) / vCount));
                properties.SetParameters(uv.X(), uv.Y());
                if (!properties.IsCurvatureDefined())
                    continue;
                const double size = sizeForCurvature(
                    std::max(std::abs(properties.MaxCurvature()), std::abs(properties.MinCurvature())), plan, finest);
                if (size < plan.size && inside.Perform(uv) != TopAbs_OUT) {
                    sources.push_back({fromKernel(properties.Value()), size});
                    least = std::min(least, size);
                }
            }
        }
        return least;
    };
    // A first look tells how densely to sample.
    const double least = visit(12, 12);
    if (least < plan.size) {
        const int count = static_cast<int>(std::clamp(2 * boundsOf(face).diagonal() / least, 16.0, 160.0));
        visit(count, count);
    }
}

void addEdgeSources(const TopoDS_Edge& edge, const FacePlan& plan, std::vector<SizeSource>& sources) {
    const BRepAdaptor_Curve curve(edge);
    const double finest =
        curve.GetType() == GeomAbs_Circle ? 0 : finestAtTips * std::min(plan.size, boundsOf(edge).diagonal());
    BRepLProp_CLProps properties(curve, 2, 1e-9);
    const double range = curve.LastParameter() - curve.FirstParameter();
    for (double t = curve.FirstParameter(); t < curve.LastParameter();) {
        properties.SetParameter(t);
        const double size = sizeForCurvature(properties.IsTangentDefined() ? properties.Curvature() : 0, plan, finest);
        sources.push_back({fromKernel(properties.Value()), size});
        t += std::clamp(size / 3 / kernelUnit / std::max(properties.D1().Magnitude(), 1e-30), range * 1e-4, range / 8);
    }
}

/// The size on a port or load, so that its voltage is resolved.
double feedSize(const Terminal& terminal, const FacePlan& plan) {
    if (const auto* coax = std::get_if<CoaxAperture>(&terminal.place))
        return plan.band ? plan.size : (coax->outerRadius - coax->innerRadius) / 2 / plan.refinement;
    if (const auto* guide = std::get_if<GuideAperture>(&terminal.place))
        return guide->width / 7 / plan.refinement;
    const auto& gap = std::get<Gap>(terminal.place);
    return std::max(std::min(length(gap.to - gap.from), gap.width) / plan.refinement,
                    std::min(plan.size / 8, gap.width));
}

/// Layers resolve a slot's width, so its length sets the size.
double slotSize(const Arrangement& arrangement) {
    return std::ranges::max(arrangement.slotBounds, {}, &Bounds::diagonal).diagonal() / 8;
}

/// The clearance round a via, whose circles set the size. It is compact, and has a hole.
bool isAntipad(const TopoDS_Face& slot) {
    // Of the square of its diagonal. A disc has 0.39.
    constexpr double leastArea = 0.15;
    return piecesOf(slot, TopAbs_WIRE).size() > 1 && areaOf(slot) > leastArea * std::pow(boundsOf(slot).diagonal(), 2);
}

/// An equilateral triangle has the area h² √3 / 4, and one and a half edges of its own.
double unknownsOn(double area, double size) {
    return 2 * std::sqrt(3.0) * area / (size * size);
}

} // namespace

std::vector<FacePlan> planFaces(const Project& project, const Arrangement& arrangement, double frequency) {
    const Bounds model = arrangement.bounds();
    // A mesh file's dielectric may turn out to surround any face.
    double leastWavenumber = vacuumWavenumber(frequency);
    for (const Part& part : project.parts)
        if (asPlacedMesh(part.shape) && !part.material.isMetal())
            leastWavenumber = std::max(leastWavenumber, std::abs(part.material.wavenumber(frequency)));
    TopTools_IndexedDataMapOfShapeListOfShape facesOfEdge;
    for (const ArrangedFace& face : arrangement.faces)
        TopExp::MapShapesAndAncestors(face.shape, TopAbs_EDGE, TopAbs_FACE, facesOfEdge);
    std::vector<FacePlan> plans;
    for (const ArrangedFace& face : arrangement.faces) {
        FacePlan plan = planFace(project, arrangement, face, frequency, model.empty() ? Bounds::far : model.diagonal(),
                                 leastWavenumber);
        plan.band = bandFor(project, face, plan, facesOfEdge);
        plans.push_back(plan);
    }
    return plans;
}

FacePlan planFacets(const Project& project, const Part& part, double diagonal, double frequency) {
    return planFacets(project, part, diagonal, frequency, {});
}

FacePlan planFacets(const Project& project, const Part& part, double diagonal, double frequency, const Bounds& place) {
    double wavenumber = 0;
    if (const Environment environment = project.environment(); environment.stackup)
        for (const Stackup::Section& section : environment.stackup->sections())
            for (const Stackup::Stratum& stratum : section.strata)
                if (const double low = std::max(stratum.bottom, place.low.z),
                    high = std::min(stratum.top, place.high.z);
                    low < high || (low == high && place.extent().z == 0))
                    wavenumber = std::max(wavenumber, wavenumberOnFace(section, (low + high) / 2, frequency));
    // Any dielectric may turn out to surround it.
    for (const Part& other : project.parts)
        if (!other.material.isMetal())
            wavenumber = std::max(wavenumber, std::abs(other.material.wavenumber(frequency)));
    return planOf(project, part.mesh, wavenumber, frequency, diagonal / 12);
}

double unknownsToPenetrate(const Material& material, double area, double frequency) {
    return 2 * unknownsOn(area, 2 * pi / (perMaterialWavelength * std::abs(material.wavenumber(frequency))));
}

double estimateUnknowns(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans) {
    double unknowns = 0;
    for (int i = 0; i < countOf(plans); ++i) {
        const auto& [shape, owners] = arrangement.faces[i];
        const Material& front = materialOf(project, owners.frontPart);
        const Material& back = materialOf(project, owners.backPart);
        const bool twoSided = !front.isMetal() && !back.isMetal() && front.name != back.name;
        unknowns += (twoSided ? 2 : 1) * unknownsOn(areaOf(shape), plans[i].size);
    }
    return unknowns;
}

std::vector<SizeSource> shapeSources(const Project& project, const Arrangement& arrangement,
                                     const std::vector<FacePlan>& plans) {
    std::vector<SizeSource> sources;
    for (int i = 0; i < countOf(plans); ++i) {
        const auto& [shape, owners] = arrangement.faces[i];
        FacePlan plan = plans[i];
        if (owners.terminal != none)
            plan.size = std::min(plan.size, feedSize(project.terminals[owners.terminal], plan));
        if (owners.isSlot && !isAntipad(shape))
            plan.size = std::min(plan.size, slotSize(arrangement) / plan.refinement);
        addFaceSources(shape, plan, sources);
        for (const TopoDS_Edge& edge : edgesOf(shape))
            addEdgeSources(edge, plan, sources);
    }
    // The current under a wire spreads over about its height. No more than this many triangles follow it.
    constexpr int mostAlongWire = 40;
    for (const Part& part : project.parts) {
        for (int step = 0; project.groundMetal && part.wire && step <= mostAlongWire; ++step) {
            const Vec3 point = part.wire->at(1.0 * step / mostAlongWire);
            sources.push_back({{point.x, point.y, 0},
                               std::max(point.z, part.wire->span() / mostAlongWire) / project.mesh.refinement});
        }
    }
    return sources;
}

} // namespace fw
