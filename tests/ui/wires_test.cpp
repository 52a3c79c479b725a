#include "ui/plots/plot.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QSlider>

#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

using Wires = Window;

TEST_F(Wires, AreAddedPickedFedAndColouredByCurrent) {
    trigger("new");
    trigger("add/parts/wire");
    settle();
    selectRow(Item("project"));
    clickAt({0, 0, 10});
    EXPECT_EQ(selection(), Item("parts", 0));
    trigger("placeWirePort");
    settle();
    clickAt({0, 0, 0.4});
    settle();
    EXPECT_EQ(document().json()["ports"][0]["at"], 0.5);
    selectRow(Item("parts", 0));
    renameTo("dipole");
    run();
    EXPECT_THAT(summary(), AllOf(HasSubstr("Directivity"), HasSubstr("2.1")));
    EXPECT_EQ(view().scene().scale.value().title, "|I|");

    trigger("add/loads/wire");
    trigger("add/lines/");
    EXPECT_EQ(document().json()["lines"][0]["ends"], Json::array({"port", "load"}));
    EXPECT_TRUE(document().isValid());
}

TEST_F(Wires, ADeckOpensWithItsSymbolsAndIsNeverOverwritten) {
    drop(FIELDWRIGHT_SOURCE_DIR "/resources/examples/quad.nec");
    settle();
    EXPECT_TRUE(document().path().isEmpty());
    EXPECT_EQ(document().project().variables.at("spacing"), 0.33);
    run();
    EXPECT_THAT(summary(), HasSubstr("Gain"));
    illustrate("nec-deck");
}

TEST_F(Wires, AHybridStudyPlaysItsSlicesAndShowsTheSar) {
    open("'view': 'fields', 'materials': {'m': {'eps_r': 4, 'conductivity': 0.1}}, " +
         parts({part("w", "pec", wire({{0, 0, -75}, {0, 0, 75}}, 1)), part("b", "m", sphere(40, {75, 0, 0}))}) +
         wirePort("w") +
         "'studies': [{'name': 's', 'type': 'hybrid', 'pulse': {'type': 'modulated_gaussian', 'frequency': 0.9, 'tau': "
         "0.8}, 'duration': 10, 'cell': 10, 'tolerance': 0.02}], ");
    run();
    EXPECT_THAT(summary(), AllOf(HasSubstr("Peak local SAR"), HasSubstr("Passes")));
    EXPECT_EQ(view().scene().scale.value().title, "|E|");
    EXPECT_FALSE(named<QSlider>("planeSlider").isVisible());
    choose("fieldKind", "SAR");
    settle();
    EXPECT_EQ(view().scene().scale.value().unit, "W/kg");
    EXPECT_TRUE(named<QSlider>("planeSlider").isVisible());
    choose("fieldKind", "H");
    window.workspace().focus.lookInTime(false);
    settle();
    EXPECT_EQ(view().scene().scale.value().title, "|H|");
}

} // namespace
} // namespace fw::test
