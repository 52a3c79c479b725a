#pragma once

#include "model/schema/schema.h"
#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace fw {

/// Edits a number, or a short list of numbers, that may be expressions. Under them it shows their value, or what is
/// wrong, while the user types.
class NumberField : public QWidget {
    Q_OBJECT

public:
    /// `name` names the cells for tests: NAME, or NAME/0, NAME/1 and so on.
    NumberField(const Document& document, const SchemaNode& schema, const QString& name, bool required);

    static bool suits(const SchemaNode& schema);
    /// The unit that plain numbers are in.
    static QString unitOf(const SchemaNode& schema, const Units& units);

    /// Null if the key is absent. `problem` is the document's, if that concerns this field.
    void showValue(const Json* value, const QString& problem);

signals:
    /// Null to leave the key out.
    void edited(const fw::Json& value);
    /// The user has taken up the offer to create a name that is unknown, with the value that the field had.
    void variableWanted(const std::string& name, double value);

private:
    Json typedValue() const;
    void explain();
    void offerVariable();

    const Document& m_document;
    SchemaNode m_schema;
    bool m_required;
    std::vector<QLineEdit*> m_cells;
    QLabel* m_hint;
    QToolButton* m_create;
    QString m_problem;
    /// By cell: its last value that made sense.
    std::vector<double> m_lastValues;
    std::pair<std::string, double> m_offered;
};

} // namespace fw
