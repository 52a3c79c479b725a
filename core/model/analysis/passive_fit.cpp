#include "model/analysis/passive_fit.h"

#include "base/containers.h"
#include "model/grid.h"

#include <algorithm>
#include <numeric>

namespace fw {
namespace {

using FitTerm = Dispersion::Term;
/// The real and the imaginary part at each row, over the error that counts as one there.
using FitColumn = std::vector<double>;

double dotOfColumns(const FitColumn& a, const FitColumn& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void subtractMultiple(FitColumn& from, double factor, const FitColumn& column) {
    for (std::size_t i = 0; i < from.size(); ++i)
        from[i] -= factor * column[i];
}

/// The errors of ε′ and of ε″ that count as one.
Complex scalesOf(Complex value) {
    // A loss is seldom known to better than a tenth, where ε′ is known to a hundredth.
    constexpr double lossLeniency = 10;
    // Of |ε|, so that a row without loss does not take all the weight.
    constexpr double leastScale = 1e-3;
    const double size = std::abs(value);
    return {size, std::clamp(-lossLeniency * value.imag(), leastScale * size, size)};
}

class PassiveFitter {
public:
    explicit PassiveFitter(std::span<const PermittivityRow> rows) : m_rows(rows) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            m_targets.push_back({rows[i], scalesOf(rows[i].value)});
            if (i > 0)
                bridge(rows[i - 1], rows[i]);
        }
        for (const Target& target : m_targets)
            m_wanted.insert(m_wanted.end(), {(target.row.value.real() - 1) / target.scales.real(),
                                             target.row.value.imag() / target.scales.imag()});
        m_missing = m_wanted;
    }

    /// Adds terms until the error is small or no term helps.
    void improve(bool mayRing) {
        // Well below what any measurement holds.
        constexpr double goal = 3e-4;
        // Each pass gains less than the one before, and a window waits for them.
        constexpr int mostPasses = 150;
        // Of the squared error. Terms that gain less follow only the noise of a table, or what no passive law can meet.
        constexpr double leastGain = 0.03;
        constexpr int mostIdlePasses = 3;
        for (int pass = 0, idle = 0; pass < mostPasses && idle < mostIdlePasses && result().fit.value().error > goal;
             ++pass) {
            const double before = dotOfColumns(m_missing, m_missing);
            takeIn(bestTerm(mayRing));
            idle = dotOfColumns(m_missing, m_missing) < (1 - leastGain) * before ? 0 : idle + 1;
        }
    }

    Dispersion result() const {
        Dispersion law{{{.strength = 1}}};
        for (const Chosen& own : m_chosen)
            law.terms.emplace_back(own.term).strength *= own.weight;
        Dispersion::Fit fit{m_rows.front().frequency, m_rows.back().frequency, 0, {}, -1};
        for (const auto& [frequency, value] : m_rows) {
            const Complex miss = law.atFrequency(frequency) - value;
            const Complex scales = scalesOf(value);
            if (const double error =
                    std::max(std::abs(miss.real()) / scales.real(), std::abs(miss.imag()) / scales.imag());
                error > fit.error)
                fit = {fit.lowest, fit.highest, frequency, value, error};
        }
        law.fit = fit;
        return law;
    }

private:
    struct Target {
        PermittivityRow row;
        Complex scales;
    };
    struct Chosen {
        FitTerm term;
        FitColumn column;
        double weight = 0;
    };
    enum class Family { Debye, Drude, Lorentz };
    /// With the logarithms of its frequency and of its width over that.
    struct Candidate {
        Family family;
        double place;
        double width = 0;
    };

    /// Terms lie up to this far outside the table, in the logarithm of the frequency. Farther ones look the same in it.
    static constexpr double reach = 4.6;

    /// Between rows that lie far apart, weak targets on a straight line keep the law from swinging.
    void bridge(const PermittivityRow& from, const PermittivityRow& to) {
        constexpr double weakness = 30;
        // About one to an octave.
        constexpr int mostPieces = 20;
        const int pieces = std::min(static_cast<int>(std::log2(to.frequency) - std::log2(from.frequency)), mostPieces);
        for (int piece = 1; piece < pieces; ++piece) {
            const double share = 1.0 * piece / pieces;
            m_targets.push_back({{std::exp(std::lerp(std::log(from.frequency), std::log(to.frequency), share)),
                                  from.value + share * (to.value - from.value)},
                                 weakness * (scalesOf(from.value) + scalesOf(to.value)) / 2.0});
        }
    }

    FitColumn columnOf(const FitTerm& term) const {
        FitColumn column;
        column.reserve(m_wanted.size());
        for (const Target& target : m_targets) {
            const Complex value = term.at({0, 2 * pi * target.row.frequency});
            column.insert(column.end(), {value.real() / target.scales.real(), value.imag() / target.scales.imag()});
        }
        return column;
    }

    /// The rows must be able to show a line there: it is as wide as they are apart, or lies well outside them.
    double narrowestLineAt(double frequency) const {
        const auto above = std::ranges::upper_bound(m_rows, frequency, {}, &PermittivityRow::frequency);
        if (above != m_rows.begin() && above != m_rows.end())
            return above->frequency - above[-1].frequency;
        const bool isBelow = above == m_rows.begin();
        const double end = (isBelow ? m_rows.front() : m_rows.back()).frequency;
        const double spacing = std::abs(end - m_rows[isBelow ? 1 : m_rows.size() - 2].frequency);
        // Of its frequency. Such a line has next to no loss within the table.
        constexpr double leastWidth = 1e-6;
        return std::max(spacing - std::abs(frequency - end), leastWidth * frequency);
    }

    FitTerm termOf(const Candidate& candidate) const {
        const double frequency = std::exp(std::clamp(candidate.place, std::log(m_rows.front().frequency) - 2 * reach,
                                                     std::log(m_rows.back().frequency) + 2 * reach));
        if (candidate.family == Family::Debye)
            return FitTerm::debye(1, 1 / (2 * pi * frequency));
        if (candidate.family == Family::Drude)
            return FitTerm::drude(m_rows.front().frequency, frequency);
        // A wider line is the difference of two Debye terms, and adds little to them.
        constexpr double widestLine = 2;
        return FitTerm::lorentz(
            1, frequency,
            std::max(frequency * std::min(std::exp(candidate.width), widestLine), narrowestLineAt(frequency)));
    }

    /// The root of what it would take off the squared error, with the other terms adjusted to it.
    double meritOf(const FitTerm& term) const {
        const FitColumn column = columnOf(term);
        const double whole = dotOfColumns(column, column);
        double novel = whole;
        for (const FitColumn& unit : m_units)
            novel -= std::pow(dotOfColumns(unit, column), 2);
        // A term that differs much less from the chosen ones than they do from the table could help only with a weight
        // far beyond theirs, which would drive them below zero.
        constexpr double caution = 0.01;
        const double missed = dotOfColumns(m_missing, m_missing) / dotOfColumns(m_wanted, m_wanted);
        return dotOfColumns(column, m_missing) / std::sqrt(std::max(novel, 0.0) + caution * missed * whole);
    }

    std::vector<Candidate> coarseCandidates(bool mayRing) const {
        const double low = std::log(m_rows.front().frequency);
        const double high = std::log(m_rows.back().frequency);
        constexpr int places = 40;
        std::vector<Candidate> all;
        for (const double place : Grid{low - reach, high + reach, places}.values()) {
            all.push_back({Family::Debye, place});
            if (mayRing)
                all.insert(all.end(), {{Family::Drude, place}, {Family::Lorentz, place, -4 * reach}});
        }
        if (!mayRing)
            return all;
        // Lines are tried at the rows that are missed the most.
        std::vector<int> order = firstIndices(countOf(m_targets));
        std::ranges::sort(order, std::greater(),
                          [&](std::size_t i) { return std::hypot(m_missing[2 * i], m_missing[2 * i + 1]); });
        order.resize(std::min(countOf(order), places));
        for (const int target : order)
            for (const double width : {-5.0, -3.5, -2.0, -0.5})
                all.push_back({Family::Lorentz, std::log(m_targets[target].row.frequency), width});
        return all;
    }

    /// The best of a coarse set, moved to the top of its hill in ever shorter steps.
    FitTerm bestTerm(bool mayRing) const {
        Candidate best{Family::Debye, std::log(m_rows.front().frequency)};
        double merit = -std::numeric_limits<double>::infinity();
        const auto offer = [&](const Candidate& candidate) {
            if (const double own = meritOf(termOf(candidate)); own > merit)
                std::tie(best, merit) = std::pair(candidate, own);
        };
        for (const Candidate& candidate : coarseCandidates(mayRing))
            offer(candidate);
        constexpr int rounds = 14;
        constexpr double shrinking = 0.7;
        for (int round = 0; round < rounds; ++round) {
            for (const double step : {-std::pow(shrinking, round), std::pow(shrinking, round)}) {
                if (best.family != Family::Lorentz) {
                    offer({best.family, best.place + step});
                    continue;
                }
                const FitTerm line = termOf(best);
                const double width = line.damping / std::sqrt(line.inertia);
                offer({best.family, best.place + step * std::max(width, distanceOutside(best.place)) / 2, best.width});
                offer({best.family, best.place, std::log(width) + step});
            }
        }
        const FitTerm constant{.strength = 1};
        return meritOf(constant) >= merit ? constant : termOf(best);
    }

    double distanceOutside(double place) const {
        return std::max({std::log(m_rows.front().frequency) - place, place - std::log(m_rows.back().frequency), 0.0});
    }

    /// Of the chosen terms, by modified Gram–Schmidt. One that depends on those before it gets no weight.
    std::vector<double> freeWeights() {
        // Of a column's norm. What is left of it below this is rounding.
        constexpr double dependent = 1e-9;
        const std::size_t count = m_chosen.size();
        m_units.clear();
        std::vector<std::vector<double>> factors(count, std::vector<double>(count));
        std::vector<double> weights(count);
        FitColumn rest = m_wanted;
        for (std::size_t j = 0; j < count; ++j) {
            FitColumn own = m_chosen[j].column;
            const double whole = std::sqrt(dotOfColumns(own, own));
            for (std::size_t i = 0; i < j; ++i)
                subtractMultiple(own, factors[i][j] = dotOfColumns(m_units[i], own), m_units[i]);
            const double left = factors[j][j] = std::sqrt(dotOfColumns(own, own));
            for (double& value : own)
                value = left > dependent * whole ? value / left : 0;
            subtractMultiple(rest, weights[j] = dotOfColumns(own, rest), own);
            m_units.push_back(std::move(own));
        }
        for (std::size_t j = count; j-- > 0;) {
            weights[j] = weights[j] != 0 ? weights[j] / factors[j][j] : 0;
            for (std::size_t i = 0; i < j; ++i)
                weights[i] -= weights[i] != 0 ? factors[i][j] * weights[j] : 0;
        }
        return weights;
    }

    /// Moves the weights towards those of plain least squares, and drops each term whose weight reaches zero on the
    /// way.
    void takeIn(const FitTerm& term) {
        m_chosen.push_back({term, columnOf(term)});
        for (bool isBlocked = true; isBlocked;) {
            const std::vector<double> free = freeWeights();
            double share = 1;
            std::optional<int> blocking;
            for (int i = 0; i < countOf(free); ++i) {
                const double weight = m_chosen[i].weight;
                if (const double own = weight > 0 ? weight / (weight - free[i]) : 0; free[i] <= 0 && own <= share)
                    std::tie(share, blocking) = std::pair(own, i);
            }
            for (int i = 0; i < countOf(free); ++i)
                m_chosen[i].weight = std::max(std::lerp(m_chosen[i].weight, free[i], share), 0.0);
            isBlocked = blocking.has_value();
            if (blocking)
                m_chosen.erase(m_chosen.begin() + *blocking);
        }
        m_missing = m_wanted;
        for (const Chosen& own : m_chosen)
            subtractMultiple(m_missing, own.weight, own.column);
    }

    std::span<const PermittivityRow> m_rows;
    std::vector<Target> m_targets;
    FitColumn m_wanted;
    FitColumn m_missing;
    std::vector<Chosen> m_chosen;
    /// An orthonormal basis of their columns.
    std::vector<FitColumn> m_units;
};

} // namespace

Dispersion fitPassiveLaw(std::span<const PermittivityRow> rows) {
    PassiveFitter fitter(rows);
    fitter.improve(false);
    Dispersion relaxing = fitter.result();
    // As good as a table is. Lines would only follow its noise.
    constexpr double goodEnough = 0.01;
    if (relaxing.fit.value().error < goodEnough)
        return relaxing;
    fitter.improve(true);
    Dispersion ringing = fitter.result();
    return ringing.fit.value().error < relaxing.fit.value().error / 2 ? ringing : relaxing;
}

} // namespace fw
