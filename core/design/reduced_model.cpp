#include "design/reduced_model.h"

#include "base/containers.h"
#include "base/error.h"
#include "numerics/dense/subspace.h"
#include "results/passivity.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Place = std::vector<double>;

/// Of the small system's rational sweep, whose solves cost next to nothing.
constexpr double smallSweepTolerance = 1e-3;

/// A place runs from -1 to 1 across each range.
Assignment valuesAt(const std::vector<VariableRange>& ranges, std::span<const double> place) {
    Assignment values;
    for (int axis = 0; axis < countOf(ranges); ++axis)
        values[ranges[axis].name] = std::lerp(ranges[axis].low, ranges[axis].high, (1 + place[axis]) / 2);
    return values;
}

/// The ends of each range, and two corners. A single range has no corners, and gets its quarters instead.
std::vector<Place> placesToSolve(int axes) {
    std::vector<Place> places;
    for (const double side : {-1.0, 1.0}) {
        for (int axis = 0; axis < axes; ++axis)
            places.emplace_back(axes)[axis] = side;
        places.emplace_back(axes, axes > 1 ? side : side / 2);
    }
    return places;
}

/// With more axes there are too many to try them all.
std::vector<Place> cornersOf(int axes) {
    constexpr int mostAxes = 5;
    std::vector<Place> corners(1 << std::min(axes, mostAxes));
    for (int corner = 0; corner < countOf(corners); ++corner)
        for (int axis = 0; axis < axes; ++axis)
            corners[corner].push_back((corner >> axis % mostAxes) % 2 == 0 ? -1 : 1);
    return corners;
}

/// The corner where the mesh is most distorted, and two places off the grid's nodes, towards corners that were not
/// solved.
std::vector<Place> placesToCheck(const Place& worstCorner) {
    std::vector<Place> places{worstCorner};
    for (const double side : {-0.85, 0.85}) {
        Place& place = places.emplace_back(worstCorner.size(), side);
        for (int axis = 1; axis < countOf(place); axis += 2)
            place[axis] = -side;
    }
    return places;
}

template <class Value>
Value required(std::optional<Value> value) {
    if (!value)
        throw InputError(Message(FW_TR("The mesh cannot follow the shapes that far. Narrow the ranges.")));
    return std::move(*value);
}

} // namespace

ReducedModel::ReducedModel(std::vector<VariableRange> ranges, Project middle, Projection projection, SparseGrid systems)
    : m_ranges(std::move(ranges)), m_middle(std::move(middle)), m_projection(std::move(projection)),
      m_systems(std::move(systems)) {}

std::optional<ReducedModel> ReducedModel::build(const Json& project, const std::string& study,
                                                const std::vector<VariableRange>& ranges,
                                                const Progress& progress) try {
    // S has the square of the currents' error, times the antenna's Q.
    constexpr double currentTolerance = 5e-4;
    // In S, of a term of the highest degree. What the next would add is several times less.
    constexpr double gridTolerance = 0.015;
    const int axes = countOf(ranges);
    // Enough for every term up to the third degree in three variables, and up to the second in nine.
    const int mostNodes = 8 * axes + 2;
    const DesignFamily family(withValues(project, valuesAt(ranges, Place(axes))), study, progress);
    const double tolerance = family.study().spectrum().tolerance;
    const auto movedTo = [&](std::span<const double> place) { return required(family.moved(valuesAt(ranges, place))); };
    // Moving is quick, so all that can fail soon comes first.
    std::map<double, Place> cornersByStrain;
    for (const Place& corner : cornersOf(axes))
        cornersByStrain[family.strainAt(valuesAt(ranges, corner))] = corner;
    if (cornersByStrain.contains(HUGE_VAL))
        return std::nullopt;
    std::vector<MeshedDesign> designs;
    for (const Place& place : placesToSolve(axes))
        designs.push_back(movedTo(place));

    QuickResults solved = family.solve(family.first(), tolerance);
    for (const MeshedDesign& design : designs) {
        const QuickResults own = family.solve(design, tolerance);
        if (own.unknowns != solved.unknowns)
            return std::nullopt;
        solved.solutions.insert(solved.solutions.end(), own.solutions.begin(), own.solutions.end());
    }
    const CheckedProjection checked =
        required(family.projectionOn(realBasisOf(solved.solutions, solved.unknowns, currentTolerance), solved.network));
    const auto systemAt = [&](std::span<const double> place) {
        const bool isMiddle = std::ranges::count(place, 0) == axes;
        return (isMiddle ? checked.system : required(family.systemOf(movedTo(place), checked.projection))).entries;
    };
    const Project& middle = family.first().project;
    const auto distance = [&](const SparseGrid::Values& a, const SparseGrid::Values& b) {
        return rmsDifference(checked.projection.sweep(a, middle, smallSweepTolerance),
                             checked.projection.sweep(b, middle, smallSweepTolerance));
    };
    ReducedModel model(ranges, middle, checked.projection, {axes, systemAt, distance, gridTolerance, mostNodes});
    for (const Place& place : placesToCheck(cornersByStrain.rbegin()->second)) {
        const Assignment values = valuesAt(ranges, place);
        const Network truth = family.solve(family.meshedAfresh(values), tolerance).network;
        model.m_error = std::max(rmsDifference(model.predict(values), truth), model.m_error);
    }
    return model;
} catch (const Cancelled&) {
    throw;
} catch (const Error&) {
    // Whoever then solves the designs one by one learns which are at fault.
    return std::nullopt;
}

VariableRange ReducedModel::hardestOf(const Json& project, const std::string& study,
                                      const std::vector<VariableRange>& ranges, const Progress& progress) {
    const int axes = countOf(ranges);
    std::vector<double> strains;
    for (const VariableRange& range : ranges)
        strains.push_back((range.high - range.low) / (std::abs(range.high) + std::abs(range.low)));
    try {
        const DesignFamily family(withValues(project, valuesAt(ranges, Place(axes))), study, progress);
        for (int axis = 0; axis < axes; ++axis)
            for (const double end : {ranges[axis].low, ranges[axis].high})
                strains[axis] += family.strainAt({{ranges[axis].name, end}});
    } catch (const InputError&) {
        // The middle cannot be built, so the ranges' widths must do.
    }
    return ranges[std::ranges::max_element(strains) - strains.begin()];
}

Network ReducedModel::predict(const Assignment& values) const {
    Place place;
    for (const VariableRange& range : m_ranges)
        place.push_back(2 * (values.at(range.name) - range.low) / (range.high - range.low) - 1);
    Network network = m_projection.sweep(m_systems.at(place), m_middle, smallSweepTolerance);
    for (int point = 0; point < countOf(network.frequencies); ++point)
        makePassive(network, point);
    return network;
}

} // namespace fw
