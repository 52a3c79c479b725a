#include "design/search.h"

#include "base/containers.h"

#include <nlopt.h>

#include <algorithm>
#include <memory>
#include <random>

namespace fw {
namespace {

using Point = std::vector<double>;

/// Minimises within a box. `cost` ends the search by returning nothing.
Point minimise(nlopt_algorithm algorithm, Point start, const Point& low, const Point& high, double step,
               int evaluations, const std::function<std::optional<double>(const Point&)>& cost) {
    const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser(nlopt_create(algorithm, start.size()),
                                                                      nlopt_destroy);
    // An exception must not pass through NLopt's C.
    std::exception_ptr failure;
    bool ended = false;
    std::function call = [&](const Point& point) {
        std::optional<double> value;
        try {
            value = ended ? std::nullopt : cost(point);
        } catch (...) {
            failure = std::current_exception();
        }
        ended = !value;
        if (ended)
            nlopt_force_stop(optimiser.get());
        return value.value_or(0);
    };
    nlopt_set_min_objective(
        optimiser.get(),
        [](unsigned count, const double* x, double*, void* data) {
            return (*static_cast<decltype(call)*>(data))(Point(x, x + count));
        },
        &call);
    nlopt_set_lower_bounds(optimiser.get(), low.data());
    nlopt_set_upper_bounds(optimiser.get(), high.data());
    nlopt_set_initial_step1(optimiser.get(), step);
    nlopt_set_xtol_abs1(optimiser.get(), 1e-3 * step);
    nlopt_set_maxeval(optimiser.get(), evaluations);
    // Small enough for a few generations within the budget.
    nlopt_set_population(optimiser.get(), std::max(4 * countOf(start), 8));
    double least = 0;
    nlopt_optimize(optimiser.get(), start.data(), &least);
    if (failure)
        std::rethrow_exception(failure);
    return start;
}

class Searcher {
public:
    Searcher(const Objective& objective, const SearchPlan& plan)
        : m_objective(objective), m_plan(plan), m_size(countOf(plan.starts.at(0))), m_random(plan.seed) {}

    Trial run() {
        if (m_plan.method != Search::Model) {
            useLibrary();
            return m_best;
        }
        for (const Point& start : m_plan.starts)
            if (!isDone())
                descend(evaluate(start));
        while (m_plan.roams && !isDone()) {
            // The best of a few is more likely to lie in a valley.
            Trial start;
            std::vector<Point> draws(m_size + 1);
            std::ranges::generate(draws, [&] { return randomPoint(m_random); });
            for (int draw = 0; draw <= m_size && !isDone(); ++draw) {
                expect(std::span(draws).subspan(draw));
                if (Trial trial = evaluate(draws[draw]); trial.cost < start.cost)
                    start = std::move(trial);
            }
            descend(start);
        }
        return m_best;
    }

private:
    bool isDone() const { return m_spent >= m_plan.evaluations || m_best.cost <= m_plan.target; }

    Trial evaluate(const Point& point, const Trial* beside = nullptr) {
        Trial trial = m_objective.evaluate(point, beside);
        trial.point = point;
        if (m_spent++ == 0 || trial.cost < m_best.cost)
            m_best = trial;
        return trial;
    }

    Point randomPoint(std::mt19937& random) const {
        Point point(m_size);
        std::ranges::generate(point, [&] { return static_cast<double>(random()) / std::mt19937::max(); });
        return point;
    }

    /// The next points of the library's search, once it has been told the costs so far. It asks for one point at a
    /// time, so it runs again from its seed, and takes the later points as failures. A generation of the evolution
    /// strategy is the same whatever they cost.
    std::vector<Point> libraryPoints(std::span<const double> costs, int count) const {
        const nlopt_algorithm algorithm = m_plan.method == Search::Powell    ? NLOPT_LN_PRAXIS
                                          : m_plan.method == Search::Genetic ? NLOPT_GN_ISRES
                                                                             : NLOPT_GN_CRS2_LM;
        nlopt_srand(m_plan.seed);
        std::mt19937 random(m_plan.seed);
        // Powell's method knows no bounds, so it sees the cube mirrored at its faces.
        const double margin = m_plan.method == Search::Powell ? 1e3 : 0;
        constexpr double impossible = 1e3;
        std::vector<Point> points;
        std::size_t told = 0;
        for (Point start = m_plan.starts[0]; countOf(points) < count; start = randomPoint(random)) {
            minimise(algorithm, start, Point(m_size, -margin), Point(m_size, 1 + margin), m_plan.radius, 0,
                     [&](Point point) -> std::optional<double> {
                         if (told < costs.size())
                             return std::min(costs[told++], impossible);
                         for (double& x : point)
                             x = std::abs(std::remainder(x, 2));
                         points.push_back(point);
                         return countOf(points) < count ? std::optional(impossible) : std::nullopt;
                     });
        }
        return points;
    }

    void useLibrary() {
        for (std::vector<double> costs; !isDone();) {
            const std::vector<Point> points = libraryPoints(costs, m_objective.width);
            expect(points);
            costs.push_back(evaluate(points[0]).cost);
        }
    }

    void expect(std::span<const Point> points, const Trial* beside = nullptr) const {
        if (m_objective.expect)
            m_objective.expect({points.begin(), points.begin() + std::min(countOf(points), m_objective.width)}, beside);
    }

    /// By variable. A variable that can move neither way gets no slope.
    std::vector<std::vector<Complex>> slopesAt(const Trial& here) {
        std::vector slopes(m_size, std::vector<Complex>(here.responses.size()));
        constexpr double difference = 0.01;
        std::vector<Point> likely(m_size, here.point);
        for (int axis = 0; axis < m_size; ++axis)
            likely[axis][axis] += likely[axis][axis] + difference > 1 ? -difference : difference;
        for (int axis = 0; axis < m_size && !isDone(); ++axis) {
            expect(std::span(likely).subspan(axis), &here);
            for (const double step : {difference, -difference}) {
                Point point = here.point;
                point[axis] += step;
                if (isDone() || point[axis] < 0 || point[axis] > 1)
                    continue;
                if (const Trial there = evaluate(point, &here); there.responses.size() == here.responses.size()) {
                    std::ranges::transform(there.responses, here.responses, slopes[axis].begin(),
                                           [step](Complex a, Complex b) { return (a - b) / step; });
                    break;
                }
            }
        }
        return slopes;
    }

    void descend(Trial here) {
        std::vector<std::vector<Complex>> slopes;
        const auto modelAt = [&](const Point& point) {
            std::vector<Complex> responses = here.responses;
            for (int axis = 0; axis < m_size; ++axis)
                for (std::size_t i = 0; i < responses.size(); ++i)
                    responses[i] += (point[axis] - here.point[axis]) * slopes[axis][i];
            return responses;
        };
        // The costs at which the slopes were measured.
        std::vector<double> costs;
        bool slopesAreFresh = false;
        for (double radius = m_plan.radius; here.isPossible() && radius > 2e-3 && !isDone();) {
            if (slopes.empty()) {
                // At this rate the goal is a long way off.
                if (costs.size() >= 2 && costs[costs.size() - 2] - here.cost < 0.15 * (here.cost - m_plan.target))
                    return;
                costs.push_back(here.cost);
                slopes = slopesAt(here);
                slopesAreFresh = true;
            }
            const Point next =
                bestWithin(here.point, radius, [&](const Point& point) { return m_objective.costOf(modelAt(point)); });
            const std::vector<Complex> expected = modelAt(next);
            const double promised = here.cost - m_objective.costOf(expected);
            if (isDone() || (promised < 1e-3 && slopesAreFresh))
                return;
            const Trial there = promised < 1e-3 ? Trial() : evaluate(next);
            const double kept = there.isPossible() ? (here.cost - there.cost) / promised : -1;
            if (kept > 0 && there.responses.size() == expected.size()) {
                updateSlopes(slopes, here.point, there, expected);
                here = there;
                slopesAreFresh = false;
                radius = std::min(radius * (kept > 0.7 ? 1.5 : kept > 0.25 ? 1 : 0.7), 0.3);
            } else if (slopesAreFresh) {
                radius /= 2;
            } else {
                radius *= 0.8;
                slopes.clear();
            }
        }
    }

    /// The least change that makes the model right at the new point.
    static void updateSlopes(std::vector<std::vector<Complex>>& slopes, const Point& from, const Trial& to,
                             const std::vector<Complex>& expected) {
        Point step(from.size());
        std::ranges::transform(to.point, from, step.begin(), std::minus());
        const double squared = std::inner_product(step.begin(), step.end(), step.begin(), 0.0);
        for (std::size_t axis = 0; axis < step.size(); ++axis)
            for (std::size_t i = 0; i < expected.size(); ++i)
                slopes[axis][i] += step[axis] / squared * (to.responses[i] - expected[i]);
    }

    /// In a ball. The simplex stalls on the ridges of a maximum, so it starts afresh a few times.
    Point bestWithin(const Point& centre, double radius, const std::function<double(const Point&)>& cost) const {
        const auto confined = [&](Point point) {
            const double distance =
                std::sqrt(std::inner_product(point.begin(), point.end(), centre.begin(), 0.0, std::plus(),
                                             [](double a, double b) { return (a - b) * (a - b); }));
            for (int axis = 0; axis < m_size; ++axis)
                point[axis] =
                    std::clamp(std::lerp(centre[axis], point[axis], radius / std::max(distance, radius)), 0.0, 1.0);
            return point;
        };
        Point best = centre;
        for (int round = 0; round < 6; ++round)
            best = confined(minimise(NLOPT_LN_NELDERMEAD, best, Point(m_size, -1), Point(m_size, 2), radius / 2,
                                     150 * m_size, [&](const Point& point) { return cost(confined(point)); }));
        return best;
    }

    const Objective& m_objective;
    const SearchPlan& m_plan;
    int m_size;
    std::mt19937 m_random;
    int m_spent = 0;
    Trial m_best;
};

} // namespace

Trial search(const Objective& objective, const SearchPlan& plan) {
    return Searcher(objective, plan).run();
}

} // namespace fw
