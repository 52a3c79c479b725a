#include "ui/window/status_bar.h"

#include "ui/style/text.h"

#include <QLabel>
#include <QProgressBar>

namespace fw {

StatusBar::StatusBar(const Workspace& workspace)
    : m_workspace(workspace), m_activity(new QLabel), m_outlook(new QLabel), m_progress(new QProgressBar) {
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 8, 0);
    m_activity->setObjectName("activity");
    m_activity->setTextFormat(Qt::PlainText);
    m_progress->setRange(0, 1000);
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(220);
    addWidget(m_activity, 1);
    addPermanentWidget(m_outlook);
    addPermanentWidget(m_progress);
    connect(&workspace.jobs, &JobRunner::progressed, this, &StatusBar::showProgress);
    connect(&workspace.jobs, &JobRunner::stateChanged, this, &StatusBar::showState);
    connect(&workspace.previewer, &Previewer::stateChanged, this, &StatusBar::showState);
    connect(&workspace.document, &Document::changed, this, &StatusBar::showState);
    m_progress->hide();
}

void StatusBar::showProgress(const QString& activity, double fraction, double secondsLeft) {
    m_activity->setText(activity);
    // Left to itself the bar would paint at once, and with that put the whole window on the screen.
    m_progress->setUpdatesEnabled(false);
    m_progress->setValue(static_cast<int>(fraction * m_progress->maximum()));
    m_progress->setUpdatesEnabled(true);
    QStringList outlook;
    if (secondsLeft >= 0)
        outlook << tr("About %1 left").arg(durationText(std::max(secondsLeft, 1.0)));
    if (m_workspace.jobs.pending() > 1)
        outlook << tr("Waiting: %1").arg(m_workspace.jobs.pending() - 1);
    m_outlook->setText(outlook.join(" · "));
}

void StatusBar::showState() {
    const bool solving = m_workspace.jobs.isBusy();
    m_progress->setVisible(solving);
    m_outlook->setVisible(solving);
    if (solving)
        return;
    const Document& document = m_workspace.document;
    const std::shared_ptr<const Results>& results = m_workspace.focus.results();
    const bool ready = !document.problem() && m_workspace.canRun() && (!results || document.isOutdated(*results));
    m_activity->setText(m_workspace.previewer.isBusy() ? tr("Meshing…") : ready ? tr("Press Run to solve.") : "");
}

} // namespace fw
