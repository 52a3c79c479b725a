#include "ui/viewport/field_source.h"

#include "base/containers.h"
#include "results/heating.h"
#include "studies/near_field.h"

namespace fw {
namespace {

/// A plane through the model and a margin round it, with about that many points.
PointGrid sliceGrid(const SurfaceMesh& mesh, int axis, double position, int points) {
    const Bounds model = mesh.bounds();
    const Vec3 margin = (mesh.isEnclosed ? -1e-3 : 0.3) * model.diagonal() * Vec3{1, 1, 1};
    Bounds box{model.low - margin, model.high + margin};
    box.low.z = mesh.hasGround && !mesh.hasSlots() ? 0 : box.low.z;
    const double step = std::sqrt(box.extent()[(axis + 1) % 3] * box.extent()[(axis + 2) % 3] / points);
    const auto along = [&](int own) {
        return own == axis ? Grid{position, position, 1}
                           : Grid{box.low[own], box.high[own], 2 + static_cast<int>(box.extent()[own] / step)};
    };
    return {along(0), along(1), along(2)};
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
        const auto keyOf = [](const FieldRequest& own) {
            return std::tie(own.results, own.excitation, own.point, own.plane);
        };
        const std::shared_ptr<const Slice> slice =
            !request.plane || (last && keyOf(last->request) == keyOf(request)) ? last : sliceFor(request, progress);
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
    Slice slice{request, sliceGrid(results.mesh, axis, position,
                                   !request.point            ? 3500
                                   : results.mesh.isEnclosed ? 10000
                                                             : 6000)};
    const NearFieldProbes probes(results.mesh, slice.grid.points(), progress);
    if (request.point) {
        slice.phasors =
            probes.sample(results.currents(request.excitation, *request.point),
                          results.excitations[request.excitation].wave, results.frequencyAt(*request.point), progress);
        slice.heat = absorbedPowerDensities(results.mesh, probes.regions(), slice.phasors,
                                            results.frequencies()[*request.point]);
    } else {
        slice.film = probes.sample(results, request.excitation, 2e-3, progress);
    }
    return std::make_shared<const Slice>(std::move(slice));
}

VectorLayer FieldSource::layerFor(const FieldRequest& request, const std::shared_ptr<const Slice>& slice,
                                  const Progress& progress) {
    const Results& results = *request.results;
    const bool magnetic = request.kind == FieldKind::Magnetic;
    if (request.kind == FieldKind::Heat)
        return VectorLayer::ofHeat(slice->grid, slice->heat);
    if (request.plane && request.point)
        return VectorLayer::ofSlice(slice->grid, slice->phasors, magnetic);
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
