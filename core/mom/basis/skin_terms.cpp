#include "mom/basis/skin_terms.h"

#include "base/containers.h"
#include "model/analysis/levels.h"
#include "model/analysis/skin_effect.h"
#include "mom/basis/edge_crowding.h"
#include "mom/basis/skin_law.h"
#include "numerics/quadrature.h"

#include <map>

namespace fw {
namespace {

/// For each part, twice its area over the length of its free rim: the width, if it is a long strip.
std::vector<double> stripWidths(const Basis& basis, const std::vector<Edge>& edges, int parts) {
    std::vector<double> widths(parts);
    // A closed part has no rim, and counts as endlessly wide.
    constexpr double leastRim = 1e-100;
    std::vector<double> rims(parts, leastRim);
    for (int t = 0; t < countOf(basis.shapes); ++t)
        if (const int part = basis.mesh.faceOf(t).part; part != none)
            widths[part] += 2 * basis.shapes[t].area();
    for (const Edge& edge : edges)
        if (const int part = conductorOf(basis.mesh, edge.wings[0]); edge.wings.size() == 1 && part >= 0)
            rims[part] += length(basis.mesh.nodes[edge.nodes[1]] - basis.mesh.nodes[edge.nodes[0]]);
    std::ranges::transform(widths, rims, widths.begin(), std::divides());
    return widths;
}

/// ∫ f_i·f_j dS.
ByEdgePair<double> overlapsOn(const Basis& basis, int cell) {
    ByEdgePair<double> overlaps{};
    const auto add = [&](const SurfacePoint& here, double weight) {
        for (int i = 0; i < 3; ++i)
            for (int j = 0; j < 3; ++j)
                overlaps[i][j] += weight * dot(here.basis(i), here.basis(j)) / here.jacobian();
    };
    if (basis.mesh.isWire(cell))
        for (const LinePoint& point : gaussRule(2))
            add(basis.mesh.wireOf(cell).at(point.x), point.weight);
    else
        for (const TrianglePoint& point : triangleRule(4))
            add(basis.shapes[cell].at({point.u, point.v}), point.weight);
    return overlaps;
}

/// The form ½ (κ_v - κ_u) (a_u b_u - a_v b_v) of two tangents, which is the second fundamental form less its mean.
/// Its curvatures are those seen from the front.
class CurvatureDifference {
public:
    CurvatureDifference(const Triangle& shape, const SurfacePoint& here) : m_here(here) {
        const std::array<Vec3, 6>& c = shape.coefficients();
        const Vec3 normal = here.normal();
        m_second = {2 * dot(c[3], normal), dot(c[4], normal), 2 * dot(c[5], normal)};
        const double area = here.jacobian() * here.jacobian();
        m_mean = (m_second[0] * dot(here.alongV, here.alongV) - 2 * m_second[1] * dot(here.alongU, here.alongV) +
                  m_second[2] * dot(here.alongU, here.alongU)) /
                 (2 * area);
        m_size =
            std::sqrt(std::max(m_mean * m_mean - (m_second[0] * m_second[2] - m_second[1] * m_second[1]) / area, 0.0));
    }

    /// ½ |κ_v - κ_u|.
    double size() const { return m_size; }
    double operator()(const Uv& a, const Uv& b) const {
        return m_second[0] * a.u * b.u + m_second[1] * (a.u * b.v + a.v * b.u) + m_second[2] * a.v * b.v -
               m_mean * dot(m_here.tangent(a), m_here.tangent(b));
    }

private:
    SurfacePoint m_here;
    std::array<double, 3> m_second{};
    double m_mean = 0;
    double m_size = 0;
};

ByEdgePair<double> curvatureOverlapsOn(const Triangle& shape) {
    ByEdgePair<double> overlaps{};
    for (const TrianglePoint& point : triangleRule(4)) {
        const SurfacePoint here = shape.at({point.u, point.v});
        const CurvatureDifference form(shape, here);
        for (int i = 0; i < 3; ++i)
            for (int j = 0; j < 3; ++j)
                overlaps[i][j] +=
                    point.weight * form(here.at - referenceCorners[i], here.at - referenceCorners[j]) / here.jacobian();
    }
    return overlaps;
}

class SkinTermMaker {
public:
    SkinTermMaker(const Basis& basis, const std::vector<Edge>& edges, const Project& project)
        : m_basis(basis), m_project(project), m_widths(stripWidths(basis, edges, countOf(project.parts))),
          m_levels(project.environment()), m_crowding(basis, edges) {}

    void addElement(int region, const Element& element) {
        const Face& face = m_basis.mesh.faceOf(element.cell);
        const bool isWire = m_basis.mesh.isWire(element.cell);
        m_metal = face.onGround && face.isImpedanceBoundary && m_project.groundMetal ? &*m_project.groundMetal
                  : face.part != none ? &m_project.parts[face.part].material
                                      : nullptr;
        m_region = region;
        m_element = &element;
        if (!face.metal || m_metal == nullptr)
            return;
        if (isWire) {
            addWire(*m_metal);
            for (const Material& metal : m_project.parts[face.part].wireRules.seriesMaterials)
                addWire(metal);
        }
        if (isWire || !isImperfect(*m_metal) || face.terminal != none)
            return;
        m_overlaps = overlapsOn(m_basis, element.cell);
        m_halfThickness = face.metalDepth > 0 ? face.metalDepth : m_metal->thickness / 2;
        if (face.onGround)
            add(Form::Even, Current::Magnetic, m_metal->thickness, 1);
        else if (face.type() == FaceType::SolidConductor)
            addSolid(face);
        else if (face.type() == FaceType::Sheet)
            addSheet(face);
        else
            addSheetOnInterface(face);
        // A sheet that is an impedance boundary resists too much for its current to crowd.
        if (face.type() == FaceType::SolidConductor ? !face.onGround
                                                    : !face.isImpedanceBoundary && m_metal->sheetResistance == 0)
            addCrowding(face);
    }

    std::vector<SkinTerm> release() { return std::move(m_terms); }

private:
    using Form = SkinLaw::Form;

    void addWire(const Material& metal) {
        if (!isImperfect(metal))
            return;
        m_metal = &metal;
        m_overlaps = overlapsOn(m_basis, m_element->cell);
        add(Form::Round, Current::Electric, m_basis.mesh.segmentOf(m_element->cell).radius, 1);
    }

    void addSolid(const Face& face) {
        const Triangle& shape = m_basis.shapes[m_element->cell];
        const double share = face.isImpedanceBoundary ? 0.5 : 1;
        const auto addBoth = [&](Form form, double depth, double factor) {
            add(form, Current::Electric, depth, share * factor);
            if (face.isImpedanceBoundary)
                add(form, Current::Magnetic, depth, share * factor);
        };
        addBoth(Form::Even, face.isImpedanceBoundary ? 0 : face.metalDepth, 1);
        if (face.metalDepth == 0)
            return;
        if (face.isImpedanceBoundary) {
            // RWG functions have no curl, so each current gives its irrotational part the whole term, and not half.
            for (auto& row : m_overlaps)
                row.fill(1 / shape.area());
            // Only to keep the law bounded towards zero frequency, so it lies well outside the boundary's own range.
            constexpr double fadingDepths = 10;
            addBoth(Form::Divergence, fadingDepths * face.metalDepth, 1);
        }
        if (shape.isFlat())
            return;
        // Fading at a / √6 gives a rod of radius a = 2d the first two terms of I₀ / I₁ at both ends of the spectrum.
        // A tighter bend fades sooner, in steps of two so that few laws serve all.
        double radius = 2 * face.metalDepth;
        const double difference = CurvatureDifference(shape, shape.at(referenceCentre)).size();
        while (2 * difference * radius > std::numbers::sqrt2)
            radius /= 2;
        m_overlaps = curvatureOverlapsOn(shape);
        addBoth(Form::Curvature, radius / std::sqrt(6.0), face.back == insideConductor ? 1 : -1);
    }

    void addSheet(const Face& face) {
        const Triangle& shape = m_basis.shapes[m_element->cell];
        const auto [floor, ceiling] = m_levels.wallsAround(shape.centre().z);
        const auto oddsFor = [&](double distance) {
            const double q = 2 / pi * std::atan(m_widths[face.part] / (4 * distance));
            // A closed part is endlessly wide.
            return q / std::max(1 - q, std::numeric_limits<double>::epsilon());
        };
        const double below = oddsFor(shape.centre().z - floor);
        const double above = oddsFor(ceiling - shape.centre().z);
        const double difference = shape.at(referenceCentre).normal().z * (below - above) / (1 + below + above);
        const double oddShare = difference * difference / 2;
        add(Form::Even, Current::Electric, m_halfThickness, isThick() ? 0.5 + oddShare : 0.5);
        if (!isThick() && oddShare > 0)
            add(Form::Odd, Current::Electric, m_halfThickness, oddShare);
    }

    void addSheetOnInterface(const Face& face) {
        const double depth = m_halfThickness;
        if (isThick() && !face.isImpedanceBoundary)
            return add(Form::Even, Current::Electric, depth, 1);
        const double evenShare = face.isImpedanceBoundary ? 0.25 : 0.5;
        for (const int side : {face.front, face.back}) {
            const Element* source = m_basis.regions[side].elementOn(m_element->cell);
            if (source == nullptr)
                continue;
            add(Form::Even, Current::Electric, depth, evenShare, source);
            if (m_metal->sheetResistance == 0)
                add(Form::Odd, Current::Electric, depth, side == m_region ? 0.5 : -0.5, source);
        }
        if (face.isImpedanceBoundary && m_region == face.front)
            add(Form::Even, Current::Magnetic, depth, 1);
    }

    /// By the law for opposite currents, which like the crowding fades where the current fills the metal.
    void addCrowding(const Face& face) {
        const std::optional<ByEdgePair<double>> excess = m_crowding.excessOn(m_element->cell, 2 * m_halfThickness);
        if (!excess)
            return;
        m_overlaps = *excess;
        if (face.type() != FaceType::SheetOnInterface)
            return add(Form::Odd, Current::Electric, m_halfThickness, face.type() == FaceType::Sheet ? 0.5 : 1);
        for (const int side : {face.front, face.back})
            if (const Element* source = m_basis.regions[side].elementOn(m_element->cell))
                add(Form::Odd, Current::Electric, m_halfThickness, 0.5, source);
    }

    /// So that Z_e and Z_o are the same.
    bool isThick() const { return m_halfThickness == 0 && m_metal->sheetResistance == 0; }

    /// The overlaps times a law and a factor, between the element and `source`, by default itself.
    void add(Form form, Current current, double depth, double factor, const Element* source = nullptr) {
        std::shared_ptr<const SkinLaw>& law = m_laws[{m_metal->name, form, current, depth}];
        if (!law)
            law = std::make_shared<SkinLaw>(SkinLaw{*m_metal, form, current, depth});
        // What a gap impresses is no part of the metal's own field.
        const auto counts = [&](const Link& link) {
            return link.current == current &&
                   (current == Current::Electric ||
                    std::ranges::count(m_basis.gapTerms[m_element->cell], link.unknown, &GapTerm::unknown) == 0);
        };
        for (const Link& m : m_element->links)
            for (const Link& n : (source != nullptr ? source : m_element)->links)
                if (counts(m) && counts(n))
                    m_terms.push_back({m.unknown, n.unknown, factor * m.weight * n.weight * m_overlaps[m.edge][n.edge],
                                       m_region, 0, law});
    }

    const Basis& m_basis;
    const Project& m_project;
    std::vector<double> m_widths;
    Levels m_levels;
    EdgeCrowding m_crowding;
    std::map<std::tuple<std::string, Form, Current, double>, std::shared_ptr<const SkinLaw>> m_laws;
    std::vector<SkinTerm> m_terms;
    /// Of the element at hand.
    const Material* m_metal = nullptr;
    const Element* m_element = nullptr;
    int m_region = backgroundRegion;
    double m_halfThickness = 0;
    ByEdgePair<double> m_overlaps{};
};

} // namespace

std::vector<SkinTerm> findSkinTerms(const Basis& basis, const std::vector<Edge>& edges, const Project& project) {
    SkinTermMaker maker(basis, edges, project);
    for (int region = 0; region < countOf(basis.regions); ++region)
        for (const Element& element : basis.regions[region].elements)
            maker.addElement(region, element);
    return maker.release();
}

Complex skinEntry(const SkinTerm& term, Complex p) {
    return term.weight *
           (term.law ? term.law->at(p) : Skin({.permittivity = 0, .conductivity = 1}, p).round(term.thickness));
}

std::vector<Complex> skinEntries(std::span<const SkinTerm> terms, Complex p) {
    std::map<const SkinLaw*, Complex> values;
    std::vector<Complex> entries;
    entries.reserve(terms.size());
    for (const SkinTerm& term : terms) {
        const auto [value, isNew] = values.try_emplace(term.law.get());
        if (isNew && term.law)
            value->second = term.law->at(p);
        entries.push_back(term.law ? term.weight * value->second : skinEntry(term, p));
    }
    return entries;
}

} // namespace fw
