#include "ui/plots/marker_pane.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/document/values.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QToolBar>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// Takes a decimal point and a decimal comma alike.
class LengthBox : public QDoubleSpinBox {
public:
    LengthBox() { setLocale(QLocale::c()); }

protected:
    QValidator::State validate(QString& text, int& position) const override {
        return QDoubleSpinBox::validate(text.replace(',', '.'), position);
    }
};

} // namespace

void markMinimum(Markers& markers, const Chart& chart, int marker) {
    marker == none ? markers.add(chart.frequencyOfMinimum()) : markers.move(marker, chart.frequencyOfMinimum());
}

void markBandEdges(Markers& markers, const Chart& chart) {
    if (const std::optional<std::pair<double, double>> band = chart.bandAtMinimum())
        for (const double edge : {band->first, band->second})
            markers.add(edge);
}

MarkerPane::MarkerPane(Focus& focus)
    : m_focus(focus), m_markers(focus.markers()), m_table(new QTableWidget), m_planeLabel(new QLabel),
      m_plane(new LengthBox) {
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    m_table->setObjectName("markerTable");
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setShowGrid(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    for (QHeaderView* header : {m_table->horizontalHeader(), m_table->verticalHeader()})
        header->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_plane->setObjectName("referencePlane");
    m_plane->setRange(-1e5, 1e5);
    m_plane->setSuffix(" mm");
    m_plane->setToolTip(
        tr("Moves the plane of the S-parameters in the plots along a matched line in air, towards the antenna"));
    m_planeLabel->setTextFormat(Qt::PlainText);
    m_planeLabel->setWordWrap(true);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 0, 8, 4);
    row->addWidget(m_planeLabel, 1);
    row->addWidget(m_plane);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(makeButtons());
    column->addWidget(m_table);
    column->addLayout(row);
    connect(&m_markers, &Markers::changed, this, &MarkerPane::refresh);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &MarkerPane::refresh, Qt::QueuedConnection);
    connect(m_table, &QTableWidget::itemChanged, this,
            [this](const QTableWidgetItem* item) { takeTyped(item->row(), item->text()); });
    connect(m_plane, &QDoubleSpinBox::valueChanged, this,
            [this](double millimetres) { m_markers.setExtension(port(), millimetres / 1e3); });
}

QWidget* MarkerPane::makeButtons() {
    auto* bar = new QToolBar;
    bar->setIconSize({18, 18});
    const auto add = [&](const char* name, const char* icon, const QString& text,
                         const std::function<bool()>& isPossible, const auto& act) {
        QAction* action = m_actions.emplace_back(bar->addAction(lineIcon(icon), text, this, act), isPossible).first;
        action->setObjectName(name);
        return action;
    };
    const auto hasChart = [this] { return m_chart.isOverFrequency() && m_focus.results(); };
    const auto hasMarker = [this] { return selectedMarker() != none; };
    add("addMarker", "marker", tr("Add a Marker"), hasChart,
        [this] { m_markers.add(m_focus.results()->frequencies()[m_focus.point()]); });
    add("markMinimum", "minimum", tr("Marker to the Minimum"), hasChart,
        [this] { markMinimum(m_markers, m_chart, selectedMarker()); });
    add(
        "markBand", "band", tr("Markers at the Band's Edges"), [this] { return !m_chart.bands.empty(); },
        [this] { markBandEdges(m_markers, m_chart); });
    m_delta = add("deltaMarker", "delta", tr("Read the Others against This Marker"), hasMarker,
                  [this](bool on) { m_markers.setReference(on ? std::optional(selectedMarker()) : std::nullopt); });
    m_delta->setCheckable(true);
    add("removeMarker", "remove", tr("Remove the Marker"), hasMarker, [this] { m_markers.remove(selectedMarker()); });
    return bar;
}

void MarkerPane::setChart(const Chart& chart) {
    m_chart = chart.isOverFrequency() ? chart : Chart();
    refresh();
}

int MarkerPane::selectedMarker() const {
    const QList<QTableWidgetItem*> items = m_table->selectedItems();
    return !items.isEmpty() && items[0]->row() < countOf(m_markers.frequencies()) ? items[0]->row() : none;
}

int MarkerPane::port() const {
    return m_focus.results() && m_focus.excitation() < m_focus.results()->network.ports() ? m_focus.excitation() : 0;
}

void MarkerPane::refresh() {
    // What is being typed stays.
    if (!isVisible() || (m_table->currentItem() != nullptr && m_table->isPersistentEditorOpen(m_table->currentItem())))
        return;
    const std::vector<double>& frequencies = m_markers.frequencies();
    const std::optional<int> reference = m_markers.reference();
    const QSignalBlocker quiet(m_table);
    QStringList titles{tr("Frequency")};
    for (const Curve& curve : m_chart.curves)
        titles << curve.name;
    m_table->setRowCount(countOf(frequencies));
    m_table->setColumnCount(countOf(titles));
    m_table->setHorizontalHeaderLabels(titles);
    for (int marker = 0; marker < countOf(frequencies); ++marker) {
        const bool isDelta = reference && marker != *reference;
        QStringList cells{
            (isDelta ? "Δ " : "") +
            quantityText(frequencies[marker] - (isDelta ? frequencies[*reference] : 0), "Hz", 5).replace('-', "−")};
        for (const Curve& curve : m_chart.curves) {
            const std::optional<Complex> value = curve.at(frequencies[marker] / m_chart.unitSize);
            const std::optional<Complex> base =
                isDelta ? curve.at(frequencies[*reference] / m_chart.unitSize) : Complex();
            // Values are shown to three digits, and a difference beyond those says nothing.
            const auto shown = [&] {
                return std::abs(*value - *base) < 5e-4 * std::abs(*value) ? Complex() : *value - *base;
            };
            cells << (value && base ? (isDelta ? "Δ " : "") + m_chart.textOf(shown()) : "–");
        }
        for (int column = 0; column < countOf(cells); ++column) {
            if (m_table->item(marker, column) == nullptr)
                m_table->setItem(marker, column, new QTableWidgetItem);
            QTableWidgetItem& item = *m_table->item(marker, column);
            item.setText(cells[column]);
            item.setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            item.setFlags(item.flags().setFlag(Qt::ItemIsEditable, column == 0));
        }
    }
    for (const auto& [action, isPossible] : m_actions)
        action->setEnabled(isPossible());
    m_delta->setChecked(reference == selectedMarker());
    const bool hasPort = m_focus.results() && m_focus.results()->network.ports() > 0;
    m_plane->setEnabled(hasPort);
    m_planeLabel->setText(hasPort ? tr("Reference plane of %1").arg(qt(m_focus.results()->excitations[port()].name))
                                  : tr("Reference plane"));
    const QSignalBlocker quietPlane(m_plane);
    if (const double millimetres = 1e3 * m_markers.extensionOf(port()); std::abs(millimetres - m_plane->value()) > 1e-9)
        m_plane->setValue(millimetres);
}

// A number without a unit is in that of the chart. In a row of differences it is a difference.
void MarkerPane::takeTyped(int marker, const QString& text) {
    const std::optional<int> reference = m_markers.reference();
    try {
        const Units units{.frequency = m_chart.xUnit.isEmpty() ? "Hz" : m_chart.xUnit.toStdString()};
        const std::string typed = writtenNumber(typedNumber(QString(text).remove("Δ").replace("−", "-").toStdString()));
        const double frequency =
            units.of(Quantity::Frequency).size * Evaluator(units, {}).evaluateAs(Quantity::Frequency, typed, "");
        m_markers.move(marker,
                       frequency + (reference && marker != *reference ? m_markers.frequencies()[*reference] : 0));
    } catch (const InputError&) {
        // The table shows the marker where it was.
    }
    QMetaObject::invokeMethod(this, &MarkerPane::refresh, Qt::QueuedConnection);
}

} // namespace fw
