#include "ui/style/tool_bars.h"

#include "ui/style/icons.h"

#include <QEvent>
#include <QLayout>
#include <QMenu>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>

namespace fw {
namespace {

class TextDropper : public QObject {
public:
    TextDropper(QToolBar& bar, QList<QAction*> actions) : QObject(&bar), m_bar(bar), m_actions(std::move(actions)) {
        bar.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
            fit();
        return false;
    }

private:
    void fit() {
        // A button's padding and the gap between its icon and its text.
        constexpr int besideText = 8;
        const auto buttonOf = [&](QAction* action) {
            return qobject_cast<QToolButton*>(m_bar.widgetForAction(action));
        };
        const auto widthOfText = [&](QAction* action) {
            return m_bar.fontMetrics().horizontalAdvance(action->iconText() + " ") + besideText;
        };
        int excess = m_bar.sizeHint().width() - m_bar.width();
        // As if all had their texts, so that the choice does not feed on itself.
        for (QAction* action : m_actions)
            if (buttonOf(action)->toolButtonStyle() == Qt::ToolButtonIconOnly)
                excess += m_textWidths.value(action, widthOfText(action));
        for (auto action = m_actions.rbegin(); action != m_actions.rend(); ++action) {
            QToolButton& button = *buttonOf(*action);
            const bool drops = excess > 0 && !(*action)->isChecked();
            const int before = button.sizeHint().width();
            button.setToolButtonStyle(drops ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
            if (const int change = std::abs(button.sizeHint().width() - before); change > 0)
                m_textWidths[*action] = change;
            excess -= drops ? m_textWidths.value(*action, widthOfText(*action)) : 0;
        }
    }

    QToolBar& m_bar;
    QList<QAction*> m_actions;
    QHash<QAction*, int> m_textWidths;
};

} // namespace

void dropTextsToFit(QToolBar& bar, const QList<QAction*>& actions) {
    new TextDropper(bar, actions); // NOLINT(bugprone-unused-raii): the bar owns it.
}

void makeMenuButton(QToolBar& bar, QAction& menuAction) {
    auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(&menuAction));
    button->setPopupMode(QToolButton::InstantPopup);
    // The menu takes the mouse, so the button never hears that it has left.
    QObject::connect(menuAction.menu(), &QMenu::aboutToHide, button, [button] {
        button->setAttribute(Qt::WA_UnderMouse, false);
        button->update();
    });
}

QToolButton* newPaneButton(const char* name, const char* icon, const QString& text, const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(lineIcon(icon));
    button->setText(text);
    button->setToolTip(tip);
    button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace fw
