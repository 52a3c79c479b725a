#pragma once

#include "schemes/derivative.h"
#include "schemes/material_operator.h"

namespace fw {

/// Drives a flat grid. The calls for the two magnetic components may come at once, from two threads.
class FlatSource {
public:
    virtual ~FlatSource() = default;

    /// Before each step.
    virtual void advance() = 0;
    /// Round a component's update from its differences.
    virtual void before(int component, float* values, float* differences) = 0;
    virtual void after(int /*component*/, float* /*values*/) {}
};

/// The leapfrog in one or two dimensions and single precision, with any derivative and material operator, within
/// absorbing layers.
class FlatGrid {
public:
    /// Below about `lowFrequency` the layers give up absorbing waves, so as to take near fields without echo.
    FlatGrid(const FlatLayout& layout, const FlatMedia& media, const GridChoice& choice, double lowFrequency);

    const FlatLayout& layout() const { return m_layout; }
    const Derivative& derivative() const { return m_derivative; }
    const float* values(int component) const { return m_fields[component].data() + m_padding; }
    float* values(int component) { return m_fields[component].data() + m_padding; }
    /// E, interpolated, at a point within the layers.
    double at(Complex position) const;
    /// About how long a step takes, counted in updates of one of Yee's cells.
    double workPerStep() const;

    /// Takes G from half a step before E's time to half a step after, and then E a whole step on.
    void step(FlatSource& source);

private:
    /// At one end of an axis.
    struct Absorber {
        LaneArray keep;
        LaneArray gain;
        LaneArray memory;
    };

    std::array<Absorber, 2> makeAbsorbers(int axis, bool atNodes, double courant, double lowCycles) const;
    void differentiate(int axis, bool toNodes);
    void update(int component, float* differences, FlatSource& source);

    FlatLayout m_layout;
    Derivative m_derivative;
    int m_padding;
    std::array<LaneArray, flatComponents> m_fields;
    std::vector<MaterialOperator> m_materials;
    /// By axis.
    std::array<LaneArray, 2> m_differences;
    /// By axis, and then for the places between the nodes and for the nodes.
    std::array<std::array<std::array<Absorber, 2>, 2>, 2> m_absorbers;
};

} // namespace fw
