#include "support/tiny_models.h"
#include "ui/tree/project_tree.h"
#include "window_fixture.h"

#include <QAction>
#include <QCheckBox>
#include <QLabel>
#include <QListWidget>
#include <QRegularExpression>
#include <QTest>
#include <QTextBrowser>

namespace fw::test {
namespace {

using testing::HasSubstr;

class Offers : public Window {
protected:
    /// The tooltip of what is greyed out, or else nothing.
    template <class Control>
    std::string objectionTo(const QString& name) {
        const auto& control = named<Control>(name);
        return control.isEnabled() ? "" : control.toolTip().toStdString();
    }
    std::string objectionTo(const QString& menuName, const QString& word) {
        const auto& menu = named<QComboBox>(menuName);
        const QModelIndex entry = menu.model()->index(menu.findData(word), 0);
        return entry.flags().testFlag(Qt::ItemIsEnabled) ? "" : entry.data(Qt::ToolTipRole).toString().toStdString();
    }

    const std::string patchOnSlab = TinyModel({Feature::GroundedSlab, Feature::LumpedPort}).keys();
};

TEST_F(Offers, FollowTheBackground) {
    open(patchOnSlab + study(3));
    EXPECT_EQ(objectionTo<QAction>("add/parts/helix"), "");
    EXPECT_THAT(objectionTo<QAction>("add/studies/hybrid"), HasSubstr("Use a transient study"));
    EXPECT_EQ(objectionTo<QAction>("add/ports/microstrip"), "");
    selectRow({"studies", 0});
    EXPECT_EQ(objectionTo<QCheckBox>("/studies/0/near_field_spherical"), "");
    EXPECT_EQ(objectionTo("/studies/0/matrix", "compressed"), "");

    selectRow({"background"});
    choose("/background/type", "free_space");
    EXPECT_EQ(objectionTo<QAction>("add/studies/hybrid"), "");
    EXPECT_THAT(objectionTo<QAction>("add/ports/microstrip"), HasSubstr("ground plane"));
}

TEST_F(Offers, FollowThePartsAndTheStudy) {
    open(TinyModel({Feature::RealGround, Feature::WirePort}).keys() + pulseStudy(gaussian(0.1), 1));
    selectRow({"background"});
    EXPECT_EQ(objectionTo("/background/type", "grounded_slab"), "");
    EXPECT_EQ(objectionTo("/background/type", "ground_plane"), "");
    selectRow({"studies", 0});
    EXPECT_THAT(objectionTo("/studies/0/route", "marching"), HasSubstr("sweep"));
    EXPECT_THAT(objectionTo("/studies/0/formulation", "mfie2"), HasSubstr("pmchwt"));
    EXPECT_THAT(objectionTo("/studies/0/type", "characteristic_modes"), HasSubstr("real ground"));
}

TEST_F(Offers, AProjectWithAConflictOpensMarkedAndIsRefusedWhenRun) {
    open(patchOnSlab + pulseStudy(gaussian(0.1), 1, "'route': 'marching'"));
    ASSERT_NE(document().preview().mesh, nullptr);
    EXPECT_THAT(named<ProjectTree>("projectTree").rowOf({"studies", 0})->toolTip(0).toStdString(),
                HasSubstr("take the route"));
    run();
    EXPECT_THAT(document().store().byStudy, testing::IsEmpty());
    EXPECT_THAT(summary(), HasSubstr("pulse › Route: Layers and real ground take the route"));

    selectRow({"studies", 0});
    choose("/studies/0/route", "sweep");
    run();
    EXPECT_EQ(document().store().byStudy.size(), 1U);
}

TEST_F(Window, AProjectWithWrongUnitsOpensWithEachFieldMarked) {
    open("'variables': {'h': 30}, " + parts({part("ball", "pec", "{'type': 'sphere', 'radius': '2h'}")}) + wave() +
         study(1, "'stop': '3 mm'"));
    for (const auto& [item, field, cure] : {std::tuple(Item{"parts", 0}, "/parts/0/shape/radius", "2*h"),
                                            {Item{"studies", 0}, "/studies/0/stop", "not a frequency"}}) {
        EXPECT_THAT(named<ProjectTree>("projectTree").rowOf(item)->toolTip(0).toStdString(), HasSubstr(cure));
        selectRow(item);
        EXPECT_THAT(named<QLabel>(field + QString("/hint")).text().toStdString(), HasSubstr(cure));
    }
}

TEST_F(Window, TheManualListsEveryPageInFourPartsAndItsLinksLeadSomewhere) {
    press(Qt::Key_F1);
    auto& contents = *named<QWidget>("manual").findChild<QListWidget*>();
    std::vector<std::string> headings;
    std::set<std::filesystem::path> listed;
    for (int row = 0; row < contents.count(); ++row) {
        if (const QVariant page = contents.item(row)->data(Qt::UserRole); page.isValid())
            listed.insert(FIELDWRIGHT_SOURCE_DIR + page.toUrl().path().toStdString());
        else
            headings.push_back(contents.item(row)->text().toStdString());
    }
    EXPECT_THAT(headings, testing::ElementsAre("Tutorials", "How-to", "Reference", "Theory"));
    std::set<std::filesystem::path> pages;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(FIELDWRIGHT_SOURCE_DIR "/docs"))
        if (entry.path().extension() == ".md")
            pages.insert(entry.path());
    EXPECT_EQ(listed, pages);
    const QRegularExpression links(R"(\]\(([\w./-]+)[#)])");
    for (const std::filesystem::path& page : pages)
        for (const QRegularExpressionMatch& link : links.globalMatch(qt(readFile(page))))
            EXPECT_TRUE(exists(page.parent_path() / link.captured(1).toStdString()))
                << page << link.captured(1).toStdString();

    contents.setCurrentRow(2);
    EXPECT_THAT(named<QWidget>("manual").findChild<QTextBrowser*>()->toPlainText().toStdString(),
                HasSubstr("dielectric resonator"));
}

} // namespace
} // namespace fw::test
