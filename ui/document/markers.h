#pragma once

#include "results/network.h"

#include <QObject>

#include <map>

namespace fw {

/// What a network analyser has beside its traces: markers on frequencies, and reference planes that can be moved.
class Markers : public QObject {
    Q_OBJECT

public:
    const std::vector<double>& frequencies() const { return m_frequencies; }
    /// The marker that the others are read against, if any.
    std::optional<int> reference() const { return m_reference; }
    /// In metres of air line, from the port towards the antenna.
    double extensionOf(int port) const { return m_extensions.contains(port) ? m_extensions.at(port) : 0; }
    /// With the reference planes moved: S_ij exp(jk (l_i + l_j)).
    Network extended(Network network) const;

    void add(double frequency);
    void move(int marker, double frequency);
    void remove(int marker);
    void setReference(std::optional<int> marker);
    void setExtension(int port, double metres);
    void removeAll();
    /// Also puts the reference planes back.
    void reset();

signals:
    void changed();
    void planesMoved();

private:
    std::vector<double> m_frequencies;
    std::optional<int> m_reference;
    std::map<int, double> m_extensions;
};

} // namespace fw
