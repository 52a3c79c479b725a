#pragma once

#include "model/shape.h"
#include "nec/symbols.h"

#include <nlohmann/json.hpp>

namespace fw::nec {

/// A wire as one card made it, or a copy of one.
struct DeckWire {
    int tag;
    int segments;
    Json shape;
};

/// One of NEC's segments, counted from zero along its wire.
struct SegmentOf {
    int wire;
    int index;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the defaulted comparison's 0 for a pointer.
    friend auto operator<=>(const SegmentOf&, const SegmentOf&) = default;
};

/// The wires of a deck's geometry cards, as shapes of a project.
class Structure {
public:
    /// False if the card is none of GW, GA, GH, GM, GR, GX and GS. Throws InputError.
    bool read(const Card& card, const std::vector<Value>& values);

    const std::vector<DeckWire>& wires() const { return m_wires; }
    /// Those that have a tag, from `first` to `last` of them, counted from one; or of all wires, for the tag 0.
    /// With `first` zero it is all of them. Throws InputError.
    std::vector<SegmentOf> segments(int tag, int first, int last, const Card& card) const;

private:
    void add(const Card& card, const std::vector<Value>& values, const Value& radius, Json shape);
    void readHelix(const Card& card, const std::vector<Value>& values);
    void readMove(const Card& card, const std::vector<Value>& values);
    void readReflections(const Card& card, const std::vector<Value>& values);
    /// Appends a changed copy of the wires from `first` up to `end`.
    void copy(std::size_t first, std::size_t end, int tagStep, const Card& card,
              const std::function<Json(Json)>& change);

    std::vector<DeckWire> m_wires;
};

} // namespace fw::nec
