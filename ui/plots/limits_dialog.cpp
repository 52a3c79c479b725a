#include "ui/plots/limits_dialog.h"

#include "base/text.h"
#include "ui/document/values.h"
#include "ui/style/text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <nlohmann/json.hpp>

namespace fw {

std::optional<AxisLimits> askForLimits(const Chart& chart, const AxisLimits& present, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Charts::tr("Axis Limits"));
    auto* form = new QFormLayout(&dialog);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    AxisLimits limits = present;
    const auto check = [&] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(std::ranges::all_of(std::array{0, 1}, [&](int axis) {
            return limits[axis].first < limits[axis].second && (!chart.isLogarithmic[axis] || limits[axis].first > 0);
        }));
    };
    for (int axis = chart.paper == Chart::Paper::Polar ? 1 : 0; axis < 2; ++axis) {
        auto* row = new QHBoxLayout;
        for (double* end : {&limits[axis].first, &limits[axis].second}) {
            auto* field = new QLineEdit(qt(formatNumber(*end, 5)));
            field->setObjectName(QString("limit/%1/%2").arg(axis).arg(row->count()));
            QObject::connect(field, &QLineEdit::textChanged, &dialog, [end, check](const QString& text) {
                *end = parseNumber(writtenNumber(typedNumber(text.toStdString()))).value_or(std::nan(""));
                check();
            });
            row->addWidget(field);
        }
        const QString& unit = axis == 0 ? chart.xUnit : chart.yUnit;
        form->addRow((axis == 0 ? chart.xLabel : chart.yLabel) + (unit.isEmpty() ? "" : " (" + unit + ")"), row);
    }
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted ? std::optional(limits) : std::nullopt;
}

} // namespace fw
