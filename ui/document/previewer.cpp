#include "ui/document/previewer.h"

#include <nlohmann/json.hpp>

namespace fw {

Previewer::Previewer(Document& document, const Focus& focus) : m_document(document), m_focus(focus) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(40);
    connect(&m_delay, &QTimer::timeout, this, &Previewer::startMeshing);
    connect(&m_process, &MeshProcess::finished, this, [this](Preview preview) {
        preview.project = m_meshed;
        // Where not even a sketch could be made, the last picture helps more than none.
        if (!preview.mesh) {
            preview.project = m_document.preview().project;
            preview.mesh = m_document.preview().mesh;
            preview.statistics = m_document.preview().statistics;
        }
        m_document.setPreview(std::move(preview));
        emit stateChanged();
    });
    connect(&document, &Document::replaced, this, [this] {
        m_subject.clear();
        m_process.stop();
    });
    connect(&document, &Document::changed, this, &Previewer::follow);
    connect(&focus, &Focus::resultsChanged, this, &Previewer::follow);
}

const Study* Previewer::study() const {
    const std::vector<Study>& studies = m_document.project().studies;
    auto found = std::ranges::find(studies, m_focus.study(), &Study::name);
    if (found == studies.end() || !found->needsMesh())
        found = std::ranges::find_if(studies, &Study::needsMesh);
    return found != studies.end() ? &*found : nullptr;
}

void Previewer::follow() {
    const std::string subject = !m_document.isValid() ? ""
                                : study() != nullptr  ? study()->fingerprint
                                                      : m_document.json().dump();
    if (std::exchange(m_subject, subject) == subject && !subject.empty())
        return;
    if (!m_document.isValid() || m_document.project().parts.empty() || m_document.project().isFlat()) {
        m_process.stop();
        m_delay.stop();
        if (m_document.isValid())
            m_document.setPreview({});
    } else {
        m_process.stop();
        m_delay.start();
    }
    emit stateChanged();
}

void Previewer::startMeshing() {
    m_meshed = std::make_shared<const Project>(m_document.project());
    m_process.start(m_document.json(), study());
}

} // namespace fw
