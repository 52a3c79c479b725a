#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;

namespace fw {

/// For an imported part: its size and place, the buttons that set it down, and its bodies with their materials.
class ImportPanel : public QWidget {
    Q_OBJECT

public:
    ImportPanel(Document& document, int part, const QList<QAction*>& settingActions);

    static bool suits(const Document& document, int part);
    void refresh();

private:
    /// The part that stands for a body, or -1.
    int partOfBody(const Json& project, const std::string& body) const;
    void assign(const std::string& material);

    Document& m_document;
    int m_part;
    QLabel* m_place;
    QListWidget* m_bodies;
    QComboBox* m_material;
};

} // namespace fw
