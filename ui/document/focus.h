#pragma once

#include "ui/document/document.h"

namespace fw {

/// What all panes are looking at: a study's results, one excitation, one frequency, and the selected part.
class Focus : public QObject {
    Q_OBJECT

public:
    explicit Focus(const Document& document);

    const std::string& study() const { return m_study; }
    /// Null if the study has not been solved.
    const Results* results() const { return m_results.get(); }
    int excitation() const { return m_excitation; }
    int point() const { return m_point; }
    int part() const { return m_part; }

    void setStudy(const std::string& study);
    void setExcitation(int excitation);
    void setPoint(int point);
    /// Goes to the nearest point of the sweep.
    void setFrequency(double frequency);
    void setPart(int part);

signals:
    /// Followed by changed().
    void resultsChanged();
    /// The results, the excitation or the frequency.
    void changed();
    void partChanged();

private:
    const Document& m_document;
    std::string m_study;
    std::shared_ptr<const Results> m_results;
    int m_excitation = 0;
    int m_point = 0;
    int m_part = none;
};

} // namespace fw
