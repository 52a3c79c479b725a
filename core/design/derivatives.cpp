#include "design/derivatives.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "design/design_family.h"
#include "numerics/dense/subspace.h"
#include "results/files/tables.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Values = std::vector<Complex>;
using Method = Derivatives::Method;

/// Of a variable. The matrix is linear over such a step to about as much. A far smaller one would show the jumps of
/// the integrals where their rules change.
constexpr double relativeStep = 1e-3;
/// Two fresh meshes differ by up to 0.01 in S, so the shapes must differ by far more.
constexpr double freshStep = 0.02;
/// The currents' error enters the derivatives directly, and not squared as it does S.
constexpr double sweepTolerance = 1e-3;
/// For sweeps whose difference is taken.
constexpr double tightTolerance = 5e-5;

Values quotientOf(const Values& after, Values before, double step) {
    std::ranges::transform(after, before, before.begin(), [&](Complex a, Complex b) { return (a - b) / step; });
    return before;
}

class Differentiator {
public:
    Differentiator(const Json& project, const std::string& study, const Progress& progress)
        : m_family(project, study, progress), m_solved(m_family.solve(m_family.first(), sweepTolerance)) {
        const std::vector<Terminal>& terminals = m_family.first().project.terminals;
        // A line's waves are fitted to its currents, which is no reaction, so the first design's currents will not do.
        if (std::ranges::any_of(terminals, [](const Terminal& own) { return own.line.has_value(); }))
            return;
        constexpr double rounding = 1e-7;
        m_reduced = m_family.projectionOn(realBasisOf(m_solved.solutions, m_solved.unknowns, rounding), network());
    }

    const Network& network() const { return m_solved.network; }

    /// Nothing if no design beside the first can be solved.
    std::optional<Derivatives::OfVariable> of(const std::string& name, double value) const {
        // A variable that is zero has no size of its own. It is most often a place.
        const MeshedDesign& first = m_family.first();
        const double size = value != 0
                                ? std::abs(value)
                                : 0.1 * first.mesh.bounds().diagonal() / first.project.units.of(Quantity::Length).size;
        if (hasNoEffect(name, value + relativeStep * size))
            return {{name, Method::NoEffect, Values(network().values.size())}};
        if (std::optional<Values> found = m_reduced ? byAdjoint(name, value, relativeStep * size) : std::nullopt)
            return {{name, Method::Adjoint, std::move(*found)}};
        for (const Method method : {Method::MovedMesh, Method::FreshMeshes})
            if (std::optional<Values> found =
                    byDifferences(name, value, size * (method == Method::MovedMesh ? relativeStep : freshStep), method))
                return {{name, method, std::move(*found)}};
        return std::nullopt;
    }

private:
    bool hasNoEffect(const std::string& name, double value) const {
        try {
            return m_family.projectAt({{name, value}}).studyNamed(m_family.study().name).fingerprint ==
                   m_family.study().fingerprint;
        } catch (const InputError&) {
            return false;
        }
    }

    std::optional<MeshedDesign> designAt(const Assignment& values, Method method) const {
        try {
            return method == Method::FreshMeshes ? m_family.meshedAfresh(values) : m_family.moved(values);
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    /// With Z x = b and a symmetric Z, the reaction bᵢᵀ xⱼ changes by δbᵢᵀ xⱼ + xᵢᵀ δbⱼ - xᵢᵀ δZ xⱼ, which needs no
    /// further solve (Nikolova, Bandler and Bakr, IEEE Trans. Microwave Theory Tech., 2004). δZ is the difference of
    /// two fills, on the first design's currents. A small share of it is added to their system, so that S stays linear.
    std::optional<Values> byAdjoint(const std::string& name, double value, double step) const {
        constexpr double smallShare = 1e-4;
        const auto& [projection, first, before] = m_reduced.value();
        std::vector<std::pair<double, ProjectedSystem>> systems{{0, first}};
        for (const double offset : {step, -step}) {
            const std::optional<MeshedDesign> design = designAt({{name, value + offset}}, Method::Adjoint);
            const std::optional<ProjectedSystem> own = design ? m_family.systemOf(*design, projection) : std::nullopt;
            if (!own)
                continue;
            // If the step breaks the symmetry, the cells pair up in another way, and only the two sides are alike.
            for (const auto& [place, other] : systems) {
                if (other.unknowns != own->unknowns)
                    continue;
                Values entries = quotientOf(own->entries, other.entries, (offset - place) / (smallShare * step));
                std::ranges::transform(entries, first.entries, entries.begin(), std::plus());
                const Project& project = m_family.first().project;
                return quotientOf(projection.sweep(entries, project, 0).values, before.values, smallShare * step);
            }
            systems.emplace_back(offset, *own);
        }
        return std::nullopt;
    }

    std::optional<Values> byDifferences(const std::string& name, double value, double step, Method method) const {
        std::vector<std::pair<double, Values>> solved;
        for (const double offset : {step, -step})
            if (const std::optional<MeshedDesign> design = designAt({{name, value + offset}}, method))
                solved.emplace_back(offset, m_family.solve(*design, tightTolerance).network.values);
        if (solved.empty())
            return std::nullopt;
        if (solved.size() == 1)
            solved.emplace_back(0, m_family.solve(m_family.first(), tightTolerance).network.values);
        return quotientOf(solved[0].second, solved[1].second, solved[0].first - solved[1].first);
    }

    DesignFamily m_family;
    QuickResults m_solved;
    std::optional<CheckedProjection> m_reduced;
};

} // namespace

std::string Derivatives::asCsv() const {
    CsvText csv("frequency_hz,variable,to_port,from_port,ds_re,ds_im");
    const int ports = network.ports();
    for (int point = 0; point < countOf(network.frequencies); ++point) {
        for (const OfVariable& variable : variables) {
            for (int entry = 0; entry < ports * ports; ++entry) {
                const int row = entry / ports;
                csv << network.frequencies[point] << variable.name << row + 1 << entry % ports + 1
                    << variable.values[static_cast<std::size_t>(point) * ports * ports + entry];
                csv.endRow();
            }
        }
    }
    return csv.text();
}

Derivatives derivativesOf(const Json& project, const std::string& study, Progress& progress) {
    std::vector<std::pair<std::string, double>> plain;
    const Json variables = project.value("variables", Json::object());
    for (const auto& entry : variables.items())
        if (entry.value().is_number())
            plain.emplace_back(entry.key(), entry.value());
    if (plain.empty())
        return {.warnings = {Message(FW_TR("No variable is a plain number, so there are no derivatives."))}};
    const double share = 1.0 / (countOf(plain) + 1);
    progress.begin(Message(FW_TR("Preparing the derivatives")), 0, share);
    const Differentiator differentiator(project, study, progress);
    Derivatives derivatives{differentiator.network()};
    double done = share;
    for (const auto& [name, value] : plain) {
        progress.begin(Message(FW_TR("Differentiating by %1"), name), done, done + share);
        done += share;
        const std::optional<Derivatives::OfVariable> own = differentiator.of(name, value);
        if (!own)
            derivatives.warnings.emplace_back(
                FW_TR("The variable \"%1\" has no derivative, since no design beside this one can be built."), name);
        else if (derivatives.variables.emplace_back(*own).method == Method::NoEffect)
            derivatives.warnings.emplace_back(
                FW_TR("The variable \"%1\" changes nothing in this study, so its derivatives are zero."), name);
        else if (own->method == Method::FreshMeshes)
            derivatives.warnings.emplace_back(
                FW_TR("The mesh cannot follow the variable \"%1\", so its derivatives are rough: they are differences "
                      "between new meshes, %2 % to each side."),
                name, 100 * freshStep);
    }
    return derivatives;
}

} // namespace fw
