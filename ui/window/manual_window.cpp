#include "ui/window/manual_window.h"

#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

// Qt's macro works only outside of all namespaces.
static void registerManual() {
    Q_INIT_RESOURCE(manual);
}

namespace fw {
namespace {

constexpr int textWidth = 760;

/// Qt's Markdown comes with no space round headings, and with double rules in tables.
void typeset(QTextDocument& document, const QPalette& palette) {
    QTextCursor edit(&document);
    edit.beginEditBlock();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() == 0)
            continue;
        format.setTopMargin(18);
        format.setBottomMargin(6);
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (table == nullptr)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(palette.mid());
        format.setCellPadding(4);
        format.setTopMargin(6);
        format.setBottomMargin(6);
        table->setFormat(format);
    }
    edit.endEditBlock();
}

/// Fits the pictures to the width of the text.
class Page : public QTextBrowser {
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        typeset(*document(), palette());
    }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage image = QImage(":/docs/images/" + name.fileName())
                           .scaledToWidth(static_cast<int>(textWidth * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }
};

/// The index's title, its headings and the rows of its tables are the table of contents.
void fillContents(QListWidget& contents) {
    QFile index(":/docs/index.md");
    const QString text = index.open(QIODevice::ReadOnly) ? index.readAll() : QByteArray();
    const QRegularExpression entries(R"(^(#+) (.+)$|^\| \[(.+?)\]\((.+?)\))", QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& entry : entries.globalMatch(text)) {
        if (!entry.hasCaptured(1)) {
            (new QListWidgetItem("   " + entry.captured(3), &contents))
                ->setData(Qt::UserRole, QUrl("qrc:/docs/" + entry.captured(4)));
            continue;
        }
        auto* heading = new QListWidgetItem(entry.captured(2), &contents);
        QFont bold = contents.font();
        bold.setWeight(QFont::DemiBold);
        heading->setFont(bold);
        if (entry.captured(1) == "#")
            heading->setData(Qt::UserRole, QUrl("qrc:/docs/index.md"));
        else
            heading->setFlags(Qt::ItemIsEnabled);
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QWidget(parent, Qt::Window), m_page(new Page) {
    registerManual();
    setObjectName("manual");
    setWindowTitle(tr("Fieldwright Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(textWidth + 320, 700);
    auto* contents = new QListWidget;
    contents->setFixedWidth(240);
    contents->setSpacing(1);
    m_page->document()->setDocumentMargin(20);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(contents);
    row->addWidget(m_page);

    fillContents(*contents);
    connect(contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole).isValid())
            m_page->setSource(item->data(Qt::UserRole).toUrl());
    });
    // The list follows the links within the pages.
    connect(m_page, &QTextBrowser::sourceChanged, contents, [contents](const QUrl& source) {
        const QSignalBlocker quiet(contents);
        for (int row = 0; row < contents->count(); ++row)
            if (contents->item(row)->data(Qt::UserRole).toUrl().fileName() == source.fileName())
                contents->setCurrentRow(row);
    });
    contents->setCurrentRow(0);
}

} // namespace fw
