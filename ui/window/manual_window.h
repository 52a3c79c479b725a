#pragma once

#include <QTextBrowser>

namespace fw {

/// The pages of docs/, which are built into the program.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

private:
    QTextBrowser* m_page;
};

} // namespace fw
