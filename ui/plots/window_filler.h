#pragma once

#include <QWidget>

namespace fw {

/// Lends a widget the middle of its window, until Esc, its button or its own deletion gives it back to its layout.
class WindowFiller : public QWidget {
    Q_OBJECT

public:
    /// The widget is the only one in its parent's layout.
    explicit WindowFiller(QWidget& content);
    ~WindowFiller() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool event(QEvent* event) override;

private:
    QWidget& m_content;
    QWidget& m_home;
};

} // namespace fw
