#include "ui/viewport/field_source.h"

#include "base/containers.h"
#include "results/heating.h"
#include "studies/near_field.h"

namespace fw {
namespace {

const std::vector<Complex>& mixOf(const FieldRequest& request) {
    return request.results->excitations[request.excitation].incident;
}

/// Whether a slice that was sampled for one request serves another.
bool sharesSamples(const FieldRequest& a, const FieldRequest& b) {
    if (a.point != b.point || a.plane != b.plane)
        return false;
    if (mixOf(a).empty() || mixOf(b).empty())
        return a.results == b.results && a.excitation == b.excitation;
    return a.results->fingerprint == b.results->fingerprint && a.results->mesh.nodes == b.results->mesh.nodes;
}

std::vector<Complex> mixed(const std::vector<std::vector<Complex>>& ports, const std::vector<Complex>& waves) {
    std::vector<Complex> sum(ports[0].size());
    for (std::size_t port = 0; port < ports.size(); ++port)
        for (std::size_t value = 0; value < sum.size(); ++value)
            sum[value] += waves[port] * ports[port][value];
    return sum;
}

} // namespace

FieldSource::FieldSource() {
    connect(&m_worker, &Worker::failed, this, [this] {
        m_busy = false;
        m_progress.reset();
        emit progressed();
    });
    connect(&m_worker, &Worker::progressed, this, [this](const Message&, double fraction) {
        m_progress = fraction;
        emit progressed();
    });
}

void FieldSource::request(const FieldRequest& request) {
    const FieldRequest before = std::exchange(m_request, request);
    if (before == request)
        return;
    m_worker.cancel();
    m_progress.reset();
    // Another mix of the same solve may follow on the last picture.
    const bool isSameSolve =
        before.results && request.results && before.results->fingerprint == request.results->fingerprint;
    if (!isSameSolve || before.plane.has_value() != request.plane.has_value() ||
        before.point.has_value() != request.point.has_value())
        m_layer.reset();
    m_busy = request.results && (request.plane || !request.point);
    if (request.results && !m_busy)
        m_layer = std::make_shared<const VectorLayer>(layerFor(request, nullptr, Progress()));
    if (!m_busy)
        return;
    m_worker.start([this, request, last = m_slice](Progress& progress, const Worker::Post& post) {
        const std::shared_ptr<const Slice> slice =
            !request.plane || (last && sharesSamples(last->request, request)) ? last : sliceFor(request, progress);
        post([this, slice, layer = std::make_shared<const VectorLayer>(layerFor(request, slice, progress))] {
            m_slice = slice;
            m_layer = layer;
            m_busy = false;
            m_progress.reset();
            emit ready();
        });
    });
}

std::shared_ptr<const FieldSource::Slice> FieldSource::sliceFor(const FieldRequest& request, Progress& progress) {
    const Results& results = *request.results;
    const auto [axis, position] = request.plane.value();
    // A film takes dozens of frequencies, so it gets fewer points.
    const int count = !request.point ? 3500 : results.mesh.isEnclosed ? 10000 : 6000;
    Slice slice{request, SliceGrid(results.mesh, axis, position, count)};
    const NearFieldProbes probes(results.mesh, slice.grid.samples.points(), progress);
    slice.regions = probes.regions();
    slice.grid.fitToSurfaces(results.mesh, slice.regions, progress);
    if (request.point) {
        const int ports = countOf(mixOf(request));
        for (const int source : ports > 0 ? firstIndices(ports) : std::vector{request.excitation})
            slice.phasors.push_back(probes.sample(results.currents(source, *request.point),
                                                  results.excitations[source].wave, results.frequencyAt(*request.point),
                                                  progress));
    } else {
        slice.film = probes.sample(results, request.excitation, 2e-3, progress);
    }
    return std::make_shared<const Slice>(std::move(slice));
}

VectorLayer FieldSource::layerFor(const FieldRequest& request, const std::shared_ptr<const Slice>& slice,
                                  const Progress& progress) {
    const Results& results = *request.results;
    const bool magnetic = request.kind == FieldKind::Magnetic;
    if (request.plane && request.point) {
        const std::vector<Complex> fields =
            mixOf(request).empty() ? slice->phasors[0] : mixed(slice->phasors, mixOf(request));
        if (request.kind != FieldKind::Heat)
            return VectorLayer::ofSlice(slice->grid, fields, magnetic);
        return VectorLayer::ofHeat(slice->grid, absorbedPowerDensities(results.mesh, slice->regions, fields,
                                                                       results.frequencies()[*request.point]));
    }
    if (request.plane)
        return VectorLayer::filmOfSlice(slice->grid, {slice, &slice->film}, magnetic,
                                        results.transient.value().strongestTimes(request.excitation), progress);
    const auto visible = [&](const Face& face) {
        return face.part < 0 || face.part >= countOf(request.hidden) || !request.hidden[face.part];
    };
    if (request.point)
        return VectorLayer::ofCurrents(results.mesh, results.currents(request.excitation, *request.point), magnetic,
                                       visible);
    return VectorLayer::filmOfCurrents(request.results, request.excitation, magnetic, visible, progress);
}

} // namespace fw
