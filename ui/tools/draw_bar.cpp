#include "ui/tools/draw_bar.h"

#include "base/text.h"
#include "ui/document/values.h"
#include "ui/style/text.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

Json typedIn(const QLineEdit& field) {
    return field.text().trimmed().isEmpty() ? Json() : typedNumber(field.text().toStdString());
}

} // namespace

DrawBar::DrawBar(QWidget& view)
    : QFrame(&view), m_plane(new QComboBox), m_level(new QLineEdit), m_material(new QComboBox) {
    setObjectName("drawBar");
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 8, 4);
    row->setSpacing(4);
    row->setSizeConstraint(QLayout::SetFixedSize);
    const auto addField = [&](QLineEdit* field, const QString& name) {
        field->setObjectName(name);
        field->setFixedWidth(fontMetrics().horizontalAdvance("−000.00") + 10);
        connect(field, &QLineEdit::textEdited, this, &DrawBar::changed);
        row->addWidget(field);
    };
    m_plane->setObjectName("workPlane");
    m_plane->addItems({"x =", "y =", "z ="});
    m_plane->setCurrentIndex(2);
    for (QWidget* own : std::initializer_list<QWidget*>{m_plane, m_level}) {
        own->setToolTip(tr("The work plane, for where the mouse is on no flat face"));
        own->setFocusPolicy(Qt::ClickFocus);
    }
    connect(m_plane, &QComboBox::activated, this, &DrawBar::changed);
    row->addWidget(m_plane);
    addField(m_level, "workLevel");
    for (int field = 0; field < fieldCount; ++field) {
        row->addWidget(m_labels[field] = new QLabel);
        m_labels[field]->setContentsMargins(4, 0, 0, 0);
        addField(m_fields[field] = new QLineEdit, "draw/" + QString::number(field));
        connect(m_fields[field], &QLineEdit::returnPressed, this, &DrawBar::entered);
    }
    m_material->setObjectName("drawMaterial");
    m_material->setFocusPolicy(Qt::NoFocus);
    m_material->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_material->setMinimumContentsLength(7);
    connect(m_material, &QComboBox::activated, this, &DrawBar::changed);
    row->addWidget(m_material);
    view.installEventFilter(this);
    installEventFilter(this);
    hide();
}

void DrawBar::nameFields(const QStringList& names) {
    for (int field = 0; field < fieldCount; ++field) {
        if (m_labels[field]->text() != names.value(field))
            clearField(field);
        m_labels[field]->setText(names.value(field));
        m_labels[field]->setHidden(names.value(field).isEmpty());
        m_fields[field]->setHidden(names.value(field).isEmpty());
    }
}

void DrawBar::clearField(int field) {
    m_fields.at(field)->clear();
}

Json DrawBar::typed(int field) const {
    return typedIn(*m_fields.at(field));
}

void DrawBar::showLive(int field, double value) {
    m_fields.at(field)->setPlaceholderText(qt(formatNumber(std::abs(value) < 1e-9 ? 0 : value, 5)));
}

void DrawBar::startTyping(const QString& text) {
    const auto first = std::ranges::find_if(m_fields, [](const QLineEdit* field) { return !field->isHidden(); });
    if (first == m_fields.end())
        return;
    (*first)->setFocus();
    (*first)->setText(text);
    emit changed();
}

void DrawBar::offerMaterials(const std::vector<std::string>& choices, const std::string& chosen) {
    m_material->clear();
    for (const std::string& choice : choices)
        m_material->addItem(qt(choice));
    m_material->setCurrentText(qt(chosen));
    m_material->view()->setMinimumWidth(m_material->view()->sizeHintForColumn(0) + 24);
    m_material->setHidden(choices.empty());
}

std::string DrawBar::material() const {
    return m_material->currentText().toStdString();
}

void DrawBar::offerPlane(bool offers) {
    m_plane->setVisible(offers);
    m_level->setVisible(offers);
}

int DrawBar::planeAxis() const {
    return m_plane->currentIndex();
}

Json DrawBar::planeLevel() const {
    return typedIn(*m_level);
}

void DrawBar::showLevel(double value) {
    m_level->setPlaceholderText(qt(formatNumber(value, 5)));
}

bool DrawBar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        place();
    // A field hands Enter on after it has acted, and the view would take a second step.
    const auto* key = event->type() == QEvent::KeyPress ? static_cast<const QKeyEvent*>(event) : nullptr;
    if (watched != this || key == nullptr || (key->key() != Qt::Key_Return && key->key() != Qt::Key_Enter))
        return false;
    event->accept();
    return true;
}

void DrawBar::place() {
    move(std::max((parentWidget()->width() - width()) / 2, 0), parentWidget()->height() - height() - 6);
}

} // namespace fw
