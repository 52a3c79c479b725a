#include "base/files.h"
#include "base/parallel.h"
#include "base/text.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::HasSubstr;

TEST(Message, FillsItsArgumentsOnlyOnce) {
    EXPECT_EQ(Message("%2 of %1: 5 %", "%2", 3).text(), "3 of %2: 5 %");
}

TEST(Text, FormatsQuantitiesWithPrefixes) {
    EXPECT_EQ(formatQuantity(3.6e9, "Hz"), "3.6 GHz");
    EXPECT_EQ(formatQuantity(1e-3, "m"), "1 mm");
    EXPECT_EQ(formatQuantity(0, "m"), "0 m");
    EXPECT_EQ(formatImpedance({48.24, -3.06}), "48.2 − j3.1 Ω");
}

TEST(Text, FindsTheNearestWord) {
    EXPECT_EQ(nearestWord("centre", {"radius", "center", "type"}), "center");
    EXPECT_EQ(nearestWord("epsr", {"mu_r", "eps_r", "tan_delta"}), "eps_r");
}

TEST(Files, DecodesByteOrderMarksAndUtf16) {
    const TemporaryFolder folder;
    using namespace std::string_literals;
    for (const std::string& bytes :
         {"\xEF\xBB\xBF{\xC3\xA9"s, "\xFF\xFE{\0\xE9\0"s, "\xFE\xFF\0{\0\xE9"s, "{\0\xE9\0"s}) {
        writeFile(folder.path() / "text", bytes);
        EXPECT_EQ(readTextFile(folder.path() / "text"), "{é");
    }
    EXPECT_THAT(refusalOf([&] { readFile(folder.path() / "absent"); }), HasSubstr("absent"));
}

TEST(Files, AFailedWriteLeavesTheOldFileWhole) {
    const TemporaryFolder folder;
    const auto path = folder.path() / "kept";
    writeFile(path, "old");
    const auto failHalfway = [](const std::filesystem::path& partial) {
        writeFile(partial, "ne");
        throw Cancelled();
    };
    EXPECT_THROW(replaceFile(path, failHalfway), Cancelled);
    EXPECT_EQ(readFile(path), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

TEST(Parallel, VisitsEachIndexOnceAndPassesOnAnException) {
    std::vector<int> visits(1000);
    parallelFor(1000, [&](int index, int) { ++visits[index]; });
    EXPECT_THAT(visits, testing::Each(1));
    EXPECT_THROW(parallelFor(1000, [](int index, int) { index == 500 ? throw Cancelled() : 0; }), Cancelled);
}

} // namespace
} // namespace fw::test
