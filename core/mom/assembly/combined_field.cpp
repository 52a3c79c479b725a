#include "mom/assembly/combined_field.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/assembly/assembler.h"
#include "numerics/quadrature.h"

namespace fw {
namespace {

/// β. A larger one takes fewer steps, but adds an error of about 1.3 % times itself to the far field of a sphere.
constexpr double magneticShare = 0.08;

/// In S/m. The MFIE leaves out the surface impedance, so that must be small.
constexpr double leastConductivityForMfie = 1e6;
/// Between the normals of close cells. More than about 45° is an edge or a thin part, where the MFIE is poor.
constexpr double leastCosineForMfie = 0.7;
/// Of k times the distance: two thirds of a wavelength, which keeps the MFIE out of a feed's near field.
constexpr double feedPhaseWithoutMfie = 4;
/// Of k times a cell's radius. With RWG testing the MFIE loses accuracy on electrically tiny cells.
constexpr double leastCellPhaseForMfie = 0.1;

/// One for a solid's triangle with the metal behind it, minus one with the metal in front, and zero for any other cell.
double outwardSide(const SurfaceMesh& mesh, int cell) {
    const Face& face = mesh.faceOf(cell);
    return mesh.isWire(cell) || face.type() != FaceType::SolidConductor || face.onGround || face.terminal != none ? 0
           : face.back == insideConductor                                                                         ? 1
                                                                                                                  : -1;
}

int outerRegion(const Face& face) {
    return face.back == insideConductor ? face.front : face.back;
}

} // namespace

CombinedField::CombinedField(const Basis& basis, const Project& project, const PairsByCell& pairs, double frequency)
    : m_basis(basis), m_factors(basis.mesh.cells()) {
    const SurfaceMesh& mesh = basis.mesh;
    const auto isPlain = [&](int cell, int region) {
        const Element* element = basis.regions[region].elementOn(cell);
        return element == nullptr || (outwardSide(mesh, cell) != 0 && !element->hasMagneticCurrent());
    };
    const auto outward = [&](int cell) {
        return outwardSide(mesh, cell) * basis.shapes[cell].at(referenceCentre).normal();
    };
    std::vector<Bounds> feeds(project.portCount);
    for (int cell = 0; cell < mesh.cells(); ++cell)
        if (const int terminal = mesh.faceOf(cell).terminal; terminal != none && terminal < project.portCount)
            feeds[terminal].add(mesh.centreOf(cell).position);
    for (int cell = 0; cell < countOf(basis.shapes); ++cell) {
        const Face& face = mesh.faceOf(cell);
        const int region = outerRegion(face);
        if (outwardSide(mesh, cell) == 0 || basis.regions[region].elementOn(cell) == nullptr)
            continue;
        const bool conductsWell =
            face.part == none || project.parts[face.part].material.conductivity >= leastConductivityForMfie;
        const bool isSmooth = std::ranges::all_of(pairs[cell], [&](const CellPair& pair) {
            if (basis.regions[region].elementOn(pair.other) == nullptr)
                return true;
            return isPlain(pair.other, region) &&
                   dot(outward(cell), pair.close->image ? mirrored(outward(pair.other)) : outward(pair.other)) >
                       leastCosineForMfie;
        });
        const double k = std::abs(mesh.regions[region].material.wavenumber(frequency));
        const bool isNearFeed = std::ranges::any_of(feeds, [&](const Bounds& feed) {
            return k * feed.distanceTo(basis.shapes[cell].centre()) < feedPhaseWithoutMfie;
        });
        if (frequency > 0 && conductsWell && isSmooth && !isNearFeed &&
            k * basis.shapes[cell].radius() > leastCellPhaseForMfie)
            m_factors[cell] = magneticShare * outwardSide(mesh, cell);
    }
}

void CombinedField::addNearTerms(const PairsByCell& pairs, std::vector<SparseRow>& rows, Progress& progress) const {
    std::vector<PointRule> rules(threadCount());
    std::mutex rowsLock;
    parallelFor(countOf(m_basis.shapes), [&](int cell, int thread) {
        progress.throwIfCancelled();
        if (!covers(cell))
            return;
        const RegionBasis& region = m_basis.regions[outerRegion(m_basis.mesh.faceOf(cell))];
        const Element& element = *region.elementOn(cell);
        std::array<SparseRow, 3> byEdge;
        for (const TrianglePoint& point : triangleRule(4)) {
            const SurfacePoint here = m_basis.shapes[cell].at({point.u, point.v});
            for (int i = 0; i < 3; ++i)
                for (const Link& link : element.links)
                    byEdge[i].push_back({link.unknown, std::abs(m_factors[cell]) / 2 * point.weight * link.weight *
                                                           dot(here.basis(i), here.basis(link.edge)) /
                                                           here.jacobian()});
        }
        for (const CellPair& pair : pairs[cell]) {
            const SourceElement source{region.elementOn(pair.other), pair.close->image, 1};
            if (source.element == nullptr || (source.image && !region.mirrored))
                continue;
            const Triangle& shape = m_basis.shapes[pair.other];
            const Moments missed = on(cell).missedCurl(source.image ? shape.mirroredInGround() : shape, fillRuleDegree,
                                                       fillRuleDegree, rules[thread]);
            for (int i = 0; i < 3; ++i)
                for (const Link& link : source.element->links)
                    byEdge[i].push_back({link.unknown, source.weightOf(link) * missed.curl[i][link.edge] / (4 * pi)});
        }
        for (SparseRow& row : byEdge)
            row = merged(std::move(row));
        const std::scoped_lock lock(rowsLock);
        for (const Link& link : element.links)
            for (const SparseEntry& entry : byEdge[link.edge])
                rows[link.unknown].push_back({entry.column, link.weight * entry.value});
    });
}

void CombinedField::addIncident(const IncidentWave& wave, std::span<Complex> rightHandSide) const {
    if (wave.region() != backgroundRegion)
        return;
    for (const Element& element : m_basis.regions[backgroundRegion].elements) {
        if (!covers(element.cell))
            continue;
        for (const WeightedPoint& point : on(element.cell).points(4)) {
            const ComplexVec3 field = wave.at(point.position).magnetic;
            for (const Link& link : element.links)
                rightHandSide[link.unknown] -= link.weight * dot(point.basis[link.edge], field);
        }
    }
}

} // namespace fw
