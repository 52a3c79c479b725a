#pragma once

#include "base/constants.h"
#include "base/error.h"
#include "model/tuning.h"

#include <functional>
#include <optional>
#include <span>

namespace fw {

/// A design that has been tried.
struct Trial {
    /// In the unit cube.
    std::vector<double> point;
    /// Infinite if the design is impossible.
    double cost = std::numeric_limits<double>::infinity();
    std::vector<Complex> responses;
    /// For the objective's own use: the mesh that it took.
    int mesh = 0;
    std::optional<Error> problem;

    bool isPossible() const { return std::isfinite(cost); }
};

struct Objective {
    /// With `beside`, the point is a small step from that trial, and must differ from it smoothly.
    std::function<Trial(const std::vector<double>& point, const Trial* beside)> evaluate;
    std::function<double(std::span<const Complex> responses)> costOf;
    /// If set, hears of up to `width` points that will probably be evaluated next, and the first of them certainly.
    std::function<void(const std::vector<std::vector<double>>& points, const Trial* beside)> expect;
    int width = 1;
};

struct SearchPlan {
    Search method = Search::Model;
    std::uint32_t seed = 1;
    int evaluations = 200;
    /// The model search starts from each in turn, and then from random points if it `roams`. The others take the first.
    std::vector<std::vector<double>> starts;
    bool roams = true;
    /// A cost that is good enough.
    double target = 0;
    /// The first step.
    double radius = 0.15;
};

/// Minimises the cost in the unit cube, until it reaches the target or the evaluations are spent. Returns the best
/// trial.
///
/// The model search is a trust-region method for minimax problems after Madsen (J. Inst. Maths Applics, 1975). It
/// models the responses as linear, by differences and Broyden's updates, and steps to the least cost of that model. The
/// others are NLopt's: Brent's form of Powell's method, the evolution strategy ISRES, and Price's controlled random
/// search.
Trial search(const Objective& objective, const SearchPlan& plan);

} // namespace fw
