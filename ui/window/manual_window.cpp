#include "ui/window/manual_window.h"

#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>

namespace fw {
namespace {

constexpr int textWidth = 760;

/// Fits the pictures to the width of the text.
class Page : public QTextBrowser {
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage image = QImage(":/docs/images/" + name.fileName())
                           .scaledToWidth(static_cast<int>(textWidth * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QWidget(parent, Qt::Window), m_page(new Page) {
    setObjectName("manual");
    setWindowTitle(tr("Fieldwright Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(textWidth + 280, 700);
    auto* contents = new QListWidget;
    contents->setFixedWidth(200);
    contents->setSpacing(3);
    m_page->document()->setDocumentMargin(20);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(contents);
    row->addWidget(m_page);

    // The README's table of pages is the table of contents.
    QFile readme(":/README.md");
    const QString text = readme.open(QIODevice::ReadOnly) ? readme.readAll() : QByteArray();
    for (const QRegularExpressionMatch& link : QRegularExpression(R"(\| \[(.+?)\]\((docs/.+?)\))").globalMatch(text))
        (new QListWidgetItem(link.captured(1), contents))->setData(Qt::UserRole, QUrl("qrc:/" + link.captured(2)));
    connect(contents, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { m_page->setSource(item->data(Qt::UserRole).toUrl()); });

    contents->setCurrentRow(0);
}

} // namespace fw
