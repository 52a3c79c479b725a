#pragma once

#include "ui/document/quick_solver.h"
#include "ui/document/search_process.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QStackedWidget;

namespace fw {

class Plot;

/// From a specification to a project: a form beside a preview, and an optional search.
class DesignWizard : public QDialog {
    Q_OBJECT

public:
    /// Once it has been accepted.
    const std::string& projectText() const { return m_projectText; }
    const std::vector<Message>& warnings() const { return m_warnings; }
    bool isBusy() const { return m_pause.isActive() || m_loop != nullptr || m_search.isRunning(); }

    void reject() override;

protected:
    /// A first design, whose impedance loop goes into a plot.
    struct Loop {
        std::shared_ptr<const Json> project;
        Plot* plot;
        double frequency;
        bool findsSurfaceWaves = false;
        /// Set if it joins the plot's loop under this name, dashed.
        QString overlayName;
    };

    /// The rows of a material.
    struct MaterialRows {
        QComboBox* library;
        QLineEdit* permittivity;
        QLineEdit* lossTangent;
    };

    DesignWizard(QWidget* parent, const char* name, const QString& title);

    static QLabel* newText(const QString& text, const QColor& colour);
    QLineEdit* addField(const char* name, const QString& title, const QString& text = {});
    QComboBox* addMenu(const char* name, const QString& title, const QStringList& entries);
    /// A menu of the library's materials from a permittivity up, and the two fields that it fills.
    MaterialRows addMaterial(const QString& title, const QString& permittivity, double least);
    /// A menu of the library's dielectrics, or only of those that are sold in sheets, after the entry `neither`.
    QComboBox* addLibraryMenu(const char* name, const QString& title, const QString& neither, bool onlySheets);
    /// A menu of the thicknesses that can be bought, which fills a field.
    QComboBox* addSheetMenu(const char* name, QLineEdit* thickness);
    /// Those of a material up to about a thickness, with the present one chosen. The row hides if there are none.
    void listSheets(QComboBox* menu, const std::string& material, double thickest, double present);
    void showRow(QWidget* field, bool shown);
    /// The library's name, or nothing.
    static std::string chosenMaterial(const QComboBox* menu);
    /// Ends the form. `attempt` shows what a search is trying, and is null if there is no search.
    void complete(const QString& hint, QWidget* preview, QWidget* attempt);

    /// In SI units. An empty field takes the suggestion, and shows it. Throws InputError.
    static double read(QLineEdit* field, double unit, std::optional<double> suggestion = {});
    static bool isGiven(const QLineEdit* field);
    static QStringList option(const char* name, double value);
    void refresh();
    /// Solves a loop that loopAt() has just begun to offer, after those before it.
    void requestLoop(int index);

    /// Reads the form and shows the preview. Throws InputError.
    virtual void redesign() = 0;
    virtual int loopCount() const { return 0; }
    virtual std::optional<Loop> loopAt(int /*index*/) const { return std::nullopt; }
    virtual void showLoopMesh(int /*index*/, const std::shared_ptr<const SurfaceMesh>& /*mesh*/) {}
    virtual void showSurfaceWaves(int /*index*/, double /*share*/) {}
    /// With the words that the plot has for its match, or for why there is no loop.
    virtual void showMatch(int /*index*/, const QString& /*match*/) {}
    /// With a search's values, if it has any.
    virtual Json project(const Assignment& values) const = 0;
    virtual QStringList searchCommand() const { return {}; }
    virtual void showAttempt(const Assignment& /*values*/) {}

private:
    void stopLoops();
    void solveFrom(int index);
    void showLoop(const Network& network);
    void create();
    void showSearch();
    void finishSearch(const std::optional<Error>& problem, const std::vector<Message>& warnings);

    QWidget* m_specification;
    QFormLayout* m_form;
    QCheckBox* m_optimises;
    QLabel* m_problem;
    QPushButton* m_create;
    QStackedWidget* m_pages;

    QTimer m_pause;
    QuickSolver m_solver;
    /// The loop that is being solved.
    Plot* m_loop = nullptr;
    int m_loopIndex = 0;
    double m_frequency = 0;
    QString m_overlayName;
    SearchProcess m_search;
    bool m_stopped = false;
    std::string m_projectText;
    std::vector<Message> m_warnings;
};

} // namespace fw
