#include "schemes/guide_problem.h"

#include "base/containers.h"
#include "numerics/cubic_weights.h"
#include "schemes/section_filling.h"

namespace fw {
namespace {

using Form = GuideRoute::Form;

/// Beyond any grid, in sizes of the view.
constexpr double endless = 100;

/// The slope of the straight line that fits evenly spaced values best.
double slopeOf(const std::vector<double>& values, double step) {
    double moment = 0;
    double squares = 0;
    for (int i = 0; i < countOf(values); ++i) {
        const double place = i - (countOf(values) - 1) / 2.0;
        moment += place * values[i];
        squares += place * place;
    }
    return moment / (squares * step);
}

} // namespace

/// Reads the spectrum of E on all nodes.
class GuideProblem::Monitors {
public:
    /// The incident wave's five columns round the feed follow the nodes.
    static constexpr int incidentColumns = 5;

    Monitors(const GuideProblem& problem, const FlatLayout& layout, const std::vector<Complex>& field)
        : m_problem(problem), m_layout(layout), m_field(field) {
        const Complex* incident = &field[layout.size() + incidentColumns / 2];
        m_incident = measure(incident, incidentColumns, 0);
        for (int row = 0; row < layout.rows; ++row)
            m_peak = std::max(m_peak, std::abs(incident[std::ptrdiff_t{row} * incidentColumns]));
    }

    Spectra read(int feedColumn) const {
        Spectra values(RowCount);
        std::vector<double> phases;
        const Grid places = m_problem.monitors();
        const GuideRoute& route = m_problem.m_route;
        for (const double x : places.values()) {
            const double place = m_layout.placeOf(x).real();
            const int column = static_cast<int>(place);
            const std::array pair{measureAt(column), measureAt(column + 1)};
            const auto between = [&](const auto& of) { return std::lerp(of(pair[0]), of(pair[1]), place - column); };
            values[Power].emplace_back(between([&](const Reading& own) { return own.power / m_incident.power; }));
            for (const int guide : {0, 1})
                values[InFirstGuide + guide].emplace_back(
                    between([&](const Reading& own) { return std::norm(own.waves[guide] / m_incident.waves[0]); }));
            values[Overlap].emplace_back(between([](const Reading& own) { return own.overlap; }));
            const double phase = between([&](const Reading& own) {
                const double last = phases.empty() ? 0 : phases.back();
                return last +
                       std::remainder(std::arg((own.waves[0] + own.waves[1]) / (own.waves[0] - own.waves[1])) - last,
                                      2 * pi);
            });
            // Where the second guide starts, the field still sheds radiation.
            if (x > 0.1 * route.length && x <= route.length)
                phases.push_back(phase);
        }
        if (route.form == Form::Coupler && phases.size() > 1)
            values[CouplingLength] = {pi / std::abs(slopeOf(phases, places[1]))};
        double returned = 0;
        for (int row = flatAbsorberCells; row < m_layout.rows - flatAbsorberCells; ++row)
            for (int column = flatAbsorberCells; column < feedColumn; ++column)
                returned = std::max(returned, std::norm(m_field[m_layout.indexOf(column, row)] / m_peak));
        values[Returned] = {returned};
        const auto [across, up] = m_problem.map();
        for (const double y : up.values())
            for (const double x : across.values())
                values[Map].push_back(fieldAt({x, y}) / m_peak);
        return values;
    }

private:
    struct Reading {
        double power = 0;
        std::array<Complex, 2> waves;
        double overlap = 0;
    };

    Reading measureAt(int column) const {
        return measure(&m_field[column], m_layout.stride(1), m_layout.positionOf(column, 0).real());
    }

    /// The power is ∫ Im(E ∂E*/∂x) dy. A guide at the angle α has the mode ψ(y cos α) exp(-jβy sin α), and its
    /// forward wave is the share of that in (E + j ∂E/∂x / (β cos α)) / 2.
    Reading measure(const Complex* column, std::ptrdiff_t stride, double x) const {
        const SlabMode& mode = m_problem.m_mode;
        const GuideRoute& route = m_problem.m_route;
        const Complex course = m_problem.courseAt(x);
        const Complex heading = std::polar(1.0, std::atan(course.imag()));
        Reading reading;
        Complex overlap;
        double modeSquares = 0;
        double fieldSquares = 1e-300;
        for (int row = flatAbsorberCells; row < m_layout.rows - flatAbsorberCells; ++row) {
            const Complex* own = column + row * stride;
            const Complex slope = (8.0 * (own[1] - own[-1]) - (own[2] - own[-2])) / (12 * m_layout.cell);
            const Complex forward = (own[0] + imaginaryUnit * slope / (mode.beta * heading.real())) / 2.0;
            const double y = m_layout.positionOf(0, row).imag() - course.real();
            const Complex conjugate = mode.at(y * heading.real()) * std::polar(1.0, mode.beta * heading.imag() * y);
            reading.power += std::imag(own[0] * std::conj(slope));
            reading.waves[0] += conjugate * forward;
            if (route.form == Form::Coupler)
                reading.waves[1] += mode.at(y - route.offset) * forward;
            overlap += conjugate * own[0];
            modeSquares += std::norm(conjugate);
            fieldSquares += std::norm(own[0]);
        }
        for (Complex& wave : reading.waves)
            wave /= modeSquares;
        reading.overlap = std::norm(overlap) / (modeSquares * fieldSquares);
        return reading;
    }

    Complex fieldAt(Complex position) const {
        const Complex place = m_layout.placeOf(position);
        const int column = static_cast<int>(place.real()) - 1;
        const int row = static_cast<int>(place.imag()) - 1;
        const std::array across = cubicWeights(place.real() - column);
        const std::array up = cubicWeights(place.imag() - row);
        Complex sum;
        for (int term = 0; term < 16; ++term)
            sum += across[term % 4] * up[term / 4] * m_field[m_layout.indexOf(column + term % 4, row + term / 4)];
        return sum;
    }

    const GuideProblem& m_problem;
    const FlatLayout& m_layout;
    const std::vector<Complex>& m_field;
    Reading m_incident;
    double m_peak = 0;
};

GuideProblem::GuideProblem(const GuideRoute& route, double frequency, const SlabMode& mode)
    : FlatProblem({route.cladding, route.obstacles}, {frequency, frequency, 1}), m_route(route), m_mode(mode) {
    Bounds held = m_section.bounds();
    held.add({0, std::min(route.offset, 0.0) - route.width / 2, 0});
    held.add({route.length, std::max(route.offset, 0.0) + route.width / 2, 0});
    const double lead = 2 * (2 * pi / mode.beta);
    const double tails = std::max(4 / mode.gamma, 0.15 * held.extent().y);
    m_feed = held.low.x - lead;
    m_end = held.high.x + (route.obstacles.empty() ? 0 : lead / 2);
    m_view = {{m_feed - lead / 2, held.low.y - tails, 0}, {held.high.x + lead, held.high.y + tails, 0}};
    m_margin = 3;

    const double far = endless * m_view.diagonal();
    std::vector guides(route.form == Form::Coupler ? 2 : 1, straightGuide(-far, 0));
    if (route.form == Form::Coupler)
        guides[1] = straightGuide(0, route.offset);
    if (route.form == Form::CosineBend) {
        std::vector<double> places = Grid{0, route.length, 201}.values();
        places.insert(places.begin(), -far);
        places.push_back(far);
        std::vector<Complex>& loop = guides[0].profile.loops[0] = {};
        for (const double side : {-0.5, 0.5}) {
            for (const double x : places)
                loop.push_back(Complex(x, courseAt(x).real()) +
                               side * route.width * std::polar(1.0, std::atan(courseAt(x).imag()) + pi / 2));
            std::ranges::reverse(places);
        }
    }
    m_section.bodies.insert(m_section.bodies.begin(), guides.begin(), guides.end());
    m_burst = Burst::covering(m_frequencies, false);
    // The group index of a slab mode stays within this.
    m_opticalLength = 1.15 * std::sqrt(route.core.permittivity) * m_view.diagonal();
    m_passage = m_burst.length() + m_opticalLength / speedOfLight;
    m_echoTime = m_passage / 4;
}

FlatSection::Body GuideProblem::straightGuide(double start, double centre) const {
    return {m_route.core, Profile::rectangle({start, centre - m_mode.halfWidth},
                                             {endless * m_view.diagonal(), centre + m_mode.halfWidth})};
}

Complex GuideProblem::courseAt(double x) const {
    const double angle = pi * std::clamp(x / m_route.length, 0.0, 1.0);
    const double half = m_route.form == Form::CosineBend ? m_route.offset / 2 : 0;
    return {half * (1 - std::cos(angle)), half * pi / m_route.length * std::sin(angle)};
}

std::array<Grid, 2> GuideProblem::map() const {
    const Vec3 size = m_view.extent();
    const double pixel = std::sqrt(size.x * size.y / 60000);
    const auto along = [&](int axis) {
        return Grid{m_view.low[axis], m_view.high[axis], 2 + static_cast<int>(size[axis] / pixel)};
    };
    return {along(0), along(1)};
}

double GuideProblem::firstCell(const GridChoice& grid) const {
    return shortestWavelength() / (grid.scheme == Scheme::Yee ? 10 : 7);
}

double GuideProblem::difference(const Spectra& a, const Spectra& b) const {
    double greatest = a[CouplingLength].empty() ? 0 : std::abs(a[CouplingLength][0] / b[CouplingLength][0] - 1.0);
    for (const Row row : {Power, InFirstGuide, InSecondGuide})
        for (std::size_t i = 0; i < a[row].size(); ++i)
            greatest = std::max(greatest, std::abs(std::sqrt(a[row][i]) - std::sqrt(b[row][i])));
    return greatest;
}

RunOutcome GuideProblem::solveOnce(const RunRequest& request, double lossFrequency) const {
    const FlatLayout layout = layoutFor(request.grid);
    const double lowFrequency = m_frequencies.first / 10;
    FlatGrid grid(layout, fillSection(layout, m_section, request.grid, lossFrequency), request.grid, lowFrequency);
    const int feedColumn = static_cast<int>(std::ceil(layout.placeOf(m_feed).real()));
    const double effectiveIndex = m_mode.beta / vacuumWavenumber(m_frequencies.first);
    // A sheet with a mode's profile launches no other, and this one 1 V/m.
    std::vector<double> profile(layout.rows);
    for (int row = 0; row < layout.rows; ++row)
        profile[row] = effectiveIndex * m_mode.at(layout.positionOf(0, row).imag());
    FlatSection guide{m_route.cladding, {straightGuide(-endless * m_view.diagonal(), 0)}};
    GuideSource source(layout, feedColumn, guide, request.grid, profile, m_burst, lowFrequency);
    const auto sample = [&](float* samples) {
        samples = std::copy_n(grid.values(0), layout.size(), samples);
        for (int row = 0; row < layout.rows; ++row)
            for (int column = 0; column < Monitors::incidentColumns; ++column)
                *samples++ = source.incident(column - Monitors::incidentColumns / 2, row);
    };
    RunOutcome outcome = march(request, {grid, source, -source.lead() * effectiveIndex / speedOfLight,
                                         layout.size() + Monitors::incidentColumns * layout.rows, sample,
                                         [&](Complex position) { return grid.at(position); }});
    outcome.values = Monitors(*this, layout, outcome.values[0]).read(feedColumn);
    return outcome;
}

} // namespace fw
