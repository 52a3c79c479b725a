#include "ui/document/job_runner.h"

#include "studies/convergence.h"
#include "studies/run_study.h"
#include "ui/style/text.h"

#include <nlohmann/json.hpp>

namespace fw {

JobRunner::JobRunner(Document& document) : m_document(document) {
    connect(&document, &Document::replaced, this, &JobRunner::cancel);
    connect(&m_worker, &Worker::progressed, this, &JobRunner::report);
    connect(&m_worker, &Worker::failed, this, &JobRunner::fail);
    connect(&m_mesher, &MeshProcess::finished, this, [this](const Preview& preview) {
        if (preview.problem)
            fail(std::make_exception_ptr(InputError(preview.problem->message(), preview.problem->item())));
        else
            startSolver(preview.mesh);
    });
}

void JobRunner::solve(const std::string& study) {
    enqueue(study, nullptr);
}

void JobRunner::checkConvergence(const std::shared_ptr<const Results>& results) {
    enqueue(results->study, results);
}

void JobRunner::enqueue(const std::string& study, std::shared_ptr<const Results> checked) {
    const Project& project = m_document.project();
    m_jobs.push_back(
        {std::make_shared<const Json>(m_document.json()), project, project.studyNamed(study), std::move(checked)});
    if (pending() == 1)
        startNext();
    emit stateChanged();
}

void JobRunner::cancel() {
    if (isBusy())
        emit logged(tr("Cancelled."));
    m_jobs.clear();
    m_mesher.stop();
    m_worker.cancel();
    emit stateChanged();
}

void JobRunner::startNext() {
    const Job& job = m_jobs.front();
    emit logged((job.checked ? tr("Checking the convergence of %1") : tr("Started %1")).arg(qt(job.study.name)));
    m_clock.start();
    m_activity = {};
    report(Message(FW_TR("Meshing")), 0);
    if (job.checked || m_document.preview().fingerprint == job.study.fingerprint)
        startSolver(m_document.preview().mesh);
    else
        m_mesher.start(*job.json, &job.study);
}

void JobRunner::startSolver(const std::shared_ptr<const SurfaceMesh>& mesh) {
    m_worker.start([this, mesh, job = m_jobs.front(), meshSeconds = static_cast<double>(m_clock.elapsed()) / 1000](
                       Progress& progress, const Worker::Post& post) {
        std::shared_ptr<Results> results;
        if (job.checked) {
            results = std::make_shared<Results>(*job.checked);
            results->report.convergence = checkStudyConvergence(job.project, job.study, *results, progress);
        } else {
            const auto onEstimate = [&](const Network& network) { post([this, network] { emit estimated(network); }); };
            results = std::make_shared<Results>(runStudy(job.project, job.study, *mesh, progress, onEstimate));
            results->report.seconds["mesh"] = meshSeconds;
        }
        post([this, results] { finish(results); });
    });
}

void JobRunner::report(const Message& activity, double fraction) {
    if (std::exchange(m_activity, activity) != activity)
        emit logged(translated(activity));
    const double elapsed = static_cast<double>(m_clock.elapsed()) / 1000;
    emit progressed(translated(activity), fraction,
                    fraction > 0.17 && elapsed > 1 ? elapsed * (1 - fraction) / fraction : -1);
}

void JobRunner::finish(const std::shared_ptr<const Results>& results) {
    for (const Message& warning : results->report.warnings)
        emit logged(translated(warning));
    emit logged(tr("Finished %1 in %2 s")
                    .arg(qt(results->study))
                    .arg(static_cast<double>(m_clock.elapsed()) / 1000, 0, 'f', 1));
    m_jobs.pop_front();
    m_document.setResults(results);
    if (isBusy())
        startNext();
    emit stateChanged();
}

void JobRunner::fail(const std::exception_ptr& error) {
    m_jobs.clear();
    try {
        std::rethrow_exception(error);
    } catch (const Error& known) {
        emit failed(translated(known), dynamic_cast<const InputError*>(&known) != nullptr);
    } catch (const std::bad_alloc&) {
        emit failed(tr("Out of memory. Close other programs, or coarsen the mesh."), false);
    } catch (const std::exception& other) {
        emit failed(other.what(), false);
    }
    emit stateChanged();
}

} // namespace fw
