#pragma once

#include "mom/basis/basis.h"

namespace fw {

class LayeredGreen;
struct LayeredRegion;

/// What an environment adds to the matrix, beyond the Green's function of the background's medium and its perfect image
/// in a ground plane. The whole matrix and its blocks both take it from here, through RegionKernel. This class adds
/// nothing.
class EnvironmentKernel {
public:
    /// An entry off the diagonal stands for its mirror image too.
    using EntrySink = std::function<void(int row, int column, Complex value)>;

    virtual ~EnvironmentKernel() = default;

    /// At a value of the Laplace variable, which is jω in a steady state. All else refers to the last one.
    virtual void setFrequency(Complex /*p*/) {}

    /// Asks that the matrix be an analytic function of the frequency up to this one, within rounding, for an octave or
    /// so.
    virtual void beSmoothUpTo(double /*frequency*/) {}

    virtual bool addsToPairs() const { return false; }
    /// Adds to L between the electric currents of a test cell and of the first `lanes` of a pack of sources, by the
    /// fill rule. It must not depend on which of two cells is the test. All threads call it at once.
    virtual void addPairs(std::span<const WeightedPoint> /*test*/, const SourcePack& /*sources*/, int /*lanes*/,
                          OperatorPack& /*block*/) const {}

    /// Null unless the region is layered. That Green's function then takes the place of its medium's, and forEachTerm()
    /// that of its close pairs.
    virtual const LayeredGreen* layeredGreen(int /*region*/) const { return nullptr; }
    virtual const LayeredRegion* layeredRegion(int /*region*/) const { return nullptr; }

    /// The few entries that the fill rule misses, such as singular terms, for one of the bases that it was made for.
    virtual void forEachTerm(const Basis& /*basis*/, const EntrySink& /*add*/) const {}

    /// The share s of the background's Green's function (cos kR - js sin kR) / R.
    virtual double radiatingShare() const { return 1; }
};

} // namespace fw
