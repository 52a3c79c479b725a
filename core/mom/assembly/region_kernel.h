#pragma once

#include "model/analysis/causal_material.h"
#include "mom/environments/environment_kernel.h"
#include "mom/environments/stackup/layered_green.h"

namespace fw {

/// The Green's function of one region at the Laplace variable p: that of its medium, and in the background what the
/// environment adds. Assembler and BlockSystem both take their entries from it.
class RegionKernel {
public:
    /// `environment` is null except in the background, and must outlive it.
    RegionKernel(Complex p, const Medium& medium, const EnvironmentKernel* environment = nullptr)
        : radiatingShare(environment != nullptr ? environment->radiatingShare() : 1),
          wavenumber(medium.wavenumber(p)), likeFactors{p / speedOfLight * medium.permeability,
                                                        -p / speedOfLight * medium.permittivity},
          m_pairs(environment != nullptr && environment->addsToPairs() ? environment : nullptr) {}

    /// Of a layered region, whose entries come whole. The Green's function must outlive it.
    explicit RegionKernel(const LayeredGreen& green)
        : radiatingShare(1), wavenumber(green.medium.largestWavenumber()), likeFactors{1, 1}, layers(&green),
          m_pairs(nullptr) {}
    /// Either, as the environment has it for a region. That may be null.
    static RegionKernel of(int region, Complex p, const Medium& medium, const EnvironmentKernel* environment) {
        if (const LayeredGreen* green = environment != nullptr ? environment->layeredGreen(region) : nullptr)
            return RegionKernel(*green);
        return {p, medium, region == backgroundRegion ? environment : nullptr};
    }

    /// Of L between two currents of this kind. Unlike currents couple through K alone.
    Complex likeFactor(Current kind) const { return likeFactors[kind == Current::Electric ? 0 : 1]; }
    /// L or K with only the radiating share of its imaginary part.
    Complex radiating(Complex integral) const { return {integral.real(), radiatingShare * integral.imag()}; }

    /// See EnvironmentKernel::addPairs(). The sources are cells, never their images.
    bool addsToPairs() const { return m_pairs != nullptr; }
    void addPairs(std::span<const WeightedPoint> test, const SourcePack& sources, int lanes,
                  OperatorPack& block) const {
        m_pairs->addPairs(test, sources, lanes, block);
    }

    double radiatingShare;
    Complex wavenumber;
    /// jk₀μ and -jk₀ε.
    std::array<Complex, 2> likeFactors;
    const LayeredGreen* layers = nullptr;

private:
    const EnvironmentKernel* m_pairs;
};

} // namespace fw
