#include "base/progress.h"

#include "base/error.h"

#include <algorithm>

namespace fw {

void Progress::begin(Message activity, double from, double to) {
    {
        const std::scoped_lock lock(m_mutex);
        m_activity = std::move(activity);
        m_from = from;
        m_to = to;
        m_lastReport = {};
    }
    advance(0);
}

void Progress::advance(double fraction) {
    throwIfCancelled();
    if (!m_listener)
        return;
    const std::scoped_lock lock(m_mutex);
    const auto now = std::chrono::steady_clock::now();
    if (now - m_lastReport < std::chrono::milliseconds(50))
        return;
    m_lastReport = now;
    m_reached = std::max(m_reached, m_from + fraction * (m_to - m_from));
    m_listener(m_activity, m_reached);
}

void Progress::throwIfCancelled() const {
    if (m_whole != nullptr)
        m_whole->throwIfCancelled();
    if (m_cancelled)
        throw Cancelled();
}

} // namespace fw
