#include "ui/document/job_runner.h"

#include "model/analysis/conflicts.h"
#include "model/io/project_reader.h"
#include "studies/common/convergence.h"
#include "studies/study_driver.h"
#include "ui/document/item_names.h"
#include "ui/style/text.h"

#include <QStandardPaths>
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
    m_pause.setSingleShot(true);

    connect(&m_pause, &QTimer::timeout, this, [this] {
        const Job& job = m_jobs.front();
        const bool hasNetwork = job.project.portCount > 0 && driverOf(job.study).hasQuickSweep;
        hasNetwork ? m_quick.start(*job.json, job.study.name) : startNext();
    });
    connect(&m_quick, &QuickSolver::finished, this, [this](const Network& network) {
        emit estimated(network);
        startNext();
    });
}

JobRunner::Job JobRunner::jobFor(const std::string& study) const {
    const Project& project = m_document.project();
    return {std::make_shared<const Json>(m_document.json()), project, project.studyNamed(study)};
}

void JobRunner::solve(const std::string& study) {
    enqueue(jobFor(study));
}

void JobRunner::tune(const std::string& study) {
    dropJobs();
    Job& job = m_jobs.emplace_back(jobFor(study));
    job.isTuned = true;
    try {
        if (std::optional<Results> sketch = sketchStudy(job.project, job.study))
            emit sketched(std::make_shared<const Results>(std::move(*sketch)));
    } catch (const InputError&) {
        // The job itself will say so.
    }
    emit progressed(tr("Estimating"), 0, -1);
    // A sketch should be on the screen before the solver takes the cores.
    m_pause.start(job.study.makesExhibit() ? 150 : 25);
    emit stateChanged();
}

void JobRunner::solveVariant(const std::string& study, const Assignment& values) {
    Job job{.json = std::make_shared<const Json>(withValues(m_document.json(), values)), .variant = describe(values)};
    try {
        job.project = parseProjectWithConflicts(job.json->dump(), {});
    } catch (const InputError& error) {
        return skip(job.variant, error);
    }
    job.study = job.project.studyNamed(study);
    enqueue(std::move(job));
}

void JobRunner::checkConvergence(const std::shared_ptr<const Results>& results) {
    Job job = jobFor(results->study);
    job.checked = results;
    enqueue(std::move(job));
}

void JobRunner::enqueue(Job job) {
    m_jobs.push_back(std::move(job));
    if (pending() == 1)
        startNext();
    emit stateChanged();
}

void JobRunner::dropJobs() {
    m_jobs.clear();
    m_pause.stop();
    m_quick.stop();
    m_mesher.stop();
    m_worker.cancel();
}

void JobRunner::cancel() {
    if (isBusy())
        emit logged(tr("Cancelled."));
    dropJobs();
    emit stateChanged();
}

void JobRunner::startNext() {
    const Job& job = m_jobs.front();
    emit logged((job.checked ? tr("Checking the convergence of %1") : tr("Started %1"))
                    .arg(qt(job.variant.empty() ? job.study.name : job.variant)));
    try {
        requireCapable(job.project, job.study);
    } catch (const InputError&) {
        return fail(std::current_exception());
    }
    m_clock.start();
    m_activity = {};
    report(Message(FW_TR("Meshing")), 0);
    if (!job.study.needsMesh())
        startSolver(std::make_shared<const SurfaceMesh>());
    else if (job.checked || m_document.preview().fingerprint == job.study.fingerprint)
        startSolver(m_document.preview().mesh);
    else
        m_mesher.start(*job.json, &job.study);
}

void JobRunner::startSolver(const std::shared_ptr<const SurfaceMesh>& mesh) {
    const std::filesystem::path journal =
        (QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/resume").toStdString();
    m_worker.start([this, mesh, journal, job = m_jobs.front(),
                    meshSeconds = static_cast<double>(m_clock.elapsed()) / 1000](Progress& progress,
                                                                                 const Worker::Post& post) {
        std::shared_ptr<Results> results;
        if (job.checked) {
            results = std::make_shared<Results>(*job.checked);
            results->report.convergence = checkStudyConvergence(job.project, job.study, *results, progress);
        } else {
            const auto onEstimate = [&](const Network& network) {
                if (job.variant.empty())
                    post([this, network] { emit estimated(network); });
            };
            const PictureListener onFrame = [&](const Picture& picture) {
                post([this, frame = std::make_shared<const Picture>(picture)] { emit filmed(frame); });
            };
            results =
                std::make_shared<Results>(runStudy(job.project, job.study, *mesh, progress,
                                                   job.isTuned ? RunHooks() : RunHooks{onEstimate, onFrame, journal}));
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
    const std::string variant = m_jobs.front().variant;
    m_document.remember(m_jobs.front().json, results);
    m_jobs.pop_front();
    if (variant.empty())
        m_document.setResults(results);
    else
        m_document.addOverlay({variant, results->network, results});
    proceed();
}

void JobRunner::proceed() {
    if (isBusy())
        startNext();
    emit stateChanged();
}

void JobRunner::skip(const std::string& variant, const Error& error) {
    emit m_document.warned(
        Message(FW_TR("%1 is left out. %2"), variant, explained(m_document.json(), error).toStdString()));
}

void JobRunner::fail(const std::exception_ptr& error) {
    std::deque<Job> dropped = std::exchange(m_jobs, {});
    try {
        std::rethrow_exception(error);
    } catch (const Error& known) {
        if (!dropped.empty() && !dropped.front().variant.empty()) {
            skip(dropped.front().variant, known);
            m_jobs.assign(dropped.begin() + 1, dropped.end());
            return proceed();
        }
        emit failed(explained(m_document.json(), known), dynamic_cast<const InputError*>(&known) != nullptr);
    } catch (const std::exception&) {
        emit failed(Worker::reasonOf(error), false);
    }
    emit stateChanged();
}

} // namespace fw
