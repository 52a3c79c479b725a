#include "ui/document/markers.h"

#include "base/containers.h"

namespace fw {

Network Markers::extended(Network network) const {
    auto value = network.values.begin();
    for (int point = 0; point < countOf(network.frequencies) && !m_extensions.empty(); ++point)
        for (int row = 0; row < network.ports(); ++row)
            for (int column = 0; column < network.ports(); ++column)
                *value++ *= std::polar(1.0, vacuumWavenumber(network.frequencies[point]) *
                                                (extensionOf(row) + extensionOf(column)));
    return network;
}

void Markers::add(double frequency) {
    m_frequencies.push_back(frequency);
    emit changed();
}

void Markers::move(int marker, double frequency) {
    m_frequencies.at(marker) = frequency;
    emit changed();
}

void Markers::remove(int marker) {
    m_frequencies.erase(m_frequencies.begin() + marker);
    if (m_reference && *m_reference >= marker)
        m_reference = *m_reference > marker ? std::optional(*m_reference - 1) : std::nullopt;
    emit changed();
}

void Markers::setReference(std::optional<int> marker) {
    m_reference = marker;
    emit changed();
}

void Markers::setExtension(int port, double metres) {
    m_extensions[port] = metres;
    emit planesMoved();
}

void Markers::removeAll() {
    m_frequencies.clear();
    setReference({});
}

void Markers::reset() {
    m_extensions.clear();
    removeAll();
    emit planesMoved();
}

} // namespace fw
