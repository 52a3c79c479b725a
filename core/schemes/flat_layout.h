#pragma once

#include "model/flat_models.h"
#include "schemes/flat_kernels.h"

namespace fw {

/// Cells in the absorbing layer on each side.
inline constexpr int flatAbsorberCells = 16;

/// The components are E, and for each axis the G that obeys μ ∂G/∂t = c ∂E/∂axis: η₀H_y for x, and -η₀H_x for y. Then
/// ε ∂E/∂t = c div G. E lies on the nodes, and each G half a cell further along its axis.
inline constexpr int flatComponents = 3;

/// Square cells in rows along x. A grid in one dimension has a single row.
struct FlatLayout {
    Complex origin;
    double cell = 0;
    int columns = 0;
    int rows = 1;
    /// How far a stencil reaches. So many zeros lie beyond each wall.
    int reach = 0;

    int axes() const { return rows > 1 ? 2 : 1; }
    int countAlong(int axis) const { return axis == 0 ? columns : rows; }
    int stride(int axis) const { return axis == 0 ? 1 : inWholeLines(columns + reach); }
    int size() const { return rows * stride(1); }
    int indexOf(int column, int row) const { return row * stride(1) + column; }
    Complex positionOf(double column, double row) const { return origin + cell * Complex(column, row); }
    /// In cells from the origin.
    Complex placeOf(Complex position) const { return (position - origin) / cell; }
    static Complex offsetOf(int component) { return {component == 1 ? 0.5 : 0, component == 2 ? 0.5 : 0}; }
};

/// How a model is put on a grid.
struct GridChoice {
    Scheme scheme = Scheme::Yee;
    double cell = 0;
    double timeStep = 0;
    bool hasFullMatrix = true;
    bool correctsTime = false;

    double courant() const { return speedOfLight * timeStep / cell; }
    /// The angular frequency at which the leapfrog's difference equals that of the true derivative at `frequency`:
    /// (2/Δt) asin(πf Δt). Without the correction it is 2πf.
    double steppedRate(double frequency) const {
        return correctsTime ? 2 / timeStep * std::asin(std::min(pi * frequency * timeStep, 1.0)) : 2 * pi * frequency;
    }
};

} // namespace fw
