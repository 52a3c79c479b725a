#include "studies/modes/surface_poles.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/dispersion.h"
#include "mom/environments/stackup/layered_medium.h"
#include "mom/fields/leakage.h"
#include "mom/fields/radiation.h"
#include "numerics/dense/eigenpairs.h"
#include "studies/common/self_checks.h"
#include "surface/region_sections.h"

namespace fw {
namespace {

/// The field just behind the triangles with the strongest currents, over that just before them.
double wrongSidedShare(const SurfaceMesh& mesh, const std::vector<TriangleCurrents>& currents, Complex frequency) {
    // Sheets in one region have no wrong side.
    if (std::ranges::all_of(mesh.faces, [](const Face& face) { return face.front == face.back; }))
        return 0;
    // Each costs near fields on both sides, and the strongest currents tell the most.
    constexpr int mostTriangles = 48;
    std::vector<double> strengths;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const SurfacePoint centre = mesh.shapeOf(t).at(referenceCentre);
        const SurfaceCurrents own = surfaceCurrents(centre, currents[t]);
        strengths.push_back(centre.jacobian() * (vacuumImpedance * length(own.electric) + length(own.magnetic)));
    }
    std::vector<int> order = firstIndices(countOf(strengths));
    std::ranges::sort(order, std::greater(), [&](int t) { return strengths[t]; });
    order.resize(std::min(countOf(order), mostTriangles));
    std::array<double, 2> squares{};
    struct Test {
        int triangle;
        bool isWrongSided;
    };
    for (int region = 0; region < countOf(mesh.regions); ++region) {
        std::vector<Test> tests;
        std::vector<Vec3> points;
        for (const int t : order) {
            const Face& face = mesh.faceOf(t);
            if (face.front != region && face.back != region)
                continue;
            const Triangle shape = mesh.shapeOf(t);
            const Vec3 normal = shape.at(referenceCentre).normal();
            for (const auto& [side, sign] : {std::pair(face.front, 1.0), {face.back, -1.0}}) {
                if (face.onGround && side != region)
                    continue;
                // Of the triangle's width: off the surface, where the field jumps, but still beside this triangle.
                constexpr double offset = 0.1;
                points.push_back(shape.centre() + offset * sign * shape.area() / shape.radius() * normal);
                tests.push_back({t, side != region});
            }
        }
        const std::vector<Fields> fields = radiatorOf(mesh, region, currents, frequency).nearFields(points, Progress());
        for (std::size_t i = 0; i < tests.size(); ++i) {
            const Triangle shape = mesh.shapeOf(tests[i].triangle);
            const Vec3 normal = shape.at(referenceCentre).normal();
            squares[tests[i].isWrongSided ? 1 : 0] +=
                shape.area() *
                (std::pow(length(cross(normal, fields[i].magnetic)), 2) +
                 (mesh.faceOf(tests[i].triangle).metal ? 0 : std::pow(length(cross(normal, fields[i].electric)), 2)));
        }
    }
    return squares[0] > 0 ? std::sqrt(squares[1] / squares[0]) : 0;
}

/// A bounded region's leak P adds 2η₀ P |residue| to Im f, which would blur a Q of 10⁴ by a tenth. The leak can be told
/// only where the wavenumber is nearly real, and matters only there.
Complex withoutLeaks(const Basis& basis, const Eigenpair& pole) {
    // Of the wavenumber, in radians: that of a Q of 500.
    constexpr double mostLossAngle = 1e-3;
    double watts = 0;
    for (int region = 0; region < countOf(basis.regions); ++region)
        if (const Complex k =
                basis.mesh.regions[region].material.wavenumber(pole.value.real()) * pole.value / pole.value.real();
            !basis.mesh.isUnbounded(region) && !sectionOf(basis.mesh, region) && std::abs(std::arg(k)) < mostLossAngle)
            watts += leakedPower(basis, region, pole.vector, k.real());
    return pole.value - Complex(0, 2 * vacuumImpedance * watts * std::abs(pole.residue));
}

class PoleRun {
public:
    PoleRun(FieldRecorder& recorder, const ModeStudy& study, Progress& progress)
        : m_recorder(recorder), m_mesh(recorder.results().mesh), m_leastQ(study.leastQ),
          m_band(study.spectrum.frequencies), m_progress(progress), m_solver(recorder.newSolver(Solver::Sources::Any)) {
        recorder.results().report.unknowns = m_solver.unknowns();
        warnIfTooLow(m_band.first, recorder.results());
    }

    std::vector<SurfacePole> run() {
        // Wider pieces would come too close to the singularity at zero.
        constexpr double widestRatio = 1.8;
        const int pieces = static_cast<int>(std::ceil(std::log(m_band.last / m_band.first) / std::log(widestRatio)));
        const auto borderOf = [&](int piece) {
            return m_band.first * std::pow(m_band.last / m_band.first, 1.0 * piece / pieces);
        };
        std::vector<SurfacePole> poles;
        double low = m_band.first;
        for (int piece = 0; piece < pieces; ++piece) {
            double high = borderOf(piece + 1);
            const std::vector<Eigenpair> found = search(borderOf(piece), high,
                                                        {std::lerp(preparedShare, 0.95, 1.0 * piece / pieces),
                                                         std::lerp(preparedShare, 0.95, (piece + 1.0) / pieces)});
            // Relative, and several times the split of a degenerate set.
            constexpr double nearBorder = 1e-3;
            constexpr double pastPole = 1.001;
            // No degenerate set may be cut in two.
            for (const Eigenpair& pair : found)
                if (piece + 1 < pieces && std::abs(pair.value.real() / high - 1) < nearBorder)
                    high = pastPole * pair.value.real();
            for (const Eigenpair& pair : found)
                if (isWithin(pair, low, high) && pair.residual < mostError * pair.value.real() && isPhysical(pair))
                    poles.push_back({m_recorder.timed("fields", [&] { return withoutLeaks(m_recorder.basis(), pair); }),
                                     pair.vector, pair.residual / pair.value.real()});
            low = high;
        }
        return poles;
    }

private:
    /// Weaker pairs that do not converge come from rounding, or from the tables of a slab.
    static constexpr double leastWeight = 1e-4;
    /// Modes have 0.005 or more, and rounding has a millionth or less.
    static constexpr double leastProminence = 5e-5;
    /// Of a pole's residual, relative to its frequency.
    static constexpr double mostError = 2e-4;

    bool isWithin(const Eigenpair& pair, double low, double high) const {
        const Complex f = pair.value;
        return f.real() >= low && f.real() < high && f.real() > 2 * m_leastQ * f.imag() &&
               f.imag() > -mostError * f.real();
    }

    bool isPhysical(const Eigenpair& pair) {
        const double share = m_recorder.timed("fields", [&] {
            return wrongSidedShare(m_mesh, unpackCurrents(m_recorder.currentsOf(pair.vector)), pair.value);
        });
        // Between a true mode, with next to no field on the wrong side, and a false one, which radiates into it.
        constexpr double mostWrongSidedShare = 0.6;
        return share < mostWrongSidedShare;
    }

    /// By frequency.
    std::vector<Eigenpair> search(double low, double high, std::array<double, 2> shares) {
        const double centre = (low + high) / 2;
        // A little over half, so that the interval takes in the poles at its ends.
        constexpr double halfWidthInBands = 0.52;
        // The poles of the lowest Q lie f/2Q off the axis, which must not be much farther than the interval is long.
        constexpr double halfWidthInBandwidths = 0.75;
        // Of the centre, to keep clear of the singularity at zero.
        constexpr double mostHalfWidth = 0.4;
        // The random sources must be over twice the poles near the interval, and are doubled if not.
        constexpr int firstProbes = 96;
        PoleSearch plan{centre,
                        std::max(halfWidthInBands * (high - low),
                                 std::min(halfWidthInBandwidths * high / m_leastQ, mostHalfWidth * centre)),
                        0, firstProbes};
        double wavenumber = 0;
        for (const Region& region : m_mesh.regions)
            wavenumber =
                std::max(wavenumber, vacuumWavenumber(plan.halfWidth) *
                                         std::sqrt(std::abs(withoutDispersion(region.material, centre).permittivity) *
                                                   region.material.permeability));
        if (const Environment environment = m_mesh.environment(); environment.stackup)
            for (const Stackup::Section& section : environment.stackup->sections())
                wavenumber =
                    std::max(wavenumber, plan.halfWidth / centre * LayeredMedium(section, centre).largestWavenumber());
        // The nodes must follow the phase that the interval's half width adds across the model.
        constexpr int leastNodes = 11;
        constexpr double nodesPerRadian = 0.8;
        plan.nodes =
            leastNodes + static_cast<int>(std::ceil(nodesPerRadian * wavenumber * boundsWithImages(m_mesh).diagonal()));
        m_solver.beSmoothUpTo(centre + plan.halfWidth);
        // More nodes weaken the poles outside the interval, which take up probes.
        constexpr int furtherNodes = 4;
        for (int attempt = 1;; ++attempt, plan.probes *= 2, plan.nodes += furtherNodes) {
            std::vector<Eigenpair> pairs = findPoles(
                plan, m_recorder.basis().size(), [&](int node, double frequency, std::span<const Complex> probes) {
                    m_progress.begin(Message(FW_TR("Solving at %1"), formatQuantity(frequency, "Hz")),
                                     std::lerp(shares[0], shares[1], 1.0 * node / plan.nodes),
                                     std::lerp(shares[0], shares[1], (node + 1.0) / plan.nodes));
                    m_recorder.timed("fill", [&] { m_solver.fill(frequency, m_progress); });
                    m_recorder.timed("factor", [&] { m_solver.factor(m_progress); });
                    return m_recorder.timed("solve", [&] { return m_solver.solve(probes, m_progress); });
                });
            std::erase_if(pairs, [](const Eigenpair& pair) { return !(pair.prominence > leastProminence); });
            std::ranges::sort(pairs, {}, [](const Eigenpair& pair) { return pair.value.real(); });
            const auto isVague = [&](const Eigenpair& pair) {
                // Gives Q to 1 %.
                constexpr double errorInDamping = 0.01;
                // Of the frequency, for a mode with next to no damping.
                constexpr double leastError = 1e-6;
                return isWithin(pair, low, high) && pair.weight > leastWeight &&
                       pair.residual >
                           std::clamp(errorInDamping * pair.value.imag(), leastError * centre, mostError * low);
            };
            const auto near = std::ranges::count_if(pairs, [&](const Eigenpair& pair) {
                return std::abs(pair.value - centre) < plan.halfWidth && pair.weight > leastWeight;
            });
            if (std::ranges::none_of(pairs, isVague) && 2 * near < plan.probes)
                return pairs;
            // Each solves all nodes again, with twice the probes.
            constexpr int mostAttempts = 3;
            if (attempt == mostAttempts) {
                m_recorder.results().report.warnings.emplace_back(
                    FW_TR("Between %1 and %2 the modes lie too close to tell all apart, so some may be missing. Narrow "
                          "the band, or raise the least Q."),
                    formatQuantity(low, "Hz"), formatQuantity(high, "Hz"));
                return pairs;
            }
        }
    }

    FieldRecorder& m_recorder;
    const SurfaceMesh& m_mesh;
    double m_leastQ;
    Grid m_band;
    Progress& m_progress;
    Solver m_solver;
};

} // namespace

std::vector<SurfacePole> findSurfacePoles(FieldRecorder& recorder, const ModeStudy& study, Progress& progress) {
    return PoleRun(recorder, study, progress).run();
}

} // namespace fw
