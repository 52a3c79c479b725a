#include "ui/document/focus.h"

#include "base/containers.h"

#include <utility>

namespace fw {

Focus::Focus(const Document& document) : m_document(document) {
    connect(&document, &Document::opened, this, [this] {
        const std::vector<Study>& studies = m_document.project().studies;
        setPart(none);
        setStudy(studies.empty() ? "" : studies[0].name);
    });
    connect(&document, &Document::resultsChanged, this, &Focus::setStudy);
}

void Focus::setStudy(const std::string& study) {
    if (study == m_study && m_document.results(study) == m_results)
        return;
    m_study = study;
    m_results = m_document.results(study);
    m_excitation = 0;
    m_point = m_results ? m_results->headlinePoint() : 0;
    emit resultsChanged();
    emit changed();
}

void Focus::setExcitation(int excitation) {
    if (std::exchange(m_excitation, excitation) != excitation)
        emit changed();
}

void Focus::setPoint(int point) {
    if (std::exchange(m_point, point) != point)
        emit changed();
}

void Focus::setFrequency(double frequency) {
    if (m_results)
        setPoint(std::ranges::min(firstIndices(m_results->points()), {},
                                  [&](int point) { return std::abs(m_results->frequencies()[point] - frequency); }));
}

void Focus::setPart(int part) {
    if (std::exchange(m_part, part) != part)
        emit partChanged();
}

} // namespace fw
