#include "results/archive/mesh_file.h"

#include "base/containers.h"
#include "results/archive/stackup_file.h"

namespace fw {
namespace {

bool isConsistent(const SurfaceMesh& mesh) {
    const auto isRegion = [&](int region) { return region >= insideConductor && region < countOf(mesh.regions); };
    const auto isNode = [&](int node) { return node >= 0 && node < countOf(mesh.nodes); };
    const auto isSound = [&](const auto& cell) {
        return cell.face >= 0 && cell.face < countOf(mesh.faces) && std::ranges::all_of(cell.nodes, isNode);
    };
    return !mesh.regions.empty() && isRegion(mesh.lowerRegion) &&
           std::ranges::all_of(mesh.faces,
                               [&](const Face& face) { return isRegion(face.front) && isRegion(face.back); }) &&
           std::ranges::all_of(mesh.triangles, isSound) && std::ranges::all_of(mesh.segments, isSound) &&
           std::ranges::all_of(mesh.gapShares, [&](const GapShare& gap) {
               return gap.segment >= 0 && gap.segment < countOf(mesh.segments);
           });
}

void transferWires(Transfer& file, SurfaceMesh& mesh) {
    file.table<int>("mesh/segments", mesh.segments, [](MeshSegment& s, const auto& cell) {
        cell(s.nodes[0]), cell(s.nodes[1]), cell(s.face), cell(s.isAttached[0]), cell(s.isAttached[1]);
    });
    file.table<double>("mesh/segment_shapes", mesh.segments, [](MeshSegment& s, const auto& cell) {
        cell(s.radius), cell(s.bulge.x), cell(s.bulge.y), cell(s.bulge.z);
    });
    file.table<double>("mesh/gap_shares", mesh.gapShares,
                       [](GapShare& g, const auto& cell) { cell(g.terminal), cell(g.segment), cell(g.share); });
}

Material transferSoil(Transfer& file, const Material& soil) {
    std::vector soils{soil};
    file.table<double>("mesh/soil", soils, [](Material& m, const auto& cell) {
        cell(m.permittivity), cell(m.lossTangent), cell(m.conductivity);
    });
    // Materials are told apart by their names, and older files have none for the soil.
    if (file.has("mesh/soil_name", true))
        file.value("mesh/soil_name", soils[0].name);
    else
        soils[0].name = "soil";
    transferDispersions(file, "mesh/soil_dispersion", {soils.data()});
    return soils[0];
}

void transferEnvironment(Transfer& file, SurfaceMesh& mesh) {
    Environment environment = mesh.environment();
    file.value("mesh/has_ground", environment.hasGroundPlane);
    if (double thickness = environment.height();
        file.has("mesh/slab_thickness", environment.kind() == Background::GroundedSlab)) {
        file.value("mesh/slab_thickness", thickness);
        file.archive().require(!mesh.regions.empty(), "mesh");
        environment = Environment::of({{{mesh.regions[backgroundRegion].material, thickness}}});
    }
    if (file.has("mesh/stackup", environment.kind() == Background::Stackup)) {
        Stackup stackup = file.reading() ? Stackup() : *environment.stackup;
        transferStackup(file, "mesh/stackup", stackup);
        file.archive().require(!file.reading() || mesh.regions.size() > stackup.planes.size(), "mesh/stackup");
        environment = Environment::of(std::move(stackup));
    }
    if (file.has("mesh/is_enclosed", environment.hasWall))
        file.value("mesh/is_enclosed", environment.hasWall);
    if (file.has("mesh/lower_region", environment.hasSlots))
        file.value("mesh/lower_region", mesh.lowerRegion);
    if (file.has("mesh/soil", environment.lowerHalfSpace.has_value()))
        environment.lowerHalfSpace = transferSoil(file, environment.lowerHalfSpace.value_or(Material()));
    if (file.has("mesh/earthing", environment.earthing != Earthing())) {
        std::vector earthings{environment.earthing};
        file.table<double>("mesh/earthing", earthings, [](Earthing& e, const auto& cell) {
            cell(e.radials), cell(e.radialLength), cell(e.radialRadius), cell(e.isPerfectNearby);
        });
        file.archive().require(earthings.size() == 1, "mesh/earthing");
        environment.earthing = earthings[0];
    }
    if (file.reading() && !mesh.regions.empty())
        mesh.setEnvironment(environment);
}

} // namespace

void transferMesh(Transfer& file, SurfaceMesh& mesh) {
    const auto vector = [](Vec3& v, const auto& cell) { cell(v.x), cell(v.y), cell(v.z); };
    file.table<double>("mesh/nodes", mesh.nodes, vector);
    file.table<int>("mesh/triangles", mesh.triangles, [](MeshTriangle& t, const auto& cell) {
        cell(t.nodes[0]), cell(t.nodes[1]), cell(t.nodes[2]), cell(t.face);
    });
    file.table<double>("mesh/bulges", mesh.triangles, [&](MeshTriangle& t, const auto& cell) {
        for (Vec3& bulge : t.bulges)
            vector(bulge, cell);
    });
    file.table<int>("mesh/faces", mesh.faces, [](Face& f, const auto& cell) {
        cell(f.front), cell(f.back), cell(f.metal), cell(f.part), cell(f.terminal), cell(f.onGround);
    });
    file.table<std::string>("mesh/region_names", mesh.regions,
                            [](Region& r, const auto& cell) { cell(r.name), cell(r.material.name); });
    file.table<double>("mesh/region_materials", mesh.regions, [](Region& r, const auto& cell) {
        Material& m = r.material;
        cell(m.permittivity), cell(m.lossTangent), cell(m.permeability), cell(m.magneticLossTangent),
            cell(m.conductivity);
    });
    std::vector<Material*> materials;
    for (Region& region : mesh.regions)
        materials.push_back(&region.material);
    transferDispersions(file, "mesh/region_dispersion", materials);
    transferEnvironment(file, mesh);
    if (file.has("mesh/segments", !mesh.segments.empty()))
        transferWires(file, mesh);
    if (file.has("mesh/faces_in_grid", std::ranges::any_of(mesh.faces, &Face::inGrid))) {
        file.table<int>("mesh/faces_in_grid", mesh.faces, [](Face& f, const auto& cell) { cell(f.inGrid); });
        file.table<double>("mesh/region_densities", mesh.regions,
                           [](Region& r, const auto& cell) { cell(r.material.density); });
    }
    if (file.has("mesh/face_skins", std::ranges::any_of(mesh.faces, [](const Face& face) {
                     return face.metalDepth > 0 || face.isImpedanceBoundary;
                 })))
        file.table<double>("mesh/face_skins", mesh.faces,
                           [](Face& f, const auto& cell) { cell(f.metalDepth), cell(f.isImpedanceBoundary); });
    file.messages("mesh/warnings", mesh.warnings);
    file.archive().require(isConsistent(mesh), "mesh");
}

} // namespace fw
