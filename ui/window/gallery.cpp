#include "ui/window/gallery.h"

#include "ui/style/text.h"
#include "ui/window/file_commands.h"

#include <QApplication>
#include <QDir>
#include <QPainter>
#include <QRegularExpression>
#include <QStyledItemDelegate>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

enum Role { DescriptionRole = Qt::UserRole, FileRole, PictureRole, WordsRole };

/// A picture, a title and a sentence.
class CardDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        // As wide as the list, so that it has a row to itself.
        if (isHeading(index))
            return {static_cast<QListView*>(parent())->maximumViewportSize().width() - 40,
                    2 * option.fontMetrics.height() + 4};
        return {238, pictureHeight + 5 * option.fontMetrics.height() + 20};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (isHeading(index))
            return paintHeading(*painter, option, index.data().toString());
        painter->save();
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        const bool active = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_Selected);
        painter->setPen(QPen(active ? option.palette.highlight() : option.palette.mid(), active ? 2 : 1));
        painter->setBrush(QApplication::palette().base());
        painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
        const QRect inner = option.rect.adjusted(10, 8, -10, -6);
        const auto picture = index.data(PictureRole).value<QPixmap>();
        QRect frame({}, picture.size().scaled(inner.width(), pictureHeight, Qt::KeepAspectRatio));
        frame.moveCenter({inner.center().x(), inner.top() + pictureHeight / 2});
        painter->drawPixmap(frame, picture);
        QFont bold = option.font;
        bold.setWeight(QFont::DemiBold);
        painter->setFont(bold);
        painter->setPen(option.palette.text().color());
        const QRect text = inner.adjusted(0, pictureHeight + 6, 0, 0);
        painter->drawText(text, QFontMetrics(bold).elidedText(index.data().toString(), Qt::ElideRight, text.width()));
        painter->setFont(option.font);
        painter->setPen(option.palette.dark().color());
        painter->drawText(text.adjusted(0, option.fontMetrics.height() + 2, 0, 0), Qt::TextWordWrap,
                          index.data(DescriptionRole).toString());
        painter->restore();
    }

private:
    static bool isHeading(const QModelIndex& index) { return !index.flags().testFlag(Qt::ItemIsSelectable); }

    static void paintHeading(QPainter& painter, const QStyleOptionViewItem& option, const QString& text) {
        QFont font = option.font;
        font.setPointSizeF(1.25 * font.pointSizeF());
        font.setWeight(QFont::DemiBold);
        painter.save();
        painter.setFont(font);
        painter.setPen(QApplication::palette().text().color());
        painter.drawText(option.rect, Qt::AlignBottom, text);
        painter.restore();
    }

    static constexpr int pictureHeight = 112;
};

struct ExampleGroup {
    QString title;
    /// For the names of its files. An example belongs to the first group that takes it.
    const char* pattern;
};

std::vector<ExampleGroup> exampleGroups() {
    return {{Gallery::tr("U-slot patches"), "^u_slot"},
            {Gallery::tr("Dielectric resonator antennas"), "^dra_"},
            {Gallery::tr("Pulses"), "^pulse_"},
            {Gallery::tr("Lessons"), "^lesson_"},
            {Gallery::tr("Patches and lines on boards"), "^(?!scan_).*(patch|microstrip)"},
            {Gallery::tr("Wire antennas"), "^(wire_|yagi|monopole|dipole)"},
            {Gallery::tr("Cavities and applicators"), "^(cavity|applicator)_"},
            {Gallery::tr("Antennas beside bodies"), "^hybrid_"},
            {Gallery::tr("Grids and guides"), "^(grid|guide)_"},
            {Gallery::tr("Scattering, scans and more"), ""}};
}

QListWidgetItem* newCard(const QFileInfo& file, const QString& group) {
    const Json example = Json::parse(FileCommands::textOfExample(file.filePath()));
    auto* card = new QListWidgetItem(translated(Message(example["title"])));
    const QString description = translated(Message(example["description"]));
    card->setData(DescriptionRole, description.section(QRegularExpression("(?<=[.]) |(?<=。)"), 0, 0));
    card->setToolTip(wrapped(description));
    card->setData(FileRole, file.filePath());
    card->setData(PictureRole, QPixmap(file.path() + "/" + file.baseName() + ".png"));
    card->setData(WordsRole, QStringList{card->text(), description, group, file.baseName(), qt(example["title"]),
                                         qt(example["description"])}
                                 .join(' '));
    return card;
}

} // namespace

Gallery::Gallery() {
    setObjectName("gallery");
    setViewMode(QListView::IconMode);
    setResizeMode(QListView::Adjust);
    setMovement(QListView::Static);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSpacing(6);
    setMouseTracking(true);
    setItemDelegate(new CardDelegate(this));
    QFileInfoList files = QDir(":/examples").entryInfoList({"*.fw.json"});
    for (const ExampleGroup& group : exampleGroups()) {
        (new QListWidgetItem(group.title, this))->setFlags(Qt::NoItemFlags);
        files.removeIf([&, pattern = QRegularExpression(group.pattern)](const QFileInfo& file) {
            const bool belongs = file.baseName().contains(pattern);
            if (belongs)
                addItem(newCard(file, group.title));
            return belongs;
        });
    }
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(this, signal, this, [this](const QListWidgetItem* card) {
            if (isVisible() && card->data(FileRole).isValid())
                emit chosen(card->data(FileRole).toString());
        });
}

void Gallery::search(const QString& words) {
    QListWidgetItem* heading = nullptr;
    for (int row = 0; row < count(); ++row) {
        QListWidgetItem* own = item(row);
        heading = own->data(FileRole).isValid() ? heading : own;
        own->setHidden(own == heading ||
                       !std::ranges::all_of(words.split(' ', Qt::SkipEmptyParts), [&](const QString& word) {
                           return own->data(WordsRole).toString().contains(word, Qt::CaseInsensitive);
                       }));
        if (!own->isHidden())
            heading->setHidden(false);
    }
    viewport()->update();
}

void Gallery::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    for (int row = 0; row < count(); ++row)
        if (!isRowHidden(row))
            return;
    QPainter painter(viewport());
    painter.setPen(palette().dark().color());
    painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("No example has all these words."));
}

} // namespace fw
