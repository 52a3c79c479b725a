#include "ui/document/worker.h"

#include "ui/style/text.h"

#include "base/machine.h"

namespace fw {

// The actions pass through a queue of our own, since the thread sanitizer cannot see Qt's locks.
Worker::Worker() {
    connect(this, &Worker::posted, this, &Worker::runPosted, Qt::QueuedConnection);
}

void Worker::runPosted() {
    std::unique_lock lock(m_postLock);
    const auto [generation, action] = std::move(m_posted.front());
    m_posted.pop_front();
    lock.unlock();
    if (generation == m_generation)
        action();
}

void Worker::start(std::function<void(Progress&, const Post&)> task) {
    cancel();
    const Post post = [this, generation = m_generation](std::function<void()> action) {
        {
            const std::scoped_lock lock(m_postLock);
            m_posted.emplace_back(generation, std::move(action));
        }
        emit posted();
    };
    m_progress = std::make_shared<Progress>([this, post](const Message& activity, double fraction) {
        post([this, activity, fraction] { emit progressed(activity, fraction); });
    });
    // A cancelled task may still be winding down. The new thread waits for it, so that the window need not.
    m_thread = std::jthread(
        [this, post, task = std::move(task), progress = m_progress, previous = std::move(m_thread)]() mutable {
            yieldToWindow();
            if (previous.joinable())
                previous.join();
            try {
                task(*progress, post);
            } catch (const std::exception&) {
                post([this, error = std::current_exception()] { emit failed(error); });
            }
        });
}

QString Worker::reasonOf(const std::exception_ptr& error) {
    try {
        std::rethrow_exception(error);
    } catch (const Error& known) {
        return translated(known);
    } catch (const std::bad_alloc&) {
        return tr("Out of memory. Close other programs, or coarsen the mesh.");
    } catch (const std::exception& other) {
        return other.what();
    }
}

void Worker::cancel() {
    ++m_generation;
    if (m_progress)
        m_progress->cancel();
}

} // namespace fw
