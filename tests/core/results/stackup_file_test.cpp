#include "base/files.h"
#include "model/dispersion.h"
#include "model/stackup.h"
#include "results/archive/results_file.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::HasSubstr;

std::string storedBoard(const std::string& changed = "") {
    const auto valueOf = [&](const std::string& name, const std::string& keys, double value) {
        return "'" + name + "': {" + fill(keys, {name == changed ? 2 * value : value}) + "}";
    };
    return "'materials': {" + valueOf("sand", "'eps_r': %1, 'conductivity': 0.01, 'density': 1600", 3) + ", " +
           valueOf("ferrite", "'eps_r': 12, 'mu_r': %1, 'magnetic_tan_delta': 0.1", 5) + ", " +
           valueOf("laminate", "'eps_r': 4, 'tan_delta': 0.02, 'dispersion': {'type': 'wideband', 'frequency': %1}",
                   1) +
           ", " + valueOf("foil", "'conductivity': 5e7, 'thickness': 0.035, 'roughness': %1", 0.001) + ", " +
           valueOf("lid", "'conductivity': %1", 1e6) + ", " + valueOf("unused", "'eps_r': %1", 2) +
           "}, 'background': {'type': 'stackup', 'below': 'sand', 'above': 'lid', 'layers': [{'material': 'ferrite', "
           "'thickness': 1}, {'material': 'laminate', 'thickness': 2}], 'planes': [{'z': 1, 'material': 'foil'}, "
           "{'z': -4}]}, " +
           study(1);
}

SurfaceMesh emptyMeshIn(const Environment& environment) {
    SurfaceMesh mesh;
    mesh.setEnvironment(environment);
    return mesh;
}

SurfaceMesh storedAndLoaded(const SurfaceMesh& mesh) {
    const TemporaryFolder folder;
    saveMesh(mesh, folder.path() / "mesh.h5");
    return loadMesh(folder.path() / "mesh.h5");
}

void expectSameMaterial(const Material& a, const Material& b) {
    const auto valuesOf = [](const Material& m) {
        return std::tuple(m.name, m.permittivity, m.lossTangent, m.permeability, m.magneticLossTangent, m.conductivity,
                          m.density, m.thickness, m.roughness, m.sheetResistance, m.actsAsMetal,
                          m.dispersion ? m.dispersion->atFrequency(3e9) : 0);
    };
    EXPECT_EQ(valuesOf(a), valuesOf(b));
}

TEST(StackupFile, ReopensWhole) {
    const SurfaceMesh saved = emptyMeshIn(projectOf(storedBoard()).environment());
    const SurfaceMesh loaded = storedAndLoaded(saved);
    ASSERT_EQ(loaded.environment().kind(), Background::Stackup);
    const Stackup before = *saved.environment().stackup;
    const Stackup after = *loaded.environment().stackup;
    EXPECT_EQ(after.interfaceHeights(), before.interfaceHeights());
    EXPECT_EQ(loaded.lowerRegion, saved.lowerRegion);
    EXPECT_EQ(loaded.regions.size(), 3U);
    expectSameMaterial(after.below, before.below);
    expectSameMaterial(after.above, before.above);
    for (const int index : {0, 1}) {
        expectSameMaterial(after.layers.at(index).material, before.layers[index].material);
        expectSameMaterial(after.planes.at(index).metal, before.planes[index].metal);
    }
}

TEST(StackupFile, KeepsTheLawsOfBodiesSlabsAndSoil) {
    const Material laminate = projectOf(storedBoard()).environment().stackup->layers[1].material;
    SurfaceMesh free = emptyMeshIn({});
    free.regions.push_back({"body", laminate});
    expectSameMaterial(storedAndLoaded(free).regions.at(1).material, laminate);
    expectSameMaterial(storedAndLoaded(emptyMeshIn(Environment::of({{{laminate, 1e-3}}}))).environment().filling(),
                       laminate);
    expectSameMaterial(
        storedAndLoaded(emptyMeshIn(Environment::ofRealGround(laminate, {}))).environment().stackup->below, laminate);
}

TEST(StackupFile, ImpossibleValuesAreRefusedAsDamage) {
    const Environment sound = projectOf(storedBoard()).environment();
    const std::vector<std::function<void(Stackup&)>> damages{
        [](Stackup& own) { own.layers[0].thickness = -1; },
        [](Stackup& own) { own.layers[0].material.permeability = std::nan(""); },
        [](Stackup& own) { own.layers[1].material = own.above; },
        [](Stackup& own) { own.planes[0].z = own.planes[1].z; },
        [](Stackup& own) { own.planes[1].z = 1; },
        [](Stackup& own) { own.planes[1].metal = own.below; },
        [](Stackup& own) {
            own.below.dispersion = std::make_shared<Dispersion>(Dispersion{{{-1, 1, 0, 0}}});
        }};
    for (const auto& damage : damages) {
        Stackup stackup = *sound.stackup;
        damage(stackup);
        EXPECT_THAT(refusalOf([&] { storedAndLoaded(emptyMeshIn(Environment::of(stackup))); }),
                    HasSubstr("is damaged or is no results file (at \"mesh/stackup"));
    }
    SurfaceMesh shorn = emptyMeshIn(sound);
    shorn.regions.pop_back();
    shorn.lowerRegion = insideConductor;
    EXPECT_THAT(refusalOf([&] { storedAndLoaded(shorn); }), HasSubstr("mesh/stackup"));
}

TEST(StackupFile, TheFingerprintFollowsEveryMaterialOfTheStackup) {
    const auto fingerprint = [](const std::string& changed) {
        return projectOf(storedBoard(changed)).studies[0].fingerprint;
    };
    for (const char* name : {"sand", "ferrite", "laminate", "foil", "lid"})
        EXPECT_NE(fingerprint(name), fingerprint("")) << name;
    EXPECT_EQ(fingerprint("unused"), fingerprint(""));
}

} // namespace
} // namespace fw::test
