#pragma once

#include "ui/document/workspace.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QSlider;

namespace fw {

/// Sliders on variables that are plain numbers. Moving one edits the project, and solves the study in focus.
class VariableSliders : public QWidget {
    Q_OBJECT

public:
    /// All such variables, each with a box that gives it a range; or those that the lesson names.
    enum class Kind { All, Lesson };

    VariableSliders(Workspace& workspace, Kind kind);

    std::vector<VariableRange> ranges() const;

protected:
    void enterEvent(QEnterEvent* /*event*/) override { warmUp(); }

private:
    struct Row {
        /// The given one, or else one round the value.
        VariableRange range;
        QString label;
        QCheckBox* moves = nullptr;
        QSlider* slider = nullptr;
        QLineEdit* value = nullptr;
        QLabel* unit = nullptr;
    };

    std::vector<Row> wantedRows() const;
    void follow();
    void makeRows(std::vector<Row> rows);
    void showRow(Row& row, double value) const;
    void slide(const Row& row, int position);
    void takeTyped(const Row& row);
    void setVariable(const std::string& name, double value, bool continuesDrag);
    void showUnits();
    void warmUp();

    Workspace& m_workspace;
    Kind m_kind;
    QWidget* m_content = nullptr;
    std::vector<Row> m_rows;
    /// Telling the units takes many evaluations, so it is done only when more than the variables' values has changed.
    std::string m_uses;
    QTimer m_unitTimer;
};

} // namespace fw
