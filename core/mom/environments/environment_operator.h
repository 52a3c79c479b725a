#pragma once

#include "base/progress.h"
#include "mom/basis/sampled_currents.h"
#include "mom/environments/environment_kernel.h"

#include <memory>

namespace fw {

/// The matrices that a kernel will serve.
struct KernelUse {
    /// One for each matrix, all on one mesh. They must outlive the kernel.
    std::vector<const Basis*> bases;
    const std::vector<Terminal>& terminals;
    /// Else the matrices may be searched for their poles.
    bool isDrivenByPorts;
};

/// All that the moment method needs to know of an environment. Each kind has a folder beside this file.
class EnvironmentOperator {
public:
    using FieldAt = std::function<Fields(const Vec3&)>;

    virtual ~EnvironmentOperator() = default;

    /// Does all that does not depend on frequency. Throws InputError if it cannot take a basis's currents.
    virtual std::unique_ptr<EnvironmentKernel> newKernel(const KernelUse& use, Progress& progress) const = 0;
    /// Why the results for a model with these bounds may be wrong at a frequency, if they may.
    virtual std::optional<Message> doubt(const Bounds& model, double frequency) const = 0;
    /// The same for its near field at a point.
    virtual std::optional<Message> nearFieldDoubt(const Bounds& /*model*/, const Vec3& /*point*/,
                                                  double /*frequency*/) const {
        return std::nullopt;
    }

    /// The wave, whose E is along θ or φ, and its reflections, in the outer region that it comes from.
    virtual FieldAt planeWave(const PlaneWave& wave, double frequency) const = 0;

    // See Radiator for these.

    virtual std::array<Complex, 2> farField(const SampledCurrents& currents, const SphericalFrame& direction) const = 0;
    /// Both parts for each direction of a grid. By default they are summed one by one.
    virtual std::vector<Complex> farFields(const SampledCurrents& currents, const DirectionGrid& grid,
                                           const Progress& progress) const;
    /// Whether a pattern has no more detail than the extent of the currents and their images gives it.
    virtual bool hasBandLimitedPattern() const = 0;
    virtual Fields nearField(const SampledCurrents& currents, const Vec3& point, PointRule& rule) const = 0;
    /// By default they are summed one by one.
    virtual std::vector<Fields> nearFields(const SampledCurrents& currents, std::span<const Vec3> points,
                                           const Progress& progress) const;
    virtual std::vector<Complex> surfaceWaveAmplitudes(const SampledCurrents& /*currents*/,
                                                       double /*highestFrequency*/) const {
        return {};
    }
    virtual std::vector<Complex> radiatedAmplitudes(const SampledCurrents& /*currents*/,
                                                    double /*highestFrequency*/) const {
        return {};
    }
};

std::unique_ptr<const EnvironmentOperator> operatorOf(const Environment& environment);

} // namespace fw
