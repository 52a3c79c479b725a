#include "mom/ports/section_grid.h"

#include "base/containers.h"
#include "model/analysis/skin_effect.h"

#include <algorithm>
#include <map>

namespace fw {
namespace {

/// From one cell to the next, and the first cell at a corner over the smallest feature. They leave 0.2 % in impedance.
constexpr double cellGrowth = 2.4;
constexpr double firstCellShare = 0.012;
/// In sizes of the line. Its field is a dipole's, so the walls change the capacitance by about the inverse square.
constexpr double wallDistance = 30;
/// Of the gap. Lines of the grid that are closer are one.
constexpr double sameLine = 3e-4;

/// The cells along y or z. Cell c has the nodes 2c to 2c + 2, and the Gauss points 2c and 2c + 1.
class SectionAxis {
public:
    /// A place where a line must be, and the size of the cells beside it.
    struct Mark {
        double place;
        double size;
    };

    SectionAxis(std::vector<Mark> marks, double low, double high, double tolerance) {
        std::erase_if(marks, [&](const Mark& mark) { return mark.place < low || mark.place > high; });
        marks.insert(marks.end(), {{low, Bounds::far}, {high, Bounds::far}});
        std::ranges::sort(marks, {}, &Mark::place);
        const auto sizeAt = [&](double place) {
            double size = Bounds::far;
            for (const Mark& mark : marks)
                size = std::min(size, mark.size + (cellGrowth - 1) * std::abs(place - mark.place));
            return size;
        };
        m_lines.push_back(low);
        for (const Mark& mark : marks)
            if (mark.place - m_lines.back() > tolerance)
                fillUpTo(mark.place, sizeAt(m_lines.back()), sizeAt(mark.place));
    }

    int cells() const { return countOf(m_lines) - 1; }
    int nodes() const { return 2 * cells() + 1; }
    int points() const { return 2 * cells(); }
    double width(int cell) const { return m_lines[cell + 1] - m_lines[cell]; }
    double node(int index) const { return (m_lines[index / 2] + m_lines[(index + 1) / 2]) / 2; }
    double point(int index) const { return node(index / 2 * 2 + 1) + width(index / 2) * gaussOffset(index); }
    /// Simpson's rule, for the first, second or third node of a cell.
    double nodeWeight(int cell, int which) const { return width(cell) * (which == 1 ? 4 : 1) / 6; }
    double pointWeight(int index) const { return width(index / 2) / 2; }
    /// At a Gauss point, of the parabola that is one at the first, second or third node of its cell.
    double slope(int index, int which) const {
        return ((which == 1 ? -8 : 4) * gaussOffset(index) + which - 1) / width(index / 2);
    }
    /// The node on the nearest line.
    int nodeAt(double place) const {
        const double inside = std::clamp(place, m_lines.front(), m_lines.back());
        const auto nearest =
            std::ranges::min_element(m_lines, {}, [&](double line) { return std::abs(line - inside); });
        return 2 * static_cast<int>(nearest - m_lines.begin());
    }

private:
    /// From the middle of the cell, in its widths.
    static double gaussOffset(int index) { return (index % 2 - 0.5) / std::sqrt(3.0); }

    /// With cells that grow from both ends. Like ends get like cells, so that a symmetric line stays so.
    void fillUpTo(double end, double first, double last) {
        constexpr double alike = 1.01;
        const double start = m_lines.back();
        std::vector<double> sizes;
        std::vector<double> fromEnd;
        double sum = 0;
        while (sum < end - start) {
            const double smaller = std::min(first, last);
            for (const auto& [size, list] : {std::pair(&first, &sizes), std::pair(&last, &fromEnd)}) {
                if (*size < alike * smaller) {
                    sum += list->emplace_back(*size);
                    *size *= cellGrowth;
                }
            }
        }
        sizes.insert(sizes.end(), fromEnd.rbegin(), fromEnd.rend());
        for (const double size : sizes)
            m_lines.push_back(m_lines.back() + size * (end - start) / sum);
    }

    std::vector<double> m_lines;
};

SectionAxis axisOf(const LineSection& section, int axis) {
    Bounds whole = section.core;
    std::vector<Vec3> corners;
    for (const LineSection::Metal& metal : section.metals)
        for (const Vec3& end : {metal.piece.low, metal.piece.high})
            if (std::abs(end.y) < endlessWidth)
                whole.add(corners.emplace_back(end));
    std::vector<SectionAxis::Mark> marks;
    for (const Vec3& corner : corners) {
        double feature = section.gap;
        for (const LineSection::Metal& metal : section.metals)
            for (const double distance :
                 {metal.piece.distanceTo(corner), length(metal.piece.low - corner), length(metal.piece.high - corner)})
                feature = distance > sameLine * section.gap ? std::min(feature, distance) : feature;
        // The corners of a wide ground have little field.
        const double remoteness = 1 + section.core.distanceTo(corner) / (section.gap + section.core.diagonal());
        marks.push_back({corner[axis], firstCellShare * feature * remoteness * remoteness});
    }
    for (const Vec3& corner : section.corners)
        marks.push_back({corner[axis], Bounds::far});
    const double margin = wallDistance * (whole.diagonal() + section.gap);
    const double low = whole.low[axis] - margin;
    const double high = whole.high[axis] + margin;
    return {marks, axis == 2 ? std::max(low, section.walls[0]) : low,
            axis == 2 ? std::min(high, section.walls[1]) : high, sameLine * section.gap};
}

/// ∫ J² dr of a unit current within `width` of a sheet's edge, where J = 1 / 2√(r width).
double crowdingAtEdge(const LineSection::Metal& metal, double width) {
    return std::log(width / edgeStop(2 * metal.depth)) / (4 * width);
}

class GridMaker {
public:
    GridMaker(const LineSection& section, SectionGrid& grid)
        : m_section(section), m_grid(grid), m_y(axisOf(section, 1)), m_z(axisOf(section, 2)) {}

    void make() {
        addPoints();
        for (int row = 0; row < m_z.cells(); ++row)
            for (int column = 0; column < m_y.cells(); ++column)
                fillCell(column, row);
        addMetals();
        addTies();
    }

private:
    int node(int y, int z) const { return z * m_y.nodes() + y; }
    int edgeAlongY(int point, int z) const { return z * m_y.points() + point; }
    int edgeAlongZ(int y, int point) const { return m_z.nodes() * m_y.points() + point * m_y.nodes() + y; }
    int face(int y, int z) const { return z * m_y.points() + y; }

    void addPoints() {
        for (int z = 0; z < m_z.nodes(); ++z) {
            for (int y = 0; y < m_y.nodes(); ++y)
                m_grid.nodes.push_back({0, m_y.node(y), m_z.node(z)});
            for (int y = 0; y < m_y.points(); ++y) {
                m_grid.edges.push_back({0, m_y.point(y), m_z.node(z)});
                for (int i = 0; i < 3; ++i)
                    m_grid.gradient.push_back({edgeAlongY(y, z), node(y / 2 * 2 + i, z), m_y.slope(y, i)});
            }
        }
        for (int z = 0; z < m_z.points(); ++z) {
            for (int y = 0; y < m_y.nodes(); ++y) {
                m_grid.edges.push_back({0, m_y.node(y), m_z.point(z)});
                for (int i = 0; i < 3; ++i)
                    m_grid.gradient.push_back({edgeAlongZ(y, z), node(y, z / 2 * 2 + i), m_z.slope(z, i)});
            }
            for (int y = 0; y < m_y.points(); ++y)
                for (int i = 0; i < 3; ++i)
                    m_grid.curl.insert(m_grid.curl.end(),
                                       {{face(y, z), edgeAlongZ(y / 2 * 2 + i, z), m_y.slope(y, i)},
                                        {face(y, z), edgeAlongY(y, z / 2 * 2 + i), -m_z.slope(z, i)}});
        }
        m_grid.faces = m_y.points() * m_z.points();
    }

    void fillCell(int column, int row) {
        const std::optional<Material> material =
            m_section.materialAt({0, m_y.node(2 * column + 1), m_z.node(2 * row + 1)});
        if (!material)
            return;
        std::vector<SectionGrid::Filling>& fillings = m_grid.fillings;
        auto filling = std::ranges::find(fillings, material->name, [](const auto& own) { return own.material.name; });
        if (filling == fillings.end())
            filling =
                fillings.insert(filling, {*material, std::vector<double>(m_grid.nodes.size()),
                                          std::vector<double>(m_grid.edges.size()), std::vector<double>(m_grid.faces)});
        for (int j = 0; j < 3; ++j) {
            for (int i = 0; i < 3; ++i) {
                const int y = 2 * column + i;
                const int z = 2 * row + j;
                filling->nodes[node(y, z)] += m_y.nodeWeight(column, i) * m_z.nodeWeight(row, j);
                if (i < 2)
                    filling->edges[edgeAlongY(y, z)] += m_y.pointWeight(y) * m_z.nodeWeight(row, j);
                if (j < 2)
                    filling->edges[edgeAlongZ(y, z)] += m_y.nodeWeight(column, i) * m_z.pointWeight(z);
                if (i < 2 && j < 2)
                    filling->faces[face(y, z)] += m_y.pointWeight(y) * m_z.pointWeight(z);
            }
        }
    }

    bool isInGrid(const LineSection::Metal& metal) const {
        const double tolerance = sameLine * m_section.gap;
        return metal.piece.high.z > m_z.node(0) - tolerance &&
               metal.piece.low.z < m_z.node(m_z.nodes() - 1) + tolerance;
    }

    /// What a node has of the conductor that it lies on.
    struct Share {
        const LineSection::Metal* metal = nullptr;
        double width = 0;
        std::vector<int> neighbours;
    };

    void addMetals() {
        m_grid.conductorOf.assign(m_grid.nodes.size(), none);
        m_grid.isShorted.assign(m_grid.edges.size(), false);
        std::map<int, Share> shares;
        for (const LineSection::Metal& metal : m_section.metals) {
            const bool isLevel = metal.piece.extent().y > metal.piece.extent().z;
            const SectionAxis& along = isLevel ? m_y : m_z;
            const int axis = isLevel ? 1 : 2;
            const int line = (isLevel ? m_z : m_y).nodeAt(metal.piece.low[3 - axis]);
            const auto nodeAt = [&](int index) { return isLevel ? node(index, line) : node(line, index); };
            const int end = isInGrid(metal) ? along.nodeAt(metal.piece.high[axis]) : 0;
            for (int point = along.nodeAt(metal.piece.low[axis]); point < end; ++point) {
                m_grid.isShorted[isLevel ? edgeAlongY(point, line) : edgeAlongZ(line, point)] = true;
                for (const auto& [own, other] : {std::pair(point, point + 1), std::pair(point + 1, point)}) {
                    m_grid.conductorOf[nodeAt(own)] = metal.conductor;
                    Share& share = shares[nodeAt(own)];
                    share.metal = &metal;
                    share.width += along.nodeWeight(point / 2, own % 2) / (1 + own % 2);
                    share.neighbours.push_back(nodeAt(other));
                }
            }
        }
        addEdgePatches(shares);
        for (const auto& [index, share] : shares)
            if (share.metal != nullptr)
                m_grid.metalPatches.push_back({{index}, *share.metal, 1 / share.width});
    }

    /// Takes the metal from the shares that it uses.
    void addEdgePatches(std::map<int, Share>& shares) {
        // Two cells. The current in the very first depends on its shape.
        constexpr std::size_t nodesAtEdge = 5;
        for (auto& [edge, first] : shares) {
            if (first.metal == nullptr || !first.metal->isSheet || first.neighbours.size() != 1)
                continue;
            SectionGrid::MetalPatch patch{{}, *first.metal, 0};
            double width = 0;
            for (int index = edge; patch.nodes.size() < nodesAtEdge && shares.at(index).metal != nullptr;) {
                Share& share = shares.at(index);
                patch.nodes.push_back(index);
                width += share.width;
                share.metal = nullptr;
                index = shares.at(share.neighbours.front()).metal != nullptr ? share.neighbours.front()
                                                                             : share.neighbours.back();
            }
            patch.crowding = crowdingAtEdge(patch.metal, width);
            m_grid.metalPatches.push_back(std::move(patch));
        }
    }

    /// Adds the line integral from the middle of the strips to a conductor: first sideways, and then up or down.
    void addPathTo(int conductor, int row, double sign) {
        const Vec3 middle = m_section.core.centre();
        Vec3 end{0, endlessWidth, 0};
        for (const LineSection::Metal& metal : m_section.metals)
            if (metal.conductor == conductor && metal.piece.distanceTo(middle) < length(end - middle))
                end = nearestIn(metal.piece, middle);
        const std::array ys{m_y.nodeAt(middle.y), m_y.nodeAt(end.y)};
        const std::array zs{m_z.nodeAt(m_section.core.low.z), m_z.nodeAt(end.z)};
        for (int y = std::ranges::min(ys); y < std::ranges::max(ys); ++y)
            m_grid.ties.push_back({row, edgeAlongY(y, zs[0]), (ys[1] > ys[0] ? sign : -sign) * m_y.pointWeight(y)});
        for (int z = std::ranges::min(zs); z < std::ranges::max(zs); ++z)
            m_grid.ties.push_back({row, edgeAlongZ(ys[1], z), (zs[1] > zs[0] ? sign : -sign) * m_z.pointWeight(z)});
    }

    void addTies() {
        for (int other = 1; other < m_section.returns; ++other) {
            addPathTo(m_section.strips, other - 1, -1);
            addPathTo(m_section.strips + other, other - 1, 1);
        }
    }

    const LineSection& m_section;
    SectionGrid& m_grid;
    SectionAxis m_y;
    SectionAxis m_z;
};

} // namespace

SectionGrid::SectionGrid(const LineSection& section) {
    GridMaker(section, *this).make();
}

} // namespace fw
