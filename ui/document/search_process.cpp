#include "ui/document/search_process.h"

#include "ui/style/text.h"

namespace fw {

SearchProcess::SearchProcess() {
    m_timer.setInterval(200);
    connect(&m_timer, &QTimer::timeout, this, &SearchProcess::readHistory);
    connect(&m_process, &HelperProcess::finished, this, &SearchProcess::finish);
}

void SearchProcess::start(const QStringList& command, const Json& project, bool resumes) {
    if (!resumes)
        m_history = {};
    m_timer.start();
    m_process.start(
        [&](const std::filesystem::path& folder) {
            writeFile(folder / "history.csv", m_history.asCsv());
            return command +
                   QStringList{"--output", qt(folder / "design.fw.json"), "--history", qt(folder / "history.csv")} +
                   (resumes ? QStringList{"--resume"} : QStringList());
        },
        project);
    emit changed();
}

void SearchProcess::stop() {
    if (!isRunning())
        return;
    m_process.stop();
    finish(std::nullopt, {});
}

void SearchProcess::clear() {
    m_process.stop();
    m_timer.stop();
    m_history = {};
    emit changed();
}

void SearchProcess::readHistory() {
    try {
        const std::size_t known = m_history.attempts.size();
        if (const auto file = m_process.findFile("history.csv"))
            m_history = History::read(*file);
        if (m_history.attempts.size() != known)
            emit changed();
    } catch (const Error& error) {
        clear();
        emit finished(error, {});
    }
}

void SearchProcess::finish(const std::optional<Error>& problem, const std::vector<Message>& warnings) {
    m_timer.stop();
    readHistory();
    emit changed();
    emit finished(problem, warnings);
}

} // namespace fw
