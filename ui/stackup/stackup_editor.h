#pragma once

#include "ui/document/document.h"
#include "ui/document/stackup_edits.h"
#include "ui/stackup/stackup_sketch.h"

#include <QDialog>
#include <QTimer>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QMenu;
class QScrollArea;
class QStackedWidget;
class QToolBar;

namespace fw {

class SchemaForm;
class StackupDrawing;

/// The cross-section of the project's stack-up, beside the form of what is selected in it. Each change goes straight
/// into the document.
class StackupEditor : public QDialog {
    Q_OBJECT

public:
    StackupEditor(Document& document, QWidget* parent);

    void select(const StackupItem& item);
    /// Unless the background is one already, or cannot be one.
    void turnBackgroundIntoStackup();

private:
    QToolBar* makeToolBar();
    QWidget* makeOffer();
    void fillLayerMenu(QMenu& menu);

    bool isStackup() const;
    const StackupSketch& sketch() const;
    Riders riders() const;
    /// Where a new layer or plane goes: the top of what is selected.
    int selectedFace() const;
    /// Where the selected item would go by a step up or down, as a layer's or a face's number.
    std::optional<int> destination(int step) const;
    bool hasRoomForPlane(int face) const;

    void addLayer(const std::string& material);
    void shift(int step);
    void remove();
    /// After a field or a button has changed the project. It takes back what cannot stand.
    void amend(const Json& before, Json& project);

    void follow();
    void updateActions();
    QString title() const;
    std::vector<std::string> itemPointers() const;
    void rebuildForm();
    void addSheets(QBoxLayout& page);

    Document& m_document;
    StackupItem m_item;
    QStackedWidget* m_pages;
    StackupDrawing* m_drawing;
    QScrollArea* m_side;
    QCheckBox* m_movesParts;
    QLabel* m_problem;
    QLabel* m_offer = nullptr;
    QToolBar* m_tools = nullptr;
    std::vector<SchemaForm*> m_forms;
    /// Changes whenever the form would need other fields.
    std::string m_structure;
    /// Why the last change was taken back.
    QString m_refusal;
    /// An edit may replace the very widget that made it, so the editor follows a moment later.
    QTimer m_timer;
};

} // namespace fw
