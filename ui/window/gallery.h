#pragma once

#include <QListWidget>

namespace fw {

/// The examples as cards, in groups under headings. A heading is a row that cannot be selected.
class Gallery : public QListWidget {
    Q_OBJECT

public:
    Gallery();

    /// Leaves the cards that have all the words in their texts, in English or as shown.
    void search(const QString& words);

signals:
    void chosen(const QString& resource);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace fw
