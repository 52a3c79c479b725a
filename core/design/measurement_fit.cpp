#include "design/measurement_fit.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "design/reduced_model.h"
#include "model/io/project_reader.h"
#include "networks/ladder.h"
#include "numerics/dense/least_squares.h"

#include <nlohmann/json.hpp>

#include <random>

namespace fw {
namespace {

using Ranges = std::vector<VariableRange>;

/// Compares designs with a measurement.
class Misfit {
public:
    Misfit(Network measured, MeasurementFit::Compared compared)
        : m_measured(std::move(measured)), m_compared(compared) {}

    /// Scaled so that their norm is the root mean square of the difference in S.
    std::vector<double> residualsOf(const Network& design) const {
        const Network own = design.referredTo(m_measured.impedances[0]);
        const int ports = m_measured.ports();
        const double scale = 1 / std::sqrt(countOf(m_measured.values));
        std::vector<double> residuals;
        for (int index = 0; index < countOf(m_measured.values); ++index) {
            const Complex s = interpolatedS(own, m_measured.frequencies[index / (ports * ports)], index / ports % ports,
                                            index % ports);
            const Complex gap = m_compared == MeasurementFit::Compared::Complex
                                    ? s - m_measured.values[index]
                                    : Complex(std::abs(s) - std::abs(m_measured.values[index]));
            residuals.insert(residuals.end(), {scale * gap.real(), scale * gap.imag()});
        }
        return residuals;
    }

private:
    Network m_measured;
    MeasurementFit::Compared m_compared;
};

/// The least squares within the ranges of one model.
class BoxFit {
public:
    BoxFit(const ReducedModel& model, const Ranges& box, const Misfit& misfit)
        : m_model(model), m_box(box), m_misfit(misfit) {}

    double costOf(const Assignment& values) const { return norm(residualsAt(values)); }

    /// A resonance that lies beside the measured one has no slope towards it, so the descent starts from the best of
    /// many designs.
    Assignment best(const Assignment& start, std::uint32_t seed) const {
        constexpr int drawsOfEachVariable = 40;
        constexpr int descents = 4;
        std::mt19937 random(seed);
        std::vector<std::pair<double, Assignment>> tried(drawsOfEachVariable * m_box.size(), {0, start});
        for (auto& [cost, values] : std::span(tried).subspan(1))
            for (const VariableRange& range : m_box)
                values[range.name] = std::uniform_real_distribution(range.low, range.high)(random);
        parallelFor(countOf(tried), [&](int index, int) { tried[index].first = costOf(tried[index].second); });
        std::ranges::sort(tried);
        tried.resize(descents);
        parallelFor(descents, [&](int index, int) { descend(tried[index].second, tried[index].first); });
        return std::ranges::min(tried).second;
    }

    /// The part of each variable's slope that the others cannot make up for, per unit of the variable.
    std::vector<double> ownSlopesAt(const Assignment& values) const {
        const Matrix slopes = slopesAt(values);
        std::vector<double> own;
        for (int axis = 0; axis < slopes.columns; ++axis) {
            Matrix others = slopes;
            Matrix rest(slopes.rows, 1);
            std::ranges::swap_ranges(others.column(axis), rest.values);
            std::ranges::transform(rest.values, product(others, solveLeastSquares(others, rest).solution).values,
                                   rest.values.begin(), std::minus());
            own.push_back(norm(rest.values) / (m_box[axis].high - m_box[axis].low));
        }
        return own;
    }

private:
    std::vector<double> residualsAt(const Assignment& values) const {
        return m_misfit.residualsOf(m_model.predict(values));
    }

    /// Per width of each range.
    Matrix slopesAt(const Assignment& values) const {
        // Of a range. The model's own sweep is too rough for much less.
        constexpr double step = 0.01;
        Matrix slopes;
        for (const VariableRange& range : m_box) {
            std::array<Assignment, 2> sides{values, values};
            sides[0][range.name] += step * (range.high - range.low);
            sides[1][range.name] -= step * (range.high - range.low);
            const std::vector<double> above = residualsAt(sides[0]);
            std::ranges::transform(above, residualsAt(sides[1]), std::back_inserter(slopes.values),
                                   [](double a, double b) { return (a - b) / (2 * step); });
            slopes.rows = countOf(above);
            ++slopes.columns;
        }
        return slopes;
    }

    /// By the method of Levenberg and Marquardt: (JᵀJ + λ) δ = -Jᵀr, with λ raised until the step gains. A variable
    /// that pushes against the end of its range is held there.
    void descend(Assignment& values, double& cost) const {
        constexpr int mostSteps = 20;
        constexpr double leastGain = 1e-4;
        double before = HUGE_VAL;
        for (int step = 0; step < mostSteps && cost < (1 - leastGain) * std::exchange(before, cost); ++step) {
            Matrix slopes = slopesAt(values);
            Matrix residuals(slopes.rows, 1);
            residuals.values = residualsAt(values);
            const Matrix pushes = product(transposed(slopes), residuals, 1);
            for (int axis = 0; axis < slopes.columns; ++axis)
                if (values.at(m_box[axis].name) == (pushes(axis, 0) > 0 ? m_box[axis].low : m_box[axis].high))
                    std::ranges::fill(slopes.column(axis), 0);
            // Of the trace of JᵀJ.
            for (const double damping : {1e-6, 1e-4, 1e-2, 1.0, 10.0}) {
                const Assignment next = stepFrom(values, slopes, residuals, damping * std::pow(norm(slopes.values), 2));
                if (const double own = costOf(next); own < cost) {
                    std::tie(values, cost) = std::pair(next, own);
                    break;
                }
            }
        }
    }

    Assignment stepFrom(Assignment values, const Matrix& slopes, const Matrix& residuals, double damping) const {
        Matrix normal = product(transposed(slopes), slopes, 1);
        for (int axis = 0; axis < normal.rows; ++axis)
            normal(axis, axis) += damping;
        const Matrix way = solveLeastSquares(normal, product(transposed(slopes), residuals, 1)).solution;
        for (int axis = 0; axis < way.rows; ++axis) {
            const auto& [name, low, high, steps] = m_box[axis];
            values[name] = std::clamp(values[name] - way(axis, 0) * (high - low), low, high);
        }
        return values;
    }

    const ReducedModel& m_model;
    const Ranges& m_box;
    const Misfit& m_misfit;
};

Network withinBand(const Network& measured, const std::string& source, const Project& project, const Study& study) {
    if (measured.ports() != project.portCount)
        throw InputError(Message(FW_TR("%1 has %2 ports, but the model has %3. Use a measurement of all its ports."),
                                 source, measured.ports(), project.portCount));
    const Network sweep{study.spectrum().frequencies.values()};
    const Network all = measured.referredTo(measured.impedances[0]);
    const int entries = all.ports() * all.ports();
    Network kept{{}, all.impedances};
    for (int index = 0; index < countOf(all.values); ++index) {
        const double frequency = all.frequencies[index / entries];
        if (!covers(sweep, frequency))
            continue;
        kept.values.push_back(all.values[index]);
        if (index % entries == 0)
            kept.frequencies.push_back(frequency);
    }
    if (kept.values.size() <= project.tuning.variables.size())
        throw InputError(
            Message(FW_TR("%1 goes from %2 to %3, and has too few points within the study's band. Move the "
                          "band there."),
                    source, formatQuantity(all.frequencies.front(), "Hz"),
                    formatQuantity(all.frequencies.back(), "Hz")),
            study.item);
    return kept;
}

/// Of that width, round a value as far as the whole range allows.
VariableRange partOf(const VariableRange& whole, double width, double value) {
    const double low = std::max(std::min(value - width / 2, whole.high - width), whole.low);
    return {whole.name, low, value + width / 2 >= whole.high ? whole.high : std::min(low + width, whole.high)};
}

} // namespace

/// One model serves if it can. Else the hardest ranges are halved, and the box follows the best design.
MeasurementFit fitToMeasurement(const Json& json, const std::string& study, const Network& measured,
                                const std::string& source, MeasurementFit::Compared compared, Progress& progress) {
    constexpr int mostModels = 12;
    const Project project = parseProject(json.dump(), {});
    DesignFamily::requireSuited(project, project.studyNamed(study));
    const Ranges& ranges = project.tuning.variables;
    if (ranges.empty())
        throw InputError(Message(FW_TR("No variable has a range. Give one to each that should move.")),
                         "tuning.ranges");
    const Misfit misfit(withinBand(measured, source, project, project.studyNamed(study)), compared);
    const auto trueMisfitOf = [&](const Assignment& values) {
        const DesignFamily family(withValues(json, values), study, progress);
        return norm(misfit.residualsOf(family.solve(family.first(), family.study().spectrum().tolerance).network));
    };
    MeasurementFit fit{.firstMisfit = trueMisfitOf({})};
    for (const VariableRange& range : ranges)
        fit.values[range.name] = std::clamp(project.variables.at(range.name), range.low, range.high);
    Ranges box = ranges;
    std::vector<double> slopes;
    double modelError = 0;
    bool isSettled = false;
    std::string hardest;
    for (int round = 1; round <= mostModels && !isSettled; ++round) {
        progress.begin(Message(FW_TR("Fitting, with model %1"), round), 0, 1);
        const std::optional<ReducedModel> model = ReducedModel::build(json, study, box, progress);
        const bool isGood = model && model->isGood();
        hardest = isGood ? "" : ReducedModel::hardestOf(json, study, box, progress).name;
        if (isGood) {
            const BoxFit own(model.value(), box, misfit);
            fit.values = own.best(fit.values, project.tuning.seed);
            slopes = own.ownSlopesAt(fit.values);
            modelError = model->error();
        }
        isSettled = isGood;
        for (int axis = 0; axis < countOf(box); ++axis) {
            const auto [name, low, high, steps] = box[axis];
            const double value = fit.values[name];
            isSettled &= !(value == low && low > ranges[axis].low) && !(value == high && high < ranges[axis].high);
            box[axis] = partOf(ranges[axis], (high - low) / (name == hardest ? 2 : 1), value);
        }
    }
    if (slopes.empty())
        throw InputError(Message(FW_TR("No model can be built round this design. A shape may break or meet another as "
                                       "\"%1\" moves, so leave it out."),
                                 hardest),
                         "tuning.ranges");
    if (!isSettled)
        fit.warnings.emplace_back(FW_TR("The fit was still moving when it ended. Fit again from its result."));
    Assignment exact = fit.values;
    for (auto& entry : fit.values)
        entry.second = tidied(entry.second);
    fit.misfit = trueMisfitOf(fit.values);
    for (int axis = 0; axis < countOf(ranges); ++axis) {
        const auto& [name, low, high, steps] = ranges[axis];
        // The misfit is not noise that averages out over the points: most of it is what the model lacks.
        if (const double reach = std::max(fit.misfit, modelError) / slopes[axis]; reach < high - low)
            fit.uncertainties[name] = reach;
        else
            fit.warnings.emplace_back(
                FW_TR("The measurement does not determine \"%1\". It changes too little, or others make up for it."),
                name);
        if (exact[name] == low || exact[name] == high)
            fit.warnings.emplace_back(FW_TR("\"%1\" has come to the end of its range. Widen that."), name);
    }
    return fit;
}

} // namespace fw
