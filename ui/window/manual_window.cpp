#include "ui/window/manual_window.h"

#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>

namespace fw {
namespace {

constexpr int textWidth = 760;

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QWidget(parent, Qt::Window), m_page(new QTextBrowser) {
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
    connect(m_page, &QTextBrowser::sourceChanged, this, &ManualWindow::fitImages);
    contents->setCurrentRow(0);
}

void ManualWindow::fitImages() {
    QTextDocument& document = *m_page->document();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QTextImageFormat format =
            block.begin().atEnd() ? QTextImageFormat() : block.begin().fragment().charFormat().toImageFormat();
        if (QImage image(":/docs/" + format.name()); !format.name().isEmpty() && !image.isNull()) {
            image = image.scaledToWidth(static_cast<int>(textWidth * devicePixelRatioF()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatioF());
            document.addResource(QTextDocument::ImageResource, format.name(), image);
        }
    }
    document.markContentsDirty(0, document.characterCount());
}

} // namespace fw
