#include "mesh/conductor_models.h"

#include "base/containers.h"
#include "base/text.h"
#include "mesh/mesh_import.h"
#include "mesh/mesh_sizes.h"
#include "model/analysis/skin_effect.h"
#include "model/dispersion.h"
#include "model/stackup.h"

namespace fw {
namespace {

/// In skin depths, from a body's surface to its middle. From here an impedance boundary is good to about 1 %.
constexpr double opaqueDepths = 3;
/// Below this the current fills a body evenly, as the model of a thin wall has it.
constexpr double evenDepths = 0.5;
/// Of Z times the admittance behind the surface: the relative error in the loss if the magnetic current is left out.
constexpr double mostNeglect = 0.01;
/// Without an impedance boundary, this much of it gets a warning.
constexpr double mostSilentNeglect = 0.1;

struct StudyBand {
    explicit StudyBand(const Study& study) : low(study.spectrum().frequencies.first), high(study.highestFrequency()) {
        // A pulse's band may reach down to zero, where next to nothing radiates.
        constexpr double pulseRange = 10;
        if (study.transient() != nullptr)
            low = std::max(low, high / pulseRange);
    }

    double low;
    double high;
};

/// The reflection coefficients of earthed soil do not.
bool takesMagneticCurrents(const Environment& environment) {
    return environment.stackup || !environment.lowerHalfSpace;
}

/// Of the parts and the strata, but for the metals.
std::vector<Material> mediaOf(const Project& project) {
    std::vector<Material> media;
    for (const Part& part : project.parts)
        if (!part.material.isMetal())
            media.push_back(part.material);
    if (const Environment environment = project.environment(); environment.stackup)
        for (const Stackup::Section& section : environment.stackup->sections())
            for (const Stackup::Stratum& stratum : section.strata)
                media.push_back(stratum.material);
    return media;
}

Bulk bulkOfPart(const Part& part) {
    if (part.wire || part.material.sheetResistance > 0)
        return {};
    const std::optional<PlacedMesh> placed = asPlacedMesh(part.shape);
    return placed ? bulkOf(*placed) : bulkOf(part.shape);
}

/// Its displacement current is the smaller one, and waves enter it nearly along the normal from every other material.
bool conductsWellEnough(const Project& project, const Material& material, double frequency) {
    // The impedance boundary's error falls as the fourth power of this ratio of wavenumbers.
    constexpr double leastContrast = 6;
    const auto conducts = [&](const Material& own) {
        return own.conductivity >
               2 * pi * frequency * vacuumPermittivity * std::abs(dielectricPermittivity(own, frequency).real());
    };
    double densest = vacuumWavenumber(frequency);
    for (const Material& medium : mediaOf(project))
        if (!conducts(medium))
            densest = std::max(densest, std::abs(medium.wavenumber(frequency)));
    return conducts(material) && std::abs(material.wavenumber(frequency)) > leastContrast * densest;
}

/// Whether a port, a load or another part lies in it, as an antenna does in the sea.
bool holdsOthers(const Project& project, const Part& part) {
    if (asPlacedMesh(part.shape))
        return false;
    std::vector<Vec3> points;
    for (const Terminal& terminal : project.terminals)
        std::visit(Overloaded{[&](const CoaxAperture& coax) {
                                  points.push_back(coax.centre +
                                                   (coax.outerRadius - coax.innerRadius) / 2 * coax.direction);
                              },
                              [&](const GuideAperture& guide) {
                                  points.push_back(guide.centre + guide.height / 2 * guide.direction);
                              },
                              [&](const Gap& gap) { points.push_back(0.5 * (gap.from + gap.to)); }, [](const auto&) {}},
                   terminal.place);
    std::vector<const Shape*> others;
    for (const Part& other : project.parts) {
        if (other.wire)
            points.insert(points.end(), {other.wire->at(0), other.wire->at(0.5), other.wire->at(1)});
        else if (&other != &part && !asPlacedMesh(other.shape))
            others.push_back(&other.shape);
    }
    return holdsAnyOf(part.shape, std::move(points), others);
}

bool isBetterSolvedBySurface(const Project& project, const Part& part, const StudyBand& band) {
    if (part.wire || part.material.isMetal() || !conductsWellEnough(project, part.material, band.high))
        return false;
    // As a region it shows its fields inside, so it stays one while that takes only seconds.
    constexpr double quickUnknowns = 3000;
    // Of a plate or a rod, in which the current runs along the surface however deep it goes.
    constexpr double mostCompactness = 0.15;
    const Bulk bulk = bulkOfPart(part);
    return unknownsToPenetrate(part.material, bulk.area, band.high) > quickUnknowns &&
           (bulk.depth() > opaqueDepths * skinDepth(part.material, band.low) || bulk.compactness() < mostCompactness) &&
           !holdsOthers(project, part);
}

/// |Z| times the admittance of what lies behind a surface of that size: a wave's, or at low frequency an inductance's.
double neglectOf(const Material& metal, double halfThickness, double size, double index, const StudyBand& band) {
    const auto at = [&](double frequency) {
        return std::abs(Skin(metal, {0, 2 * pi * frequency}).even(halfThickness)) *
               std::max(index, 2 / (vacuumWavenumber(frequency) * size));
    };
    return std::max(at(band.low), at(band.high));
}

class SkinDescriber {
public:
    SkinDescriber(const Project& project, const Study& study, SurfaceMesh& mesh)
        : m_project(project), m_band(study), m_mesh(mesh), m_areas(project.parts.size()), m_counts(m_areas) {
        // Characteristic modes take no magnetic currents.
        m_allowsBoundaries = takesMagneticCurrents(project.environment()) && !study.matchesModes() &&
                             study.type() != StudyType::CharacteristicModes;
        const auto meet = [&](const Material& medium) {
            m_index = std::max(m_index, std::abs(medium.wavenumber(m_band.high)) / vacuumWavenumber(m_band.high));
        };
        for (const Region& region : mesh.regions)
            meet(region.material);
        const Environment environment = mesh.environment();
        const std::vector<Stackup::Section> sections =
            environment.stackup ? environment.stackup->sections() : std::vector<Stackup::Section>();
        for (int t = 0; t < countOf(mesh.triangles); ++t) {
            if (const Face& face = mesh.faceOf(t); face.metal && face.part != none && !face.inGrid) {
                m_areas[face.part] += mesh.shapeOf(t).area();
                ++m_counts[face.part];
                for (const int region : {face.front, face.back})
                    if (region != insideConductor && region < countOf(sections))
                        meet(sections[region].materialAt(mesh.shapeOf(t).centre().z));
            }
        }
    }

    void describe(int index, double foilThickness) {
        const Part& part = m_project.parts[index];
        if (m_areas[index] == 0 || !isImperfect(part.material))
            return;
        const double triangleSize = std::sqrt(2 * m_areas[index] / m_counts[index]);
        const bool isBoundarySheet =
            m_allowsBoundaries &&
            neglectOf(part.material, (foilThickness > 0 ? foilThickness : part.material.thickness) / 2, triangleSize,
                      m_index, m_band) > 2 * mostNeglect;
        std::optional<SolidModel> solid;
        for (Face& face : m_mesh.faces) {
            if (face.part != index || !face.metal || face.terminal != none || face.inGrid)
                continue;
            if (face.type() != FaceType::SolidConductor) {
                face.isImpedanceBoundary = isBoundarySheet;
                face.metalDepth = foilThickness / 2;
                continue;
            }
            if (!solid)
                solid = modelOfSolid(part, m_areas[index]);
            face.metalDepth = solid->depth;
            face.isImpedanceBoundary = solid->isImpedanceBoundary;
        }
    }

private:
    struct SolidModel {
        double depth = 0;
        bool isImpedanceBoundary = false;
    };

    SolidModel modelOfSolid(const Part& part, double exposedArea) {
        const Material& metal = part.material;
        const Bulk bulk = bulkOfPart(part);
        // A coat on other metal has one side covered, and the current that it cannot hold flows on below.
        constexpr double coatExposure = 0.6;
        constexpr double coatCompactness = 0.01;
        if (bulk.volume == 0 || (exposedArea < coatExposure * bulk.area && bulk.compactness() < coatCompactness))
            return {};
        const double neglect = neglectOf(metal, 0, bulk.depth(), m_index, m_band);
        if (part.isWall)
            return {0, m_allowsBoundaries && neglect > mostNeglect};
        const double fewest = bulk.depth() / skinDepth(metal, m_band.low);
        const double most = bulk.depth() / skinDepth(metal, m_band.high);
        const SolidModel model{bulk.volume / exposedArea,
                               m_allowsBoundaries && fewest > opaqueDepths && neglect > mostNeglect};
        if (model.isImpedanceBoundary)
            warnOfFieldsInside(part);
        else if (fewest > opaqueDepths ? neglect > mostSilentNeglect : most > evenDepths || metal.permeability > 2)
            m_mesh.warnings.emplace_back(
                metal.permeability > 2
                    ? FW_TR(
                          "\"%1\" is magnetic, and at %2 only %3 skin depths deep. The flux inside it is left out, so "
                          "its loss and inductance may be far off. For a round rod, use a wire.")
                    : FW_TR("At %2, \"%1\" is only %3 skin depths deep. The loss of a current along it is right, but "
                            "that of eddy currents may be off by a third. For a foil, use a sheet with a thickness."),
                part.name, formatQuantity(m_band.low, "Hz"), formatNumber(fewest, 2));
        return model;
    }

    /// The user of a poor conductor may have asked for them.
    void warnOfFieldsInside(const Part& part) {
        if (part.material.actsAsMetal && std::ranges::any_of(m_project.studies, [](const Study& study) {
                return study.spectrum().nearField.count() > 0;
            }))
            m_mesh.warnings.emplace_back(FW_TR("\"%1\" is many skin depths thick, and is solved by its surface. Fields "
                                               "inside it are given as zero."),
                                         part.name);
    }

    const Project& m_project;
    StudyBand m_band;
    SurfaceMesh& m_mesh;
    bool m_allowsBoundaries = false;
    /// The highest refractive index of a region, or of a stratum that metal lies in.
    double m_index = 1;
    /// Of each part's metal triangles.
    std::vector<double> m_areas;
    std::vector<double> m_counts;
};

} // namespace

Project withSurfaceConductors(Project project, const Study& study) {
    // A grid holds any conductivity, and a search for modes follows them into the body.
    if (study.grid() != nullptr || study.isSourceFree() || !takesMagneticCurrents(project.environment()))
        return project;
    for (Part& part : project.parts)
        if (isBetterSolvedBySurface(project, part, StudyBand(study)))
            part.material.actsAsMetal = true;
    return project;
}

void describeSkins(const Project& project, const Study& study, const std::vector<double>& foilThicknesses,
                   SurfaceMesh& mesh) {
    SkinDescriber describer(project, study, mesh);
    for (int part = 0; part < countOf(project.parts); ++part)
        describer.describe(part, part < countOf(foilThicknesses) ? foilThicknesses[part] : 0);
}

} // namespace fw
