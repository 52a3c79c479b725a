#pragma once

#include "model/schema/json.h"

#include <QFrame>

#include <array>

class QComboBox;
class QLabel;
class QLineEdit;

namespace fw {

/// Floats at the foot of the view while something is drawn. Its fields show what the mouse gives, and take typed values
/// in its place.
class DrawBar : public QFrame {
    Q_OBJECT

public:
    static constexpr int fieldCount = 4;

    explicit DrawBar(QWidget& view);

    /// A field without a name is hidden. One whose name changes is emptied.
    void nameFields(const QStringList& names);
    void clearField(int field);
    /// Null if the field is empty.
    Json typed(int field) const;
    void showLive(int field, double value);
    /// Takes over a key that was pressed in the view.
    void startTyping(const QString& text);

    /// No choices hide it.
    void offerMaterials(const std::vector<std::string>& choices, const std::string& chosen);
    std::string material() const;
    void offerPlane(bool offers);
    /// The axis that the work plane stands on, and where; null if that is left to the project.
    int planeAxis() const;
    Json planeLevel() const;
    void showLevel(double value);

signals:
    void changed();
    void entered();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QComboBox* m_plane;
    QLineEdit* m_level;
    std::array<QLabel*, fieldCount> m_labels{};
    std::array<QLineEdit*, fieldCount> m_fields{};
    QComboBox* m_material;
};

} // namespace fw
