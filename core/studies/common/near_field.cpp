#include "studies/common/near_field.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "model/analysis/causal_material.h"
#include "model/dispersion.h"
#include "mom/fields/radiation.h"
#include "studies/transient/layer_delays.h"
#include "surface/region_locator.h"

namespace fw {
namespace {

Radiator radiatorOf(const SurfaceMesh& mesh, int region, const std::vector<TriangleCurrents>& currents,
                    const Material& material, double frequency) {
    std::vector<Radiator::Source> sources;
    bool touchesGround = region == backgroundRegion;
    for (int t = 0; t < countOf(currents); ++t) {
        if (const Face& face = mesh.faceOf(t); !face.inGrid && (face.front == region || face.back == region)) {
            sources.push_back({t, currents[t].into(region, face)});
            touchesGround |= !mesh.isWire(t) && std::ranges::count(mesh.shapeOf(t).corners(), 0.0, &Vec3::z) >= 2;
        }
    }
    return {mesh, region, sources, material, mesh.environment().hasGroundPlane && touchesGround, frequency};
}

/// At a real frequency it has the jωε and jωμ that the material has at the complex one, f′ + jf″. Each loss tangent
/// becomes tan δ - f″/f′, which leaves out the product of the two.
Material equivalentAt(Complex frequency, Material material) {
    material = withoutDispersion(std::move(material), frequency);
    material.lossTangent -= frequency.imag() / frequency.real();
    material.magneticLossTangent -= frequency.imag() / frequency.real();
    return material;
}

} // namespace

Radiator radiatorOf(const SurfaceMesh& mesh, int region, const std::vector<TriangleCurrents>& currents,
                    Complex frequency) {
    return radiatorOf(mesh, region, currents, equivalentAt(frequency, mesh.regions[region].material), frequency.real());
}

NearFieldProbes::NearFieldProbes(const SurfaceMesh& mesh, std::vector<Vec3> points, const Progress& progress)
    : m_mesh(mesh), m_points(std::move(points)), m_regions(m_points.size()) {
    const RegionLocator locator(mesh);
    parallelFor(countOf(m_points), [&](int index, int) {
        progress.throwIfCancelled();
        std::tie(m_points[index], m_regions[index]) = locator.locateOffSurfaces(m_points[index]);
    });
}

std::vector<Complex> NearFieldProbes::sample(const std::vector<TriangleCurrents>& currents,
                                             const std::optional<PlaneWave>& wave, Complex frequency,
                                             const Progress& progress) const {
    std::vector<Material> materials;
    for (const Region& region : m_mesh.regions)
        materials.push_back(equivalentAt(frequency, region.material));
    if (frequency.imag() == 0 || !m_mesh.environment().stackup)
        return sum(currents, wave, 1, frequency.real(), materials, progress);
    // Layers take only real frequencies, so the fields are continued by the parabola through f′ and f′ ± f″. That is
    // right to second order in f″/f′, and does not magnify the errors of the tables.
    std::ranges::transform(m_mesh.regions, materials.begin(), &Region::material);
    const std::array<Complex, 3> weights{{{-0.5, -0.5}, 2, {-0.5, 0.5}}};
    std::vector<Complex> values;
    for (int node = 0; node < countOf(weights); ++node) {
        const std::vector<Complex> own =
            sum(currents, wave, 1, frequency.real() + (node - 1) * frequency.imag(), materials, progress);
        values.resize(own.size());
        for (std::size_t i = 0; i < own.size(); ++i)
            values[i] += weights[node] * own[i];
    }
    return values;
}

Waveforms NearFieldProbes::sample(const Results& results, int excitation, double accuracy, Progress& progress) const {
    const Transient& transient = results.transient.value();
    const Bounds model = boundsWithImages(m_mesh);
    double delay = 0;
    for (int index = 0; index < countOf(m_points); ++index)
        if (m_regions[index] != insideConductor)
            delay = std::max(delay, (length(m_points[index] - model.centre()) + model.diagonal() / 2) *
                                        slownessTo(m_mesh, m_regions[index], m_points[index].z, transient.band));
    // The wave passes points in front of the model before any current flows.
    const double lead = results.excitations[excitation].wave ? delay : 0;
    const auto spectra = [&](double frequency, std::span<const Complex> unknowns) {
        std::vector<Material> materials;
        for (const Region& region : m_mesh.regions)
            materials.push_back(CausalMaterial(region.material, transient.band).frozenAt(frequency));
        return sum(unpackCurrents(currentsOf(m_mesh, transient.shares, unknowns)), results.excitations[excitation].wave,
                   passedSpectrum(transient, frequency), frequency, materials, progress);
    };
    return synthesise(transient, excitation,
                      {6 * countOf(m_points), -lead, delay + ringingOfLayers(m_mesh.environment(), transient.band),
                       spectra, accuracy},
                      progress);
}

std::vector<Complex> NearFieldProbes::sum(const std::vector<TriangleCurrents>& currents,
                                          const std::optional<PlaneWave>& wave, Complex waveAmplitude, double frequency,
                                          std::span<const Material> materials, const Progress& progress) const {
    std::vector<Complex> values(6 * m_points.size());
    const auto add = [&](int index, Complex factor, const Fields& fields) {
        for (int axis = 0; axis < 3; ++axis) {
            values[6UL * index + axis] += factor * fields.electric[axis];
            values[6UL * index + 3 + axis] += factor * fields.magnetic[axis];
        }
    };
    std::optional<IncidentWave> incident;
    if (wave)
        incident.emplace(*wave, frequency, m_mesh);
    for (int region = 0; region < countOf(m_mesh.regions); ++region) {
        std::vector<int> indices;
        std::vector<Vec3> points;
        for (int index = 0; index < countOf(m_points); ++index) {
            if (m_regions[index] == region) {
                indices.push_back(index);
                points.push_back(m_points[index]);
            }
        }
        if (points.empty())
            continue;
        const std::vector<Fields> fields =
            radiatorOf(m_mesh, region, currents, materials[region], frequency).nearFields(points, progress);
        for (std::size_t i = 0; i < points.size(); ++i) {
            add(indices[i], 1, fields[i]);
            if (incident && incident->region() == region)
                add(indices[i], waveAmplitude, incident->at(points[i]));
        }
    }
    return values;
}

} // namespace fw
