#pragma once

#include <QColor>

namespace fw {

enum class Theme { Light, Dark };

/// Styles the whole application. Widgets that paint for themselves read their colours from the palette: Base for their
/// ground, Text, Dark for muted text, Mid for rules, and Highlight for the accent.
void applyTheme(Theme theme);
bool isDarkTheme();

/// The colour of the n-th curve of a plot. Neighbours also differ for people who confuse red and green.
QColor seriesColour(int index);
QColor warningColour();
QColor errorColour();

} // namespace fw
