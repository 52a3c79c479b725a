#include "fabrication/laminate.h"

#include "base/text.h"
#include "geometry/shape_builder.h"
#include "model/stackup.h"

#include <set>
#include <utility>

namespace fw {
namespace {

/// The lightest foams begin above this permittivity.
bool isLikeAir(const Material& material) {
    constexpr double densestAir = 1.01;
    return material.permittivity < densestAir && material.permeability == 1 && material.conductivity == 0 &&
           !material.dispersion;
}

/// Neighbouring layers of a stack-up that are all air, or none of them.
struct LayerRun {
    Heights heights;
    bool isAir;
    /// The materials of the lowest and of the highest.
    std::array<std::string, 2> names;
};

std::vector<LayerRun> runsOf(const Environment& environment) {
    std::vector<LayerRun> runs;
    if (!environment.hasLayers())
        return runs;
    double z = 0;
    for (const auto& [material, thickness] : environment.stackup->layers) {
        if (runs.empty() || runs.back().isAir != isLikeAir(material))
            runs.push_back({{z, z}, isLikeAir(material), {material.name}});
        runs.back().heights.high = z += thickness;
        runs.back().names[1] = material.name;
    }
    return runs;
}

struct Insulator {
    const Part* part;
    TopoDS_Shape shape;
    Bounds bounds;

    /// Air only cuts the others.
    bool isAir() const { return isLikeAir(part->material); }
    bool overlaps(const Heights& heights) const {
        return bounds.low.z < heights.high - samePlace && bounds.high.z > heights.low + samePlace;
    }
};

class LaminateFinder {
public:
    LaminateFinder(const Project& project, const MetalStack& stack) : m_project(project), m_stack(stack) {
        for (const Part& part : project.parts) {
            if (part.material.isMetal() || part.wire)
                continue;
            if (asPlacedMesh(part.shape)) {
                m_laminate.warnings.emplace_back(
                    FW_TR("\"%1\" is a mesh file, and is left out. Import its CAD or DXF file instead."), part.name);
                continue;
            }
            const TopoDS_Shape whole = buildShape(part.shape);
            const TopoDS_Shape shape = project.environment().isSolidBelow() ? aboveGround(whole) : whole;
            m_insulators.push_back({&part, shape, boundsOf(shape)});
        }
    }

    Laminate run() {
        if (const std::vector<LayerRun> runs = runsOf(m_project.environment());
            !std::ranges::all_of(runs, &LayerRun::isAir)) {
            followLayers(runs);
        } else if (const std::optional<Heights> heights = heightsOfBoard()) {
            trace(*heights);
        }
        for (const Insulator& own : m_insulators) {
            if (own.isAir())
                continue;
            if (m_laminate.footprint.empty() || !own.overlaps(*m_laminate.heights))
                m_laminate.warnings.emplace_back(FW_TR("\"%1\" is no part of the board, and is left out."),
                                                 own.part->name);
            else
                checkCover(own.part->name, {own.bounds.low.z, own.bounds.high.z});
        }
        return m_laminate;
    }

private:
    /// Each run of dielectric layers that carries copper is a board.
    void followLayers(const std::vector<LayerRun>& runs) {
        double low = m_stack.levels.back().heights.high;
        for (const LayerRun& run : runs) {
            if (run.isAir)
                continue;
            if (std::ranges::none_of(m_stack.levels, [&](const MetalLevel& level) {
                    return run.heights.holds(level.heights.low) || run.heights.holds(level.heights.high);
                })) {
                m_laminate.warnings.emplace_back(
                    FW_TR("The layer of \"%1\" from z = %2 to %3 carries no copper. Cut it to the outline, and mount "
                          "it separately."),
                    run.names[0], formatQuantity(run.heights.low, "m"), formatQuantity(run.heights.high, "m"));
                continue;
            }
            noteAir({low, run.heights.low});
            low = run.heights.high;
            m_laminate.heights = Heights{m_laminate.heights.value_or(run.heights).low, run.heights.high};
            checkCover(run.names[run.heights.high > m_stack.levels.front().heights.high + samePlace ? 1 : 0],
                       run.heights);
            for (const Insulator& own : m_insulators)
                if (own.isAir() && own.overlaps(run.heights))
                    warnOfPocket(
                        {std::max(own.bounds.low.z, run.heights.low), std::min(own.bounds.high.z, run.heights.high)});
        }
        noteAir({low, m_stack.levels.front().heights.low});
    }

    void noteAir(const Heights& air) {
        if (air.thickness() < samePlace)
            return;
        m_laminate.air.push_back(air);
        m_laminate.warnings.emplace_back(
            FW_TR("There is no laminate from z = %1 to %2, so the copper layers are not those of one board. Keep the "
                  "boards that far apart."),
            formatQuantity(tidy(air.low), "m"), formatQuantity(tidy(air.high), "m"));
    }

    void warnOfPocket(const Heights& heights) {
        m_laminate.warnings.emplace_back(
            FW_TR("From z = %1 to %2 the board has a pocket, a step, a slope or an inlay, which the files do "
                  "not show."),
            formatQuantity(tidy(heights.low), "m"), formatQuantity(tidy(heights.high), "m"));
    }

    std::optional<Heights> heightsOfBoard() const {
        const MetalLevel& top = m_stack.levels.front();
        if (m_stack.levels.size() > 1)
            return Heights{m_stack.levels.back().heights.high, top.heights.high};
        // A resonator on a ground plate is no board. A board carries most of its copper.
        constexpr double leastShareOfCopper = 0.5;
        double largest = 0;
        for (const Plate& plate : top.plates)
            largest += plate.part == groundPlanePart ? INFINITY : leastShareOfCopper * plate.footprint.area();
        std::optional<Heights> heights;
        for (const Insulator& own : m_insulators) {
            const double area = own.bounds.extent().x * own.bounds.extent().y;
            if (!own.isAir() && area > largest && own.bounds.low.z < top.heights.high + samePlace &&
                own.bounds.high.z > top.heights.low - samePlace) {
                largest = area;
                heights = Heights{own.bounds.low.z, own.bounds.high.z};
            }
        }
        return heights;
    }

    /// The stretches between the heights at which anything begins or ends.
    std::vector<Heights> slicesOf(const Heights& board) const {
        std::set<double> marks{board.high};
        for (const MetalLevel& level : m_stack.levels)
            if (level.heights.thickness() > samePlace)
                marks.insert({level.heights.low, level.heights.high});
        for (const Insulator& own : m_insulators) {
            marks.insert({own.bounds.low.z, own.bounds.high.z});
            for (const TopoDS_Face& face : facesOf(own.shape))
                if (const Bounds bounds = boundsOf(face); isHorizontal(bounds))
                    marks.insert(bounds.low.z);
        }
        std::vector<Heights> slices;
        double low = board.low;
        for (const double mark : marks)
            if (mark > low + 2 * samePlace && mark <= board.high)
                slices.push_back({std::exchange(low, mark), mark});
        return slices;
    }

    /// Sets `isEven` to false if it has sloping sides or several materials there.
    Footprint sectionOf(const Heights& slice, bool& isEven) const {
        std::vector<Footprint> laterAir;
        std::vector<Footprint> sections;
        std::set<std::string> materials;
        for (auto own = m_insulators.rbegin(); own != m_insulators.rend(); ++own) {
            if (!own->overlaps(slice))
                continue;
            const Footprint section = Footprint::ofSection(own->shape, std::midpoint(slice.low, slice.high));
            for (const TopoDS_Face& face : facesOf(own->shape))
                if (const Bounds bounds = boundsOf(face);
                    bounds.low.z < slice.high - samePlace && bounds.high.z > slice.low + samePlace && !isUpright(face))
                    isEven = false;
            if (own->isAir()) {
                laterAir.push_back(section);
            } else if (!section.empty()) {
                sections.push_back(section.without(laterAir));
                materials.insert(own->part->material.name);
            }
        }
        isEven = isEven && materials.size() < 2;
        return Footprint::ofUnion(sections);
    }

    /// A board from a CAD file has the holes of its blind pins already.
    double areaOfPinsIn(const Heights& slice) const {
        double area = 0;
        for (const Pin& pin : m_stack.pins)
            area += pin.heights.holds(slice) ? pi * pin.radius * pin.radius : 0;
        return area;
    }

    void trace(const Heights& board) {
        const std::vector<Heights> slices = slicesOf(board);
        std::vector<Footprint> sections;
        std::vector<bool> areEven;
        for (const Heights& slice : slices) {
            bool isEven = true;
            sections.push_back(sectionOf(slice, isEven));
            areEven.push_back(isEven);
        }
        m_laminate.footprint = Footprint::ofUnion(sections);
        if (!m_laminate.footprint.empty())
            m_laminate.heights = board;
        // The error of the kernel's areas.
        constexpr double rounding = 1e-6;
        const double whole = (1 - rounding) * m_laminate.footprint.area();
        for (std::size_t i = 0; i < slices.size(); ++i) {
            if (std::ranges::any_of(m_stack.levels,
                                    [&](const MetalLevel& own) { return own.heights.holds(slices[i]); }))
                continue;
            if (sections[i].empty())
                m_laminate.warnings.emplace_back(
                    FW_TR("There is only air from z = %1 to %2, so the copper layers are not those of one board."),
                    formatQuantity(tidy(slices[i].low), "m"), formatQuantity(tidy(slices[i].high), "m"));
            else if (!areEven[i] || sections[i].area() + areaOfPinsIn(slices[i]) < whole)
                warnOfPocket(slices[i]);
        }
    }

    static double tidy(double z) { return std::abs(z) < samePlace ? 0 : z; }

    /// Outer copper is on the outside of a board. Only under a single layer is a face bare.
    void checkCover(const std::string& name, const Heights& own) {
        const bool isAbove = own.high > m_stack.levels.front().heights.high + samePlace;
        const bool isBelow = own.low < m_stack.levels.back().heights.low - samePlace;
        const auto levels = std::ranges::count_if(m_stack.levels, [&](const MetalLevel& level) {
            return !m_laminate.footprint.empty() || own.holds(level.heights.low) || own.holds(level.heights.high);
        });
        if (levels > 1 ? isAbove || isBelow : isAbove && isBelow)
            m_laminate.warnings.emplace_back(
                FW_TR("\"%1\" reaches past the outer copper layers. The files end at those, and so do their holes."),
                name);
    }

    const Project& m_project;
    const MetalStack& m_stack;
    /// In the parts' order.
    std::vector<Insulator> m_insulators;
    Laminate m_laminate;
};

} // namespace

Laminate findLaminate(const Project& project, const MetalStack& stack) {
    return LaminateFinder(project, stack).run();
}

} // namespace fw
