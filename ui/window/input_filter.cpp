#include "ui/window/input_filter.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTextEdit>

namespace fw {
namespace {

/// Under X11 these delete a character, the line or its end.
bool erasesAsInATerminal(const QKeyEvent& key) {
    return key.modifiers() == Qt::ControlModifier &&
           std::ranges::count(std::array<int, 4>{Qt::Key_D, Qt::Key_H, Qt::Key_K, Qt::Key_U}, key.key()) > 0;
}

bool hasSelectedText(const QObject* widget) {
    const auto* rich = qobject_cast<const QTextEdit*>(widget);
    const auto* plain = qobject_cast<const QPlainTextEdit*>(widget);
    return (rich != nullptr && rich->textCursor().hasSelection()) ||
           (plain != nullptr && plain->textCursor().hasSelection());
}

} // namespace

InputFilter::InputFilter() {
    qApp->installEventFilter(this);
}

bool InputFilter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Wheel) {
        const auto* box = qobject_cast<QAbstractSpinBox*>(watched);
        const bool isKept = qobject_cast<QComboBox*>(watched) != nullptr || (box != nullptr && !box->hasFocus());
        // An event that is ignored goes on to the parent.
        if (isKept)
            event->ignore();
        return isKept;
    }
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::ShortcutOverride && key.matches(QKeySequence::Copy) && hasSelectedText(watched)) {
        event->accept();
        return true;
    }
    const auto* field = qobject_cast<QLineEdit*>(watched);
    if (field == nullptr)
        return false;
    const bool isOfHistory =
        key.modifiers().testFlag(Qt::ControlModifier) && (key.key() == Qt::Key_Z || key.key() == Qt::Key_Y);
    const bool isKept =
        erasesAsInATerminal(key) || (isOfHistory && !field->isModified() && !field->window()->isModal());
    if (isKept)
        event->ignore();
    return isKept;
}

} // namespace fw
