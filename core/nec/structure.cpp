#include "nec/structure.h"

#include "base/containers.h"

#include <span>

namespace fw::nec {
namespace {

constexpr int mostWires = 20000;

Json pointOf(const Value& x, const Value& y, const Value& z) {
    return Json::array({x.json(), y.json(), z.json()});
}

Json axisOf(int axis) {
    Json direction = Json::array({0, 0, 0});
    direction[axis] = 1;
    return direction;
}

Json turned(Json shape, int axis, const Value& angle) {
    return angle.isZero()
               ? shape
               : Json{{"type", "rotate"}, {"shape", std::move(shape)}, {"angle", angle.json()}, {"axis", axisOf(axis)}};
}

Json mirrored(Json shape, Json normal) {
    return {{"type", "mirror"}, {"shape", std::move(shape)}, {"normal", std::move(normal)}};
}

/// Turns about x, y and z, and then a shift, each `times` as far as the values 2 to 7 say.
Json moved(Json shape, const std::vector<Value>& values, int times) {
    for (int axis = 0; axis < 3; ++axis)
        shape = turned(std::move(shape), axis, values[2 + axis] * times);
    if (values[5].isZero() && values[6].isZero() && values[7].isZero())
        return shape;
    return {{"type", "move"},
            {"shape", std::move(shape)},
            {"by", pointOf(values[5] * times, values[6] * times, values[7] * times)}};
}

int depthOf(const Json& shape) {
    return shape.contains("shape") ? 1 + depthOf(shape["shape"]) : 0;
}

} // namespace

void Structure::add(const Card& card, const std::vector<Value>& values, const Value& radius, Json shape) {
    if (radius.number <= 0)
        throw InputError(Message(FW_TR("%1 needs a wire radius above zero. Tapered wires (GC) are not supported: write "
                                       "each step as a wire."),
                                 card.name),
                         card.item());
    if (values[1].whole() < 1 || values[1].whole() > mostWires)
        throw InputError(Message(FW_TR("%1 needs from 1 to %2 segments."), card.name, mostWires), card.item());
    m_wires.push_back({values[0].whole(), values[1].whole(), std::move(shape)});
}

void Structure::readHelix(const Card& card, const std::vector<Value>& values) {
    const Value& pitch = values[2];
    if (pitch.number == 0 || values[3].number == 0)
        throw InputError(
            Message(FW_TR("GH needs a spacing and a length. For a flat spiral, use that part in a project.")),
            card.item());
    const bool isLeftHanded = values[3].number < 0;
    const Value height = isLeftHanded ? 0 - values[3] : values[3];
    // Along x and y, at the foot and at the top.
    const std::array radii{values[4], values[5].isZero() ? values[4] : values[5], values[6],
                           values[7].isZero() ? values[6] : values[7]};
    Json shape{{"type", "helix"},
               {"radius", radii[0].json()},
               {"top_radius", radii[2].json()},
               {"pitch", pitch.json()},
               {"turns", (height / pitch).json()},
               {"wire_radius", values[8].json()},
               {"pieces", values[1].whole()}};
    // NEC takes a helix whose radii along x agree as a cylinder.
    const bool isEven = radii[0].number == radii[2].number;
    if (radii[0].number != radii[1].number || (!isEven && radii[2].number != radii[3].number) ||
        std::min({radii[0].number, radii[2].number, pitch.number}) <= 0) {
        shape = {{"type", "wire"}, {"points", Json::array()}, {"radius", values[8].json()}};
        for (int i = 0, count = std::clamp(values[1].whole(), 1, mostWires); i <= count; ++i) {
            const double share = 1.0 * i / count;
            const auto radius = [&](int axis) {
                return isEven ? radii[axis] : radii[axis] + (radii[2 + axis] - radii[axis]) * share;
            };
            const Value angle = height / pitch * (360 * share);
            shape["points"].push_back(pointOf(radius(0) * cosineOf(angle), radius(1) * sineOf(angle), height * share));
        }
    }
    add(card, values, values[8], isLeftHanded ? mirrored(shape, Json::array({1, -1, 0})) : shape);
}

void Structure::copy(std::size_t first, std::size_t end, int tagStep, const Card& card,
                     const std::function<Json(Json)>& change) {
    constexpr int deepest = 90;
    for (std::size_t i = first; i < end; ++i) {
        m_wires.push_back({m_wires[i].tag == 0 ? 0 : m_wires[i].tag + std::clamp(tagStep, -1000000, 1000000),
                           m_wires[i].segments, change(m_wires[i].shape)});
        if (countOf(m_wires) > mostWires || depthOf(m_wires.back().shape) > deepest)
            throw InputError(
                Message(FW_TR("%1 makes more than %2 wires, or moves one more than %3 times. Use fewer copies."),
                        card.name, mostWires, deepest),
                card.item());
    }
}

void Structure::readMove(const Card& card, const std::vector<Value>& values) {
    const int tag = values[8].whole();
    const std::size_t first = tag == 0 ? 0 : std::ranges::find(m_wires, tag, &DeckWire::tag) - m_wires.begin();
    const std::size_t end = m_wires.size();
    if (first == end || std::abs(values[8].number - tag) > 1e-6)
        throw InputError(Message(FW_TR("No wire has the tag %1 yet. Check this card."), values[8].number), card.item());
    // Repeats of a shift, or of a screw motion, are one such motion each.
    const bool addsUp = std::ranges::count_if(std::span(values).subspan(2, 3), &Value::isZero) == 3 ||
                        std::ranges::any_of(std::array{0, 1, 2}, [&](int axis) {
                            return std::ranges::all_of(std::array{(axis + 1) % 3, (axis + 2) % 3}, [&](int other) {
                                return values[2 + other].isZero() && values[5 + other].isZero();
                            });
                        });
    for (int times = 1; times <= std::max(values[1].whole(), 1); ++times) {
        const std::size_t from = addsUp ? first : m_wires.size() - (end - first);
        const int steps = addsUp ? times : 1;
        copy(from, from + end - first, std::clamp(values[0].whole(), -99999, 99999) * steps, card,
             [&](Json shape) { return moved(std::move(shape), values, steps); });
    }
    if (values[1].whole() <= 0)
        m_wires.erase(m_wires.begin() + static_cast<std::ptrdiff_t>(first),
                      m_wires.begin() + static_cast<std::ptrdiff_t>(end));
}

void Structure::readReflections(const Card& card, const std::vector<Value>& values) {
    int tagStep = std::clamp(values[0].whole(), -99999, 99999);
    for (int axis = 2, digits = values[1].whole(); axis >= 0; --axis, digits /= 10) {
        if (digits % 10 == 0)
            continue;
        copy(0, m_wires.size(), tagStep, card, [&](Json shape) { return mirrored(std::move(shape), axisOf(axis)); });
        tagStep *= 2;
    }
}

bool Structure::read(const Card& card, const std::vector<Value>& values) {
    const std::vector<Value>& v = values;
    if (card.name == "GW") {
        if (v[2].number == v[5].number && v[3].number == v[6].number && v[4].number == v[7].number)
            throw InputError(Message(FW_TR("The wire has no length. Move a point.")), card.item());
        add(card, v, v[8],
            {{"type", "wire"},
             {"points", Json::array({pointOf(v[2], v[3], v[4]), pointOf(v[5], v[6], v[7])})},
             {"radius", v[8].json()}});
    } else if (card.name == "GA") {
        add(card, v, v[5],
            {{"type", "arc"},
             {"axis", {0, -1, 0}},
             {"radius", v[2].json()},
             {"start", v[3].json()},
             {"stop", v[4].json()},
             {"wire_radius", v[5].json()},
             {"pieces", v[1].whole()}});
    } else if (card.name == "GH") {
        readHelix(card, v);
    } else if (card.name == "GM") {
        readMove(card, v);
    } else if (card.name == "GR") {
        const std::size_t end = m_wires.size();
        for (int turn = 1; turn < v[1].whole() && end > 0; ++turn)
            copy(0, end, std::clamp(v[0].whole(), -99999, 99999) * turn, card,
                 [&](Json shape) { return turned(std::move(shape), 2, 360.0 * turn / v[1].whole()); });
    } else if (card.name == "GX") {
        readReflections(card, v);
    } else if (card.name == "GS") {
        // 4nec2 and xnec2c take a range of tags here.
        for (DeckWire& wire : m_wires)
            if (v[0].whole() <= 0 || v[1].whole() < v[0].whole() ||
                (wire.tag >= v[0].whole() && wire.tag <= v[1].whole()))
                wire.shape = {{"type", "scale"}, {"shape", std::move(wire.shape)}, {"factor", v[2].json()}};
    } else {
        return false;
    }
    return true;
}

std::vector<SegmentOf> Structure::segments(int tag, int first, int last, const Card& card) const {
    std::vector<SegmentOf> found;
    int count = 0;
    for (int wire = 0; wire < countOf(m_wires); ++wire)
        for (int index = 0; index < m_wires[wire].segments && (tag == 0 || m_wires[wire].tag == tag); ++index)
            if (++count; first == 0 || (count >= first && count <= std::max(first, last)))
                found.push_back({wire, index});
    if (found.empty())
        throw InputError(
            Message(FW_TR("There is no segment %1 with the tag %2, which has %3. Check this card."), first, tag, count),
            card.item());
    return found;
}

} // namespace fw::nec
