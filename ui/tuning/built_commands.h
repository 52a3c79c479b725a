#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace fw {

/// The spread that the tolerances give, and the fit of variables to a measurement. An edit stops either.
class BuiltCommands : public QObject {
    Q_OBJECT

public:
    BuiltCommands(Workspace& workspace, QObject* parent);

    void fillMenu(QMenu& menu);
    bool isRunning() const { return m_workspace.built.isRunning(); }
    void stop();

signals:
    void stateChanged();
    void refused(const QString& message);
    /// What a fit has found, as rich text.
    void fitted(const QString& report);

private:
    /// `apply` gets what the command has printed.
    void start(const HelperProcess::Arguments& arguments, std::function<void(const Json&)> apply);
    void finish(const std::optional<Error>& problem, const std::vector<Message>& warnings);
    void predictSpread();
    void showSpread(const Json& report);
    void fitTo(const Overlay& measurement, bool magnitudes);
    void applyFit(const Json& report);

    Workspace& m_workspace;
    std::function<void(const Json&)> m_apply;
    QStringList m_warnings;
};

} // namespace fw
