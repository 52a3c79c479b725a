#include "ui/viewport/vector_layer.h"

#include "base/containers.h"

namespace fw {
namespace {

std::vector<ComplexVec3> oneKindOf(const std::vector<SurfaceCurrents>& currents, bool magnetic) {
    std::vector<ComplexVec3> values(currents.size());
    std::ranges::transform(currents, values.begin(),
                           magnetic ? &SurfaceCurrents::magnetic : &SurfaceCurrents::electric);
    return values;
}

template <class Number>
std::vector<ComplexVec3> oneKindOf(const std::vector<Number>& fields, bool magnetic) {
    std::vector<ComplexVec3> values;
    for (std::size_t i = magnetic ? 3 : 0; i < fields.size(); i += 6)
        values.push_back(ComplexVec3{fields[i], fields[i + 1], fields[i + 2]} / (magnetic ? vacuumImpedance : 1));
    return values;
}

} // namespace

VectorLayer VectorLayer::ofCurrents(const SurfaceMesh& mesh, const std::vector<TriangleCurrents>& currents,
                                    bool magnetic, const FaceFilter& visible) {
    const DisplaySurface surface(mesh, visible);
    VectorLayer layer;
    layer.m_values = oneKindOf(surface.currents(currents), magnetic);
    layer.prepare(layer.adopt(surface, magnetic));
    return layer;
}

VectorLayer VectorLayer::ofSlice(const SliceGrid& grid, const std::vector<Complex>& fields, bool magnetic) {
    VectorLayer layer;
    layer.m_values = oneKindOf(fields, magnetic);
    layer.prepare(layer.adopt(grid, magnetic));
    return layer;
}

VectorLayer VectorLayer::ofPower(const SliceGrid& grid, const std::vector<double>& densities, const QString& name,
                                 const QString& unit) {
    VectorLayer layer;
    for (const double density : densities)
        layer.m_values.push_back({density});
    layer.prepare(layer.adopt(grid, false));
    layer.m_isPower = true;
    layer.m_symbol = name;
    layer.m_unit = unit;
    layer.m_arrowPoints.clear();
    return layer;
}

VectorLayer VectorLayer::filmOfCurrents(const std::shared_ptr<const Results>& results, int excitation, bool magnetic,
                                        const FaceFilter& visible, const Progress& progress) {
    const auto surface = std::make_shared<const DisplaySurface>(results->mesh, visible);
    const Transient& transient = results->transient.value();
    VectorLayer layer;
    layer.m_valuesAt = [results, &transient, surface, excitation, magnetic](double time) {
        return oneKindOf(surface->currents(transient.currentsAt(results->mesh, excitation, time)), magnetic);
    };
    layer.findPeaks(transient.strongestTimes(excitation), progress);
    layer.prepare(layer.adopt(*surface, magnetic));
    return layer;
}

VectorLayer VectorLayer::filmOfSlice(const SliceGrid& grid, const std::shared_ptr<const Waveforms>& fields,
                                     bool magnetic, const Grid& times, const Progress& progress) {
    VectorLayer layer;
    layer.m_valuesAt = [fields, magnetic](double time) { return oneKindOf(fields->at({&time, 1}).values, magnetic); };
    layer.findPeaks(times, progress);
    layer.prepare(layer.adopt(grid, magnetic));
    return layer;
}

std::vector<double> VectorLayer::adopt(const DisplaySurface& surface, bool magnetic) {
    m_surface = surface.buffer();
    m_heights = surface.heights();
    m_symbol = magnetic ? "M" : surface.hasOnlyWires() ? "I" : "J";
    m_unit = magnetic ? "V/m" : surface.hasOnlyWires() ? "A" : "A/m";
    // A buried probe should not set the scale for the surface that hides it.
    std::vector<double> weights = surface.areas();
    for (int point = 0; point < countOf(weights); ++point)
        weights[point] *= surface.exposed()[point] ? 1 : 0.02;
    return weights;
}

std::vector<double> VectorLayer::adopt(const SliceGrid& grid, bool magnetic) {
    m_symbol = magnetic ? "H" : "E";
    m_unit = magnetic ? "A/m" : "V/m";
    m_mostDecibels = grid.hasWires ? 60 : 40;
    m_surface.points = grid.drawn;
    std::ranges::transform(grid.drawn, std::back_inserter(m_heights), &Vec3::z);
    m_surface.joinGrid(0, grid.rows(), grid.columns());
    m_surface.clipped = false;
    std::vector<double> weights(grid.drawn.size(), 1);
    return weights;
}

void VectorLayer::findPeaks(const Grid& times, const Progress& progress) {
    for (const double time : times.values()) {
        progress.throwIfCancelled();
        const Values values = m_valuesAt(time);
        m_values.resize(values.size());
        for (std::size_t point = 0; point < values.size(); ++point)
            m_values[point] = length(values[point]) > length(m_values[point]) ? values[point] : m_values[point];
    }
}

void VectorLayer::prepare(const std::vector<double>& weights) {
    // Singular edges and nulls would otherwise take the whole scale.
    std::vector<int> order = firstIndices(countOf(m_values));
    std::erase_if(order, [&](int point) { return length(m_values[point]) == 0; });
    std::ranges::sort(order, {}, [&](int point) { return length(m_values[point]); });
    const double total =
        std::accumulate(order.begin(), order.end(), 0.0, [&](double sum, int point) { return sum + weights[point]; });
    double below = 0;
    for (const int point : order) {
        m_low = below <= 0.03 * total ? length(m_values[point]) : m_low;
        m_high = below <= 0.995 * total ? length(m_values[point]) : m_high;
        below += weights[point];
    }

    Bounds bounds;
    for (const Vec3& point : m_surface.points)
        bounds.add(point);
    m_arrowLength = bounds.diagonal() / 19;
    // One arrow in each cell of a lattice, at the point nearest to its middle.
    std::map<std::array<long, 3>, std::pair<double, int>> nearest;
    for (int point = 0; point < countOf(m_surface.points); ++point) {
        const Vec3 place = (m_surface.points[point] - bounds.centre()) / m_arrowLength;
        const std::pair candidate(length(place - Vec3{std::round(place.x), std::round(place.y), std::round(place.z)}),
                                  point);
        auto& best = nearest.try_emplace({std::lround(place.x), std::lround(place.y), std::lround(place.z)}, candidate)
                         .first->second;
        best = std::min(best, candidate);
    }
    for (const auto& entry : nearest)
        m_arrowPoints.push_back(entry.second.second);
}

void VectorLayer::addTo(Scene& scene, const FieldStyle& style) const {
    const Values frame = m_valuesAt ? m_valuesAt(style.time) : Values();
    const Values& values = m_valuesAt ? frame : m_values;
    const bool showsInstant = m_valuesAt || (style.phase && !m_isPower);
    const bool inDecibels = style.inDecibels && !m_isPower;
    const double top = std::ceil(decibels(m_high * m_high));
    const double depth = std::clamp(std::ceil(top - decibels(m_low * m_low)),
                                    m_valuesAt     ? 35.0
                                    : showsInstant ? 25.0
                                                   : 12.0,
                                    m_mostDecibels);
    const ColourScale scale = m_isPower    ? ColourScale{m_symbol, m_unit, 0, m_high > 0 ? m_high : 1}
                              : inDecibels ? ColourScale{"|" + m_symbol + "|", "dB" + m_unit, top - depth, top}
                                           : ColourScale{"|" + m_symbol + "|", m_unit, 0, m_high > 0 ? m_high : 1};
    scene.scale = scale;
    const auto instant = [&](int point, Complex turn) {
        const ComplexVec3 turned = turn * values[point];
        return Vec3{turned.x.real(), turned.y.real(), turned.z.real()};
    };
    const auto shareOf = [&](double size) {
        return std::clamp(scale.shareOf(inDecibels ? decibels(size * size) : size), 0.0, 1.0);
    };
    GeometryBuffer surface = m_surface;
    for (int point = 0; scene.spread.isApart() && point < countOf(m_heights); ++point)
        surface.points[point].z += scene.spread.lift(m_heights[point]);
    surface.colour = QColor(255, 255, 255, style.seeThrough ? 150 : 255);
    const Complex turn = std::polar(1.0, m_valuesAt ? 0 : style.phase.value_or(0));
    for (int point = 0; point < countOf(values); ++point)
        surface.shares.push_back(shareOf(showsInstant ? length(instant(point, turn)) : length(values[point])));

    // Inside conductors, and so outside a cavity, there is nothing to show.
    if (!m_valuesAt && !m_surface.clipped)
        std::erase_if(surface.triangles, [&](const std::array<int, 3>& corners) {
            return std::ranges::any_of(corners, [&](int point) { return length(values[point]) == 0; });
        });

    GeometryBuffer arrows{.colour = Qt::white, .framed = false, .clipped = m_surface.clipped};
    // A still picture shows the instant at which the field as a whole is strongest.
    Complex squares;
    for (const int point : m_arrowPoints)
        squares += dot(m_values[point], m_values[point]) / std::max(std::pow(length(m_values[point]) / m_high, 2), 1.0);
    for (const int point : m_arrowPoints) {
        const Vec3 field = instant(point, showsInstant ? turn : std::polar(1.0, -std::arg(squares) / 2));
        if (const double size = m_arrowLength * shareOf(length(field)); style.arrows && size > 0.1 * m_arrowLength) {
            const Vec3 half = size / 2 * normalized(field);
            arrows.addArrow(surface.points[point] - half, surface.points[point] + half, 0.16 * size);
        }
    }
    arrows.smoothNormals();
    scene.buffers.push_back(std::move(surface));
    scene.buffers.push_back(std::move(arrows));
}

} // namespace fw
