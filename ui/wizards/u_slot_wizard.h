#pragma once

#include "design/u_slot.h"
#include "ui/wizards/design_wizard.h"

class QRadioButton;

namespace fw {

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
        QLabel* note;
        std::optional<USlotDesign> design;
    };

    void redesign() override;
    int loopCount() const override { return 3; }
    std::optional<Loop> loopAt(int index) const override;
    Json project(const Assignment& values) const override;
    QStringList searchCommand() const override;
    void showAttempt(const Assignment& values) override;

    QWidget* makeCard(int method, const QString& title, const QString& origin);
    USlotSpecification readForm();
    int chosenMethod() const;

    // In the form's order.
    QLineEdit* m_frequency = addField("frequency", tr("Frequency (GHz)"), "2.4");
    QLineEdit* m_bandwidth = addField("bandwidth", tr("Bandwidth (%)"), "25");
    std::array<QLineEdit*, 2> m_material = addMaterial(tr("Substrate"), "2.2", 1);
    QLineEdit* m_thickness = addField("thickness", tr("Thickness (mm)"));
    QLineEdit* m_probeRadius = addField("probeRadius", tr("Probe radius (mm)"));
    QComboBox* m_board = addMenu("board", tr("Board"), {tr("Infinite"), tr("Finite")});
    QLineEdit* m_margin = addField("margin", tr("Margin (mm)"));
    USlotDrawing* m_tried;
    std::array<Card, 3> m_cards{};
    USlotSpecification m_wanted;
};

} // namespace fw
