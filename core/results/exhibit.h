#pragma once

#include "base/message.h"
#include "model/grid.h"

#include <functional>

namespace fw {

/// A headline figure of a run.
struct Figure {
    /// The port or wave that it belongs to.
    std::string excitation;
    /// Its stable name in summary.json, ending in its unit.
    std::string key;
    std::vector<double> values;
    Message label;
    /// The values for people.
    std::string text;
};

struct Trace {
    Message name;
    /// Traces of one series share a colour.
    int series = 0;
    bool isDashed = false;
    std::vector<double> x;
    std::vector<double> y;
};

struct Diagram {
    /// The plot pane that offers it.
    enum class Pane { Response, Pattern, Cut, Accuracy };
    struct Axis {
        Message label;
        std::string unit;
        bool isLogarithmic = false;
    };

    Message title;
    Pane pane = Pane::Response;
    Axis x;
    Axis y;
    std::vector<Trace> traces;
    /// The range of y.
    double low = 0;
    double high = 1;
    /// Places along x.
    std::vector<double> marks;
    Message note;

    /// Sets the range from the next multiple of five above the traces, down by at most `depth`.
    void limitDecibels(double depth);
    /// Sets the range round the traces: with a little room, or to whole decades.
    void fitRange();
};

/// A flat drawing over a coloured map. Its coordinates are x and y, or x and z, in metres.
struct Picture {
    struct Stroke {
        /// An area is the rectangle between two corners.
        enum class Kind { Thin, Bold, Dots, Curve, Area };

        Kind kind = Kind::Thin;
        /// White, if negative.
        int series = -1;
        /// With the second coordinate as the imaginary part.
        std::vector<Complex> points;
    };
    struct Label {
        Complex place;
        Message text;
    };
    /// What moves in a film: the map's values, if it has any, and further strokes.
    struct Frame {
        std::vector<float> values;
        std::vector<Stroke> strokes;
    };

    Message title;
    bool isUpright = false;
    std::vector<Stroke> strokes;
    std::vector<Label> labels;
    /// The map, if it has values: the first coordinate runs fastest, and what is not a number is left out.
    Grid across;
    Grid up;
    std::vector<double> values;
    Diagram::Axis quantity;
    double low = 0;
    double high = 1;
    /// One for each of the exhibit's times, or none.
    std::vector<Frame> frames;

    /// A still.
    Picture showing(const Frame& frame) const;
};

using PictureListener = std::function<void(const Picture&)>;

struct DataFile {
    std::string name;
    std::string text;
};

/// The results of a study that gives no currents on a mesh, in forms that the panes show without knowing the study.
struct Exhibit {
    std::vector<Figure> figures;
    std::vector<Diagram> diagrams;
    std::vector<Picture> pictures;
    std::vector<DataFile> files;
    /// Of the pictures' frames, from zero.
    Grid times;
    /// The most telling of those.
    double headlineTime = 0;

    void addFigure(std::string key, const char* label, double value, std::string text) {
        figures.push_back({{}, std::move(key), {value}, Message(label), std::move(text)});
    }
};

} // namespace fw
