#include "mom/environments/stackup/layered_near_field.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/basis/source_tree.h"
#include "mom/environments/stackup/field_table.h"

#include <map>
#include <utility>

namespace fw {
namespace {

/// Cells that one table serves: those of a stratum that lie at one height, or all its others.
struct SourceBand {
    FieldTable::Sources range;
    SourceTree tree;
};

std::vector<SourceBand> sourceBandsOf(const LayeredMedium& medium, const std::vector<CurrentCell>& cells) {
    // Each needs tables of its own. Further ones are cheaper to interpolate between heights.
    constexpr int mostFlatBands = 12;
    // Of a cell's size.
    constexpr double flatness = 1e-6;
    struct Draft {
        FieldTable::Sources range;
        bool isFlat;
        std::vector<CurrentCell> cells;
    };
    std::vector<Draft> drafts;
    for (const CurrentCell& cell : cells) {
        const Bounds box = boundsOf(cell);
        const double z = box.centre().z;
        const int stratum = medium.stratumAt(z);
        const double tolerance = flatness * box.diagonal();
        bool isFlat = box.extent().z < tolerance;
        const auto suits = [&](const Draft& own) {
            return own.isFlat == isFlat &&
                   (isFlat ? std::abs(own.range.bottom - z) < tolerance : own.range.stratum == stratum);
        };
        if (countOf(drafts) >= mostFlatBands && std::ranges::none_of(drafts, suits))
            isFlat = false;
        const auto found = std::ranges::find_if(drafts, suits);
        Draft& draft = found != drafts.end() ? *found : drafts.emplace_back(Draft{{stratum, z, z, {}}, isFlat, {}});
        if (!isFlat) {
            draft.range.bottom =
                std::max(std::min(draft.range.bottom, box.low.z - tolerance), medium.strata[stratum].bottom);
            draft.range.top = std::min(std::max(draft.range.top, box.high.z + tolerance), medium.strata[stratum].top);
        }
        draft.range.hasCurrent[0] |= cell.fluxes.electric != Fluxes().electric;
        draft.range.hasCurrent[1] |= cell.fluxes.magnetic != Fluxes().magnetic;
        draft.cells.push_back(cell);
    }
    std::vector<SourceBand> bands;
    for (const Draft& draft : drafts)
        if (draft.range.hasCurrent[0] || draft.range.hasCurrent[1])
            bands.push_back({draft.range,
                             {draft.cells, std::max(medium.largestWavenumber(),
                                                    std::abs(medium.wavenumberIn(draft.range.stratum)))}});
    return bands;
}

class LayeredFieldRun {
public:
    LayeredFieldRun(const LayeredMedium& medium, const std::vector<CurrentCell>& cells, std::span<const Vec3> points,
                    const Progress& progress)
        : m_medium(medium), m_points(points), m_progress(progress), m_bands(sourceBandsOf(medium, cells)),
          m_fields(points.size()), m_rules(threadCount()) {
        for (const SourceBand& band : m_bands)
            for (const Vec3& corner : {band.tree.bounds().low, band.tree.bounds().high})
                m_bounds.add(corner);
    }

    std::vector<Fields> run() {
        if (m_bands.empty())
            return std::move(m_fields);
        measureDistances();
        // In radians. The points of a ring that wide, and of an octave of heights, share their integrals' weights.
        constexpr double leastRingWidth = 12;
        const double width = std::max(m_bounds.diagonal(), leastRingWidth / m_medium.largestWavenumber());
        std::map<std::pair<int, int>, std::vector<int>> batches;
        for (int index = 0; index < countOf(m_points); ++index)
            batches[{static_cast<int>(horizontalRange(m_points[index]).first / width),
                     std::ilogb(1 + std::abs(m_points[index].z - m_bounds.centre().z) / width)}]
                .push_back(index);
        for (const auto& [key, batch] : batches)
            addBatch(batch);
        return std::move(m_fields);
    }

private:
    /// The points of one height.
    using Level = std::vector<int>;

    void measureDistances() {
        // Of the sources' extent. It keeps the tables finite for a point on a cell.
        constexpr double leastDistance = 1e-7;
        m_nearest = Matrix(countOf(m_bands), countOf(m_points));
        parallelFor(countOf(m_points), [&](int index, int) {
            for (int band = 0; band < countOf(m_bands); ++band)
                m_nearest(band, index) =
                    std::max(m_bands[band].tree.distanceTo(m_points[index]), leastDistance * m_bounds.diagonal());
        });
    }

    /// The least and the greatest horizontal distance to the sources' box.
    std::pair<double, double> horizontalRange(const Vec3& point) const {
        const Vec3 offset = point - m_bounds.centre();
        return {m_bounds.distanceTo({point.x, point.y, m_bounds.centre().z}),
                std::hypot(std::abs(offset.x) + m_bounds.extent().x / 2, std::abs(offset.y) + m_bounds.extent().y / 2)};
    }

    FieldSpectra spectraFor(const std::vector<int>& batch) const {
        double least = Bounds::far;
        double greatest = 0;
        // A greater bound would only lower the path of the integrals.
        double nearest = 1 / m_medium.largestWavenumber();
        Bounds all = m_bounds;
        for (const int index : batch) {
            const auto [from, to] = horizontalRange(m_points[index]);
            least = std::min(least, from);
            greatest = std::max(greatest, to);
            nearest = std::min(nearest, std::ranges::min(m_nearest.column(index)));
            all.add(m_points[index]);
        }
        for (const LayeredMedium::Stratum& stratum : m_medium.strata)
            for (const double z : {stratum.bottom, stratum.top})
                if (std::isfinite(z))
                    all.add({0, 0, z});
        return {m_medium, least, std::max(greatest, least + nearest), {nearest, 2 * all.extent().z}};
    }

    void addBatch(const std::vector<int>& batch) {
        const FieldSpectra spectra = spectraFor(batch);
        std::map<double, Level> levels;
        for (const int index : batch)
            levels[m_points[index].z].push_back(index);
        // Enough to keep the threads busy, and few enough for their tables to stay in the cache.
        const int levelsAtOnce = 2 * threadCount();
        std::vector<Level> some;
        for (const auto& [z, level] : levels) {
            some.push_back(level);
            if (countOf(some) == levelsAtOnce || z == levels.rbegin()->first)
                addLevels(spectra, std::exchange(some, {}));
        }
    }

    void addLevels(const FieldSpectra& spectra, const std::vector<Level>& levels) {
        const int bands = countOf(m_bands);
        std::vector<FieldTable> tables(levels.size() * bands);
        parallelFor(countOf(tables), [&](int table, int) {
            m_progress.throwIfCancelled();
            const Level& level = levels[table / bands];
            double nearest = Bounds::far;
            for (const int index : level)
                nearest = std::min(nearest, m_nearest(table % bands, index));
            tables[table] = FieldTable(spectra, m_points[level[0]].z, m_bands[table % bands].range, nearest);
        });
        std::vector<std::pair<int, int>> pointsAndTables;
        for (int level = 0; level < countOf(levels); ++level)
            for (const int index : levels[level])
                pointsAndTables.emplace_back(index, level * bands);
        parallelFor(countOf(pointsAndTables), [&](int task, int thread) {
            m_progress.throwIfCancelled();
            const int index = pointsAndTables[task].first;
            for (int band = 0; band < bands; ++band)
                m_bands[band].tree.forEachSource(m_points[index], m_rules[thread],
                                                 [&](std::span<const CurrentPoint> sources) {
                                                     tables[pointsAndTables[task].second + band].addFields(
                                                         sources, m_points[index], m_fields[index]);
                                                 });
        });
    }

    const LayeredMedium& m_medium;
    std::span<const Vec3> m_points;
    const Progress& m_progress;
    std::vector<SourceBand> m_bands;
    Bounds m_bounds;
    /// From each band to each point.
    Matrix m_nearest;
    std::vector<Fields> m_fields;
    std::vector<PointRule> m_rules;
};

} // namespace

std::vector<Fields> layeredNearFields(const LayeredMedium& medium, const std::vector<CurrentCell>& cells,
                                      std::span<const Vec3> points, const Progress& progress) {
    return LayeredFieldRun(medium, cells, points, progress).run();
}

} // namespace fw
