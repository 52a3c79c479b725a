#include "networks/ladder_search.h"

#include "base/containers.h"
#include "base/parallel.h"

#include <map>
#include <numeric>
#include <random>
#include <set>

namespace fw {
namespace {

using Kind = LadderElement::Kind;
using Place = LadderElement::Place;

struct RatedLadder {
    Ladder ladder;
    double cost;
};

/// The same for ladders that differ only in their values.
std::string formOf(const Ladder& ladder) {
    std::string form;
    for (const LadderElement& element : ladder)
        form += static_cast<char>('a' + 3 * static_cast<int>(element.place) + static_cast<int>(element.kind));
    return form;
}

/// Makes ladders that match a load roughly, as one would on a Smith chart: each branch takes the load to a random
/// place on its circle, and the last two lead to the middle. Random values alone would hardly ever come near to a load
/// of high Q.
class LadderGuesser {
public:
    LadderGuesser(const BandLoad& load, const Ladder& fixed, const LadderStock& stock)
        : m_load(load), m_fixed(fixed), m_stock(stock),
          m_reflections(throughLadder(load.samples, 0, fixed).network.values) {}

    /// With a reactance in series, or a susceptance in shunt, in the source's units.
    LadderElement elementOf(Place place, double immittance) const {
        const double reactance = m_load.resistance() * (place == Place::Series ? immittance : -1 / immittance);
        const double omega = 2 * pi * m_load.centre();
        return reactance > 0 ? LadderElement{Kind::Inductor, place, reactance / omega, m_stock.inductorQ}
                             : LadderElement{Kind::Capacitor, place, -1 / (omega * reactance), m_stock.capacitorQ};
    }

    Ladder guess(int count) {
        std::vector<int> branches;
        for (int left = count; left > 0; left -= branches.back())
            branches.push_back(left > 1 && between(0, 1) < 0.3 ? 2 : 1);
        // The middle of a loop is often a better aim than any of its points.
        const Complex middle = m_reflections[m_reflections.size() / 2];
        const Complex mean =
            std::reduce(m_reflections.begin(), m_reflections.end()) / static_cast<double>(m_reflections.size());
        const Complex reflection = middle + std::clamp(between(-0.5, 1.5), 0.0, 1.0) * (mean - middle);
        Place place = between(0, 1) < 0.5 ? Place::Series : Place::Shunt;
        Complex immittance = std::pow((1.0 + reflection) / (1.0 - reflection), place == Place::Series ? 1 : -1);
        Ladder ladder = m_fixed;
        for (int branch = 0; branch < countOf(branches); ++branch) {
            const double aim = aimOf(immittance, countOf(branches) - branch);
            const double step = aim - immittance.imag();
            if (branches[branch] == 1) {
                ladder.push_back(elementOf(place, step));
            } else {
                // A resonator helps when its slope is of the order of the load's, which the band sets.
                const double slope = immittance.real() * scaled(0.1, 3 / std::max(m_load.relativeWidth(), 1e-3));
                ladder.push_back(elementOf(place, slope + std::max(step, 0.0)));
                ladder.push_back(elementOf(place, std::min(step, 0.0) - slope));
            }
            immittance = 1.0 / Complex(immittance.real(), aim);
            place = place == Place::Series ? Place::Shunt : Place::Series;
        }
        return ladder;
    }

    /// With reactances of the order of the source's resistance.
    Ladder withAnyValues(Ladder ladder) {
        for (LadderElement& element : std::span(ladder).subspan(m_fixed.size()))
            element.value = elementOf(Place::Series, (element.kind == Kind::Inductor ? 1 : -1) * scaled(0.1, 10)).value;
        return ladder;
    }

private:
    /// The standard's distributions differ from one library to the next, and its engines do not.
    double between(double low, double high) { return std::lerp(low, high, static_cast<double>(m_random()) * 0x1p-32); }
    double scaled(double low, double high) { return low * std::pow(high / low, between(0, 1)); }

    /// The imaginary part that a branch leaves, with so many branches to go.
    double aimOf(Complex immittance, int branchesLeft) {
        const double real = immittance.real();
        const double sign = between(0, 1) < 0.5 ? -1 : 1;
        if (between(0, 1) < 0.15)
            return immittance.imag() + sign * std::abs(immittance) * scaled(0.02, 1);
        if (branchesLeft == 1)
            return sign * real * between(0, 0.4);
        if (const double square = real / scaled(0.5, 2) - real * real; branchesLeft == 2 && square > 0)
            return sign * std::sqrt(square);
        return sign * real * scaled(0.05, 4 * std::sqrt(std::max(real, 1 / real)));
    }

    const BandLoad& m_load;
    const Ladder& m_fixed;
    LadderStock m_stock;
    /// Through the fixed elements.
    std::vector<Complex> m_reflections;
    std::mt19937 m_random{1}; // NOLINT(cert-msc32-c,cert-msc51-cpp): the search is to repeat.
};

/// Of each form: the best few guesses, and for variety some that were not chosen and some with any values. The best
/// tend to lie in one valley, and where a band is too wide for a good match, that is often not the deepest.
std::vector<Ladder> startsOf(LadderGuesser& guesser, const LadderFit& fit, int count) {
    constexpr int guessesOfOneElement = 1500;
    constexpr std::size_t keptOfEachSort = 6;
    std::map<std::string, std::multimap<double, Ladder>> forms;
    std::vector<Ladder> starts;
    for (int guess = 0; guess < guessesOfOneElement << (count - 1); ++guess) {
        const Ladder ladder = guesser.guess(count);
        std::multimap<double, Ladder>& best = forms[formOf(ladder)];
        if (best.size() < keptOfEachSort)
            starts.insert(starts.end(), {ladder, guesser.withAnyValues(ladder)});
        best.emplace(fit.roughCostOf(ladder), ladder);
        if (best.size() > keptOfEachSort)
            best.erase(std::prev(best.end()));
    }
    for (const auto& form : forms)
        for (const auto& entry : form.second)
            starts.push_back(entry.second);
    return starts;
}

/// A ladder with one more element that does little, of each kind and at each place after the first `fixed`.
void addLongerLadders(const Ladder& ladder, int fixed, const LadderGuesser& guesser, std::vector<Ladder>& ladders) {
    constexpr double little = 0.03;
    for (int index = fixed; index <= countOf(ladder); ++index) {
        for (const Place place : {Place::Series, Place::Shunt}) {
            for (const double immittance : {little, -little}) {
                Ladder& longer = ladders.emplace_back(ladder);
                longer.insert(longer.begin() + index, guesser.elementOf(place, immittance));
            }
        }
    }
}

/// The best of each form, and of those the best first.
std::vector<Ladder> bestOfEachForm(std::vector<RatedLadder> ladders, std::size_t most) {
    std::ranges::stable_sort(ladders, {}, &RatedLadder::cost);
    std::set<std::string> forms;
    std::vector<Ladder> best;
    for (const RatedLadder& own : ladders)
        if (best.size() < most && forms.insert(formOf(own.ladder)).second)
            best.push_back(own.ladder);
    return best;
}

} // namespace

Ladder findLadder(const BandLoad& load, const Ladder& fixed, const LadderStock& stock, Progress& progress) {
    // Standard values change the order of the best, so more than the first are fitted in earnest.
    constexpr std::size_t finalists = 10;
    // A further element must gain 0.02 dB of reflection, and anything at all only above -80 dB.
    constexpr double leastGain = 0.0023;
    constexpr double perfect = 1e-4;
    const LadderFit fit(load, stock.series);
    LadderGuesser guesser(load, fixed, stock);
    const auto fitEach = [&](const std::vector<Ladder>& ladders, Ladder (LadderFit::*improved)(Ladder) const) {
        std::vector<RatedLadder> rated(ladders.size());
        parallelFor(countOf(ladders), [&](int index, int) {
            progress.throwIfCancelled();
            rated[index].ladder = (fit.*improved)(ladders[index]);
            rated[index].cost = fit.costOf(rated[index].ladder);
        });
        return rated;
    };
    RatedLadder best{fixed, fit.costOf(fixed)};
    std::vector<Ladder> shorter{fixed};
    for (int count = 1; count <= stock.mostElements && best.cost > perfect; ++count) {
        std::vector<Ladder> starts = startsOf(guesser, fit, count);
        for (const Ladder& ladder : shorter)
            addLongerLadders(ladder, countOf(fixed), guesser, starts);
        shorter = bestOfEachForm(fitEach(starts, &LadderFit::roughlyFitted), finalists);
        const RatedLadder found = std::ranges::min(fitEach(shorter, &LadderFit::fitted), {}, &RatedLadder::cost);
        if (found.cost < (1 - leastGain) * best.cost)
            best = found;
    }
    return best.ladder;
}

} // namespace fw
