#include "design/fast_sweep.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/parallel.h"
#include "design/reduced_model.h"
#include "model/io/project_reader.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

class Predictor {
public:
    Predictor(const Json& project, const std::string& study, const std::vector<Assignment>& designs, Progress& progress)
        : predictions(designs.size()), m_project(project), m_study(study), m_designs(designs), m_progress(progress) {}

    void predict(const std::vector<int>& designs, bool isHalf) {
        Assignment fixed;
        std::vector<VariableRange> ranges;
        for (const auto& entry : m_designs[designs.at(0)]) {
            const auto valueOf = [&](int design) { return m_designs[design].at(entry.first); };
            const auto [least, most] = std::ranges::minmax(designs, {}, valueOf);
            if (valueOf(least) == valueOf(most))
                fixed.insert(entry);
            else
                ranges.push_back({entry.first, valueOf(least), valueOf(most)});
        }
        // About what a model costs, in solves. After a failure, another is tried only where it would be quicker.
        const int cost = 4 + 6 * countOf(ranges);
        if (ranges.empty() || countOf(designs) < (isHalf ? cost : 3))
            return;
        m_progress.begin(Message(FW_TR("Building a model for %1 designs"), countOf(designs)), 0, 1);
        const Json project = withValues(m_project, fixed);
        const std::optional<ReducedModel> model = ReducedModel::build(project, m_study, ranges, m_progress);
        if (!model || !model->isGood())
            return split(designs, ReducedModel::hardestOf(project, m_study, ranges, m_progress));
        parallelFor(countOf(designs), [&](int index, int) {
            m_progress.throwIfCancelled();
            predictions[designs[index]] = {model->predict(m_designs[designs[index]]), model->error()};
        });
    }

    std::vector<std::optional<Prediction>> predictions;

private:
    void split(const std::vector<int>& designs, const VariableRange& range) {
        std::array<std::vector<int>, 2> halves;
        for (const int design : designs)
            halves[m_designs[design].at(range.name) > std::midpoint(range.low, range.high) ? 1 : 0].push_back(design);
        for (const std::vector<int>& half : halves)
            predict(half, true);
    }

    const Json& m_project;
    const std::string& m_study;
    const std::vector<Assignment>& m_designs;
    Progress& m_progress;
};

} // namespace

std::vector<std::optional<Prediction>> predictDesigns(const Json& project, const std::string& study,
                                                      const std::vector<Assignment>& designs, Progress& progress) {
    // A model has one set of frequencies, and knows nothing of a design that the reader refuses.
    std::map<std::vector<double>, std::vector<int>> byFrequencies;
    std::vector<std::vector<double>> impedances(designs.size());
    for (int index = 0; index < countOf(designs); ++index) {
        try {
            const Project own = parseProject(withValues(project, designs[index]).dump(), {});
            if (DesignFamily::suits(own, own.studyNamed(study)))
                byFrequencies[own.studyNamed(study).spectrum().frequencies.values()].push_back(index);
            for (const Terminal& port : std::span(own.terminals).first(own.portCount))
                impedances[index].push_back(port.referenceImpedance());
        } catch (const InputError&) {
            continue;
        }
    }
    Predictor predictor(project, study, designs, progress);
    for (const auto& group : byFrequencies)
        predictor.predict(group.second, byFrequencies.size() > 1);
    for (int index = 0; index < countOf(designs); ++index)
        if (std::optional<Prediction>& own = predictor.predictions[index])
            own->network.impedances = impedances[index];
    return std::move(predictor.predictions);
}

} // namespace fw
