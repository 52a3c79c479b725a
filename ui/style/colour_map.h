#pragma once

#include <QColor>
#include <QString>

namespace fw {

/// A perceptual colour for a share from 0 to 1: lightness rises evenly from violet through red to pale yellow.
QColor mapColour(double share);

/// What the colours of a picture mean.
struct ColourScale {
    QString title;
    QString unit;
    double low = 0;
    double high = 1;

    double shareOf(double value) const { return (value - low) / (high - low); }
};

} // namespace fw
