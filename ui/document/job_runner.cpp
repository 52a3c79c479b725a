#include "ui/document/job_runner.h"

#include "studies/frequency_study.h"
#include "ui/style/text.h"

namespace fw {

JobRunner::~JobRunner() {
    if (m_progress)
        m_progress->cancel();
}

bool JobRunner::isSolving() const {
    return std::ranges::any_of(m_jobs, &Job::solves);
}

void JobRunner::enqueue(const std::string& study, bool solves) {
    // Any new job makes a preview obsolete.
    if (isBusy() && !isSolving())
        cancel();
    m_jobs.push_back({m_document.text(), m_document.folder(), m_document.project(), study, solves});
    if (m_jobs.size() == 1)
        startNext();
    emit stateChanged();
}

void JobRunner::cancel() {
    ++m_generation;
    m_jobs.clear();
    m_mesher.reset();
    if (m_progress)
        m_progress->cancel();
    emit stateChanged();
}

void JobRunner::post(int generation, std::function<void()> action) {
    QMetaObject::invokeMethod(
        this,
        [this, generation, action = std::move(action)] {
            if (generation == m_generation)
                action();
        },
        Qt::QueuedConnection);
}

void JobRunner::startNext() {
    const Job& job = m_jobs.front();
    emit progressed(tr("Meshing"), 0);
    m_clock.start();
    try {
        m_mesher = std::make_unique<MeshProcess>(job.text, job.folder, job.study);
    } catch (const Error&) {
        post(m_generation, [this, error = std::current_exception()] { fail(error); });
        return;
    }
    // Posted, because what follows destroys the sender.
    connect(m_mesher.get(), &MeshProcess::failed, this,
            [this](const std::exception_ptr& error) { post(m_generation, [this, error] { fail(error); }); });
    connect(m_mesher.get(), &MeshProcess::finished, this, [this](const std::shared_ptr<const SurfaceMesh>& mesh) {
        post(m_generation, [this, mesh] {
            m_document.setMesh(mesh);
            m_jobs.front().solves ? startSolver(mesh) : finishJob();
        });
    });
}

void JobRunner::startSolver(const std::shared_ptr<const SurfaceMesh>& mesh) {
    const int generation = m_generation;
    m_progress = std::make_shared<Progress>([this, generation](const Message& activity, double fraction) {
        post(generation, [this, activity, fraction] { emit progressed(translated(activity), fraction); });
    });
    const double meshSeconds = static_cast<double>(m_clock.elapsed()) / 1000;
    // A cancelled worker may still be winding down. The new one waits for it, so that the window need not.
    m_worker = std::jthread([this, generation, mesh, meshSeconds, job = m_jobs.front(), progress = m_progress,
                             previous = std::move(m_worker)]() mutable {
        if (previous.joinable())
            previous.join();
        try {
            const auto results = std::make_shared<Results>(runFrequencyStudy(
                job.project, job.project.studyNamed(job.study), *mesh, *progress,
                [&](const Network& network) { post(generation, [this, network] { emit estimated(network); }); }));
            results->report.seconds["mesh"] = meshSeconds;
            post(generation, [this, results] {
                m_document.setResults(results);
                finishJob();
            });
        } catch (const std::exception&) {
            post(generation, [this, error = std::current_exception()] { fail(error); });
        }
    });
}

void JobRunner::finishJob() {
    m_jobs.pop_front();
    if (!m_jobs.empty())
        startNext();
    emit stateChanged();
}

void JobRunner::fail(const std::exception_ptr& error) {
    try {
        std::rethrow_exception(error);
    } catch (const Error& known) {
        emit failed(translated(known), dynamic_cast<const InputError*>(&known) != nullptr);
    } catch (const std::bad_alloc&) {
        emit failed(tr("Out of memory. Close other programs, or coarsen the mesh."), false);
    } catch (const std::exception& other) {
        emit failed(other.what(), false);
    }
    cancel();
}

} // namespace fw
