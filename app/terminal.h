#pragma once

#include "results/results.h"

namespace fw {

/// Shows progress on standard error: a bar on a terminal, and otherwise a line for each activity.
class ProgressDisplay {
public:
    ProgressDisplay();
    ~ProgressDisplay() { clear(); }
    ProgressDisplay(const ProgressDisplay&) = delete;
    ProgressDisplay& operator=(const ProgressDisplay&) = delete;

    void show(const Message& activity, double fraction);
    void clear() const;

private:
    bool m_isTerminal;
    Message m_lastActivity;
};

void printWarnings(const std::vector<Message>& warnings);

/// The headline figures of a run, for people.
std::string summaryText(const Results& results);

/// 120 triangles, 40 segments.
std::string describeCells(const SurfaceMesh& mesh);

} // namespace fw
