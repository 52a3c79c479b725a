#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace fw {

/// A variable that may move. Its values are in the project's units.
struct VariableRange {
    std::string name;
    double low;
    double high;
    /// Of a parameter sweep.
    int steps = 5;
};

/// What a design should achieve at every frequency from `start` to `stop`. Ports count from zero.
struct Goal {
    enum class Kind { SParameter, Bandwidth, Gain, CrossPolarisation };

    Kind kind = Kind::SParameter;
    /// For a bandwidth, both are the frequency that the band must hold.
    double start = 0;
    double stop = 0;
    /// In decibels.
    double limit = 0;
    bool isUpperLimit = true;
    double weight = 1;
    int drivenPort = 0;
    int receivingPort = 0;
    /// The width of the band over its centre.
    double bandwidth = 0;
    /// The least distance from the frequency to an edge of the band, on the same scale.
    double margin = 0;
    /// The direction of a gain. Cross-polarisation counts within `theta` of the zenith.
    double theta = 0;
    double phi = 0;
    bool isRealised = true;
};

enum class Search { Model, Powell, Genetic, Random };

/// What sliders, parameter sweeps and the optimiser may change, and what they aim for.
struct Tuning {
    std::vector<VariableRange> variables;
    std::vector<Goal> goals;
    Search search = Search::Model;
    std::uint32_t seed = 1;
    int evaluations = 200;
};

/// A text beside the model, with sliders and questions.
struct Lesson {
    struct Slider {
        std::string label;
        VariableRange range;
    };
    struct Question {
        std::string text;
        std::string answer;
    };

    std::vector<std::string> paragraphs;
    std::vector<Slider> sliders;
    std::vector<Question> questions;
};

} // namespace fw
