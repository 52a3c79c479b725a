#pragma once

#include <QString>

#include <map>
#include <vector>

namespace fw {

/// Where 95 % of the built antennas of one design will lie, as the command `yield` predicts it.
struct SpreadBand {
    struct Point {
        double frequency;
        /// In decibels.
        double low;
        double high;
    };

    /// That of the study when it was predicted.
    std::string fingerprint;
    /// Of the reflections, by port.
    std::map<int, std::vector<Point>> ports;
    /// The yield and what costs most, in words.
    QString note;
};

} // namespace fw
