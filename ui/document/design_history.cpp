#include "ui/document/design_history.h"

#include "design/variation.h"
#include "ui/document/item_names.h"
#include "ui/style/text.h"

#include <QRegularExpression>

namespace fw {

void DesignHistory::add(std::shared_ptr<const Json> project, const std::shared_ptr<const Results>& results) {
    // Currents and fields take megabytes, and the rest of a design a few kilobytes.
    constexpr std::size_t mostWithFields = 12;
    constexpr std::size_t mostDesigns = 500;
    std::erase_if(m_designs, [&](const SolvedDesign& own) { return own.fingerprint == results->fingerprint; });
    std::vector<Figure> figures = headlineFigures(*results);
    std::erase_if(figures, [&](const Figure& figure) { return figure.excitation != results->excitations[0].name; });
    m_designs.push_back({std::move(project), results->study, results->fingerprint, figures, results->network, results});
    if (m_designs.size() > mostWithFields)
        m_designs[m_designs.size() - mostWithFields - 1].results.reset();
    if (m_designs.size() > mostDesigns)
        m_designs.erase(m_designs.begin());
}

const Json* DesignHistory::projectOf(const Results& results) const {
    const auto found = std::ranges::find(m_designs, results.fingerprint, &SolvedDesign::fingerprint);
    return found != m_designs.end() ? found->project.get() : nullptr;
}

QString DesignHistory::nameOf(const Overlay& overlay, const Results* beside) const {
    QString name = qt(overlay.name);
    if (!overlay.results || beside == nullptr ||
        !name.contains(QRegularExpression("^" + QRegularExpression::escape(qt(overlay.results->study)) + "( \\d+)?$")))
        return name;
    QString difference;
    if (const Json* own = projectOf(*overlay.results), *other = projectOf(*beside);
        own != nullptr && other != nullptr) {
        difference = differenceOf(*own, *other);
    } else {
        Assignment values = overlay.results->variables;
        std::erase_if(values, [&](const auto& value) {
            return !beside->variables.contains(value.first) || beside->variables.at(value.first) == value.second;
        });
        difference = qt(describe(values));
    }
    return difference.isEmpty() ? name : difference;
}

} // namespace fw
