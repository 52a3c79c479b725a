#include "base/containers.h"
#include "base/files.h"
#include "base/text.h"
#include "model/schema/json.h"
#include "results/files/touchstone.h"
#include "support/models.h"
#include "support/process.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace fw::test {
namespace {

using testing::HasSubstr;

class MatchCommand : public testing::Test {
protected:
    void SetUp() override { ASSERT_EQ(solveWith("").status, 0); }

    Outcome solveWith(const std::string& more) {
        writeFile(
            path("pair.fw.json"),
            projectText(
                parts({part("a", "pec", wire({{0, 0, -55}, {0, 0, 55}}, 1)),
                       part("b", "pec", wire({{90, 0, -55}, {90, 0, 55}}, 1))}) +
                "'ports': [{'name': 'a', 'type': 'wire', 'wire': 'a'}, {'name': 'b', 'type': 'wire', 'wire': 'b'}], " +
                more +
                "'studies': [{'name': 's', 'type': 'frequency', 'start': 0.9, 'stop': 1.1, "
                "'points': 41}]"));
        return runProgram("fieldwright-cli", {"run", path("pair.fw.json"), "-o", folder.path()});
    }
    Outcome match(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"match", path("s/sparams.s2p")});
        return runProgram("fieldwright-cli", arguments);
    }
    std::string path(const std::string& name) const { return folder.path() / name; }
    /// Of a row under the header.
    double cell(const std::string& file, int row, int column) const {
        std::istringstream lines(readFile(path(file)));
        std::string text;
        for (int line = 0; line <= row + 1; ++line)
            std::getline(lines, text);
        std::istringstream cells(text);
        for (int index = 0; index <= column; ++index)
            std::getline(cells, text, ',');
        return parseNumber(text).value();
    }

    TemporaryFolder folder;
};

TEST_F(MatchCommand, PrintsALadderThatAProjectThenApplies) {
    const Outcome outcome = match({"--band", "975MHz:1.025", "--elements", "3", "-o", path("matched.s2p")});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    const Json report = Json::parse(outcome.output);
    EXPECT_GT(report["unmatched_reflection_db"], -3);
    EXPECT_LT(report["worst_reflection_db"], -10);
    const Network matched = readTouchstone(path("matched.s2p"));
    double worst = 0;
    for (int point = 15; point <= 25; ++point)
        worst = std::max(worst, std::norm(matched.s(point, 0, 0)));
    EXPECT_NEAR(decibels(worst), report["worst_reflection_db"], 1e-3);

    Json elements = Json::array();
    for (const Json& own : report["elements"])
        elements.push_back({{"type", own["kind"] == "L" ? "inductor" : "capacitor"},
                            {"place", own["place"]},
                            {own["kind"] == "L" ? "inductance" : "capacitance", own["value"]}});
    ASSERT_EQ(solveWith("'matching': {'elements': " + elements.dump() + "}, ").status, 0);
    EXPECT_LT(relativeDifference(readTouchstone(path("s/matched.ts")).values, matched.values), 1e-5);
    // Without loss, the realised gain is the gain less what returns to the two ports.
    const double taken = 1 - std::norm(matched.s(20, 0, 0)) - std::norm(matched.s(20, 1, 0));
    EXPECT_NEAR(cell("s/matched.csv", 20, 6), cell("s/ports.csv", 40, 7) + decibels(taken), 0.02);
    EXPECT_NEAR(cell("s/matched.csv", 20, 7), taken, 0.005);
    EXPECT_THAT(readFile(path("s/correlation.csv")), testing::StartsWith("frequency_hz,port_a,port_b,ecc\n"));
    EXPECT_EQ(cell("s/correlation.csv", 40, 2), 2);

    ASSERT_EQ(solveWith("").status, 0);
    EXPECT_FALSE(std::filesystem::exists(path("s/matched.csv")));
}

TEST_F(MatchCommand, NamesTheOptionAtFault) {
    writeFile(path("narrow.s1p"), "# GHz S RI R 50\n0.99 0 0.5\n1.01 0 0.5\n");
    for (const auto& [arguments, message] : std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{"--band", "2.4:2.5"}, "--band: The band from 2.4 GHz to 2.5 GHz reaches beyond"},
             {{"--band", "1 mm:2"}, "--band"},
             {{"--band", "1:1.1:5"}, "--band: Write the band as its two ends"},
             {{"--band", "1", "--port", "3"}, "--port: There is no port 3"},
             {{"--band", "1", "--elements", "6"}, "--elements"},
             {{"--band", "0.9:1.1", "--part", path("narrow.s1p")}, "narrow.s1p goes from 990 MHz to 1.01 GHz"},
             {{"--band", "1", "-o", path("out.s1p")}, "must end in .s2p"}}) {
        const Outcome outcome = match(arguments);
        EXPECT_EQ(outcome.status, 2) << message;
        EXPECT_THAT(outcome.output, HasSubstr(message));
    }
    EXPECT_THAT(match({"--band", "1:1.01"}).output, HasSubstr("The band has only 3 frequencies"));
}

} // namespace
} // namespace fw::test
