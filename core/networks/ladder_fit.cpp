#include "networks/ladder_fit.h"

#include "base/containers.h"

#include <nlopt.h>

namespace fw {
namespace {

bool hasValue(const LadderElement& element) {
    return element.kind != LadderElement::Kind::Measured;
}

/// Whether its impedance in series, or its admittance in shunt, is in proportion to its value, and not inversely so.
bool growsWithValue(const LadderElement& element) {
    return (element.kind == LadderElement::Kind::Inductor) == (element.place == LadderElement::Place::Series);
}

} // namespace

std::array<double, 2> neighboursIn(ValueSeries series, double value) {
    // IEC 60063. E12 has every second value.
    constexpr std::array e24{10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33,
                             36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91, 100};
    constexpr double rounding = 1 + 1e-9;
    if (series == ValueSeries::Any)
        return {value, value};
    const int stride = series == ValueSeries::E12 ? 2 : 1;
    const double decade = std::pow(10, std::floor(std::log10(rounding * value)) - 1);
    int below = 0;
    while (below + 2 * stride < countOf(e24) && decade * e24[below + stride] <= rounding * value)
        below += stride;
    return {decade * e24[below], decade * e24[below + stride]};
}

LadderFit::LadderFit(const BandLoad& load, ValueSeries series)
    : m_load(load), m_series(series), m_allPoints(firstIndices(countOf(load.samples.frequencies))) {
    for (const Complex reflection : load.samples.values) {
        const double incident = 1 / std::sqrt(1 - std::norm(reflection));
        m_voltages.push_back(incident * (1.0 + reflection) * std::sqrt(load.resistance()));
        m_currents.push_back(incident * (1.0 - reflection) / std::sqrt(load.resistance()));
    }
    // A ladder of five parts and its antenna ripple at most four times, and this has several points on each ripple.
    constexpr int few = 21;
    const int last = m_allPoints.back();
    const int steps = std::min(few - 1, last);
    for (int step = 0; step <= steps; ++step)
        m_fewPoints.push_back(step * last / std::max(steps, 1));
}

/// The chain matrices carry the antenna's V and I to the source, whose wave is a = (V + R I) / 2√R, so G = 1 / |a|².
/// The row that gives a from V and I is carried back in the same way, and gives every slope in one pass.
double LadderFit::costAt(const Ladder& ladder, int point, std::span<double> slopes) const {
    struct Stage {
        ChainMatrix chain;
        Complex voltage;
        Complex current;
    };
    thread_local std::vector<Stage> stages;
    stages.clear();
    Complex voltage = m_voltages[point];
    Complex current = m_currents[point];
    for (const LadderElement& element : ladder) {
        const ChainMatrix chain = chainOf(element, m_load.samples.frequencies[point]);
        stages.push_back({chain, voltage, current});
        std::tie(voltage, current) =
            std::pair(chain.a * voltage + chain.b * current, chain.c * voltage + chain.d * current);
    }
    Complex ofVoltage = 0.5 / std::sqrt(m_load.resistance());
    Complex ofCurrent = 0.5 * std::sqrt(m_load.resistance());
    const Complex wave = ofVoltage * voltage + ofCurrent * current;
    // At -120 dB, this rounds off the point of the cost at a perfect match.
    constexpr double leastExcess = 1e-12;
    const double excess = std::max(std::norm(wave) - 1, 0.0) + leastExcess;
    for (int index = countOf(slopes) - 1; index >= 0; --index) {
        const auto& [chain, v, i] = stages[index];
        const Complex change = ofVoltage * chain.b * i + ofCurrent * chain.c * v;
        slopes[index] = (growsWithValue(ladder[index]) ? 1 : -1) * (std::conj(wave) * change).real() /
                        std::sqrt(excess * (1 + excess));
        std::tie(ofVoltage, ofCurrent) =
            std::pair(ofVoltage * chain.a + ofCurrent * chain.c, ofVoltage * chain.b + ofCurrent * chain.d);
    }
    return std::isfinite(excess) ? std::asinh(std::sqrt(excess)) : std::numeric_limits<double>::max();
}

std::pair<int, double> LadderFit::worstOf(const Ladder& ladder, const std::vector<int>& points) const {
    std::pair worst(points[0], 0.0);
    for (const int point : points)
        if (const double cost = costAt(ladder, point, {}); cost > worst.second)
            worst = {point, cost};
    return worst;
}

double LadderFit::costOf(const Ladder& ladder) const {
    return worstOf(ladder, m_allPoints).second;
}

std::pair<double, double> LadderFit::boundsOf(const LadderElement& element) const {
    // Of the source's resistance. A reactance beyond these is as good as an open or a short circuit.
    constexpr double widest = 1e5;
    // The smallest chip parts that are sold.
    constexpr double leastInductance = 0.1e-9;
    constexpr double leastCapacitance = 0.1e-12;
    const bool isInductor = element.kind == LadderElement::Kind::Inductor;
    const double usual = std::pow(m_load.resistance(), isInductor ? 1 : -1) / (2 * pi * m_load.centre());
    const double sold = m_series == ValueSeries::Any ? 0 : isInductor ? leastInductance : leastCapacitance;
    return {std::max(usual / widest, sold), std::max(usual * widest, sold)};
}

/// The least t for which every point's cost is at most t. The unknowns are t and the logarithms of the free values.
struct LadderFit::Problem {
    void take(const double* unknowns) {
        for (int index = 0; index < countOf(free); ++index)
            ladder[free[index]].value = std::exp(unknowns[index]);
    }

    static double bound(unsigned count, const double* unknowns, double* gradient, void* /*problem*/) {
        if (gradient != nullptr) {
            std::fill_n(gradient, count, 0);
            gradient[count - 1] = 1;
        }
        return unknowns[count - 1];
    }

    static void excesses(unsigned rows, double* values, unsigned count, const double* unknowns, double* gradient,
                         void* data) {
        Problem& own = *static_cast<Problem*>(data);
        own.take(unknowns);
        double worst = 0;
        for (unsigned row = 0; row < rows; ++row) {
            const double cost = own.fit.costAt(own.ladder, own.points[row], own.slopes);
            worst = std::max(worst, cost);
            values[row] = cost - unknowns[count - 1];
            for (unsigned column = 0; gradient != nullptr && column < count; ++column)
                gradient[row * count + column] = column + 1 < count ? own.slopes[own.free[column]] : -1;
        }
        // The method's steps break the constraints on their way, so its own answer need not be the best that it saw.
        if (worst < own.leastCost) {
            own.leastCost = worst;
            own.best.assign(unknowns, unknowns + count);
        }
    }

    const LadderFit& fit;
    Ladder& ladder;
    const std::vector<int>& points;
    std::vector<double> slopes;
    std::vector<int> free;
    std::vector<double> best;
    double leastCost = std::numeric_limits<double>::max();
};

/// By sequential quadratic programming (Kraft's SLSQP, in NLopt).
void LadderFit::minimise(Ladder& ladder, int first, const std::vector<int>& points, double tolerance) const {
    constexpr int mostEvaluations = 300;
    constexpr int mostStarts = 6;
    Problem problem{*this, ladder, points, std::vector<double>(ladder.size())};
    std::vector<double> low;
    std::vector<double> high;
    for (int index = first; index < countOf(ladder); ++index) {
        if (!hasValue(ladder[index]))
            continue;
        const auto [least, most] = boundsOf(ladder[index]);
        problem.free.push_back(index);
        low.push_back(std::log(least));
        high.push_back(std::log(most));
        problem.best.push_back(std::clamp(std::log(ladder[index].value), low.back(), high.back()));
    }
    if (problem.free.empty())
        return;
    problem.take(problem.best.data());
    problem.leastCost = worstOf(ladder, points).second;
    problem.best.push_back(problem.leastCost);
    low.push_back(-HUGE_VAL);
    high.push_back(HUGE_VAL);
    const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> method(nlopt_create(NLOPT_LD_SLSQP, low.size()),
                                                                   nlopt_destroy);
    nlopt_set_min_objective(method.get(), &Problem::bound, nullptr);
    const std::vector slack(points.size(), tolerance);
    nlopt_add_inequality_mconstraint(method.get(), points.size(), &Problem::excesses, &problem, slack.data());
    nlopt_set_lower_bounds(method.get(), low.data());
    nlopt_set_upper_bounds(method.get(), high.data());
    nlopt_set_ftol_abs(method.get(), tolerance);
    nlopt_set_maxeval(method.get(), mostEvaluations);
    // The method often stops early, where its estimate of the curvature has gone stale. A new start clears that.
    for (int start = 0; start < mostStarts; ++start) {
        const double before = problem.leastCost;
        std::vector<double> unknowns = problem.best;
        double reached = unknowns.back() = before;
        nlopt_optimize(method.get(), unknowns.data(), &reached);
        if (before - problem.leastCost < tolerance)
            break;
    }
    problem.take(problem.best.data());
}

Ladder LadderFit::roughlyFitted(Ladder ladder) const {
    constexpr double tolerance = 1e-5;
    minimise(ladder, 0, m_fewPoints, tolerance);
    return ladder;
}

/// Each element in turn takes the value below or above its own, and the later ones make up for that.
Ladder LadderFit::rounded(Ladder ladder, int first, const std::vector<int>& points) const {
    constexpr double tolerance = 1e-5;
    // Each doubles the work. Beyond so many, only the value whose rest fits better is followed.
    constexpr int mostBranchings = 6;
    while (first < countOf(ladder) && !hasValue(ladder[first]))
        ++first;
    if (first == countOf(ladder))
        return ladder;
    std::vector<Ladder> choices;
    const auto cost = [this](const Ladder& own) { return costOf(own); };
    for (const double value : neighboursIn(m_series, ladder[first].value)) {
        choices.emplace_back(ladder)[first].value = value;
        minimise(choices.back(), first + 1, points, tolerance);
    }
    if (countOf(ladder) - first > mostBranchings)
        choices = {std::ranges::min(choices, {}, cost)};
    for (Ladder& choice : choices)
        choice = rounded(choice, first + 1, points);
    return std::ranges::min(choices, {}, cost);
}

Ladder LadderFit::fitted(Ladder ladder) const {
    constexpr double tolerance = 1e-8;
    constexpr int mostExchanges = 30;
    std::vector<int> points = m_fewPoints;
    for (int exchange = 0; exchange < mostExchanges; ++exchange) {
        minimise(ladder, 0, points, tolerance);
        const int worst = worstOf(ladder, m_allPoints).first;
        if (std::ranges::count(points, worst) > 0)
            break;
        points.push_back(worst);
    }
    return m_series == ValueSeries::Any ? ladder : rounded(ladder, 0, points);
}

} // namespace fw
