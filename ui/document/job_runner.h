#pragma once

#include "ui/document/document.h"
#include "ui/document/mesh_process.h"

#include <QElapsedTimer>

#include <deque>
#include <thread>

namespace fw {

/// Meshes and solves a document's studies one after another, away from the window's thread.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(Document& document) : m_document(document) {}
    ~JobRunner() override;

    void preview(const std::string& study) { enqueue(study, false); }
    void solve(const std::string& study) { enqueue(study, true); }
    /// Drops the running job and all that wait. Nothing of them reaches the document afterwards.
    void cancel();
    bool isBusy() const { return !m_jobs.empty(); }
    bool isSolving() const;

signals:
    /// isBusy() or isSolving() may have changed.
    void stateChanged();
    void progressed(const QString& activity, double fraction);
    /// The S-parameters as they stand while a sweep converges.
    void estimated(const fw::Network& network);
    /// The jobs that waited are dropped.
    void failed(const QString& message, bool badInput);

private:
    /// A copy of all that a job needs, so that the document may change meanwhile.
    struct Job {
        std::string text;
        std::filesystem::path folder;
        Project project;
        std::string study;
        bool solves;
    };

    void enqueue(const std::string& study, bool solves);
    void startNext();
    void startSolver(const std::shared_ptr<const SurfaceMesh>& mesh);
    void finishJob();
    void fail(const std::exception_ptr& error);
    /// Runs `action` in the window's thread, unless the job has been dropped by then.
    void post(int generation, std::function<void()> action);

    Document& m_document;
    std::deque<Job> m_jobs;
    int m_generation = 0;
    QElapsedTimer m_clock;
    std::unique_ptr<MeshProcess> m_mesher;
    std::shared_ptr<Progress> m_progress;
    std::jthread m_worker;
};

} // namespace fw
