#pragma once

#include "design/dra.h"
#include "ui/wizards/design_wizard.h"

namespace fw {

class DraDrawing;

/// It shows the closed-form design and its impedance loop.
class DraWizard : public DesignWizard {
    Q_OBJECT

public:
    explicit DraWizard(QWidget* parent);

private:
    void redesign() override;
    void readBoard(DraSpecification& specification);
    int loopCount() const override { return 1; }
    std::optional<Loop> loopAt(int index) const override;
    Json project(const Assignment& values) const override;
    QStringList searchCommand() const override;
    void showAttempt(const Assignment& values) override;

    // In the form's order.
    QLineEdit* m_frequency = addField("frequency", tr("Frequency (GHz)"), "2.4");
    QComboBox* m_shape =
        addMenu("shape", tr("Shape"), {tr("Cylinder"), tr("Rectangular"), tr("Hemisphere"), tr("Ring"), tr("Stacked")});
    MaterialRows m_material = addMaterial(tr("Ceramic"), "10", 4);
    QLineEdit* m_topPermittivity = addField("topPermittivity", tr("Upper permittivity"));
    QComboBox* m_feed = addMenu("feed", tr("Feed"),
                                {tr("Probe"), tr("Conformal strip"), tr("Line and slot"), tr("Slot in a board"),
                                 tr("Microstrip line"), tr("Coplanar line")});
    QComboBox* m_laminate = addLibraryMenu("laminate", tr("Board"), "–", true);
    QLineEdit* m_boardPermittivity = addField("boardPermittivity", tr("Its permittivity"));
    QLineEdit* m_boardThickness = addField("boardThickness", tr("Thickness (mm)"));
    QComboBox* m_sheets = addSheetMenu("sheets", m_boardThickness);
    QLineEdit* m_airFilm = addField("airFilm", tr("Air film (mm)"));
    QComboBox* m_ground = addMenu("ground", tr("Ground"), {tr("Infinite"), tr("Finite")});
    QLineEdit* m_groundSize = addField("groundSize", tr("Ground side (mm)"));
    QLineEdit* m_bandwidth = addField("bandwidth", tr("Bandwidth (%)"));
    DraDrawing* m_drawing;
    DraDrawing* m_tried;
    Plot* m_plot;
    DraSpecification m_wanted;
    std::optional<Dra> m_design;
};

} // namespace fw
