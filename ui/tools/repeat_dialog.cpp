#include "ui/tools/repeat_dialog.h"

#include "design/variation.h"
#include "ui/modelling/part_edits.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

class RepeatDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(fw::RepeatDialog)

public:
    RepeatDialog(const Json& project, const std::vector<int>& parts, const Bounds& box, QWidget* parent)
        : QDialog(parent), m_project(project), m_parts(parts) {
        // More would take minutes to mesh.
        constexpr int mostCopies = 200;
        setWindowTitle(tr("Repeat"));
        m_kind->setObjectName("repeatKind");
        m_kind->addItems({tr("In a row"), tr("In a ring round x"), tr("In a ring round y"), tr("In a ring round z")});
        m_count->setObjectName("repeatCount");
        m_count->setRange(2, mostCopies);
        m_count->setValue(4);
        auto* point = new QHBoxLayout;
        for (int axis = 0; axis < 3; ++axis) {
            point->addWidget(m_cells[axis] = new QLineEdit);
            m_cells[axis]->setObjectName("repeat/" + QString::number(axis));
            m_cells[axis]->setFixedWidth(fontMetrics().horizontalAdvance("−0000.000"));
        }
        auto* label = new QLabel;
        const Unit unit = unitsOf(project).of(Quantity::Length);
        const auto followKind = [=, this](int kind) {
            label->setText(
                (kind == 0 ? tr("Step (%1)") : tr("Point on the axis (%1)")).arg(qt(std::string(unit.symbol))));
            const double step = tidied(1.5 * std::max(box.extent().x, box.diagonal() / 4) / unit.size, 2);
            for (int axis = 0; axis < 3; ++axis)
                m_cells[axis]->setText(qt(writtenNumber(kind == 0 && axis == 0 ? step : 0)));
        };
        connect(m_kind, &QComboBox::currentIndexChanged, this, followKind);
        followKind(0);
        m_problem->setTextFormat(Qt::PlainText);
        m_problem->setWordWrap(true);
        m_problem->setStyleSheet("color: " + errorColour().name());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &RepeatDialog::repeat);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* form = new QFormLayout(this);
        form->addRow(tr("Copies"), m_kind);
        form->addRow(tr("How many in all"), m_count);
        form->addRow(label, point);
        form->addRow(m_problem);
        form->addRow(buttons);
    }

    const Json& project() const { return m_project; }

private:
    void repeat() {
        Json point;
        for (const QLineEdit* cell : m_cells)
            point.push_back(cell->text().trimmed().isEmpty() ? Json(0) : typedNumber(cell->text().toStdString()));
        try {
            m_kind->currentIndex() == 0
                ? repeatInRow(m_project, m_parts, m_count->value(), point)
                : repeatInRing(m_project, m_parts, m_count->value(), point, m_kind->currentIndex() - 1);
            accept();
        } catch (const InputError& error) {
            m_problem->setText(translated(error.message()));
        }
    }

    Json m_project;
    std::vector<int> m_parts;
    QComboBox* m_kind = new QComboBox;
    QSpinBox* m_count = new QSpinBox;
    std::array<QLineEdit*, 3> m_cells{};
    QLabel* m_problem = new QLabel;
};

} // namespace

std::optional<Json> askToRepeat(const Document& document, const std::vector<int>& parts, const Bounds& box,
                                QWidget* parent) {
    RepeatDialog dialog(document.json(), parts, box, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional<Json>(std::in_place, dialog.project()) : std::nullopt;
}

} // namespace fw
