#include "design/u_slot_optimisation.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/design_solver.h"
#include "design/u_slot_project.h"
#include "model/io/project_reader.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Point = std::vector<double>;

/// The search moves ratios, so that nearly every point of its cube can be made: L/λ, W/L, Ws/W, Ls/L, t/λ₀, b's share
/// of the metal beyond the slot, and the probe's place between the slot's base and the upper edge. Narrower slots and
/// strips can match too, but hang on the etching. An upper patch adds L₂/λ₀ and W₂/L₂.
constexpr std::array<std::array<double, 2>, 9> ratioBounds{{{0.22, 0.6},
                                                            {1.0, 2.2},
                                                            {0.12, 0.7},
                                                            {0.5, 0.88},
                                                            {1.0 / 110, 1.0 / 24},
                                                            {0.2, 0.85},
                                                            {0.05, 0.8},
                                                            {0.18, 0.42},
                                                            {0.7, 1.8}}};

USlot shapeAt(const USlotSpecification& specification, Point ratios) {
    for (std::size_t i = 0; i < ratios.size(); ++i)
        ratios[i] = std::lerp(ratioBounds[i][0], ratioBounds[i][1], ratios[i]);
    USlot shape{.length = ratios[0] * specification.wavelength()};
    shape.width = ratios[1] * shape.length;
    shape.slotWidth = ratios[2] * shape.width;
    shape.slotLength = ratios[3] * shape.length;
    shape.gap = ratios[4] * speedOfLight / specification.frequency;
    shape.base = ratios[5] * (shape.length - shape.slotLength);
    shape.feed = std::lerp(shape.base + shape.gap, shape.length, ratios[6]);
    if (specification.upper) {
        shape.upperLength = ratios[7] * speedOfLight / specification.frequency;
        shape.upperWidth = ratios[8] * shape.upperLength;
    }
    return shape;
}

Point pointOf(const USlotSpecification& specification, const USlot& shape) {
    Point point{shape.length / specification.wavelength(),
                shape.width / shape.length,
                shape.slotWidth / shape.width,
                shape.slotLength / shape.length,
                shape.gap * specification.frequency / speedOfLight,
                shape.base / (shape.length - shape.slotLength),
                (shape.feed - shape.base - shape.gap) / (shape.length - shape.base - shape.gap)};
    if (specification.upper)
        point.insert(point.end(), {shape.upperLength * specification.frequency / speedOfLight,
                                   shape.upperWidth / shape.upperLength});
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = std::clamp((point[i] - ratioBounds[i][0]) / (ratioBounds[i][1] - ratioBounds[i][0]), 0.0, 1.0);
    return point;
}

/// The paper's criterion for a wide band.
constexpr double wideBand = 0.2;
/// The search aims below 2, to leave room for the mesh's error and the workshop's.
constexpr double aimedVswr = 1.85;
/// In decibels above that aim: a VSWR of 1.91.
constexpr double closeEnough = 0.45;
/// No polishing makes up for this.
constexpr double hopeless = 5;

/// A band, and the least distance of the frequency from its edges.
struct Aim {
    double width;
    double margin;
};

enum class Fidelity { Coarse, Full };

class USlotRun {
public:
    USlotRun(const USlotSpecification& specification, const USlotSearch& options, const HistoryListener& onAttempt,
             Progress& progress)
        : m_wanted(specification), m_options(options), m_onAttempt(onAttempt), m_progress(progress) {}

    OptimisedUSlot run() {
        const double width = m_wanted.bandwidth;
        const double least = std::min(width, wideBand);
        OptimisedUSlot result{m_wanted};
        USlotSpecification& taken = result.specification;

        // The frequency gives up the middle of the band before the band gives up any width.
        m_progress.begin(Message(FW_TR("Tuning the first design")), 0, 0.3);
        Aim aim{width, width / 2};
        Trial best = tune(taken, aim, {startOf(taken, m_options.method)}, 40);
        if (!isMet(best))
            best = tune(taken, aim = offCentre(width),
                        {best.point, startOf(taken, m_options.method), startOf(taken, USlotMethod::Second)},
                        best.cost < hopeless ? 90 : 30);
        if (!isMet(best) && !m_options.keepsThickness) {
            if (const auto found = findThickness(aim))
                std::tie(taken, best) = *found;
        }
        for (const double narrower : {(width + least) / 2, least})
            if (!isMet(best) && narrower < width)
                best = tune(taken, aim = offCentre(narrower), {best.point}, best.cost < hopeless ? 30 : 1);
        if (!isMet(best)) {
            m_progress.begin(Message(FW_TR("Searching all shapes")), 0.3, 0.6);
            best = tune(taken, aim, {best.point}, best.cost < hopeless ? 150 : 80, Fidelity::Coarse, true);
        }
        if (!isMet(best))
            std::tie(aim, best) = widenFromNarrow(aim, best);
        if (!best.isPossible())
            throw InputError(Message(FW_TR("No design within the ranges could be solved. %1"),
                                     best.problem ? best.problem->what() : ""));

        m_progress.begin(Message(FW_TR("Tuning on the full mesh")), 0.6, 0.85);
        result.shape = shapeAt(taken, tune(taken, aim, {best.point}, 26, Fidelity::Full).point);
        result.band =
            measureBand(parseProject(uSlotProject(taken, result.shape).dump(), {}), taken.frequency, m_progress);
        if (const double reached = result.band ? result.band->relativeWidth() : 0; reached < width)
            result.warnings = explainShortfall(reached, least);
        return result;
    }

private:
    static bool isMet(const Trial& trial) { return trial.cost <= closeEnough; }
    static Aim offCentre(double width) { return {width, width / 7}; }
    static Point startOf(const USlotSpecification& specification, USlotMethod method) {
        return pointOf(specification, designUSlot(specification, method).shape);
    }

    /// The coarse mesh is on the infinite board, which is many times faster.
    Trial tune(USlotSpecification specification, const Aim& aim, std::vector<Point> starts, int evaluations,
               Fidelity fidelity = Fidelity::Coarse, bool roams = false) {
        const bool isCoarse = fidelity == Fidelity::Coarse;
        if (isCoarse)
            specification.boardMargin.reset();
        DesignSolver solver(0.05, m_progress);
        int spent = 0;
        const auto evaluate = [&](const Point& point, const Trial* beside) {
            m_progress.advance(static_cast<double>(spent++) / evaluations);
            const USlot shape = shapeAt(specification, point);
            const auto describe = [&] {
                Json json = uSlotProject(specification, shape);
                json["tuning"]["goals"][0].update(
                    {{"percent", 100 * aim.width}, {"margin", 100 * aim.margin}, {"vswr", aimedVswr}});
                return parseProject((isCoarse ? coarsened(json) : json).dump(), {});
            };
            Trial trial = shape.fits(specification.probeRadius) ? solver.evaluate(describe, beside) : Trial();
            m_history.attempts.push_back({variablesOf(specification, shape), trial.cost});
            m_onAttempt(m_history);
            return trial;
        };
        return search({evaluate, [&](std::span<const Complex> responses) { return solver.costOf(responses); }},
                      {Search::Model, m_options.seed, evaluations, std::move(starts), roams,
                       isCoarse ? 0 : closeEnough / 3, isCoarse ? std::min(0.04 + aim.width, 0.15) : 0.04});
    }

    /// Where a wide band reflects nearly all, its cost has no slope to follow. A narrow one has, and can then be
    /// widened.
    std::pair<Aim, Trial> widenFromNarrow(const Aim& missed, const Trial& nearest) {
        m_progress.begin(Message(FW_TR("Finding the widest band")), 0.3, 0.6);
        std::pair found(missed, nearest);
        std::vector<Point> starts{nearest.point};
        double width = 0.85 * missed.width;
        if (nearest.cost > hopeless / 2) {
            starts = {startOf(m_wanted, USlotMethod::Third), startOf(m_wanted, USlotMethod::Second), nearest.point};
            width = 0.01;
        }
        for (bool first = true; width < missed.width; first = false, width *= 1.45) {
            const Trial trial = tune(m_wanted, offCentre(width), starts, first ? 70 : 25);
            if (first || isMet(trial))
                found = {offCentre(width), trial};
            if (!isMet(trial))
                break;
            starts = {trial.point};
        }
        return found;
    }

    /// A laminate over a spacer keeps its own.
    static double& freeThickness(USlotSpecification& s) { return s.spacer ? s.spacer->thickness : s.thickness; }

    /// Tries the rule's thickness and some round it.
    std::optional<std::pair<USlotSpecification, Trial>> findThickness(const Aim& aim) {
        m_progress.begin(Message(FW_TR("Trying other thicknesses")), 0.3, 0.6);
        USlotSpecification other = m_wanted;
        for (const double factor : {1.0, 1.2, 0.85, 1.45}) {
            freeThickness(other) =
                tidied(factor * (other.spacer ? suggestedSpacer(other, other.spacer->permittivity)
                                              : suggestedThickness(other.frequency, other.permittivity)),
                       3);
            if (std::abs(other.height() / m_wanted.height() - 1) < 0.05)
                continue;
            if (const Trial trial = tune(other, aim, {startOf(other, USlotMethod::Third)}, 40); isMet(trial))
                return std::pair(other, trial);
        }
        return std::nullopt;
    }

    std::vector<Message> explainShortfall(double reached, double least) {
        const auto percent = [](double share) { return formatFixed(100 * share, 1); };
        std::vector warnings{
            Message(reached < least
                        ? FW_TR("A search of all shapes found no band of %2 % on this substrate. The widest is %1 %.")
                        : FW_TR("The band is %1 % wide, short of the %2 % that was aimed for."),
                    percent(reached), percent(reached < least ? least : m_wanted.bandwidth))};
        if (auto found = findThickness(offCentre(m_wanted.bandwidth)))
            warnings.emplace_back(m_wanted.spacer ? FW_TR("A spacer of %1 reaches %2 %.")
                                                  : FW_TR("A thickness of %1 reaches %2 %."),
                                  formatQuantity(freeThickness(found->first), "m", 3), percent(m_wanted.bandwidth));
        else
            warnings.emplace_back(FW_TR(
                "No other thickness that was tried reaches it either. Ask for less, or take a lower permittivity."));
        return warnings;
    }

    const USlotSpecification& m_wanted;
    const USlotSearch& m_options;
    const HistoryListener& m_onAttempt;
    Progress& m_progress;
    History m_history;
};

} // namespace

OptimisedUSlot optimiseUSlot(const USlotSpecification& specification, const USlotSearch& options,
                             const HistoryListener& onAttempt, Progress& progress) {
    return USlotRun(specification, options, onAttempt, progress).run();
}

} // namespace fw
