#pragma once

#include "ui/document/document.h"
#include "ui/document/markers.h"
#include "ui/document/project_edits.h"

namespace fw {

/// At normal speed a film shows this many periods of the pulse's highest frequency in a second.
inline constexpr double periodsPerSecond = 1.25;

/// Something to play, from time zero.
struct Reel {
    double duration;
    /// The model's time that passes in a second at normal speed.
    double pace;
};

/// What all panes are looking at: a study's results, one excitation, one frequency or instant, and the selected item.
class Focus : public QObject {
    Q_OBJECT

public:
    explicit Focus(const Document& document);

    const std::string& study() const { return m_study; }
    /// Null if the study has not been solved.
    const std::shared_ptr<const Results>& results() const { return m_results; }
    int excitation() const { return m_excitation; }
    int point() const { return m_point; }
    /// Null unless the results are a transient study's and are being looked at in time.
    const Transient* film() const {
        return m_inTime && m_results && m_results->transient ? &*m_results->transient : nullptr;
    }
    /// Of that film, or of an exhibit's moving pictures.
    std::optional<Reel> reel() const;
    double time() const { return m_time; }
    /// The point of the surface whose currents are plotted.
    const std::optional<Vec3>& spot() const { return m_spot; }
    /// It always exists, but may be a whole section.
    const Item& selection() const { return m_selection; }
    /// The whole parts that are selected, in the order in which they were. The last is the selection.
    const std::vector<int>& selectedParts() const { return m_parts; }
    Markers& markers() { return m_markers; }

    void setStudy(const std::string& study);
    void setExcitation(int excitation);
    /// Later results of the study are looked at there too.
    void setPoint(int point);
    /// Goes to the nearest point of the sweep.
    void setFrequency(double frequency);
    void lookInTime(bool inTime);
    /// Stays within the record.
    void setTime(double time);
    void setSpot(const std::optional<Vec3>& spot);
    /// Selecting a study or its results also makes it the study in focus.
    void select(const Item& item);
    void selectParts(const std::vector<int>& parts);
    /// Adds a part to those that are selected, or takes it out.
    void togglePart(int part);

signals:
    /// The study or its results; followed by changed().
    void resultsChanged();
    /// The results, the excitation, the frequency, the spot, or whether time is looked at.
    void changed();
    void timeChanged();
    /// Followed by changed().
    void spotChanged();
    void selectionChanged();

private:
    bool exists(const Item& item) const;
    void followDocument();
    /// Returns whether the results have changed.
    bool followMixes();
    void chooseWhatToShow(const Results* before);

    const Document& m_document;
    std::string m_study;
    /// The document's, and those with the project's present mixes of ports.
    std::shared_ptr<const Results> m_solved;
    std::shared_ptr<const Results> m_results;
    int m_excitation = 0;
    int m_point = 0;
    bool m_inTime = true;
    double m_time = 0;
    std::optional<Vec3> m_spot;
    Item m_selection{"project"};
    std::vector<int> m_parts;
    /// Whether the user has chosen the point. Until then it goes to each result's most telling one.
    bool m_isPointChosen = false;
    Markers m_markers;
};

} // namespace fw
