#include "base/files.h"
#include "model/io/project_reader.h"
#include "support/models.h"
#include "support/process.h"

namespace fw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class DesignCommands : public testing::Test {
protected:
    static Outcome cli(const std::vector<std::string>& arguments) { return runProgram("fieldwright-cli", arguments); }
    std::string path(const char* name) const { return m_folder.path() / name; }
    std::string dipole() const {
        writeFile(
            path("dipole.fw.json"),
            projectText("'variables': {'l': 60}, 'parts': [{'name': 's', 'material': 'pec', 'shape': {'type': "
                        "'rectangle', 'min': ['-l', -2, 0], 'max': ['l', 2, 0]}}], "
                        "'ports': [{'name': 'p', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4}], "
                        "'tuning': {'goals': [{'type': 's_parameter', 'start': 1, 'at_most': -13}]}, " +
                        study(1)));
        return path("dipole.fw.json");
    }

private:
    TemporaryFolder m_folder;
};

TEST_F(DesignCommands, WriteADraAndAnApplicator) {
    const auto dra = [&](const char* frequency, const char* shape) {
        return cli({"design", "dra", "--frequency", frequency, "--eps-r", "10", "--shape", shape, "--feed", "Slot",
                    "-o", path("d.fw.json")});
    };
    ASSERT_EQ(dra("2400MHz", "Cylindrical").status, 0);
    EXPECT_EQ(readProject(path("d.fw.json")).groundSlots.size(), 1U);
    EXPECT_THAT(dra("8mm", "ring").output, HasSubstr("--frequency: \"8mm\" is not a frequency"));
    EXPECT_EQ(dra("2.4", "cone").status, 2);
    const Outcome oven = cli({"design", "applicator", "--frequency", "915MHz", "--modes", "tm020+te311", "--chart",
                              path("c.csv"), "-o", path("a.fw.json")});
    EXPECT_THAT(oven.output, HasSubstr("TM020+TE211 at a height of 196.7 mm"));
    EXPECT_THAT(readFile(path("c.csv")), HasSubstr("TE311,"));
    EXPECT_EQ(readProject(path("a.fw.json")).mixes.size(), 1U);
}

TEST_F(DesignCommands, SweepAModeChart) {
    ASSERT_EQ(cli({"sweep", examplePath("cavity_rod"), "-o", path("out")}).status, 0);
    // Table 4 of Wang, Safavi-Naeini and Volakis has 1.301 and 1.220 GHz from finite elements.
    EXPECT_THAT(readFile(path("out/modes.csv")), AllOf(HasSubstr("\n30,modes,1301"), HasSubstr("\n40,modes,1220")));
}

TEST_F(DesignCommands, WriteAPatchAndItsGerberFiles) {
    const Outcome outcome = cli({"design", "u-slot", "--frequency", "3260MHz", "--eps-r", "4", "--thickness", "0.645cm",
                                 "--method", "ii", "--board-margin", "10", "-o", path("p.fw.json")});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_THAT(outcome.output, HasSubstr("warning: The formulas give b ="));
    const Project project = readProject(path("p.fw.json"));
    EXPECT_EQ(project.variables.at("W"), 34.49);
    EXPECT_EQ(project.parts.size(), 4U);
    EXPECT_EQ(cli({"mesh", path("p.fw.json")}).status, 0);
    EXPECT_THAT(cli({"export", path("p.fw.json"), "-o", path("p.gbr")}).output,
                AllOf(HasSubstr("p-bottom.gbr"), HasSubstr("p.drl")));

    const Outcome refused = cli({"design", "u-slot", "--frequency", "2.4Hz", "--eps-r", "4", "-o", path("q.fw.json")});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.output, HasSubstr("error: The frequency"));
}

TEST_F(DesignCommands, TakeLaminatesFromTheLibrary) {
    const Outcome patch = cli({"design", "u-slot", "--frequency", "2.4", "--laminate", "ro4003c", "--spacer", "Foam",
                               "--cover", "2.7", "-o", path("p.fw.json")});
    EXPECT_THAT(patch.output, AllOf(HasSubstr("RO4003C can be bought in mm: 0.203"), HasSubstr("Surface waves: ")));
    EXPECT_EQ(readProject(path("p.fw.json")).variables.at("h"), 1.524);
    EXPECT_THAT(cli({"design", "u-slot", "--frequency", "2.4", "-o", path("p.fw.json")}).output, HasSubstr("--eps-r"));

    ASSERT_EQ(cli({"design", "dra", "--frequency", "5", "--eps-r", "10", "--feed", "slot", "--laminate", "RO4003C",
                   "--air-film", "20um", "-o", path("d.fw.json")})
                  .status,
              0);
    const Project dra = readProject(path("d.fw.json"));
    EXPECT_EQ(dra.environment().conductorHeights(), std::vector{dra.environment().height()});
    EXPECT_EQ(dra.variables.at("t"), 0.813);
    EXPECT_EQ(dra.variables.at("film"), 0.02);
}

TEST_F(DesignCommands, ASweepGoesOnPastAnImpossibleDesign) {
    const Outcome outcome = cli({"sweep", dipole(), "--vary", "l=0:70:3", "-o", path("out")});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_THAT(outcome.output, HasSubstr("Design 1 is left out"));
    EXPECT_THAT(readFile(path("out/curves.csv")), AllOf(HasSubstr("\n35,s,1000000000,1,1,"), HasSubstr("\n70,s,")));
    EXPECT_TRUE(std::filesystem::exists(path("out/3/s/sparams.s1p")));
    EXPECT_EQ(cli({"sweep", dipole(), "--vary", "l=0", "-o", path("out")}).status, 2);
}

TEST_F(DesignCommands, AFastSweepMarksWhatItPredictsAndARunWritesDerivatives) {
    const Outcome outcome = cli({"sweep", dipole(), "--vary", "l=64:76:4", "--fast", "-o", path("fast")});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_THAT(outcome.output, HasSubstr("s: predicted"));
    EXPECT_THAT(readFile(path("fast/designs.csv")), HasSubstr("l,folder,problem,predicted,estimated_error\n64,,,1,0."));
    EXPECT_THAT(readFile(path("fast/curves.csv")),
                AllOf(HasSubstr("s_db,predicted\n"), HasSubstr("\n76,s,1000000000,")));
    EXPECT_FALSE(std::filesystem::exists(path("fast/1")));
    ASSERT_EQ(cli({"sweep", dipole(), "--vary", "l=0:70:3", "--fast", "-o", path("slow")}).status, 0);
    EXPECT_THAT(readFile(path("slow/designs.csv")), HasSubstr("\n70,3,,0,\n"));

    ASSERT_EQ(cli({"run", dipole(), "--derivatives", "-o", path("run")}).status, 0);
    EXPECT_THAT(readFile(path("run/s/derivatives.csv")),
                testing::StartsWith("frequency_hz,variable,to_port,from_port,ds_re,ds_im\n1000000000,l,1,1,"));
    ASSERT_EQ(cli({"run", dipole(), "-o", path("run")}).status, 0);
    EXPECT_FALSE(std::filesystem::exists(path("run/s/derivatives.csv")));
}

TEST_F(DesignCommands, AnOptimisationCanBeResumed) {
    std::vector<std::string> command{
        "optimize",           dipole(),        "--vary", "l=50:90", "--history", path("h.csv"), "-o",
        path("best.fw.json"), "--evaluations", "2"};
    EXPECT_THAT(cli(command).output, HasSubstr("missed by"));
    command.back() = "20";
    command.emplace_back("--resume");
    EXPECT_THAT(cli(command).output, HasSubstr("All goals are met"));
    EXPECT_LT(decibels(std::norm(solve(readProject(path("best.fw.json"))).network.values[0])), -12.8);
}

} // namespace
} // namespace fw::test
