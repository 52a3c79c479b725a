#pragma once

#include "ui/document/mesh_process.h"
#include "ui/document/worker.h"

#include <QElapsedTimer>

#include <deque>

namespace fw {

/// Solves a document's studies one after another, away from the window's thread.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(Document& document);

    /// These queue a job for the document as it is now, which must be valid.
    void solve(const std::string& study);
    /// The results must not be outdated.
    void checkConvergence(const std::shared_ptr<const Results>& results);
    /// Drops the running job and all that wait. Nothing of them reaches the document afterwards.
    void cancel();
    int pending() const { return static_cast<int>(m_jobs.size()); }
    bool isBusy() const { return !m_jobs.empty(); }

signals:
    void stateChanged();
    /// The seconds left are negative while they cannot be told.
    void progressed(const QString& activity, double fraction, double secondsLeft);
    /// The S-parameters as they stand while a sweep converges.
    void estimated(const fw::Network& network);
    void logged(const QString& line);
    /// The jobs that waited are dropped.
    void failed(const QString& message, bool badInput);

private:
    /// A copy of all that a job needs, so that the document may change meanwhile.
    struct Job {
        std::shared_ptr<const Json> json;
        Project project;
        Study study;
        /// Set for a convergence check.
        std::shared_ptr<const Results> checked;
    };

    void enqueue(const std::string& study, std::shared_ptr<const Results> checked);
    void startNext();
    void startSolver(const std::shared_ptr<const SurfaceMesh>& mesh);
    void report(const Message& activity, double fraction);
    void finish(const std::shared_ptr<const Results>& results);
    void fail(const std::exception_ptr& error);

    Document& m_document;
    std::deque<Job> m_jobs;
    QElapsedTimer m_clock;
    Message m_activity;
    MeshProcess m_mesher;
    Worker m_worker;
};

} // namespace fw
