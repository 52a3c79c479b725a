#pragma once

#include "schemes/flat_layout.h"

#include <memory>

namespace fw {

/// What one component of a flat grid sees: a symmetric matrix M of relative constants, and a diagonal S of losses.
struct FlatMedium {
    struct Coupling {
        int first;
        int second;
        double value;
    };

    explicit FlatMedium(const FlatLayout& layout) : constant(layout.size(), 1), loss(layout.size()) {}

    /// Whether every eigenvalue of M is greater.
    bool exceeds(double floor) const;
    /// The indices at which it is not vacuum.
    std::vector<int> filled() const;

    std::vector<double> constant;
    /// σ / ε₀ per second, or its magnetic like. It is infinite in metal.
    std::vector<double> loss;
    /// The entries of M above its diagonal.
    std::vector<Coupling> couplings;
};
using FlatMedia = std::array<FlatMedium, flatComponents>;

/// Takes a component v a step on, by (M + S Δt/2) Δv = courant · d - S Δt v. The values that M couples are solved for
/// with its sparse Cholesky factors.
class MaterialOperator {
public:
    MaterialOperator(const FlatLayout& layout, int component, const FlatMedium& medium, const GridChoice& grid);
    ~MaterialOperator();
    MaterialOperator(MaterialOperator&& other) noexcept;

    /// It overwrites the differences d.
    void update(float* values, float* differences);
    /// How many numbers its factors hold.
    double fill() const;

private:
    struct Coupled;
    /// Where all factors are alike they need not be read.
    struct Stretch {
        int first;
        int count;
        bool isUniform;
    };

    void findStretches();

    LaneArray m_keep;
    LaneArray m_gain;
    std::vector<Stretch> m_stretches;
    std::unique_ptr<Coupled> m_coupled;
};

} // namespace fw
