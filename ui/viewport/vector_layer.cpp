#include "ui/viewport/vector_layer.h"

#include "base/containers.h"

namespace fw {

VectorLayer VectorLayer::ofCurrents(const SurfaceMesh& mesh, const std::vector<TriangleCurrents>& currents,
                                    bool magnetic, const FaceFilter& visible) {
    const DisplaySurface surface(mesh, visible);
    VectorLayer layer;
    layer.m_surface = surface.buffer();
    layer.m_symbol = magnetic ? "M" : "J";
    layer.m_unit = magnetic ? "V/m" : "A/m";
    for (const SurfaceCurrents& own : surface.currents(currents))
        layer.m_values.push_back(magnetic ? own.magnetic : own.electric);
    // A buried probe should not set the scale for the surface that hides it.
    std::vector<double> weights = surface.areas();
    for (int point = 0; point < countOf(weights); ++point)
        weights[point] *= surface.exposed()[point] ? 1 : 0.02;
    layer.prepare(weights);
    return layer;
}

VectorLayer VectorLayer::ofSlice(const FieldSlice& slice, bool magnetic) {
    VectorLayer layer;
    layer.m_symbol = magnetic ? "H" : "E";
    layer.m_unit = magnetic ? "A/m" : "V/m";
    for (int index = 0; index < slice.grid.count(); ++index) {
        const Complex* own = &slice.values[6UL * index + (magnetic ? 3 : 0)];
        layer.m_surface.addPoint(slice.grid[index]);
        layer.m_values.push_back(ComplexVec3{own[0], own[1], own[2]} / (magnetic ? vacuumImpedance : 1));
    }
    const int columns = slice.grid.x.count > 1 ? slice.grid.x.count : slice.grid.y.count;
    layer.m_surface.joinGrid(0, slice.grid.count() / columns, columns);
    layer.m_surface.clipped = false;
    layer.prepare(std::vector<double>(layer.m_values.size(), 1));
    return layer;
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
    const double top = std::ceil(decibels(m_high * m_high));
    const double depth = std::clamp(std::ceil(top - decibels(m_low * m_low)), style.phase ? 25.0 : 12.0, 40.0);
    const ColourScale scale = style.inDecibels ? ColourScale{"|" + m_symbol + "|", "dB" + m_unit, top - depth, top}
                                               : ColourScale{"|" + m_symbol + "|", m_unit, 0, m_high > 0 ? m_high : 1};
    scene.scale = scale;
    const auto instant = [&](int point, double phase) {
        const ComplexVec3 turned = std::polar(1.0, phase) * m_values[point];
        return Vec3{turned.x.real(), turned.y.real(), turned.z.real()};
    };
    const auto shareOf = [&](double size) {
        return std::clamp(scale.shareOf(style.inDecibels ? decibels(size * size) : size), 0.0, 1.0);
    };
    GeometryBuffer surface = m_surface;
    surface.colour = QColor(255, 255, 255, style.seeThrough ? 150 : 255);
    for (int point = 0; point < countOf(m_values); ++point)
        surface.shares.push_back(shareOf(style.phase ? length(instant(point, *style.phase)) : length(m_values[point])));

    GeometryBuffer arrows{.colour = Qt::white, .framed = false, .clipped = m_surface.clipped};
    // A still picture shows the instant at which the field as a whole is strongest.
    Complex squares;
    for (const int point : m_arrowPoints)
        squares += dot(m_values[point], m_values[point]) / std::max(std::pow(length(m_values[point]) / m_high, 2), 1.0);
    for (const int point : m_arrowPoints) {
        const Vec3 field = instant(point, style.phase.value_or(-std::arg(squares) / 2));
        if (const double size = m_arrowLength * shareOf(length(field)); style.arrows && size > 0.1 * m_arrowLength) {
            const Vec3 half = size / 2 * normalized(field);
            arrows.addArrow(m_surface.points[point] - half, m_surface.points[point] + half, 0.16 * size);
        }
    }
    arrows.smoothNormals();
    scene.buffers.push_back(std::move(surface));
    scene.buffers.push_back(std::move(arrows));
}

} // namespace fw
