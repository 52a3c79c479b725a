#pragma once

#include "base/progress.h"
#include "model/schema/json.h"
#include "results/network.h"

namespace fw {

struct Derivatives {
    enum class Method { Adjoint, MovedMesh, FreshMeshes, NoEffect };
    struct OfVariable {
        std::string name;
        Method method;
        /// Per unit of the variable, in the order of Network::values.
        std::vector<Complex> values;
    };

    /// The S-parameters that they are the derivatives of.
    Network network;
    std::vector<OfVariable> variables;
    std::vector<Message> warnings;

    /// The text of derivatives.csv.
    std::string asCsv() const;
};

/// Of a study's S-parameters at its frequencies, with respect to each variable of the project that is a plain number.
/// The study must be one that DesignFamily suits. Throws like runStudy().
Derivatives derivativesOf(const Json& project, const std::string& study, Progress& progress);

} // namespace fw
