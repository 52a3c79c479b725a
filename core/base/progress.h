#pragma once

#include "base/message.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <map>
#include <mutex>

namespace fw {

/// Links a long computation to whoever waits for it: progress goes out, a request to cancel comes in.
/// Every member may be called from any thread.
class Progress {
public:
    /// Gets the present activity and the finished fraction of the whole job, at most twenty times a second.
    using Listener = std::function<void(const Message& activity, double fraction)>;

    explicit Progress(Listener listener = {}) : m_listener(std::move(listener)) {}

    /// For a step that is cancelled with the whole job and reports nothing. The whole must outlive it.
    static Progress silentPartOf(const Progress& whole) { return Progress(&whole); }

    /// Starts an activity that takes the whole job from the fraction `from` to the fraction `to`.
    void begin(Message activity, double from, double to);
    /// Reports the finished fraction of the activity. Throws Cancelled.
    void advance(double fraction);
    void throwIfCancelled() const;
    /// Also safe in a signal handler.
    void cancel() { m_cancelled = true; }

private:
    explicit Progress(const Progress* whole) : m_whole(whole) {}

    const Progress* m_whole = nullptr;
    Listener m_listener;
    std::atomic<bool> m_cancelled = false;
    std::mutex m_mutex;
    Message m_activity;
    double m_from = 0;
    double m_to = 1;
    double m_reached = 0;
    std::chrono::steady_clock::time_point m_lastReport;
};

/// Seconds by the name of a phase.
using PhaseSeconds = std::map<std::string, double>;

/// Adds the time until the end of its scope to a total.
class ScopedTimer {
public:
    explicit ScopedTimer(double& seconds) : m_seconds(seconds) {}
    ~ScopedTimer() { m_seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count(); }
    ScopedTimer(const ScopedTimer&) = delete;
    ScopedTimer& operator=(const ScopedTimer&) = delete;

private:
    double& m_seconds;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

} // namespace fw
