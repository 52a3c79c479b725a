#pragma once

#include "design/u_slot.h"
#include "ui/wizards/design_wizard.h"

class QPushButton;
class QRadioButton;

namespace fw {

class StackupDrawing;
class USlotDrawing;

/// It shows the three methods' designs side by side.
class USlotWizard : public DesignWizard {
    Q_OBJECT

public:
    explicit USlotWizard(QWidget* parent);

private:
    struct Card {
        QRadioButton* chosen;
        USlotDrawing* drawing;
        Plot* loop;
        QLabel* waves;
        QLabel* note;
        std::optional<USlotDesign> design;
    };

    void redesign() override;
    /// One for each card, and then the chosen design on a finite board.
    int loopCount() const override { return 4; }
    std::optional<Loop> loopAt(int index) const override;
    void showLoopMesh(int index, const std::shared_ptr<const SurfaceMesh>& mesh) override;
    void showSurfaceWaves(int index, double share) override;
    void showMatch(int index, const QString& match) override;
    Json project(const Assignment& values) const override;
    QStringList searchCommand() const override;
    void showAttempt(const Assignment& values) override;

    QWidget* makeCard(int method, const QString& title, const QString& origin);
    QWidget* makeBoardCard();
    void showRows();
    USlotSpecification readForm();
    void checkFiniteBoard();
    int chosenMethod() const;

    // In the form's order.
    QLineEdit* m_frequency = addField("frequency", tr("Frequency (GHz)"), "2.4");
    QLineEdit* m_bandwidth = addField("bandwidth", tr("Bandwidth (%)"), "25");
    MaterialRows m_material = addMaterial(tr("Substrate"), "2.2", 1);
    QLineEdit* m_thickness = addField("thickness", tr("Thickness (mm)"));
    QComboBox* m_sheets = addSheetMenu("sheets", m_thickness);
    QComboBox* m_spacer = addMenu("spacer", tr("It lies on"), {tr("The ground"), tr("Air"), tr("Foam")});
    QLineEdit* m_spacerThickness = addField("spacerThickness", tr("Spacer (mm)"));
    QComboBox* m_patches = addMenu("patches", tr("Patches"), {tr("One"), tr("Two, stacked")});
    QLineEdit* m_upperGap = addField("upperGap", tr("Gap between (mm)"));
    QComboBox* m_cover = addLibraryMenu("cover", tr("Cover"), tr("None"), false);
    QLineEdit* m_coverThickness = addField("coverThickness", tr("Cover (mm)"));
    QLineEdit* m_probeRadius = addField("probeRadius", tr("Probe radius (mm)"));
    QComboBox* m_board = addMenu("board", tr("Board"), {tr("Infinite"), tr("Finite")});
    QLineEdit* m_margin = addField("margin", tr("Margin (mm)"));
    USlotDrawing* m_tried;
    StackupDrawing* m_section;
    QPushButton* m_check;
    QLabel* m_verdict;
    /// The card whose design is to be solved on a finite board.
    std::optional<int> m_checked;
    std::array<Card, 3> m_cards{};
    USlotSpecification m_wanted;
};

} // namespace fw
