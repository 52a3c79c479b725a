#pragma once

#include "cavity/matching_system.h"

namespace fw {

/// A mode's field anywhere in its cavity, in the stack's coordinates. E is real, and η₀H is j times its `magnetic`.
class CavityField {
public:
    struct Value {
        Vec3 electric;
        Vec3 magnetic;
    };
    /// 1/Q from each loss, to first order.
    struct Damping {
        double wall = 0;
        double dielectric = 0;
    };

    CavityField(ResonatorStack stack, AxialBasis basis, double k, std::vector<ShellSolution> shells);

    Value at(const Vec3& point) const { return valueAt(columnAt(point.x, point.y), point.z); }

    ///     1/Q_wall = R_s ∮ |η₀H|² dS / (k η₀ ∫ ε|E|² dV),    1/Q_dielectric = ∫ ε''|E|² + μ''|η₀H|² dV / ∫ ε|E|² dV.
    Damping damping(int highestOrder) const;

private:
    /// The potentials at a place in the cross-section.
    struct Column {
        int shell;
        Eigen::MatrixX3d te;
        Eigen::MatrixX3d tm;
    };
    /// The axial modes in Legendre polynomials, with a column for each of those.
    struct Profiles {
        Eigen::MatrixXd u;
        Eigen::MatrixXd uSlope;
        Eigen::MatrixXd g;
        Eigen::MatrixXd w;
    };

    Column columnAt(double x, double y) const;
    Value valueAt(const Column& column, double z) const;

    ResonatorStack m_stack;
    AxialBasis m_basis;
    double m_k;
    std::vector<ShellSolution> m_shells;
    std::vector<Profiles> m_profiles;
};

} // namespace fw
