#include "ui/plots/window_filler.h"

#include "ui/style/icons.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMainWindow>
#include <QToolButton>

namespace fw {
namespace {

QWidget* middleOf(QWidget* window) {
    const auto* main = qobject_cast<QMainWindow*>(window);
    QWidget* inner = main != nullptr ? main->centralWidget()->findChild<QMainWindow*>() : nullptr;
    return inner != nullptr ? inner : window;
}

} // namespace

WindowFiller::WindowFiller(QWidget& content)
    : QWidget(middleOf(content.window())), m_content(content), m_home(*content.parentWidget()) {
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    auto* back = new QToolButton;
    back->setObjectName("leaveFilled");
    back->setIcon(lineIcon("back"));
    back->setText(tr("Back (Esc)"));
    back->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(back, &QToolButton::clicked, this, &QObject::deleteLater);
    auto* column = new QVBoxLayout(this);
    column->addWidget(back);
    column->addWidget(&content, 1);
    parentWidget()->installEventFilter(this);
    setGeometry(parentWidget()->rect());
    show();
    raise();
    setFocus();
}

WindowFiller::~WindowFiller() {
    m_home.layout()->addWidget(&m_content);
}

bool WindowFiller::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        setGeometry(parentWidget()->rect());
        raise();
    }
    return false;
}

// The view under it has a shortcut on Esc, which would get the key first.
bool WindowFiller::event(QEvent* event) {
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape)
        return QWidget::event(event);
    event->accept();
    if (event->type() == QEvent::KeyPress)
        deleteLater();
    return true;
}

} // namespace fw
