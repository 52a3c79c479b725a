#pragma once

#include "design/u_slot.h"
#include "ui/document/quick_solver.h"
#include "ui/document/search_process.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QRadioButton;
class QStackedWidget;

namespace fw {

class Plot;
class USlotDrawing;

/// From a specification to the project of a U-slot patch. It shows the three methods' designs side by side.
class USlotWizard : public QDialog {
    Q_OBJECT

public:
    explicit USlotWizard(QWidget* parent);

    /// Once it has been accepted.
    const std::string& projectText() const { return m_projectText; }
    const std::vector<Message>& warnings() const { return m_warnings; }
    bool isBusy() const { return m_pause.isActive() || m_solving != none || m_search.isRunning(); }

    void reject() override;

private:
    struct Card {
        QRadioButton* chosen;
        USlotDrawing* drawing;
        Plot* loop;
        QLabel* note;
        std::optional<USlotDesign> design;
    };

    QWidget* makeForm();
    QWidget* makeCard(int method, const QString& title, const QString& origin);
    QWidget* makeSearchPage();
    USlotSpecification readForm();
    void redesign();
    void solveFrom(int method);
    void showLoop(const Network& network);
    int chosenMethod() const;
    void create();
    void showSearch();
    void finishSearch(const std::optional<Error>& problem, const std::vector<Message>& warnings);

    QLineEdit* m_frequency = nullptr;
    QLineEdit* m_permittivity = nullptr;
    QLineEdit* m_lossTangent = nullptr;
    QLineEdit* m_thickness = nullptr;
    QLineEdit* m_probeRadius = nullptr;
    QLineEdit* m_bandwidth = nullptr;
    QLineEdit* m_margin = nullptr;
    QComboBox* m_board = nullptr;
    QCheckBox* m_optimises;
    QLabel* m_problem;
    QPushButton* m_create;
    QStackedWidget* m_pages;
    USlotDrawing* m_tried = nullptr;
    std::array<Card, 3> m_cards{};

    USlotSpecification m_specification;
    QTimer m_pause;
    QuickSolver m_solver;
    /// The method whose loop is being solved.
    int m_solving = none;
    SearchProcess m_search;
    bool m_stopped = false;
    std::string m_projectText;
    std::vector<Message> m_warnings;
};

} // namespace fw
