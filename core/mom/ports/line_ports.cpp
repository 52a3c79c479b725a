#include "mom/ports/line_ports.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "model/analysis/line_window.h"
#include "mom/ports/section_solver.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <map>
#include <mutex>

namespace fw {
namespace {

/// The cross-sections at which the currents or the voltages are read: several to a triangle, and to a wavelength.
constexpr int lineStations = 48;

/// The unknowns' shares in a current or a voltage.
using UnknownShares = std::map<int, double>;

/// Adds what flows along the line through a cut, in one region. It is exact, so a steady current shows no false slope.
void addFluxThrough(const Basis& basis, const LineFrame& frame, double along, const MeshCut& cut,
                    const RegionBasis& region, Current current, double weight, UnknownShares& shares) {
    const Element* element = region.elementOn(cut.triangle);
    if (element == nullptr)
        return;
    const std::array<Vec3, 3>& corners = basis.shapes[cut.triangle].corners();
    const double doubleArea = length(cross(corners[1] - corners[0], corners[2] - corners[0]));
    const Vec3 middle = 0.5 * (cut.from + cut.to) + Vec3{along, 0, 0};
    Vec3 forwards = cross(cut.to - cut.from, cut.normal);
    forwards = std::copysign(weight / doubleArea, weight * forwards.x) * forwards;
    for (const Link& link : element->links)
        if (link.current == current)
            shares[link.unknown] += link.weight * dot(middle - frame.local(corners[link.edge]), forwards);
}

/// Through one of the line's `conductors`, less its share of what they all carry together.
UnknownShares currentOf(const Basis& basis, const MeshSection& section, double along,
                        const std::vector<int>& conductors, int strip, double commonShare) {
    UnknownShares shares;
    for (int cut = 0; cut < section.metal.partPieces; ++cut) {
        const int conductor = section.metal.conductorOf[cut];
        const double weight = (conductor == conductors[strip] ? 1 : 0) -
                              (std::ranges::count(conductors, conductor) > 0 ? commonShare : 0);
        if (weight != 0)
            for (const RegionBasis& region : basis.regions)
                addFluxThrough(basis, section.metal.frame, along, section.cuts[cut], region, Current::Electric,
                               weight / vacuumImpedance, shares);
    }
    return shares;
}

/// Of a strip in a plane: the mean of its voltages against the plane on its two sides. The magnetic current along a
/// slot is the voltage across it.
UnknownShares voltageOf(const Basis& basis, const MeshSection& section, double along, std::span<const int> strips,
                        int strip) {
    const MetalSection& metal = section.metal;
    const double middle = metal.conductors[strips[strip]].centre().y;
    double right = -endlessWidth;
    double left = endlessWidth;
    for (int piece = 0; piece < countOf(metal.pieces); ++piece) {
        const Bounds& box = metal.pieces[piece];
        if (!metal.isOfOwnPlane(piece) || std::ranges::count(strips, metal.conductorOf[piece]) > 0)
            continue;
        if (box.high.y < middle)
            right = std::max(right, box.high.y);
        else
            left = std::min(left, box.low.y);
    }
    UnknownShares shares;
    for (const MeshCut& cut : section.cuts) {
        const Face& face = basis.mesh.faceOf(cut.triangle);
        if (const double y = (cut.from.y + cut.to.y) / 2;
            face.isSlot() && metal.frame.isLevelWithLine(cut.from.z) && y > right && y < left)
            addFluxThrough(basis, metal.frame, along, cut, basis.regions[face.front], Current::Magnetic,
                           y > middle ? 0.5 : -0.5, shares);
    }
    return shares;
}

/// By its series, for an argument that is halved until that converges quickly.
Eigen::MatrixXcd exponentialOf(Eigen::MatrixXcd matrix) {
    // With a norm below a half, they leave only rounding.
    constexpr int terms = 14;
    const int halvings = std::max(std::ilogb(matrix.norm()) + 2, 0);
    matrix /= std::ldexp(1.0, halvings);
    Eigen::MatrixXcd sum = Eigen::MatrixXcd::Identity(matrix.rows(), matrix.cols());
    Eigen::MatrixXcd term = sum;
    for (int order = 1; order <= terms; ++order)
        sum += term = Eigen::MatrixXcd(term * matrix) / order;
    for (int step = 0; step < halvings; ++step)
        sum = Eigen::MatrixXcd(sum * sum);
    return sum;
}

} // namespace

class LinePorts::Group {
public:
    struct Fit {
        LineConstants constants;
        /// From the readings at all stations to V₀, and then I₀.
        Eigen::MatrixXcd toReferencePlane;
    };

    Group(const Basis& basis, const Project& project, const LineGroup& lines)
        : m_strips(countOf(lines.strips)), m_length(lines.line.length),
          m_readsVoltages(liesInPlane(lines.line, basis.mesh.environment())),
          m_solver(sectionOfLines(basis.mesh, project, lines)) {
        const LineFrame frame(lines.line);
        const std::vector<double> commonShares = m_solver.commonShares();
        for (int station = 0; station < lineStations; ++station) {
            const MeshSection section(basis.mesh, frame, placeOf(station));
            const std::vector<int> conductors = lines.conductorsIn(section.metal);
            for (int strip = 0; strip < m_strips; ++strip) {
                const UnknownShares shares =
                    m_readsVoltages
                        ? voltageOf(basis, section, placeOf(station), std::span(conductors).first(m_strips), strip)
                        : currentOf(basis, section, placeOf(station), conductors, strip, commonShares[strip]);
                m_readings.emplace_back(shares.begin(), shares.end());
            }
        }
    }

    const Fit& fitAt(double frequency) {
        const std::scoped_lock lock(m_mutex);
        const auto known = m_fits.find(frequency);
        return known != m_fits.end() ? known->second : m_fits.emplace(frequency, newFit(frequency)).first->second;
    }

    /// V₀ and I₀.
    std::array<Complex, 2> stateOf(int strip, double frequency, std::span<const Complex> solution) {
        const Eigen::MatrixXcd& fit = fitAt(frequency).toReferencePlane;
        std::array<Complex, 2> state{};
        for (int index = 0; index < countOf(m_readings); ++index) {
            Complex reading;
            for (const auto& [unknown, share] : m_readings[index])
                reading += share * solution[unknown];
            state[0] += fit(strip, index) * reading;
            state[1] += fit(m_strips + strip, index) * reading;
        }
        return state;
    }

private:
    static double phaseOf(int station) { return (station + 0.5) / lineStations; }
    /// From the line's end.
    double placeOf(int station) const { return m_length * std::lerp(lineWindowStart, lineWindowEnd, phaseOf(station)); }

    Fit newFit(double frequency) const {
        Fit fit{m_solver.at(frequency)};
        // Voltages are divided by it, to be of the currents' size.
        const double scale = std::abs(fit.constants.lines.front().impedance);
        const Eigen::Index n = m_strips;
        Eigen::MatrixXcd slope = Eigen::MatrixXcd::Zero(2 * n, 2 * n);
        slope.topRightCorner(n, n) = Eigen::MatrixXcd::Map(fit.constants.series.data(), n, n) / scale;
        slope.bottomLeftCorner(n, n) = Eigen::MatrixXcd::Map(fit.constants.shunt.data(), n, n) * scale;
        Eigen::MatrixXcd readings(lineStations * n, 2 * n);
        Eigen::MatrixXcd tests(2 * n, lineStations * n);
        for (int station = 0; station < lineStations; ++station) {
            const Eigen::MatrixXcd transfer = exponentialOf((m_length - placeOf(station)) * slope);
            readings.middleRows(station * n, n) =
                (m_readsVoltages ? scale : 1) * transfer.middleRows(m_readsVoltages ? 0 : n, n);
            tests.middleCols(station * n, n) =
                std::pow(std::sin(pi * phaseOf(station)), 2) * readings.middleRows(station * n, n).adjoint();
        }
        fit.toReferencePlane = Eigen::MatrixXcd(tests * readings).partialPivLu().solve(tests);
        fit.toReferencePlane.topRows(n) *= scale;
        return fit;
    }

    int m_strips;
    double m_length;
    /// A plane has no electric unknowns.
    bool m_readsVoltages;
    SectionSolver m_solver;
    /// By station and strip.
    std::vector<std::vector<std::pair<int, double>>> m_readings;
    std::mutex m_mutex;
    std::map<double, Fit> m_fits;
};

LinePorts::LinePorts(const Basis& basis, const Project& project) : m_basis(basis), m_project(project) {
    for (const LineGroup& lines : findLineGroups(basis.mesh, project)) {
        const auto group = std::make_shared<Group>(basis, project, lines);
        for (int strip = 0; strip < countOf(lines.strips); ++strip)
            m_lines.push_back({lines.strips[strip].port, group, strip});
    }
}

const LinePorts::Line* LinePorts::lineOf(int port) const {
    const auto line = std::ranges::find(m_lines, port, &Line::port);
    return line != m_lines.end() ? &*line : nullptr;
}

std::optional<LineMode> LinePorts::modeOf(int port, double frequency) const {
    const Line* line = lineOf(port);
    return line != nullptr ? std::optional(line->group->fitAt(frequency).constants.lines[line->strip]) : std::nullopt;
}

std::vector<Complex> LinePorts::describe(int port, double frequency) const {
    std::vector<Complex> row;
    const auto add = [&](const LineMode& mode) {
        row.insert(row.end(), {mode.impedance, std::pow(mode.wavenumber / vacuumWavenumber(frequency), 2)});
    };
    const Line* line = lineOf(port);
    if (line == nullptr)
        return row;
    const LineConstants& constants = line->group->fitAt(frequency).constants;
    add(constants.lines[line->strip]);
    if (constants.modes.size() == 1)
        return row;
    for (const LineConstants::Mode& mode : constants.modes) {
        add(mode.wave);
        row.emplace_back(mode.currents[line->strip]);
    }
    return row;
}

std::array<Complex, 2> LinePorts::wavesOf(const Line& line, double frequency, std::span<const Complex> solution) const {
    const auto [voltage, current] = line.group->stateOf(line.strip, frequency, solution);
    const double reference = m_project.terminals[line.port].referenceImpedance();
    return {(voltage + reference * current) / std::sqrt(8 * reference),
            (voltage - reference * current) / std::sqrt(8 * reference)};
}

Complex LinePorts::outgoingWave(int port, const Excitation& excitation, double frequency,
                                std::span<const Complex> solution) const {
    if (const Line* line = lineOf(port))
        return wavesOf(*line, frequency, solution)[1];
    const int* driven = std::get_if<int>(&excitation);
    return solution[m_basis.terminals[port].voltage] * sourceCurrent(m_project.terminals[port], frequency) / 4.0 -
           (driven != nullptr && *driven == port ? 1.0 : 0.0);
}

Complex LinePorts::incidentWave(int port, double frequency, std::span<const Complex> solution) const {
    const Line* line = lineOf(port);
    return line != nullptr ? wavesOf(*line, frequency, solution)[0] : Complex();
}

void LinePorts::terminate(double frequency, std::vector<Complex>& rightHandSides,
                          std::vector<Complex>& solutions) const {
    if (m_lines.empty())
        return;
    const std::size_t size = m_basis.size();
    const int count = static_cast<int>(solutions.size() / size);
    std::vector<int> ports;
    Eigen::MatrixXcd incident(countOf(m_lines), count);
    parallelFor(countOf(m_lines), [&](int line, int) {
        if (m_lines[line].strip == 0)
            m_lines[line].group->fitAt(frequency);
    });
    for (const Line& line : m_lines) {
        for (int column = 0; column < count; ++column)
            incident(countOf(ports), column) =
                wavesOf(line, frequency, std::span(solutions).subspan(column * size, size))[0];
        ports.push_back(line.port);
    }
    const Eigen::MatrixXcd ofLines = incident(Eigen::all, ports);
    for (int line = 0; line < countOf(ports); ++line)
        incident(line, ports[line]) -= 1;
    const Eigen::MatrixXcd surplus = ofLines.partialPivLu().solve(incident);
    for (std::vector<Complex>* values : {&rightHandSides, &solutions}) {
        Eigen::Map<Eigen::MatrixXcd> columns(values->data(), m_basis.size(), count);
        columns -= Eigen::MatrixXcd(columns(Eigen::all, ports)) * surplus;
    }
}

} // namespace fw
