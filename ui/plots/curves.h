#pragma once

#include "design/history.h"
#include "results/results.h"

#include <QCoreApplication>
#include <QList>
#include <QPointF>
#include <QString>

namespace fw {

struct Curve {
    QString name;
    /// Its colour: see seriesColour().
    int series = 0;
    bool dashed = false;
    QList<double> x;
    QList<double> y;
    /// On a Smith chart, the imaginary part of the reflection, with its real part in y.
    QList<double> imaginary;
    /// Its points are not joined.
    bool dotted = false;
    /// Tells the curves of one design apart, where they share its colour.
    int stroke = 0;

    /// Between its points, y and the imaginary part. Nothing if it does not reach that far.
    std::optional<Complex> at(double place) const;
};

/// A goal, as a level that a stretch of x must keep under or over.
struct LimitLine {
    double from;
    double to;
    double level;
    bool isUpper;
};

/// What a plot shows, whatever it was computed by.
struct Chart {
    /// On polar paper x is an angle in degrees.
    enum class Paper { Cartesian, Polar, Smith };

    Paper paper = Paper::Cartesian;
    QString xLabel;
    QString xUnit;
    QString yLabel;
    QString yUnit;
    /// Hertz or seconds in the unit of x, or zero if x is an angle.
    double unitSize = 0;
    bool overTime = false;
    /// Below one if the unit of y has a prefix.
    double yUnitSize = 1;
    /// The range of y; automatic if empty.
    std::optional<std::pair<double, double>> yRange;
    /// Stretches of x to shade.
    std::vector<std::pair<double, double>> bands;
    /// A level of y to mark.
    std::optional<double> threshold;
    /// On polar paper, only the angles within 90° of the top.
    bool upperHalf = false;
    /// The reference impedance of a Smith chart's first curve.
    double impedance = 50;
    std::vector<Curve> curves;
    /// What was measured on the first curve, in words, and the places along x to mark for it.
    QString note;
    std::vector<double> marks;

    /// The heading of x in a CSV file, unless x is a time, a frequency or an angle in degrees.
    QString xColumn;
    /// Of x and of y.
    std::array<bool, 2> isLogarithmic{};
    std::vector<LimitLine> limits;
    /// The curve that is in proportion to the power which is offered to the port, and so gains by a match.
    std::optional<int> ofOfferedPower;
    /// Reflections on a Smith chart, joined by a thin line.
    std::vector<Complex> path;
    /// The outline of an area round the first curve.
    QList<QPointF> shade;

    bool isOverFrequency() const { return unitSize != 0 && !overTime && !curves.empty(); }
    /// In hertz, of the first curve; on a Smith chart, where it is nearest to the middle.
    double frequencyOfMinimum() const;
    /// In hertz: the shaded stretch that is nearest to that, if any.
    std::optional<std::pair<double, double>> bandAtMinimum() const;
    /// Of a value of y, or on a Smith chart of a reflection as an impedance.
    QString textOf(Complex value) const;

    /// With the unit of x that suits the frequencies.
    static Chart overFrequency(const std::vector<double>& frequencies, const QString& label, const QString& unit);
    /// Adds the curve of valueAt(point) over those.
    Curve& addSweep(const std::vector<double>& frequencies, const QString& name,
                    const std::function<double(int)>& valueAt);
    /// Gives all curves one colour, and each a stroke of its own.
    void colourAsDesign(int series);
    /// Adds another chart's curves in one colour, dashed, with `name` before theirs. If they lie outside this chart,
    /// the note says so instead.
    void overlay(Chart other, const QString& name, int series);
    /// One row for each point of each curve.
    std::string asCsv() const;
};

/// With a real minus sign.
QString valueWithUnit(double value, const QString& unit, int digits);

enum class NetworkQuantity { Magnitude, Phase, Vswr, Impedance, Smith, GroupDelay };
enum class Cut { PhiZero, PhiNinety, Horizon };

/// Makes charts from results.
class Charts {
    Q_DECLARE_TR_FUNCTIONS(fw::Charts)

public:
    /// The waves that leave all ports when `port` is driven.
    static Chart network(const Network& network, int port, NetworkQuantity quantity);
    /// For a chart of that port's S-parameters, VSWR or gain.
    static void addLimits(Chart& chart, const std::vector<Goal>& goals, int port);
    static Chart gainOverFrequency(const Results& results, int port);
    static Chart efficiency(const Results& results, int port);
    /// Of a port's pattern with each other port's.
    static Chart correlation(const Results& results, int port);
    /// Of each port that a mix feeds: the magnitude, or else the impedance.
    static Chart activePorts(const Results& results, int mix, NetworkQuantity quantity);
    static Chart crossSections(const Results& results, int excitation);
    /// Over the longer side of its grid of directions, or over frequency if there is one direction.
    static Chart monostatic(const Results& results, int point);
    /// Both vertical cuts, in total.
    static Chart principalCuts(const Results& results, int excitation, int point);
    /// One cut, in its co-polar and cross-polar parts.
    static Chart polarisedCut(const Results& results, int excitation, int point, Cut cut);
    /// One vertical cut, in its two circular parts.
    static Chart circularCut(const Results& results, int excitation, int point);
    /// At θ = 0.
    static Chart axialRatio(const Results& results, int excitation);
    static Chart axialRatioCuts(const Results& results, int excitation, int point);
    /// The parts of E or of H along the near field's grid, if that is a line.
    static std::optional<Chart> fieldCut(const Results& results, int excitation, int point, bool magnetic);
    static Chart ofDiagram(const Diagram& diagram);
    /// The cost of each design of a search, and the least so far.
    static Chart convergence(const History& history);
};

} // namespace fw
