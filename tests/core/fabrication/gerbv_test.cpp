#include "base/files.h"
#include "boards.h"
#include "fabrication/artwork.h"
#include "fabrication/export_model.h"
#include "support/process.h"

namespace fw::test::boards {
namespace {

/// Has gerbv draw a file, and compares each pixel with what should be there, given in millimetres.
void expectDrawing(const std::filesystem::path& file, const std::function<bool(double, double)>& isFilled) {
    // One inch round the origin.
    constexpr int side = 1016;
    constexpr double pixel = 25.4 / side;
    const std::string picture = file.string() + ".png";
    const std::string greys = file.string() + ".raw";
    const Outcome drawn = runProgram("/usr/bin/gerbv", {"--export=png", "--dpi=1016", "--origin=-0.5x-0.5",
                                                        "--window_inch=1x1", "--border=0", "--background=#000000",
                                                        "--foreground=#FFFFFFFF", "--output=" + picture, file});
    ASSERT_EQ(drawn.status, 0);
    EXPECT_EQ(drawn.output, "");
    ASSERT_EQ(
        runProgram("/usr/bin/ffmpeg", {"-nostdin", "-i", picture, "-f", "rawvideo", "-pix_fmt", "gray", greys}).status,
        0);
    const std::string pixels = readFile(greys);
    ASSERT_EQ(std::ssize(pixels), side * side);
    int wrong = 0;
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            const bool isLit = pixels[row * side + column] != 0;
            // An edge may fall on either side of a pixel.
            bool isRight = false;
            for (const double right : {-1.0, 0.5, 2.0})
                for (const double down : {-1.0, 0.5, 2.0})
                    isRight =
                        isRight || isLit == isFilled((column + right) * pixel - 12.7, 12.7 - (row + down) * pixel);
            wrong += isRight ? 0 : 1;
        }
    }
    EXPECT_EQ(wrong, 0) << file.filename();
}

TEST(SlowGerbv, DrawsTheGapOfADipole) {
    const TemporaryFolder folder;
    exportModel(projectOf(printedDipole()), folder.path() / "a.gbr");
    expectDrawing(folder.path() / "a.gbr",
                  [](double x, double y) { return std::abs(x) > 0.1 && std::abs(x) < 8 && std::abs(y) < 1; });
}

TEST(SlowGerbv, DrawsARoundBoardAndItsHoles) {
    const TemporaryFolder folder;
    exportModel(projectOf(roundBoard()), folder.path() / "a.gbr");
    const auto isInScrewHole = [](double x, double y) { return std::hypot(x, y - 7) < 1.5; };
    const auto beyondWindow = [](double x, double y) { return std::max(std::abs(x) - 2, std::abs(y + 7) - 1); };
    expectDrawing(folder.path() / "a.gbr", [](double x, double y) { return std::abs(x) < 5 && std::abs(y) < 3; });
    expectDrawing(folder.path() / "a-bottom.gbr", [&](double x, double y) {
        return std::hypot(x, y) < 10 && !isInScrewHole(x, y) && beyondWindow(x, y) > 0 && std::hypot(x - 2, y) > 1;
    });
    expectDrawing(folder.path() / "a-outline.gbr", [&](double x, double y) {
        return std::abs(std::hypot(x, y) - 10) < 0.05 || std::abs(beyondWindow(x, y)) < 0.05;
    });
    expectDrawing(folder.path() / "a.drl",
                  [](double x, double y) { return std::hypot(x + 3, y) < 0.8 || std::hypot(x - 2, y) < 0.3; });
    expectDrawing(folder.path() / "a-npth.drl", isInScrewHole);
}

TEST(SlowGerbv, DrawsABuriedHole) {
    const TemporaryFolder folder;
    exportModel(projectOf(stackedPatches()), folder.path() / "a.gbr");
    expectDrawing(folder.path() / "a-L2-L3.drl", [](double x, double y) { return std::hypot(x + 2, y - 1) < 0.5; });
}

TEST(SlowGerbv, DrawsThePlanesOfAStackup) {
    const TemporaryFolder folder;
    const Project project = projectOf(shieldedBoard());
    exportModel(project, folder.path() / "a.gbr");
    const Bounds board = makeArtwork(project).board;
    const auto isOnBoard = [&](double x, double y) {
        return x > 1e3 * board.low.x && x < 1e3 * board.high.x && y > 1e3 * board.low.y && y < 1e3 * board.high.y;
    };
    expectDrawing(folder.path() / "a.gbr",
                  [&](double x, double y) { return isOnBoard(x, y) && (std::abs(x) > 1 || std::abs(y) > 3); });
    expectDrawing(folder.path() / "a-layer3.gbr", [&](double x, double y) {
        return isOnBoard(x, y) && (std::abs(x) > 4 || std::abs(y + 4.5) > 0.5) && std::hypot(x - 2, y) > 0.8;
    });
    expectDrawing(folder.path() / "a-L1-L3.drl", [](double x, double y) { return std::hypot(x + 5, y - 3) < 0.4; });
}

} // namespace
} // namespace fw::test::boards
