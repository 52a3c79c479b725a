#pragma once

#include "design/variation.h"
#include "ui/document/quick_solver.h"

#include <QElapsedTimer>
#include <QTimer>

#include <deque>

namespace fw {

/// Solves a document's studies one after another, away from the window's thread.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(Document& document);

    /// These queue a job for the document as it is now, which must be valid.
    void solve(const std::string& study);
    /// In place of all other jobs, and with a quick estimate first.
    void tune(const std::string& study);
    /// Gets ready for that.
    void warmUp(const std::string& study) { m_quick.warmUp(study); }
    /// With other values of variables. The results become an overlay, and a design that is refused is only warned of.
    void solveVariant(const std::string& study, const Assignment& values);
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
    /// The closed-form curves of a study that is being tuned.
    void sketched(const std::shared_ptr<const fw::Results>& results);
    /// The field of a grid scheme while it runs.
    void filmed(const std::shared_ptr<const fw::Picture>& frame);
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
        bool isTuned = false;
        /// The name of the overlay, if it is a variant.
        std::string variant;
    };

    Job jobFor(const std::string& study) const;
    void enqueue(Job job);
    void dropJobs();
    void startNext();
    void proceed();
    void startSolver(const std::shared_ptr<const SurfaceMesh>& mesh);
    void report(const Message& activity, double fraction);
    void finish(const std::shared_ptr<const Results>& results);
    void skip(const std::string& variant, const Error& error);
    void fail(const std::exception_ptr& error);

    Document& m_document;
    std::deque<Job> m_jobs;
    QElapsedTimer m_clock;
    Message m_activity;
    /// Lets a moving slider come to rest.
    QTimer m_pause;
    QuickSolver m_quick;
    MeshProcess m_mesher;
    Worker m_worker;
};

} // namespace fw
