#include "ui/document/focus.h"

#include "base/containers.h"
#include "results/port_mixes.h"

#include <utility>

namespace fw {

Focus::Focus(const Document& document) : m_document(document) {
    connect(&document, &Document::replaced, this, [this] {
        m_study.clear();
        m_inTime = true;
        m_spot.reset();
        m_markers.reset();
        select({"project"});
        followDocument();
    });
    for (const auto signal : {&Document::changed, &Document::previewChanged, &Document::storeChanged})
        connect(&document, signal, this, &Focus::followDocument);
    connect(&document, &Document::solved, this, &Focus::setStudy);
    followDocument();
}

bool Focus::exists(const Item& item) const {
    const Preview& preview = m_document.preview();
    if (item.key.empty())
        return true;
    if (item.section == "regions")
        return preview.mesh && item.index() < countOf(preview.mesh->regions);
    if (item.section == "junctions")
        return item.index() < countOf(preview.statistics.junctions);
    if (item.section == "overlays")
        return item.index() < countOf(m_document.store().overlays);
    return item.section == "results" ? m_document.results(item.key) != nullptr : isEntry(m_document.json(), item);
}

void Focus::followDocument() {
    if (!exists(m_selection))
        select(exists({m_selection.section, m_selection.key}) ? Item(m_selection.section, m_selection.key)
                                                              : Item(m_selection.section));
    else if (!std::ranges::all_of(m_parts, [&](int part) { return exists({"parts", part}); }))
        select(Item(m_selection));
    const std::vector<Study>& studies = m_document.project().studies;
    const bool known = m_document.results(m_study) || std::ranges::count(studies, m_study, &Study::name) > 0;
    setStudy(known ? m_study : studies.empty() ? "" : studies[0].name);
}

bool Focus::followMixes() {
    const std::vector<PortMix>& mixes = m_document.project().mixes;
    if (!m_results || m_document.isOutdated(*m_results) || hasMixes(*m_results, mixes))
        return false;
    const auto mixed = std::make_shared<Results>(*m_solved);
    setMixes(*mixed, mixes);
    m_results = mixed;
    return true;
}

void Focus::setStudy(const std::string& study) {
    if (study == m_study && m_document.results(study) == m_solved) {
        if (followMixes()) {
            m_excitation = std::min(m_excitation, countOf(m_results->excitations) - 1);
            emit resultsChanged();
            emit changed();
        }
        return;
    }
    const std::shared_ptr<const Results> before = study == m_study ? m_results : nullptr;
    m_study = study;
    m_results = m_solved = m_document.results(study);
    followMixes();
    chooseWhatToShow(before.get());
    m_time = m_results && m_results->transient ? m_results->transient->headlineTime(0)
             : m_results && m_results->exhibit ? m_results->exhibit->headlineTime
                                               : 0;
    emit resultsChanged();
    emit changed();
}

void Focus::chooseWhatToShow(const Results* before) {
    const bool isAlike =
        before != nullptr && m_results && before->resonances.has_value() == m_results->resonances.has_value();
    const int mixes = m_results ? m_results->count(ExcitationKind::Mix) : 0;
    if (!isAlike || before->excitations.size() != m_results->excitations.size())
        m_excitation = mixes > 0 ? countOf(m_results->excitations) - mixes : 0;
    m_isPointChosen &= isAlike;
    if (!m_isPointChosen)
        m_point = m_results ? m_results->headlinePoint() : 0;
    else if (m_results->resonances)
        m_point = std::min(m_point, m_results->points() - 1);
    else
        m_point = m_results->nearestPoint(before->frequencies()[m_point]);
}

void Focus::setExcitation(int excitation) {
    if (std::exchange(m_excitation, excitation) != excitation)
        emit changed();
}

void Focus::setPoint(int point) {
    if (std::exchange(m_point, point) == point)
        return;
    m_isPointChosen = true;
    emit changed();
}

void Focus::setFrequency(double frequency) {
    if (m_results)
        setPoint(m_results->nearestPoint(frequency));
}

void Focus::lookInTime(bool inTime) {
    if (std::exchange(m_inTime, inTime) != inTime)
        emit changed();
}

std::optional<Reel> Focus::reel() const {
    if (const Transient* transient = film())
        return Reel{transient->times.last, periodsPerSecond / transient->band.edge};
    if (!m_results || !m_results->exhibit || m_results->exhibit->times.count < 2)
        return std::nullopt;
    const Grid& times = m_results->exhibit->times;
    return Reel{times.last, times[1] * std::max(15.0, times.count / 10.0)};
}

void Focus::setTime(double time) {
    if (const std::optional<Reel> own = reel()) {
        m_time = std::clamp(time, 0.0, own->duration);
        emit timeChanged();
    }
}

void Focus::setSpot(const std::optional<Vec3>& spot) {
    m_spot = spot;
    emit spotChanged();
    emit changed();
}

void Focus::select(const Item& item) {
    if (!exists(item) || (item == m_selection && m_parts.size() < 2))
        return;
    m_selection = item;
    m_parts = item.isEntryOf("parts") && item.operand.empty() ? std::vector{item.index()} : std::vector<int>();
    if (m_selection.isEntryOf("studies") || m_selection.isEntryOf("results"))
        setStudy(m_selection.section == "results" ? m_selection.key : nameOf(m_document.json(), m_selection));
    emit selectionChanged();
}

void Focus::selectParts(const std::vector<int>& parts) {
    if (parts.size() < 2)
        return select(parts.empty() ? Item("parts") : Item("parts", parts[0]));
    m_selection = {"parts", parts.back()};
    m_parts = parts;
    emit selectionChanged();
}

void Focus::togglePart(int part) {
    std::vector<int> parts = m_parts;
    if (std::erase(parts, part) == 0)
        parts.push_back(part);
    selectParts(parts);
}

} // namespace fw
