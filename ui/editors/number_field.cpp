#include "ui/editors/number_field.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/io/project_reader.h"
#include "model/schema/schema_check.h"
#include "ui/document/values.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Kind = SchemaNode::Kind;

bool isList(const SchemaNode& schema) {
    return schema.kind() == Kind::List;
}
SchemaNode cellSchema(const SchemaNode& schema, int cell) {
    return isList(schema) ? schema.item(cell) : schema;
}

QString cellText(const Json* value, int cell) {
    if (value == nullptr || (value->is_array() && cell >= countOf(*value)))
        return {};
    return qt(writtenNumber(value->is_array() ? (*value)[cell] : *value));
}

} // namespace

NumberField::NumberField(const Document& document, const SchemaNode& schema, const QString& name, bool required)
    : m_document(document), m_schema(schema), m_required(required), m_hint(new QLabel), m_create(new QToolButton) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(3);
    grid->setVerticalSpacing(1);
    const int count = isList(schema) ? schema.find("maxItems")->get<int>() : 1;
    for (int index = 0; index < count; ++index) {
        auto* cell = m_cells.emplace_back(new QLineEdit);
        cell->setObjectName(count == 1 ? name : name + "/" + QString::number(index));
        cell->setMinimumWidth(30);
        cell->setPlaceholderText(schema.find("default") != nullptr ? cellText(schema.find("default"), index)
                                 : required                        ? ""
                                                                   : "–");
        grid->addWidget(cell, 0, index);
        connect(cell, &QLineEdit::textEdited, this, [this] {
            m_problem.clear();
            explain();
        });
        connect(cell, &QLineEdit::editingFinished, this, [this, cell] {
            if (!cell->isModified())
                return;
            cell->setModified(false);
            emit edited(typedValue());
        });
    }
    m_hint->setObjectName(name + "/hint");
    m_hint->setTextFormat(Qt::PlainText);
    m_hint->setWordWrap(true);
    grid->addWidget(m_hint, 1, 0, 1, count);
    m_lastValues.assign(count, 1);
    m_create->setObjectName(name + "/create");
    m_create->setProperty("chip", true);
    m_create->setFocusPolicy(Qt::NoFocus);
    m_create->hide();
    grid->addWidget(m_create, 2, 0, 1, count, Qt::AlignLeft);
    connect(m_create, &QToolButton::clicked, this, [this] {
        const auto [variable, value] = m_offered;
        const Json typed = typedValue();
        for (QLineEdit* cell : m_cells)
            cell->setModified(false);
        emit edited(typed);
        emit variableWanted(variable, value);
    });
}

bool NumberField::suits(const SchemaNode& schema) {
    const Kind kind = cellSchema(schema, 0).kind();
    return (kind == Kind::Number || kind == Kind::Integer) && (!isList(schema) || schema.find("maxItems") != nullptr);
}

QString NumberField::unitOf(const SchemaNode& schema, const Units& units) {
    return qt(std::string(units.of(cellSchema(schema, 0).quantity()).symbol));
}

void NumberField::showValue(const Json* value, const QString& problem) {
    m_problem = problem;
    for (int index = 0; index < countOf(m_cells); ++index) {
        QLineEdit& cell = *m_cells[index];
        // What is being typed stays.
        if (const QString text = cellText(value, index); !cell.isModified() && cell.text() != text) {
            cell.setText(text);
            cell.setCursorPosition(0);
        }
    }
    explain();
}

Json NumberField::typedValue() const {
    Json values = Json::array();
    bool blank = true;
    for (int index = 0; index < countOf(m_cells); ++index) {
        QString text = m_cells[index]->text().trimmed();
        blank = blank && text.isEmpty();
        if (text.isEmpty() && isList(m_schema))
            text = m_schema.find("default") != nullptr ? cellText(m_schema.find("default"), index) : "0";
        values.push_back(typedNumber(text.toStdString()));
    }
    return blank && !m_required ? Json() : isList(m_schema) ? values : values[0];
}

void NumberField::explain() {
    const Json typed = typedValue();
    QString text = m_problem;
    bool wrong = !text.isEmpty();
    std::optional<Evaluator> evaluator;
    try {
        evaluator = makeEvaluator(m_document.json());
        if (!wrong && !typed.is_null()) {
            const Json resolved = resolveAgainstSchema(typed, m_schema, &*evaluator, "");
            QStringList values;
            for (const Json& value : resolved)
                values << qt(formatNumber(
                    value.get<double>() /
                        evaluator->units().of(cellSchema(m_schema, static_cast<int>(values.size())).quantity()).size,
                    6));
            if (std::any_of(typed.begin(), typed.end(), [](const Json& value) { return value.is_string(); }))
                text = "= " + values.join(", ") + " " + unitOf(m_schema, evaluator->units());
        }
    } catch (const InputError& error) {
        // A variable that is wrong is explained at its own field.
        wrong = wrong || evaluator;
        text = text.isEmpty() && evaluator ? translated(error.message()) : text;
    }
    offerVariable();
    m_hint->setText(text);
    m_hint->setVisible(!text.isEmpty());
    m_hint->setStyleSheet("color: " + (wrong ? errorColour() : palette().dark().color()).name());
}

void NumberField::offerVariable() {
    m_offered = {};
    const Json typed = typedValue();
    for (int cell = 0; cell < countOf(m_cells) && !typed.is_null(); ++cell) {
        const Json& own = typed.is_array() ? typed[cell] : typed;
        try {
            // Half a number, on its way to an expression, is no value to go back to.
            if (const double value = own.is_number() ? own.get<double>() : Values(m_document.json()).of(own);
                !m_cells[cell]->isModified())
                m_lastValues[cell] = value;
        } catch (const InputError& error) {
            if (const std::optional<std::string> name = missingVariable(error); name && error.item().empty())
                m_offered = {*name, m_lastValues[cell]};
        }
    }
    m_create->setText(tr("Create %1 = %2").arg(qt(m_offered.first), qt(formatNumber(m_offered.second, 6))));
    m_create->setVisible(!m_offered.first.empty());
}

} // namespace fw
