#include "base/files.h"
#include "support/models.h"
#include "support/process.h"

#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

class Cli : public testing::Test {
protected:
    Outcome run(const std::string& keys, std::vector<std::string> more = {}) {
        writeFile(m_folder.path() / "my model.fw.json", projectText(keys));
        more.insert(more.begin(), {"run", m_folder.path() / "my model.fw.json", "-o", output()});
        return runProgram("fieldwright-cli", more);
    }
    std::filesystem::path output() const { return m_folder.path() / "out"; }

private:
    TemporaryFolder m_folder;
};

const std::string twoPorts =
    "'variables': {'z': 50}, " + parts({part("strip", "pec", rectangle({-70, -1, 0}, {70, 1, 0}))}) +
    "'ports': [{'name': 'a', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 2},"
    "          {'name': 'b', 'type': 'lumped', 'from': [30, 0, 0], 'to': [32, 0, 0], 'width': 2, 'impedance': 'z'}], "
    "'studies': [{'name': 'band', 'type': 'frequency', 'start': 0.9, 'stop': 1.1, 'points': 21, 'far_field': {'theta': "
    "[0, 90, 2], 'phi': [0, 0, 1]}},"
    "            {'name': 'radar', 'type': 'frequency', 'start': 1, 'monostatic': {'theta': [0, 0, 1], 'phi': [0, 0, "
    "1]}}]";

TEST_F(Cli, WritesTheFilesOfEveryStudy) {
    const Outcome outcome = run(twoPorts, {"--threads", "1"});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_THAT(outcome.output, AllOf(HasSubstr("Best match"), HasSubstr("Gain")));
    EXPECT_THAT(
        readFile(output() / "band/far_field.csv"),
        StartsWith("frequency_hz,excitation,theta_deg,phi_deg,e_theta_re,e_theta_im,e_phi_re,e_phi_im,gain_dbi"));
    EXPECT_THAT(readFile(output() / "radar/monostatic.csv"),
                StartsWith("frequency_hz,theta_deg,phi_deg,rcs_vv_dbsm,rcs_hh_dbsm"));
    EXPECT_EQ(std::ranges::count(readFile(output() / "band/sparams.s2p"), '\n'), 2 + 21);
    const auto summary = nlohmann::json::parse(readFile(output() / "band/summary.json"));
    EXPECT_GT(summary["unknowns"], 50);
    EXPECT_GT(summary["seconds"]["fill"], 0);
    EXPECT_GT(summary["peak_memory_bytes"], 1e6);
    EXPECT_EQ(summary["automatic"]["threads"], 1);
    EXPECT_TRUE(exists(output() / "band/results.h5"));
}

TEST_F(Cli, SetsVariablesPicksAStudyAndLeavesNoStaleFile) {
    ASSERT_EQ(run(twoPorts, {"--set", "z=3*25", "--study", "radar"}).status, 0);
    EXPECT_FALSE(exists(output() / "band"));
    EXPECT_THAT(readFile(output() / "radar/sparams.ts"), HasSubstr("[Reference] 50 75"));
    ASSERT_EQ(run(twoPorts, {"--study", "radar"}).status, 0);
    EXPECT_FALSE(exists(output() / "radar/sparams.ts"));
}

TEST_F(Cli, BadInputEndsWithStatusTwoAndNamesTheFile) {
    const Outcome outcome = run("'prts': []");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.output, AllOf(HasSubstr("my model.fw.json: prts:"), HasSubstr("Did you mean")));
    EXPECT_EQ(run(parts({part("p", "pec", sphere(1))}) + study(1)).status, 2);
    EXPECT_EQ(run(twoPorts, {"--study", "none"}).status, 2);
    EXPECT_EQ(run(twoPorts, {"--no-such-flag"}).status, 2);
}

TEST_F(Cli, AnUnwritableFolderEndsWithStatusOne) {
    writeFile(output(), "a file in the way");
    const Outcome outcome = run(twoPorts);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.output, HasSubstr("Cannot write"));
}

} // namespace
} // namespace fw::test
