#pragma once

#include "base/vec3.h"
#include "model/capabilities.h"

#include <algorithm>
#include <set>

// The smallest models that combine features of the capability table.
namespace fw::test {

/// At most one feature of each group, in their order.
using Combination = std::vector<Feature>;

/// Few combinations that between them hold every pair that the table allows and any model can have.
std::vector<Combination> coveringCombinations();
std::set<std::pair<Feature, Feature>> pairsOf(const Combination& combination);

/// In millimetres. It is small against the wavelength at 3 GHz, unless it has a waveguide or a microstrip line.
class TinyModel {
public:
    explicit TinyModel(Combination combination) : m_features(std::move(combination)) {}

    bool has(Feature feature) const { return std::ranges::count(m_features, feature) > 0; }
    bool hasLine() const { return has(Feature::MicrostripPort) || has(Feature::LinePort); }
    /// All keys but the studies.
    std::string keys() const;
    /// A point clear of all parts.
    Vec3 freePoint() const { return {4, 13, floor() + 12}; }

    /// In place of a microstrip or line port, a lumped one in the gap that feeds its line.
    bool feedsTheGap = false;
    /// The soil has the constants of vacuum.
    bool hasEmptySoil = false;

private:
    /// The height that the parts stand on.
    double floor() const;
    std::string background() const;
    std::vector<std::string> feedParts() const;
    std::string feed() const;
    std::string neighbour() const;

    Combination m_features;
};

} // namespace fw::test
