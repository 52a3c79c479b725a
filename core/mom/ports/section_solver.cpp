#include "mom/ports/section_solver.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/skin_effect.h"
#include "mom/ports/section_grid.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/SparseCholesky>

namespace fw {
namespace {

using Dense = Eigen::MatrixXd;
using Sparse = Eigen::SparseMatrix<double>;
using Weights = Eigen::VectorXd;
using GridTerms = std::vector<SectionGrid::Term>;

Sparse sparseOf(Eigen::Index rows, Eigen::Index columns, const GridTerms& terms) {
    std::vector<Eigen::Triplet<double>> triplets;
    triplets.reserve(terms.size());
    for (const SectionGrid::Term& term : terms)
        triplets.emplace_back(term.row, term.column, term.value);
    Sparse matrix(rows, columns);
    matrix.setFromTriplets(triplets.begin(), triplets.end());
    return matrix;
}

Sparse sparseProduct(const Sparse& a, const Sparse& b) {
    return a * b;
}

/// Aᵀ diag(w) A.
Sparse weightedSquare(const Sparse& a, const Weights& weights) {
    return sparseProduct(a.transpose(), weights.asDiagonal() * a);
}
Dense weightedSquare(const Dense& a, const Weights& weights) {
    return a.transpose() * Dense(weights.asDiagonal() * a);
}

Dense inverseOf(const Dense& a) {
    return a.partialPivLu().inverse();
}

/// Adds what is new in the vectors to an orthonormal basis, and returns that.
Dense extendBasis(Dense& basis, const Dense& vectors) {
    // Less may be rounding, and changes the eigenvalues only by its square.
    constexpr double leastNew = 1e-5;
    const Eigen::Index known = basis.cols();
    for (Eigen::Index column = 0; column < vectors.cols(); ++column) {
        Weights vector = vectors.col(column).normalized();
        for (int pass = 0; pass < 2; ++pass)
            for (Eigen::Index other = 0; other < basis.cols(); ++other)
                vector -= basis.col(other).dot(vector) * basis.col(other);
        if (vector.norm() > leastNew) {
            basis.conservativeResize(Eigen::NoChange, basis.cols() + 1);
            basis.col(basis.cols() - 1) = vector.normalized();
        }
    }
    return basis.rightCols(basis.cols() - known);
}

/// The form A + n²B on a few vectors, and the strips' unknowns in them.
struct ReducedSection {
    /// One mode, with its charges on the strips.
    struct Wave {
        double indexSquared;
        Weights charges;
        Weights solution;
        /// Its voltages times its charges.
        double reaction;
    };

    Wave findWave(int which, double start) const {
        // Of n². In a homogeneous line the form is singular at the mode itself.
        constexpr double offset = 1e-5;
        constexpr double lastChange = 1e-9;
        // Only a guard, since the convergence is quadratic.
        constexpr int mostSteps = 20;
        // Modes of one speed are told apart by their inductance, and those of like lines that do not couple by number.
        constexpr double byInductance = 1e-4;
        constexpr double byNumber = 1e-7;
        const Eigen::Index count = strips.cols();
        Wave wave{start};
        for (int step = 0; step < mostSteps; ++step) {
            const double square = wave.indexSquared * (1 + offset);
            const Dense solutions = -inverseOf(a + square * b) * strips;
            const Dense slope = solutions.transpose() * Dense(b * solutions);
            const Dense inductance = square * square * slope;
            const Dense elastance = Dense(strips.transpose() * solutions) + square * slope;
            Dense parted = inductance + byInductance / inductance.norm() * Dense(inductance * inductance);
            for (Eigen::Index strip = 0; strip < count; ++strip)
                parted(strip, strip) *= 1 + byNumber * static_cast<double>(strip);
            const Weights charges = Eigen::GeneralizedSelfAdjointEigenSolver<Dense>(elastance, parted)
                                        .eigenvectors()
                                        .col(which)
                                        .normalized();
            const double before = wave.indexSquared;
            const double energy = charges.dot(inductance * charges);
            wave = {energy / charges.dot(elastance * charges), charges, solutions * charges, energy / square};
            if (std::abs(wave.indexSquared / before - 1) < lastChange)
                break;
        }
        return wave;
    }

    Dense a;
    Dense b;
    Dense strips;
};

/// Sums up the modes, given the unit vectors of their currents.
void describeModes(const Dense& currents, LineConstants& constants) {
    const auto count = static_cast<int>(currents.rows());
    const Dense voltages = inverseOf(currents).transpose();
    constants.lines.resize(count);
    for (int mode = 0; mode < count; ++mode) {
        Complex series;
        Complex shunt;
        // No symmetric pattern is at right angles to these weights, so a mode keeps its sign over a sweep.
        double sense = 0;
        for (int i = 0; i < count; ++i) {
            sense += currents(i, mode) * std::exp(-i);
            for (int j = 0; j < count; ++j) {
                series += currents(i, mode) * constants.series[i * count + j] * currents(j, mode);
                shunt += voltages(i, mode) * constants.shunt[i * count + j] * voltages(j, mode);
            }
        }
        LineConstants::Mode& own =
            constants.modes.emplace_back(LineConstants::Mode{{std::sqrt(-series * shunt), std::sqrt(series / shunt)}});
        for (int i = 0; i < count; ++i) {
            own.currents.push_back(std::copysign(1.0, sense) * currents(i, mode));
            constants.lines[i].wavenumber += currents(i, mode) * voltages(i, mode) * own.wave.wavenumber;
            constants.lines[i].impedance += voltages(i, mode) * voltages(i, mode) * own.wave.impedance;
        }
    }
    std::ranges::sort(constants.modes, std::greater(),
                      [](const LineConstants::Mode& mode) { return mode.wave.impedance.real(); });
}

} // namespace

/// The unknowns are g on the edges off the metal, and then u: on the conductors that are no returns, and on the nodes
/// off the metal.
class SectionSolver::Operators {
public:
    explicit Operators(const LineSection& section)
        : m_grid(section), m_strips(section.strips), m_gap(section.gap), m_hasInfiniteReturn(section.hasInfiniteReturn),
          m_gradient(sparseOf(countOf(m_grid.edges), countOf(m_grid.nodes), m_grid.gradient)) {
        const auto one = [](const Material&) { return 1.0; };
        const Weights edgeAreas = weightsOf(&Filling::edges, one);
        const Weights nodeAreas = weightsOf(&Filling::nodes, one);
        GridTerms edges;
        // Scaled so that both kinds are in volts.
        for (int edge = 0; edge < countOf(m_grid.edges); ++edge)
            if (edgeAreas[edge] > 0 && !m_grid.isShorted[edge])
                edges.push_back({edge, countOf(edges), 1 / std::sqrt(edgeAreas[edge])});
        m_edgeUnknowns = countOf(edges);
        int size = m_edgeUnknowns + m_strips;
        std::vector<int> ofConductor(section.conductors, none);
        std::iota(ofConductor.begin(), ofConductor.begin() + m_strips, m_edgeUnknowns);
        GridTerms nodes;
        for (int node = 0; node < countOf(m_grid.nodes); ++node) {
            const int conductor = m_grid.conductorOf[node];
            if (nodeAreas[node] == 0 || (conductor >= m_strips && conductor < m_strips + section.returns))
                continue;
            if (conductor != none && ofConductor[conductor] == none)
                ofConductor[conductor] = size++;
            nodes.push_back({node, conductor != none ? ofConductor[conductor] : size++, 1});
        }
        m_g = sparseOf(countOf(m_grid.edges), size, edges);
        m_u = sparseOf(countOf(m_grid.nodes), size, nodes);
        m_e = m_g - sparseProduct(m_gradient, m_u);
        m_curl = sparseProduct(sparseOf(m_grid.faces, countOf(m_grid.edges), m_grid.curl), m_g);
        m_ties = sparseProduct(sparseOf(section.returns, countOf(m_grid.edges), m_grid.ties), m_g);
        m_sources = Dense::Zero(size, m_strips);
        m_sources.middleRows(m_edgeUnknowns, m_strips).setIdentity();
    }

    LineConstants at(double frequency) const {
        // Of k₀ times the gap. Below it the fields are static to 1e-6, and rounding would begin to show.
        constexpr double leastPhase = 1e-3;
        // Of the largest n².
        constexpr double startAbove = 1.02;
        const double k = std::max(vacuumWavenumber(frequency), leastPhase / m_gap);
        double start = 0;
        for (const Filling& filling : m_grid.fillings)
            start = std::max(start, startAbove * losslessPermittivity(filling.material, frequency) *
                                        filling.material.permeability);
        const Dense basis = krylovBasis(frequency, k, start);
        const auto [a, b] = formsOn<Dense>([&](const Sparse& field) { return Dense(field * basis); }, frequency, k);
        const ReducedSection reduced{a, b, basis.transpose() * m_sources};
        Dense charges(m_strips, m_strips);
        Dense solutions(basis.rows(), m_strips);
        Weights indices(m_strips);
        Weights reactions(m_strips);
        for (int mode = 0; mode < m_strips; ++mode) {
            const ReducedSection::Wave wave = reduced.findWave(mode, start);
            if (!(wave.indexSquared > 0 && wave.indexSquared < start && wave.reaction > 0))
                throw Error(Message(FW_TR("At %1 a port's line has no quasi-TEM mode. Lower the frequency, or use a "
                                          "lumped port."),
                                    formatQuantity(frequency, "Hz")));
            charges.col(mode) = wave.charges;
            solutions.col(mode) = basis * wave.solution;
            indices[mode] = std::sqrt(wave.indexSquared);
            reactions[mode] = wave.reaction;
        }
        // A mode has η₀I = Q / n, η₀H_t = n x̂ × g / μ and E_x = jk₀nu. These are for unit voltages, and for η₀I = 1.
        const Dense perCharge = inverseOf(charges);
        const Dense voltages = perCharge.transpose() * Dense(reactions.asDiagonal());
        const Dense perCurrent = Dense(indices.cwiseAbs2().asDiagonal()) * perCharge;
        const Dense ofVoltages = solutions * inverseOf(voltages);
        const Dense ofCurrents = solutions * perCurrent;
        Eigen::MatrixXcd capacitance = Dense(charges * inverseOf(voltages)).cast<Complex>();
        Eigen::MatrixXcd inductance = Dense(voltages * perCurrent).cast<Complex>();
        addMediaLosses(frequency, k, ofVoltages, ofCurrents, capacitance, inductance);
        addMetalLosses(frequency, ofCurrents, inductance);

        LineConstants constants;
        const Complex laplace(0, vacuumWavenumber(frequency));
        for (int index = 0; index < m_strips * m_strips; ++index) {
            constants.series.push_back(laplace * vacuumImpedance * inductance(index));
            constants.shunt.push_back(laplace / vacuumImpedance * capacitance(index));
        }
        describeModes(charges, constants);
        return constants;
    }

    /// By reciprocity, a strip's share is the magnetic potential far away when its own is one and the others' zero.
    std::vector<double> commonShares() const {
        if (m_hasInfiniteReturn)
            return std::vector<double>(m_strips);
        const Sparse laplacian =
            weightedSquare(sparseProduct(m_gradient, m_u), weightsOf(&Filling::edges, reluctivity)) +
            weightedSquare(m_g, Weights::Ones(m_g.rows()));
        const Dense potentials = Eigen::SimplicialLDLT<Sparse>(laplacian).solve(m_sources);
        const Dense ofUnit = m_u * Dense(potentials * inverseOf(m_sources.transpose() * potentials));
        // Nearly all of the area is far away.
        const Weights areas = weightsOf(&Filling::nodes, [](const Material&) { return 1.0; });
        const Weights shares = ofUnit.transpose() * areas / areas.sum();
        return {shares.begin(), shares.end()};
    }

private:
    using Filling = SectionGrid::Filling;

    /// Less than one is the mark of a medium that is all loss and dispersion.
    static double losslessPermittivity(const Material& material, double frequency) {
        return std::max(material.relativePermittivity(frequency).real(), 1.0);
    }
    static double reluctivity(const Material& material) { return 1 / material.permeability; }

    static Weights areasOf(const std::vector<double>& areas) { return Weights::Map(areas.data(), countOf(areas)); }
    Weights weightsOf(std::vector<double> Filling::*points, const std::function<double(const Material&)>& of) const {
        Weights sum = Weights::Zero(countOf(m_grid.fillings.front().*points));
        for (const Filling& filling : m_grid.fillings)
            sum += of(filling.material) * areasOf(filling.*points);
        return sum;
    }

    /// A and B, on the vectors whose fields `sample` gives.
    template <class Form, class Sample>
    std::pair<Form, Form> formsOn(const Sample& sample, double frequency, double k) const {
        // The penalty for a voltage between returns, beside a form that is about the square of the strips' voltage.
        constexpr double tieStrength = 1e5;
        const auto permittivity = [&](const Material& material) { return losslessPermittivity(material, frequency); };
        return {weightedSquare(sample(m_curl), weightsOf(&Filling::faces, reluctivity) / (k * k)) +
                    weightedSquare(sample(m_ties), Weights::Constant(m_ties.rows(), tieStrength)) -
                    weightedSquare(sample(m_e), weightsOf(&Filling::edges, permittivity)),
                weightedSquare(sample(m_g), weightsOf(&Filling::edges, reluctivity)) -
                    weightedSquare(sample(m_u), k * k * weightsOf(&Filling::nodes, permittivity))};
    }

    /// With g and u apart, so that the reduced form has no poles that the whole has not.
    Dense krylovBasis(double frequency, double k, double indexSquared) const {
        // Each gains two digits or more, unless the line is a good part of a wavelength high.
        constexpr int steps = 5;
        const auto [a, b] = formsOn<Sparse>([](const Sparse& field) { return field; }, frequency, k);
        const Eigen::SimplicialLDLT<Sparse> factors(Sparse(a + indexSquared * b));
        Dense joint(a.rows(), 0);
        Dense sources = m_sources;
        for (int step = 0; step < steps && sources.cols() > 0; ++step)
            sources = b * extendBasis(joint, factors.solve(sources));
        Dense basis(a.rows(), 0);
        Dense half = joint;
        half.topRows(m_edgeUnknowns).setZero();
        extendBasis(basis, half);
        extendBasis(basis, joint - half);
        return basis;
    }

    void addMediaLosses(double frequency, double k, const Dense& ofVoltages, const Dense& ofCurrents,
                        Eigen::MatrixXcd& capacitance, Eigen::MatrixXcd& inductance) const {
        for (const Filling& filling : m_grid.fillings) {
            const Material& material = filling.material;
            const auto integral = [](const Sparse& field, const Dense& solutions, const std::vector<double>& areas) {
                return Eigen::MatrixXcd(weightedSquare(Dense(field * solutions), areasOf(areas)).cast<Complex>());
            };
            const Complex electric =
                material.relativePermittivity(frequency) - losslessPermittivity(material, frequency);
            const Complex magnetic =
                (material.relativePermeability() - material.permeability) * std::pow(reluctivity(material), 2);
            capacitance += electric * integral(m_e, ofVoltages, filling.edges) +
                           magnetic / (k * k) * integral(m_curl, ofVoltages, filling.faces);
            inductance += magnetic * integral(m_g, ofCurrents, filling.edges) +
                          electric * k * k * integral(m_u, ofCurrents, filling.nodes);
        }
    }

    /// A node's current is the flux of g / μ out of it. On a sheet, the difference of its two sides counts too.
    void addMetalLosses(double frequency, const Dense& ofCurrents, Eigen::MatrixXcd& inductance) const {
        const Dense fluxes = weightsOf(&Filling::edges, reluctivity).asDiagonal() * Dense(m_g * ofCurrents);
        for (const auto& [nodes, metal, crowding] : m_grid.metalPatches) {
            if (!isImperfect(metal.material))
                continue;
            const int normal = metal.piece.extent().y > metal.piece.extent().z ? 2 : 1;
            Weights sum = Weights::Zero(m_strips);
            Weights difference = sum;
            for (const int node : nodes) {
                for (Sparse::InnerIterator term(m_gradient, node); term; ++term) {
                    const double side = m_grid.edges[term.row()][normal] - m_grid.nodes[node][normal];
                    const Weights flux = term.value() * fluxes.row(term.row());
                    sum += flux;
                    difference += (side == 0 ? 0 : std::copysign(1.0, side)) * flux;
                }
            }
            const Skin skin(metal.material, {0, 2 * pi * frequency});
            const Complex scale = crowding / Complex(0, vacuumWavenumber(frequency));
            const Complex even = scale * skin.even(metal.depth) / (metal.isSheet ? 2.0 : 1.0);
            const Complex odd = metal.isSheet ? scale * skin.odd(metal.depth) / 2.0 : 0;
            for (int i = 0; i < m_strips; ++i)
                for (int j = 0; j < m_strips; ++j)
                    inductance(i, j) += even * sum[i] * sum[j] + odd * difference[i] * difference[j];
        }
    }

    SectionGrid m_grid;
    int m_strips;
    double m_gap;
    bool m_hasInfiniteReturn;
    Sparse m_gradient;
    int m_edgeUnknowns = 0;
    /// From the unknowns to g, u, E_t, curl g, and the voltages between the returns.
    Sparse m_g;
    Sparse m_u;
    Sparse m_e;
    Sparse m_curl;
    Sparse m_ties;
    /// A column for each strip, which picks its u.
    Dense m_sources;
};

SectionSolver::SectionSolver(const LineSection& section) : m_operators(std::make_shared<Operators>(section)) {}

LineConstants SectionSolver::at(double frequency) const {
    return m_operators->at(frequency);
}

std::vector<double> SectionSolver::commonShares() const {
    return m_operators->commonShares();
}

} // namespace fw
