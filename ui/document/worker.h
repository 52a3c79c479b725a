#pragma once

#include "base/progress.h"

#include <QObject>

#include <deque>
#include <memory>
#include <thread>

namespace fw {

/// Runs one task at a time in a thread of its own, and never makes the window's thread wait for it.
class Worker : public QObject {
    Q_OBJECT

public:
    /// Hands an action to the window's thread. It is dropped if the task has been cancelled by then.
    using Post = std::function<void(std::function<void()>)>;

    Worker();
    ~Worker() override { cancel(); }

    /// Cancels the running task first.
    void start(std::function<void(Progress&, const Post&)> task);
    void cancel();
    /// Why a task has failed, in the user's language.
    static QString reasonOf(const std::exception_ptr& error);

signals:
    void progressed(const fw::Message& activity, double fraction);
    void failed(const std::exception_ptr& error);
    /// For the worker itself: actions are waiting.
    void posted();

private:
    void runPosted();

    std::mutex m_postLock;
    /// Each with the generation of its task.
    std::deque<std::pair<int, std::function<void()>>> m_posted;
    int m_generation = 0;
    std::shared_ptr<Progress> m_progress;
    std::jthread m_thread;
};

} // namespace fw
