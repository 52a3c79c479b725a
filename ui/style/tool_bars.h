#pragma once

#include <QList>

class QAction;
class QString;
class QToolBar;
class QToolButton;

namespace fw {

/// While the bar is too narrow for all its buttons, those of these actions show only their icons, from the last to the
/// first. One that is checked keeps its text.
void dropTextsToFit(QToolBar& bar, const QList<QAction*>& actions);
/// Lets the button of a menu open it at once, and look idle again when it closes.
void makeMenuButton(QToolBar& bar, QAction& menuAction);

/// For the row of commands under a pane. Without a text it shows its icon alone.
QToolButton* newPaneButton(const char* name, const char* icon, const QString& text, const QString& tip);

} // namespace fw
