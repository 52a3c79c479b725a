#pragma once

#include <QObject>

namespace fw {

/// Keeps the habits of Qt's widgets from changing a model by accident. While it exists it watches the whole program.
///
/// - The wheel over a drop-down list, or over a spin box that does not have the keyboard, scrolls the page.
/// - A text field leaves the window's shortcuts to the window, and undo too once its text has been entered.
/// - A text that can only be read keeps Ctrl+C for its selection.
class InputFilter : public QObject {
public:
    InputFilter();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace fw
