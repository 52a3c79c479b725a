#include "model/analysis/model_repair.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/flat_box.h"
#include "model/analysis/foil.h"
#include "model/analysis/levels.h"
#include "model/dispersion.h"

#include <functional>
#include <set>
#include <span>

namespace fw {
namespace {

/// Gets the points of one primitive, and may move them.
using PointVisitor = std::function<void(std::vector<Vec3>& points)>;

/// For hairline gaps a part counts as no larger than the model over this, so that a large one hides no real gap.
constexpr int modelOverLargestPart = 10;
/// A gap this many times smaller than its parts is taken for an error of drawing, and would mesh into slivers.
constexpr int partOverHairline = 1000;
/// Beside a film such as a solder mask, a gap that is not this many times thinner than the film is meant.
constexpr int layerOverHairline = 10;
/// Of the model's diagonal. Coordinates that are closer differ only by rounding.
constexpr double roundingOfModel = 1e-12;

/// Which axes a primitive's points have no extent along.
std::vector<int> flatAxes(const Vec3& a, const Vec3& b) {
    std::vector<int> axes = firstIndices(3);
    std::erase_if(axes, [&](int axis) { return a[axis] != b[axis]; });
    return axes;
}

/// Moving one coordinate of a corner would warp such a facet, and moving only its neighbours would tear them from it.
bool holdsSlantedFacet(const Shape& shape) {
    const auto* polygon = std::get_if<Polygon>(&shape.form);
    if (polygon == nullptr)
        return std::holds_alternative<Boolean>(shape.form) && std::ranges::any_of(shape.operands, holdsSlantedFacet);
    Bounds bounds;
    for (const Vec3& corner : polygon->outline)
        bounds.add(corner);
    const Vec3 extent = bounds.extent();
    // A rectangle's two expressions for one coordinate may differ by rounding.
    constexpr double flatness = 1e-9;
    return std::min({extent.x, extent.y, extent.z}) > flatness * bounds.diagonal();
}

/// Walks through a shape. A solid whose two ends come to lie in one plane becomes a sheet.
class ShapeWalker {
public:
    explicit ShapeWalker(PointVisitor visit) : m_visit(std::move(visit)) {}

    /// Returns a box round it; an empty one if some of it is out of reach.
    Bounds walk(Shape& shape, const Vec3& offset = {}) {
        Bounds bounds;
        if (holdsSlantedFacet(shape))
            return bounds;
        const auto visit = [&](const std::vector<Vec3*>& own, const Vec3& reach = {}) {
            std::vector<Vec3> points;
            for (const Vec3* point : own)
                points.push_back(*point + offset);
            m_visit(points);
            for (std::size_t i = 0; i < own.size(); ++i) {
                for (int axis = 0; axis < 3; ++axis)
                    if (points[i][axis] != (*own[i])[axis] + offset[axis])
                        (*own[i])[axis] = points[i][axis] - offset[axis];
                bounds.add(points[i] - reach);
                bounds.add(points[i] + reach);
            }
            return points;
        };
        const auto across = [](const Vec3& axis, double radius) {
            const auto share = [](double along) { return std::sqrt(std::max(1 - along * along, 0.0)); };
            return radius * Vec3{share(axis.x), share(axis.y), share(axis.z)};
        };
        if (auto* box = std::get_if<Box>(&shape.form)) {
            const std::vector<Vec3> ends = visit({&box->low, &box->high});
            if (const std::vector<int> flat = flatAxes(ends[0], ends[1]); !flat.empty())
                shape.form = flatBoxAsSheet(*box, flat[0]);
        } else if (auto* rod = std::get_if<Frustum>(&shape.form)) {
            const Vec3 axis = normalized(rod->to - rod->from);
            const double radius = std::max(rod->fromRadius, rod->toRadius);
            if (const std::vector<Vec3> ends = visit({&rod->from, &rod->to}, across(axis, radius)); ends[0] == ends[1])
                shape.form = Disc{rod->from, axis, radius};
        } else if (auto* disc = std::get_if<Disc>(&shape.form)) {
            visit({&disc->centre}, across(disc->normal, disc->radius));
        } else if (auto* ball = std::get_if<Sphere>(&shape.form)) {
            visit({&ball->centre}, ball->radius * Vec3{1, 1, 1});
        } else if (auto* polygon = std::get_if<Polygon>(&shape.form)) {
            std::vector<Vec3*> corners;
            for (Vec3& corner : polygon->outline)
                corners.push_back(&corner);
            for (std::vector<Vec3>& hole : polygon->holes)
                for (Vec3& corner : hole)
                    corners.push_back(&corner);
            visit(corners);
        } else if (const auto* map = std::get_if<Affine>(&shape.form); map != nullptr && map->rows == Affine().rows) {
            return walk(shape.operands[0], offset + map->offset);
        } else if (const auto* operation = std::get_if<Boolean>(&shape.form)) {
            return walkBoolean(shape, *operation, offset);
        } else if (std::holds_alternative<Extrusion>(shape.form)) {
            return walkExtrusion(shape, offset);
        }
        return bounds;
    }

private:
    Bounds walkBoolean(Shape& shape, Boolean operation, const Vec3& offset) {
        Bounds bounds;
        bool isKnown = true;
        for (Shape& operand : shape.operands) {
            const Bounds own = walk(operand, offset);
            if (operation != Boolean::Union && &operand != shape.operands.data())
                continue;
            isKnown = isKnown && !own.empty();
            bounds.add(own.low);
            bounds.add(own.high);
        }
        return isKnown ? bounds : Bounds();
    }

    /// Along an axis it has two ends, like a box.
    Bounds walkExtrusion(Shape& shape, const Vec3& offset) {
        Vec3& displacement = std::get<Extrusion>(shape.form).displacement;
        const std::vector<int> still = flatAxes(displacement, {});
        Bounds bounds = ShapeWalker([](const std::vector<Vec3>&) {}).walk(shape.operands[0], offset);
        const int axis = still.size() == 2 ? 3 - still[0] - still[1] : 0;
        if (still.size() != 2 || bounds.empty() || bounds.extent()[axis] > 0)
            return {};
        std::vector ends{bounds.low, bounds.low + displacement};
        const std::vector<Vec3> before = ends;
        m_visit(ends);
        bounds = walk(shape.operands[0], offset);
        if (ends[0][axis] != before[0][axis] || ends[1][axis] != before[1][axis])
            displacement[axis] = ends[1][axis] - ends[0][axis];
        bounds.add(bounds.low + displacement);
        if (displacement[axis] == 0)
            shape = Shape(shape.operands[0]);
        return bounds;
    }

    PointVisitor m_visit;
};

/// A part, a port or a load, or the background.
struct Owner {
    std::string name;
    Bounds bounds;
    bool isMetal = false;
    bool isBackground = false;
};

/// One coordinate of a primitive.
struct Mark {
    double value;
    int owner;
    int primitive;
};

class Repairer {
public:
    explicit Repairer(Project& project) : m_project(project), m_levels(project.environment()) {}

    void run() {
        collect();
        for (int axis = 0; axis < 3; ++axis)
            closeHairlines(axis);
        if (apply())
            collect();
        for (int part = 0; part < countOf(m_project.parts); ++part)
            if (m_owners[part].isMetal && !m_project.parts[part].isWall)
                flatten(part);
        apply();
    }

private:
    /// Whether a film of it can be a sheet in every study.
    bool conducts(const Material& material) const {
        // Of conduction over displacement current. A sheet has no capacitance across it, which this then shorts.
        constexpr double leastLossTangent = 10;
        const auto conductsIn = [&](const Study& study) {
            return study.needsMesh() && study.grid() == nullptr && !study.matchesModes() &&
                   material.conductivity >
                       leastLossTangent * 2 * pi * study.highestFrequency() * vacuumPermittivity *
                           std::abs(dielectricPermittivity(material, study.highestFrequency()).real());
        };
        return material.isMetal() || (!m_project.studies.empty() && std::ranges::all_of(m_project.studies, conductsIn));
    }

    /// Calls `visit` for each primitive of each owner, and `finish` after each owner.
    void walk(const PointVisitor& visit, const std::function<void(Owner)>& finish) {
        for (Part& part : m_project.parts) {
            const Bounds bounds = ShapeWalker(visit).walk(part.shape);
            finish({part.name, bounds, conducts(part.material)});
        }
        for (Terminal& terminal : m_project.terminals) {
            std::vector<Vec3*> own;
            double reach = 0;
            std::visit(Overloaded{[&](CoaxAperture& coax) { own = {&coax.centre}, reach = coax.outerRadius; },
                                  [&](GuideAperture& guide) { own = {&guide.centre}, reach = guide.width; },
                                  [&](Gap& gap) {
                                      own = {&gap.from, &gap.to}, reach = gap.width;
                                  },
                                  [](auto&) {}},
                       terminal.place);
            if (terminal.line)
                own.push_back(&terminal.line->start);
            std::vector<Vec3> points;
            std::ranges::transform(own, std::back_inserter(points), [](const Vec3* point) { return *point; });
            visit(points);
            Bounds bounds;
            for (std::size_t i = 0; i < own.size(); ++i)
                for (const double side : {-reach, reach})
                    bounds.add((*own[i] = points[i]) + side * Vec3{1, 1, 1});
            finish({terminal.name, bounds});
        }
    }

    void collect() {
        m_owners.clear();
        m_marks = {};
        m_model = {};
        int primitive = 0;
        walk(
            [&](const std::vector<Vec3>& points) {
                for (const Vec3& point : points)
                    for (int axis = 0; axis < 3; ++axis)
                        m_marks[axis].push_back({point[axis], countOf(m_owners), primitive});
                ++primitive;
            },
            [&](Owner owner) { m_owners.push_back(std::move(owner)); });
        for (int part = 0; part < countOf(m_project.parts); ++part)
            for (const Vec3& corner : {m_owners[part].bounds.low, m_owners[part].bounds.high})
                if (!m_owners[part].bounds.empty())
                    m_model.add(corner);
        if (!m_levels.interfaces().empty()) {
            for (const double z : m_levels.interfaces())
                m_marks[2].push_back({z, countOf(m_owners), primitive});
            m_owners.push_back({"background", m_model, false, true});
        }
        for (std::vector<Mark>& marks : m_marks)
            std::ranges::stable_sort(marks, {}, &Mark::value);
    }

    /// Returns whether anything has moved.
    bool apply() {
        if (std::ranges::all_of(m_moves, [](const auto& moves) { return moves.empty(); }))
            return false;
        walk(
            [&](std::vector<Vec3>& points) {
                for (Vec3& point : points)
                    for (int axis = 0; axis < 3; ++axis)
                        if (const auto move = m_moves[axis].find(point[axis]); move != m_moves[axis].end())
                            point[axis] = move->second;
            },
            [](const Owner&) {});
        m_moves = {};
        return true;
    }

    double sizeOf(const Mark& mark) const {
        const Bounds& own = m_owners[mark.owner].bounds;
        return own.empty() ? m_model.diagonal() : std::min(own.diagonal(), m_model.diagonal());
    }

    bool areNear(int first, int second, double distance) const {
        const Owner& a = m_owners[first];
        const Owner& b = m_owners[second];
        return a.isBackground || b.isBackground || a.bounds.empty() || b.bounds.empty() ||
               std::ranges::all_of(std::array{0, 1, 2}, [&](int axis) {
                   return a.bounds.low[axis] <= b.bounds.high[axis] + distance &&
                          b.bounds.low[axis] <= a.bounds.high[axis] + distance;
               });
    }

    /// The owners of the primitives that would lose an extent if the marks were one.
    static std::set<int> flattenedBy(std::span<const Mark> marks) {
        std::map<int, double> seen;
        std::set<int> owners;
        for (const Mark& mark : marks)
            if (seen.try_emplace(mark.primitive, mark.value).first->second != mark.value)
                owners.insert(mark.owner);
        return owners;
    }

    void closeHairlines(int axis) {
        const std::span<const Mark> marks = m_marks[axis];
        for (std::size_t first = 0, end = 0; first < marks.size(); first = end) {
            while (end < marks.size() &&
                   marks[end].value - marks[first].value <=
                       std::min({sizeOf(marks[first]), sizeOf(marks[end]), m_model.diagonal() / modelOverLargestPart}) /
                           partOverHairline)
                ++end;
            const std::span cluster = marks.subspan(first, end - first);
            const double width = cluster.back().value - cluster.front().value;
            // The kernel joins what differs only by rounding.
            if (width < roundingOfModel * m_model.diagonal() || !flattenedBy(cluster).empty())
                continue;
            // The larger part is likelier to be where it was meant.
            const Mark target = std::ranges::max(cluster, {}, [&](const Mark& mark) {
                return std::pair(m_owners[mark.owner].isBackground, sizeOf(mark));
            });
            if (m_owners[target.owner].isBackground &&
                width > m_levels.thinnestBeside(target.value) / layerOverHairline)
                continue;
            std::map<int, double> moved;
            std::set<int> fixed;
            for (const Mark& mark : cluster)
                mark.value == target.value ? void(fixed.insert(mark.owner)) : void(moved[mark.owner] = mark.value);
            for (const auto& [owner, value] : moved) {
                const auto other =
                    std::ranges::find_if(fixed, [&, own = owner](int one) { return areNear(own, one, 2 * width); });
                if (other == fixed.end())
                    continue;
                for (const Mark& mark : cluster)
                    m_moves[axis][mark.value] = target.value;
                if (std::abs(value - target.value) > roundingOfModel * m_model.diagonal())
                    note(Message(FW_TR("\"%1\" missed \"%2\" by %3 along %4, and was made to meet it."),
                                 m_owners[owner].name, m_owners[*other].name,
                                 formatQuantity(std::abs(value - target.value), "m", 3), std::string(1, "xyz"[axis])));
            }
        }
    }

    /// Its axis, or none.
    std::optional<int> foilAxis(int part) const {
        const Vec3 size = m_owners[part].bounds.extent();
        const double thickest = thickestFoil(m_project, m_model.diagonal());
        for (int axis = 0; axis < 3 && m_owners[part].isMetal; ++axis)
            if (size[axis] > 0 && size[axis] < std::min({thickest, size[(axis + 1) % 3] / widthOverFoil,
                                                         size[(axis + 2) % 3] / widthOverFoil}))
                return axis;
        return std::nullopt;
    }

    void flatten(int part) {
        const std::optional<int> axis = foilAxis(part);
        if (!axis)
            return;
        const Bounds& bounds = m_owners[part].bounds;
        const double thickness = bounds.extent()[*axis];
        const double middle = bounds.centre()[*axis];
        std::vector<Mark> within;
        for (const Mark& mark : m_marks[*axis]) {
            const double beyond = std::abs(mark.value - middle) / thickness - 0.5;
            // In thicknesses. A coordinate on the foil's face belongs to it in spite of rounding.
            constexpr double onFace = 1e-6;
            if (beyond < onFace)
                within.push_back(mark);
            else if (beyond < foilClearance && mark.owner != part &&
                     areNear(part, mark.owner, foilClearance * thickness))
                return;
        }
        const std::set<int> flattened = flattenedBy(within);
        if (!flattened.contains(part) ||
            std::ranges::any_of(flattened, [&](int owner) { return foilAxis(owner) != axis; }))
            return;
        // It lies on the background or a dielectric, which must keep its height. Else a port tells its face.
        const Mark target = std::ranges::max(within, {}, [&](const Mark& mark) {
            const Owner& owner = m_owners[mark.owner];
            return owner.isBackground ? 3 : owner.isMetal ? 0 : mark.owner < countOf(m_project.parts) ? 2 : 1;
        });
        for (const Mark& mark : within)
            m_moves[*axis][mark.value] = target.value;
        Material& material = m_project.parts[part].material;
        material.thickness = material.sheetResistance > 0 ? 0 : thickness;
        material.actsAsMetal = true;
        note(foilNote(m_owners[part].name, thickness));
        for (const Mark& mark : within) {
            const Bounds& other = m_owners[mark.owner].bounds;
            if (mark.owner < countOf(m_project.parts) && !m_owners[mark.owner].isMetal && !other.empty() &&
                std::abs(mark.value - target.value) > thickness / 2 && areNear(part, mark.owner, thickness) &&
                (other.low[*axis] - middle) * (other.high[*axis] - middle) > 0)
                note(loweredNote(m_owners[mark.owner].name, thickness));
        }
    }

    void note(Message message) {
        if (std::ranges::count(m_project.repairs, message) == 0)
            m_project.repairs.push_back(std::move(message));
    }

    Project& m_project;
    Levels m_levels;
    /// The parts come first.
    std::vector<Owner> m_owners;
    std::array<std::vector<Mark>, 3> m_marks;
    Bounds m_model;
    std::array<std::map<double, double>, 3> m_moves;
};

} // namespace

void repairModel(Project& project) {
    if (project.allowsRepairs)
        Repairer(project).run();
}

} // namespace fw
