#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QMenu;
class QScrollArea;
class QSlider;
class QToolButton;

namespace fw {

/// A slider for each variable that is a plain number, and the buttons for parameter sweeps and the optimiser.
class TuningPane : public QWidget {
    Q_OBJECT

public:
    explicit TuningPane(Workspace& workspace);

signals:
    void refused(const QString& message);

protected:
    void enterEvent(QEnterEvent* /*event*/) override { warmUp(); }

private:
    struct Row {
        /// The project's, or else one round the value.
        VariableRange range;
        QCheckBox* moves;
        QSlider* slider;
        QLabel* value;
    };

    void follow();
    void makeRows(const std::vector<std::string>& names);
    void showRow(Row& row, double value) const;
    void slide(const Row& row, int position);
    void fillSweepMenu(QMenu& menu);
    void sweep(const std::vector<VariableRange>& ranges);
    void optimise(bool resumes);
    void applyBest(const std::optional<Error>& problem);
    void showState();
    void warmUp();
    bool canSolve() const;

    Workspace& m_workspace;
    QScrollArea* m_list;
    std::vector<Row> m_rows;
    QToolButton* m_sweep;
    QToolButton* m_optimise;
    QToolButton* m_stop;
    QToolButton* m_resume;
    /// Counts the drags.
    int m_gesture = 0;
    /// The overlays of the last parameter sweep, which the next one replaces.
    std::vector<std::string> m_swept;
};

} // namespace fw
