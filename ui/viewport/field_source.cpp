#include "ui/viewport/field_source.h"

#include "base/containers.h"
#include "results/heating.h"
#include "studies/common/near_field.h"
#include "studies/hybrid/sampled_signals.h"
#include "ui/viewport/model_bounds.h"

namespace fw {
namespace {

const std::vector<Complex>& mixOf(const FieldRequest& request) {
    static const std::vector<Complex> noWaves;
    const ExcitationResults& own = request.results->excitations[request.excitation];
    return own.holdsVoltages ? noWaves : own.incident;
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

/// On the plane of the grid that is nearest to the one asked for.
VectorLayer sarLayer(const Absorption& absorption, int axis, double position) {
    PointGrid plane = absorption.points;
    const std::array axes{&plane.x, &plane.y, &plane.z};
    const Grid across = *axes[axis];
    const int layer = std::clamp(static_cast<int>(std::lround((position - across.first) / (across[1] - across[0]))), 0,
                                 across.count - 1);
    *axes[axis] = {position, position, 1};
    std::vector<double> values;
    const int stride = axis == 0 ? 1 : axis == 1 ? plane.x.count : plane.x.count * plane.y.count;
    for (int point = 0; point < absorption.points.count(); ++point)
        if (point / stride % across.count == layer)
            values.push_back(absorption.sar[point]);
    return VectorLayer::ofPower(SliceGrid({}, plane), values, "SAR", "W/kg");
}

} // namespace

FieldSource::FieldSource() {
    connect(&m_worker, &Worker::failed, this, [this](const std::exception_ptr& error) {
        m_problem = Worker::reasonOf(error);
        m_layer.reset();
        m_busy = false;
        m_progress.reset();
        emit ready();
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
    m_problem.clear();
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
    if (const GridResponse* grid = results.gridOf(request.excitation))
        return std::make_shared<const Slice>(sliceOfGrid(request, *grid, axis));
    // A film takes dozens of frequencies, so it gets fewer points.
    const int count = !request.point ? 3500 : results.mesh.environment().hasWall ? 10000 : 6000;
    Slice slice{request, SliceGrid(results.mesh, axis, position, count)};
    const NearFieldProbes probes(results.mesh, slice.grid.samples, progress);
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

FieldSource::Slice FieldSource::sliceOfGrid(const FieldRequest& request, const GridResponse& grid, int axis) {
    const Results& results = *request.results;
    const PlaneFilm& film = grid.films[axis];
    Slice slice{request, SliceGrid(results.mesh, film.points)};
    if (!request.point) {
        slice.film = waveformsOfSamples(samplesOf(film), film.times);
        return slice;
    }
    const double frequency = results.frequencies()[*request.point];
    const Complex perWatt = std::sqrt(2 * results.network.impedances[request.excitation]) /
                            passedSpectrum(results.transient.value(), frequency);
    for (Complex& value : slice.phasors.emplace_back(spectrumOfSamples(samplesOf(film), film.times, frequency)))
        value *= perWatt;
    return slice;
}

VectorLayer FieldSource::layerFor(const FieldRequest& request, const std::shared_ptr<const Slice>& slice,
                                  const Progress& progress) {
    const Results& results = *request.results;
    const bool magnetic = request.kind == FieldKind::Magnetic;
    if (request.plane && request.kind == FieldKind::Heat && results.hasSar())
        return sarLayer(results.gridOf(request.excitation)->absorption, request.plane->first, request.plane->second);
    if (request.plane && request.point) {
        const std::vector<Complex> fields =
            mixOf(request).empty() ? slice->phasors[0] : mixed(slice->phasors, mixOf(request));
        if (request.kind != FieldKind::Heat)
            return VectorLayer::ofSlice(slice->grid, fields, magnetic);
        return VectorLayer::ofPower(slice->grid,
                                    absorbedPowerDensities(results.mesh, slice->grid.samples, slice->regions, fields,
                                                           results.frequencies()[*request.point]),
                                    Scene::tr("Absorbed"), "W/m³");
    }
    if (request.plane)
        return VectorLayer::filmOfSlice(slice->grid, {slice, &slice->film}, magnetic,
                                        results.transient.value().strongestTimes(request.excitation), progress);
    const auto visible = [&](const Face& face) {
        return !face.inGrid && !isLossyGround(face) &&
               (face.part < 0 || face.part >= countOf(request.hidden) || !request.hidden[face.part]);
    };
    if (request.point)
        return VectorLayer::ofCurrents(results.mesh, results.currents(request.excitation, *request.point), magnetic,
                                       visible);
    return VectorLayer::filmOfCurrents(request.results, request.excitation, magnetic, visible, progress);
}

} // namespace fw
