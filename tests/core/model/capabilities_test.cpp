#include "base/files.h"
#include "model/analysis/conflicts.h"
#include "model/io/project_reader.h"
#include "model/schema/capability_reference.h"
#include "model/schema/schema.h"
#include "support/models.h"
#include "support/tiny_models.h"

namespace fw::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Optional;
using testing::Property;

const std::string patchOnSlab = TinyModel({Feature::GroundedSlab, Feature::LumpedPort}).keys();

Project opened(const std::string& keys) {
    return parseProjectWithConflicts(projectText(keys), {});
}

std::vector<std::string> markedItems(const Project& project) {
    std::vector<std::string> items;
    std::ranges::transform(conflictsOf(project), std::back_inserter(items), &InputError::item);
    return items;
}

TEST(Capabilities, EveryAllowedPairHasATinyModel) {
    std::set<std::pair<Feature, Feature>> covered;
    for (const Combination& combination : coveringCombinations())
        covered.merge(pairsOf(combination));
    for (const FeatureInfo& first : allFeatures())
        for (const FeatureInfo& second : allFeatures())
            EXPECT_EQ(covered.contains({first.feature, second.feature}),
                      first.group < second.group && !whyNot(first.feature, second.feature))
                << first.title << " with " << second.title;
}

TEST(Capabilities, AreListedInOrderAndInTheSchemasWords) {
    for (std::size_t index = 0; index < allFeatures().size(); ++index) {
        const FeatureInfo& info = allFeatures()[index];
        EXPECT_EQ(static_cast<std::size_t>(info.feature), index) << info.title;
        for (const std::string_view word : info.words)
            EXPECT_THAT(std::string(SchemaNode::source()), HasSubstr('"' + std::string(word) + '"'));
    }
}

TEST(Capabilities, ThePageIsCurrent) {
    EXPECT_TRUE(readFile(FIELDWRIGHT_SOURCE_DIR "/docs/reference/capabilities.md") == capabilityReference())
        << "Run: build/bin/fieldwright-cli schema --capabilities > docs/reference/capabilities.md";
}

TEST(Capabilities, ACoaxialPortOverSoilOpensAndIsRefusedWhenSolved) {
    const Project project = projectOf(TinyModel({Feature::RealGround, Feature::CoaxPort}).keys() + study(3));
    EXPECT_THAT(markedItems(project), ElementsAre("ports[0]"));
    EXPECT_THAT(refusalOf([&] { requireCapable(project, project.studies[0]); }),
                HasSubstr("ports[0]: Real ground takes no coaxial"));
}

TEST(Capabilities, CharacteristicModesTakeNoSlotInAStackup) {
    const auto keysWith = [](const std::string& slots) {
        return "'background': {'type': 'stackup', 'below': 'vacuum', 'planes': [{'z': 0" + slots + "}]}, " +
               parts({part("strip", "pec", rectangle({-9, -1, 2}, {9, 1, 2}))}) +
               "'studies': [{'name': 's', 'type': 'characteristic_modes', 'start': 3}], ";
    };
    EXPECT_THAT(markedItems(opened(keysWith(""))), IsEmpty());
    EXPECT_THAT(refusalOf([&] {
                    solve(keysWith(", 'slots': [{'shape': " + rectangle({-1, -9, 0}, {1, 9, 0}) + "}]"));
                }),
                HasSubstr("unbroken"));
}

TEST(Capabilities, AConflictStopsOnlyTheStudyThatHasIt) {
    const std::string keys = patchOnSlab +
                             "'studies': [{'name': 'a', 'type': 'frequency', 'start': 3}, {'name': 'b', "
                             "'type': 'transient', 'duration': 1, 'route': 'marching', 'pulse': " +
                             gaussian(0.1) + "}], ";
    EXPECT_THAT(refusalOf([&] { projectOf(keys); }), HasSubstr("studies[1].route: "));
    const Project project = opened(keys);
    EXPECT_THAT(markedItems(project), ElementsAre("studies[1].route"));
    EXPECT_EQ(solve(project).network.ports(), 1);
    EXPECT_THAT(refusalOf([&] { requireCapable(project, project.studies[1]); }), HasSubstr("\"sweep\""));
}

TEST(Capabilities, EachItemToBlameIsMarked) {
    EXPECT_THAT(markedItems(opened(TinyModel({Feature::Cavity, Feature::LumpedPort}).keys() + wave() +
                                   study(3, "'monostatic': {'theta': [0, 0, 1], 'phi': [0, 0, 1]}"))),
                testing::UnorderedElementsAre("excitations[0]", "studies[0].monostatic"));
    EXPECT_THAT(markedItems(opened(TinyModel({Feature::RealGround, Feature::MicrostripPort}).keys() + study(3))),
                ElementsAre("ports[0]"));
    EXPECT_THAT(
        markedItems(opened(TinyModel({Feature::Cavity, Feature::LumpedPort}).keys() +
                           "'excitations': [{'name': 'm', 'type': 'port_mix'}, {'name': 'w', 'type': 'plane_wave'}], " +
                           study(3))),
        ElementsAre("excitations[1]"));
}

TEST(Capabilities, APairThatNoRowListsIsRefused) {
    Project project = projectOf(TinyModel({Feature::LumpedPort}).keys() + modeStudy(5, 8));
    std::get<ModeStudy>(project.studies[0].settings).spectrum.matrix = MatrixForm::Compressed;
    EXPECT_THAT(refusalOf([&] { solve(project); }), HasSubstr("\"compressed\" does not go with \"modes\""));
}

TEST(Capabilities, NoExampleHasAConflict) {
    for (const std::filesystem::path& example : allExamples())
        EXPECT_THAT(markedItems(readProject(example)), IsEmpty()) << example;
}

TEST(Capabilities, AnItemIsOfferedIfAnyStudyCouldTakeIt) {
    const std::string overSoil = TinyModel({Feature::RealGround, Feature::WirePort}).keys();
    const std::string hybrid = "{'name': 'h', 'type': 'hybrid', 'duration': 1, 'pulse': " + gaussian(0.1) + "}";
    const auto objects = [](const char* text) { return Optional(Property(&Message::text, HasSubstr(text))); };
    const Project steady = opened(overSoil + study(3));
    EXPECT_THAT(whyNotOffered(steady, Feature::CoaxPort), objects("hybrid study"));
    EXPECT_THAT(whyNotOffered(steady, Feature::CharacteristicModes), objects("real ground"));
    EXPECT_EQ(whyNotOffered(steady, Feature::GroundedSlab), std::nullopt);
    EXPECT_EQ(whyNotOffered(steady, Feature::Hybrid), std::nullopt);
    EXPECT_EQ(whyNotOffered(steady, Feature::Compressed, &steady.studies[0]), std::nullopt);
    const Project both =
        opened(overSoil + "'studies': [{'name': 's', 'type': 'frequency', 'start': 3}, " + hybrid + "], ");
    EXPECT_EQ(whyNotOffered(both, Feature::CoaxPort), std::nullopt);
    EXPECT_EQ(whyNotOffered(both, Feature::PlaneWave), std::nullopt);
    EXPECT_THAT(whyNotOffered(opened(overSoil + "'studies': [" + hybrid + "], "), Feature::PlaneWave),
                objects("no plane wave"));
}

} // namespace
} // namespace fw::test
