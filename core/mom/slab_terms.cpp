#include "mom/slab_terms.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/parallel.h"
#include "mom/close_pairs.h"

namespace fw {
namespace {

/// w J div f at a point of the fill rule.
constexpr double pointCharge = 1.0 / fillRulePoints;

/// With z turned into offset + side · z. What is in the top face and would stay there stays exactly.
Triangle imageOf(const SurfaceMesh& mesh, int triangle, double side, double offset) {
    std::array<Vec3, 3> corners;
    std::array<Vec3, 3> bulges = mesh.triangles[triangle].bulges;
    for (int i = 0; i < 3; ++i) {
        corners[i] = mesh.nodes[mesh.triangles[triangle].nodes[i]];
        const double z = offset + side * corners[i].z;
        corners[i].z = std::abs(z - corners[i].z) < 1e-9 * mesh.slabThickness ? corners[i].z : z;
        bulges[i].z *= side;
    }
    return Triangle(corners, bulges);
}

} // namespace

void addSlabPairs(const SlabGreen& green, std::span<const WeightedPoint> test, const SourcePack& sources, int lanes,
                  OperatorPack& block) {
    const double top = (1 - 1e-9) * green.slab().thickness;
    const bool testOnTop =
        std::ranges::all_of(test, [&](const WeightedPoint& point) { return point.position.z > top; });
    for (int lane = 0; lane < lanes; ++lane) {
        const bool onTop =
            testOnTop && std::ranges::all_of(sources.position, [&](const VectorPack& p) { return p[2][lane] > top; });
        ByEdgePair<Complex> sums{};
        for (int q = 0; q < fillRulePoints; ++q) {
            const VectorPack& source = sources.position[q];
            // For each test function: what meets the source's current, and what meets its charge.
            std::array<ComplexVec3, 3> potentials{};
            std::array<Complex, 3> charges{};
            for (const WeightedPoint& point : test) {
                const double distance =
                    length(Vec3{point.position.x - source[0][lane], point.position.y - source[1][lane], 0});
                const SlabKernels k =
                    onTop ? green.onTop(distance) : green.at(distance, point.position.z, source[2][lane]);
                for (int i = 0; i < 3; ++i) {
                    const Vec3& f = point.basis[i];
                    potentials[i] += ComplexVec3{k.horizontal * f.x, k.horizontal * f.y,
                                                 k.vertical * f.z + k.sourceVertical * pointCharge};
                    charges[i] += k.charge * pointCharge + k.testVertical * f.z;
                }
            }
            for (int j = 0; j < 3; ++j) {
                const VectorPack& f = sources.basis[q][j];
                for (int i = 0; i < 3; ++i)
                    sums[i][j] +=
                        dot(potentials[i], Vec3{f[0][lane], f[1][lane], f[2][lane]}) + pointCharge * charges[i];
            }
        }
        for (int i = 0; i < 3; ++i)
            for (int j = 0; j < 3; ++j)
                block.l[i][j].set(lane, block.l[i][j][lane] + sums[i][j]);
    }
}

SlabTerms::SlabTerms(const Basis& basis, const std::vector<Terminal>& terminals, Progress& progress) : m_basis(basis) {
    const Vec3 extent = basis.mesh.bounds().extent();
    m_reach = 1.05 * std::hypot(extent.x, extent.y);
    for (const Element& element : basis.regions[backgroundRegion].elements) {
        if (element.hasMagneticCurrent() && !basis.mesh.faceOf(element.triangle).onGround)
            throw InputError(Message(FW_TR("In a grounded slab, a coaxial port must lie in the ground plane, and a "
                                           "contact must name a sheet second.")),
                             "background");
        if (!basis.mesh.faceOf(element.triangle).onGround)
            m_conductors.push_back(&element);
    }
    findImagePairs(progress);
    for (int index = 0; index < countOf(terminals); ++index) {
        const auto* aperture = std::get_if<CoaxAperture>(&terminals[index].place);
        const std::optional<CoaxModes>& modes = basis.terminals[index].modes;
        if (aperture == nullptr || !modes)
            continue;
        // Φ keeps its value under the pin.
        const double a = aperture->innerRadius;
        for (const auto& [from, to] : {std::pair(0.0, a), std::pair(a, aperture->outerRadius)}) {
            for (const LinePoint& ring : gaussRule(from == 0 ? 1 : 4)) {
                const double radius = from == 0 ? a / std::sqrt(2) : from + (to - from) * ring.x;
                const double area = from == 0 ? pi * a * a : 2 * pi * radius * (to - from) * ring.weight;
                constexpr int spokes = 6;
                for (int spoke = 0; spoke < spokes; ++spoke) {
                    const Vec3 outwards = SphericalFrame(pi / 2, 2 * pi * spoke / spokes).radial;
                    Dipole& dipole = m_dipoles.emplace_back(
                        Dipole{aperture->centre + radius * outwards, basis.terminals[index].voltage});
                    for (int mode = 0; mode < CoaxModes::count; ++mode)
                        dipole.moments[mode] =
                            area / spokes * modes->potential(mode, aperture->centre + std::max(radius, a) * outwards);
                }
            }
        }
    }
}

void SlabTerms::findImagePairs(Progress& progress) {
    const SurfaceMesh& mesh = m_basis.mesh;
    const double h = mesh.slabThickness;
    m_imagePairs.resize(m_conductors.size());
    std::vector<SingularIntegrator> integrators(threadCount(), SingularIntegrator(singularTolerance));
    parallelFor(countOf(m_conductors), [&](int t, int thread) {
        progress.throwIfCancelled();
        const Triangle& test = m_basis.shapes[m_conductors[t]->triangle];
        for (int s = 0; s <= t; ++s) {
            const int triangle = m_conductors[s]->triangle;
            Vec3 between = test.centre() - m_basis.shapes[triangle].centre();
            between.z = 0;
            const double close = closeDistance(test, m_basis.shapes[triangle]);
            ImagePair pair{m_conductors[t], m_conductors[s]};
            for (int depth = 0; std::hypot(length(between), 2 * h * depth) < close; ++depth) {
                double& sum = pair.byDepth.emplace_back();
                for (const double side : {-1.0, 1.0})
                    for (const double direction : {-1.0, 1.0})
                        sum -=
                            side * missedPotential(test, imageOf(mesh, triangle, side, direction * 2 * h * (depth + 1)),
                                                   integrators[thread]);
            }
            if (!pair.byDepth.empty())
                m_imagePairs[t].push_back(std::move(pair));
        }
    });
}

void SlabTerms::addTo(const SlabGreen& green, SymmetricMatrix& matrix) const {
    const Slab& slab = green.slab();
    const Complex factor = imaginaryUnit * slab.wavenumber / (4 * pi) * -4.0 / slab.squaredWavenumber();
    const Complex strength = slab.imageStrength();
    for (const std::vector<ImagePair>& pairs : m_imagePairs) {
        for (const ImagePair& pair : pairs) {
            Complex sum;
            for (auto missed = pair.byDepth.rbegin(); missed != pair.byDepth.rend(); ++missed)
                sum = strength * (*missed - sum);
            // Each entry stands for itself and its mirror image, which on the diagonal are one.
            for (const Link& m : pair.test->links)
                for (const Link& n : pair.source->links)
                    matrix(m.unknown, n.unknown) += (pair.test == pair.source ? 0.5 : 1) *
                                                    (m.unknown == n.unknown ? 2 : 1) * m.weight * n.weight * factor *
                                                    sum;
        }
    }
    addApertures(green, matrix);
}

void SlabTerms::addApertures(const SlabGreen& green, SymmetricMatrix& matrix) const {
    const Slab& slab = green.slab();
    // A unit dipole is two halves of current, with opposite charges, this far above and below the ground.
    const double arm = slab.thickness / 16;
    const auto onDipole = [&](const Vec3& place, double verticalCurrent, double charge, const Dipole& dipole) {
        const double distance = std::hypot(place.x - dipole.position.x, place.y - dipole.position.y);
        std::array<Complex, 2> parts{};
        for (const double z : {arm, -arm}) {
            const SlabKernels k = green.at(distance, place.z, z);
            parts[0] += (k.vertical - k.testVertical / z) / 2.0;
            parts[1] += (k.sourceVertical - k.charge / z) / 2.0;
        }
        return std::array{verticalCurrent * parts[0], charge * parts[1]};
    };
    const Complex density = imaginaryUnit * slab.wavenumber * slab.permittivity;
    const Complex factor = imaginaryUnit * slab.wavenumber / (4 * pi) * density;
    for (const Element* element : m_dipoles.empty() ? std::vector<const Element*>() : m_conductors) {
        for (const WeightedPoint& point : weightedPoints(m_basis.shapes[element->triangle], fillRuleDegree)) {
            for (const Dipole& dipole : m_dipoles) {
                const auto [ofCurrent, ofCharge] = onDipole(point.position, 1, pointCharge, dipole);
                for (const Link& link : element->links) {
                    const Complex reaction = factor * link.weight * (ofCurrent * point.basis[link.edge].z + ofCharge);
                    for (int mode = 0; mode < CoaxModes::count; ++mode)
                        matrix(link.unknown, dipole.voltage + mode) += reaction * dipole.moments[mode];
                }
            }
        }
    }
    for (const Dipole& test : m_dipoles) {
        for (const Dipole& source : m_dipoles) {
            Complex sum;
            for (const double z : {arm, -arm})
                for (const Complex part : onDipole(test.position + Vec3{0, 0, z}, 0.5, -0.5 / z, source))
                    sum += factor * density * part;
            for (int m = 0; m < CoaxModes::count; ++m)
                for (int n = 0; n < CoaxModes::count && source.voltage + n <= test.voltage + m; ++n)
                    matrix(test.voltage + m, source.voltage + n) += sum * test.moments[m] * source.moments[n];
        }
    }
}

} // namespace fw
