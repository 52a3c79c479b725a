#include "schemes/section_filling.h"

#include "base/containers.h"
#include "schemes/derivative.h"
#include "schemes/scaling_functions.h"

#include <functional>

namespace fw {
namespace {

constexpr double metalLoss = std::numeric_limits<double>::infinity();

/// The least and the greatest.
std::pair<double, double> rangeOf(const FlatSection& section, double Material::*constant) {
    std::pair range(section.background.*constant, section.background.*constant);
    for (const FlatSection::Body& body : section.bodies)
        if (!body.material.isMetal())
            range = {std::min(range.first, body.material.*constant), std::max(range.second, body.material.*constant)};
    return range;
}

/// A rectangle of one dielectric, in cells from the grid's origin.
struct Tile {
    Complex low;
    Complex high;
    const Material* material;
};

std::vector<Tile> tilesOf(const FlatLayout& layout, const FlatSection& section) {
    std::vector<Tile> tiles;
    std::vector<FlatSection::Run> before;
    const std::vector<double> levels =
        layout.axes() == 1 ? std::vector{-1e3 * layout.cell, 1e3 * layout.cell} : section.levels(layout.cell / 4);
    for (std::size_t i = 1; i < levels.size(); ++i) {
        std::vector<FlatSection::Run> runs = section.runsAlong(0, (levels[i - 1] + levels[i]) / 2);
        std::erase_if(runs, [&](const auto& run) { return section.bodies[run.body].material.isMetal(); });
        for (int own = 0; own < countOf(runs); ++own) {
            const auto [from, to, body] = runs[own];
            const Complex high = layout.placeOf({to, levels[i]});
            if (runs == before)
                tiles[tiles.size() - runs.size() + own].high = high;
            else
                tiles.push_back({layout.placeOf({from, levels[i - 1]}), high, &section.bodies[body].material});
        }
        before = runs;
    }
    return tiles;
}

/// The places below `count` whose weights reach into a stretch, each with the share that lies there.
std::vector<std::pair<int, double>> sharesOf(const Weight& weight, double from, double to, int count) {
    std::vector<std::pair<int, double>> shares;
    for (int i = static_cast<int>(std::max(std::ceil(from - weight.last()), 0.0)); i < count && i < to - weight.first;
         ++i)
        if (const double share = weight.between(from - i, to - i); share != 0)
            shares.emplace_back(i, share);
    return shares;
}

class Filler {
public:
    Filler(const FlatLayout& layout, const FlatSection& section, double frequency)
        : m_layout(layout), m_section(section), m_frequency(frequency), m_tiles(tilesOf(layout, section)) {}

    FlatMedium electric(const GridChoice& grid) const {
        const auto permittivity = [](const Material& material) { return material.permittivity; };
        FlatMedium plain(m_layout);
        plain.constant = weigh(cellWeight(), 0, permittivity);
        plain.loss = weigh(cellWeight(), 0, [&](const Material& material) {
            return -2 * pi * m_frequency * material.relativePermittivity(m_frequency).imag();
        });
        if (grid.scheme == Scheme::Yee)
            return plain;
        const ScalingIntegrals& integrals = scalingIntegrals(grid.scheme);
        const bool isFull = grid.hasFullMatrix && !integrals.overlaps.empty();
        FlatMedium weighed = plain;
        weighed.constant = weigh(isFull ? integrals.rowSum : integrals.diagonal, 0, permittivity);
        if (isFull)
            couple(integrals.overlaps, weighed);
        const double floor =
            rangeOf(m_section, &Material::permittivity).first *
            std::pow(grid.timeStep / stabilityLimit(m_section, grid.scheme, grid.cell, m_layout.axes()), 2);
        for (int attempt = 0; attempt < 10; ++attempt) {
            if (weighed.exceeds(floor))
                return weighed;
            constexpr double kept = 0.75;
            for (int i = 0; i < m_layout.size(); ++i)
                weighed.constant[i] = std::lerp(plain.constant[i], weighed.constant[i], kept);
            for (FlatMedium::Coupling& coupling : weighed.couplings)
                coupling.value *= kept;
        }
        return plain;
    }

    FlatMedium magnetic(int component) const {
        FlatMedium medium(m_layout);
        if (std::ranges::all_of(m_tiles, [](const Tile& tile) { return tile.material->relativePermeability() == 1.0; }))
            return medium;
        const auto direct = weigh(cellWeight(), component, [](const Material& m) { return m.relativePermeability(); });
        const auto inverse =
            weigh(cellWeight(), component, [](const Material& m) { return 1.0 / m.relativePermeability(); });
        // H lies across the axis of its differences.
        const int along = m_layout.stride(2 - component);
        const int across = m_layout.stride(component - 1);
        const auto slope = [&](int i, int step) {
            return i >= step && i + step < m_layout.size() ? std::norm(direct[i + step] - direct[i - step]) : 0;
        };
        for (int i = 0; i < m_layout.size(); ++i) {
            const double facing = slope(i, along) / (slope(i, along) + slope(i, across) + 1e-30);
            const Complex constant = 1.0 / (facing * inverse[i] + (1 - facing) / direct[i]);
            medium.constant[i] = constant.real();
            medium.loss[i] = std::abs(2 * pi * m_frequency * constant.imag());
        }
        return medium;
    }

private:
    template <class Quantity, class Value = std::invoke_result_t<Quantity, Material>>
    std::vector<Value> weigh(const Weight& weight, int component, const Quantity& quantity) const {
        const Value background = quantity(m_section.background);
        std::vector<Value> values(m_layout.size(), background);
        for (const Tile& tile : m_tiles) {
            const Complex low = tile.low - FlatLayout::offsetOf(component);
            const Complex high = tile.high - FlatLayout::offsetOf(component);
            const Value excess = quantity(*tile.material) - background;
            const auto columns = sharesOf(weight, low.real(), high.real(), m_layout.columns);
            for (const auto& [row, height] : sharesOf(weight, low.imag(), high.imag(), m_layout.rows))
                for (const auto& [column, width] : columns)
                    values[m_layout.indexOf(column, row)] += height * width * excess;
        }
        return values;
    }

    /// M = Σ_tiles Δε α(i, i') β(j, j'), where α and β are the overlaps within a tile's two sides. The diagonal comes
    /// in as the rows' sums and keeps them, so that the faint couplings which are left out move no interface.
    void couple(const std::vector<Weight>& overlaps, FlatMedium& medium) const {
        const int reach = countOf(overlaps) - 1;
        const int span = 2 * reach + 1;
        const int perRow = m_layout.columns * span;
        std::vector<std::vector<std::pair<int, double>>> alongX;
        for (const Tile& tile : m_tiles) {
            auto& entries = alongX.emplace_back();
            for (int d = 0; d <= reach; ++d) {
                for (const auto& [i, share] :
                     sharesOf(overlaps[d], tile.low.real(), tile.high.real(), m_layout.columns - d)) {
                    entries.emplace_back(i * span + reach + d, share);
                    if (d > 0)
                        entries.emplace_back((i + d) * span + reach - d, share);
                }
            }
        }
        const auto [least, most] = rangeOf(m_section, &Material::permittivity);
        const double faint = 3e-4 * (most - least);
        std::vector<double> sums(perRow);
        for (int row = 0; row < m_layout.rows; ++row) {
            for (int up = 0; up <= reach && row + up < m_layout.rows; ++up) {
                std::ranges::fill(sums, 0);
                for (std::size_t t = 0; t < m_tiles.size(); ++t) {
                    const Tile& tile = m_tiles[t];
                    const double factor = overlaps[up].between(tile.low.imag() - row, tile.high.imag() - row) *
                                          (tile.material->permittivity - m_section.background.permittivity);
                    for (std::size_t k = 0; factor != 0 && k < alongX[t].size(); ++k)
                        sums[alongX[t][k].first] += factor * alongX[t][k].second;
                }
                for (int k = 0; k < perRow; ++k) {
                    const int first = m_layout.indexOf(k / span, row);
                    const int second = first + m_layout.indexOf(k % span - reach, up);
                    if (std::abs(sums[k]) > faint && second > first) {
                        medium.couplings.push_back({first, second, sums[k]});
                        medium.constant[first] -= sums[k];
                        medium.constant[second] -= sums[k];
                    }
                }
            }
        }
    }

    const FlatLayout& m_layout;
    const FlatSection& m_section;
    double m_frequency;
    std::vector<Tile> m_tiles;
};

/// Where a share θ of a cell lies outside the metal, the slope of E there is the difference over θ, as if μ were θ.
/// Metal between two nodes takes the nearer one.
void cutCells(const FlatLayout& layout, const FlatSection& section, int axis, FlatMedia& media) {
    const Complex along = axis == 0 ? 1 : imaginaryUnit;
    const double start = std::real(layout.origin / along);
    const int step = layout.stride(axis);
    const int last = layout.countAlong(axis) - 1;
    for (int line = 0; line < layout.countAlong(1 - axis); ++line) {
        const Complex through = layout.positionOf(line, line);
        const int base = line * layout.stride(1 - axis);
        for (const auto& run : section.runsAlong(axis, axis == 0 ? through.imag() : through.real())) {
            if (!section.bodies[run.body].material.isMetal())
                continue;
            const double from = std::clamp((run.from - start) / layout.cell, 1.0, last - 1.0);
            const double to = std::clamp((run.to - start) / layout.cell, 1.0, last - 1.0);
            const int middle = static_cast<int>(std::lround((from + to) / 2));
            const int first = std::min(static_cast<int>(std::ceil(from)), middle);
            const int end = std::max(static_cast<int>(to), middle);
            for (int i = first; i <= end; ++i)
                media[0].loss[base + i * step] = metalLoss;
            constexpr double leastShare = 0.01;
            media[1 + axis].constant[base + (first - 1) * step] *= std::max(from - first + 1, leastShare);
            media[1 + axis].constant[base + end * step] *= std::max(end + 1 - to, leastShare);
        }
    }
}

/// A node beside a shortened cell would swing too fast for the time step. E is nearly zero there, so it may be made
/// heavier at no cost in order.
void addMetal(const FlatLayout& layout, const FlatSection& section, FlatMedia& media) {
    for (int axis = 0; axis < layout.axes(); ++axis)
        cutCells(layout, section, axis, media);
    const double quickest =
        rangeOf(section, &Material::permittivity).first * rangeOf(section, &Material::permeability).first;
    for (int i = layout.stride(layout.axes() - 1); i < layout.size(); ++i) {
        double stiffness = 0;
        for (int axis = 0; axis < layout.axes(); ++axis)
            stiffness += 1 / media[1 + axis].constant[i] + 1 / media[1 + axis].constant[i - layout.stride(axis)];
        media[0].constant[i] = std::max(media[0].constant[i], quickest * stiffness / (2 * layout.axes()));
    }
}

} // namespace

double stabilityLimit(const FlatSection& section, Scheme scheme, double cell, int axes) {
    return Derivative(scheme).courantLimit(axes) * cell / speedOfLight *
           std::sqrt(rangeOf(section, &Material::permittivity).first * rangeOf(section, &Material::permeability).first);
}

double suitableTimeStep(const FlatSection& section, Scheme scheme, double cell, int axes) {
    const auto [least, most] = rangeOf(section, &Material::permittivity);
    // The lobes of the cubic weight take up to 1/24 of a jump.
    const double lightest = scheme == Scheme::Yee ? 0.98 : std::clamp(0.98 - (most / least - 1) / 22, 0.4, 0.95);
    return std::sqrt(lightest) * stabilityLimit(section, scheme, cell, axes);
}

FlatMedia fillSection(const FlatLayout& layout, const FlatSection& section, const GridChoice& grid, double frequency) {
    const Filler filler(layout, section, frequency);
    FlatMedia media{filler.electric(grid), filler.magnetic(1),
                    layout.axes() == 2 ? filler.magnetic(2) : FlatMedium(layout)};
    if (std::ranges::any_of(section.materials(), &Material::isMetal))
        addMetal(layout, section, media);
    return media;
}

} // namespace fw
