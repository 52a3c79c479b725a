#pragma once

#include "ui/document/worker.h"
#include "ui/viewport/vector_layer.h"

namespace fw {

/// Heat is the absorbed power, which only a slice of phasors has. A hybrid study has the SAR in its place.
enum class FieldKind { Electric, Magnetic, Heat };

/// Which currents or field the view is to show.
struct FieldRequest {
    std::shared_ptr<const Results> results;
    int excitation = 0;
    /// The point of the sweep, or none for a film.
    std::optional<int> point;
    /// The axis and the place of a slice, or none for the currents.
    std::optional<std::pair<int, double>> plane;
    FieldKind kind = FieldKind::Electric;
    /// By part.
    std::vector<bool> hidden;

    friend bool operator==(const FieldRequest&, const FieldRequest&) = default;
};

/// Turns requests into layers, in the background where that takes long.
class FieldSource : public QObject {
    Q_OBJECT

public:
    FieldSource();

    /// Until the new layer is ready the last one stays, if it is of the same kind. A request without results asks for
    /// nothing.
    void request(const FieldRequest& request);
    /// Null if there is none.
    const VectorLayer* layer() const { return m_layer.get(); }
    bool isBusy() const { return m_busy; }
    /// The finished share of a film's slice while that is being computed.
    std::optional<double> progress() const { return m_progress; }

    /// Why the last request failed, if it did.
    const QString& problem() const { return m_problem; }

signals:
    void ready();
    void progressed();

private:
    /// Both fields on a plane, so that changing between them is quick.
    struct Slice {
        FieldRequest request;
        SliceGrid grid;
        std::vector<int> regions;
        /// The excitation's, or for a mix each port's, so that changing the mix is quick too.
        std::vector<std::vector<Complex>> phasors;
        Waveforms film;
    };

    static std::shared_ptr<const Slice> sliceFor(const FieldRequest& request, Progress& progress);
    static Slice sliceOfGrid(const FieldRequest& request, const GridResponse& grid, int axis);
    static VectorLayer layerFor(const FieldRequest& request, const std::shared_ptr<const Slice>& slice,
                                const Progress& progress);

    FieldRequest m_request;
    std::shared_ptr<const VectorLayer> m_layer;
    std::shared_ptr<const Slice> m_slice;
    bool m_busy = false;
    std::optional<double> m_progress;
    QString m_problem;
    Worker m_worker;
};

} // namespace fw
