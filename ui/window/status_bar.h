#pragma once

#include "ui/document/workspace.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace fw {

/// What is going on: the running job with its progress and the time left, or what to do next.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(const Workspace& workspace);

private:
    void showProgress(const QString& activity, double fraction, double secondsLeft);
    void showState();

    const Workspace& m_workspace;
    QLabel* m_activity;
    QLabel* m_outlook;
    QProgressBar* m_progress;
};

} // namespace fw
