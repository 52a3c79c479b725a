#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QMenu;
class QScrollArea;
class QToolButton;

namespace fw {

class BuiltCommands;
class VariableSliders;

/// The sliders, and the buttons for parameter sweeps, the optimiser, tolerances and fits.
class TuningPane : public QWidget {
    Q_OBJECT

public:
    explicit TuningPane(Workspace& workspace);

signals:
    void refused(const QString& message);

private:
    void fillSweepMenu(QMenu& menu);
    void sweep(const std::vector<VariableRange>& ranges);
    void optimise(bool resumes);
    void applyBest(const std::optional<Error>& problem);
    void showFit(const QString& report);
    void showState();

    Workspace& m_workspace;
    QScrollArea* m_list;
    VariableSliders* m_sliders;
    BuiltCommands* m_built;
    QToolButton* m_sweep;
    QToolButton* m_asBuilt;
    QToolButton* m_optimise;
    QToolButton* m_stop;
    QToolButton* m_resume;
    /// The overlays of the last parameter sweep, which the next one replaces.
    std::vector<std::string> m_swept;
};

} // namespace fw
