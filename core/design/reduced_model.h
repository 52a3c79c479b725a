#pragma once

#include "design/design_family.h"
#include "numerics/sparse_grid.h"

namespace fw {

/// The S-parameters of a study, for any values of some variables within their ranges, in a few milliseconds. One mesh
/// moves with the shapes, a few true solves give the currents of a Projection, and a SparseGrid interpolates its
/// systems. docs/theory/method-reduced.md has the reasons.
class ReducedModel {
public:
    /// Nothing if a shape breaks within the ranges, the mesh cannot follow, or the matrix is not dense. The study must
    /// be one that DesignFamily suits. Throws Cancelled.
    static std::optional<ReducedModel> build(const Json& project, const std::string& study,
                                             const std::vector<VariableRange>& ranges, const Progress& progress);

    /// The range to halve if there is no model, or no good one: that which distorts the mesh most, or is widest for its
    /// size.
    static VariableRange hardestOf(const Json& project, const std::string& study,
                                   const std::vector<VariableRange>& ranges, const Progress& progress);

    /// Any thread may ask. The frequencies are those of the design in the middle of the ranges.
    Network predict(const Assignment& values) const;
    /// The largest root mean square of its error in S, against true solves on new meshes at three designs.
    double error() const { return m_error; }
    /// Whether that is within what two meshes of one design may differ by at a sharp resonance.
    bool isGood() const {
        constexpr double mostError = 0.02;
        return m_error <= mostError;
    }

private:
    ReducedModel(std::vector<VariableRange> ranges, Project middle, Projection projection, SparseGrid systems);

    std::vector<VariableRange> m_ranges;
    Project m_middle;
    Projection m_projection;
    SparseGrid m_systems;
    double m_error = 0;
};

} // namespace fw
