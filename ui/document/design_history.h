#pragma once

#include "model/schema/json.h"
#include "results/figures.h"
#include "ui/document/result_store.h"

#include <QString>

namespace fw {

struct SolvedDesign {
    std::shared_ptr<const Json> project;
    std::string study;
    std::string fingerprint;
    /// Of its first excitation.
    std::vector<Figure> figures;
    Network network;
    /// Null for all but the latest few.
    std::shared_ptr<const Results> results;
};

/// The designs that have been solved since the project was opened, the latest last.
class DesignHistory {
public:
    /// A design that is there already moves to the end.
    void add(std::shared_ptr<const Json> project, const std::shared_ptr<const Results>& results);
    const std::vector<SolvedDesign>& designs() const { return m_designs; }
    /// Null if these results were solved before the project was opened.
    const Json* projectOf(const Results& results) const;
    /// An overlay that only has its study's name is named by how it differs from the results beside it.
    QString nameOf(const Overlay& overlay, const Results* beside) const;

private:
    std::vector<SolvedDesign> m_designs;
};

} // namespace fw
