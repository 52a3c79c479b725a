#pragma once

#include "ui/document/document.h"
#include "ui/document/project_edits.h"

namespace fw {

/// What all panes are looking at: a study's results, one excitation, one frequency, and the selected item.
class Focus : public QObject {
    Q_OBJECT

public:
    explicit Focus(const Document& document);

    const std::string& study() const { return m_study; }
    /// Null if the study has not been solved.
    const std::shared_ptr<const Results>& results() const { return m_results; }
    int excitation() const { return m_excitation; }
    int point() const { return m_point; }
    /// It always exists, but may be a whole section.
    const Item& selection() const { return m_selection; }

    void setStudy(const std::string& study);
    void setExcitation(int excitation);
    void setPoint(int point);
    /// Goes to the nearest point of the sweep.
    void setFrequency(double frequency);
    /// Selecting a study or its results also makes it the study in focus.
    void select(const Item& item);

signals:
    /// The study or its results; followed by changed().
    void resultsChanged();
    /// The results, the excitation or the frequency.
    void changed();
    void selectionChanged();

private:
    bool exists(const Item& item) const;
    void followDocument();

    const Document& m_document;
    std::string m_study;
    std::shared_ptr<const Results> m_results;
    int m_excitation = 0;
    int m_point = 0;
    Item m_selection{"project"};
};

} // namespace fw
