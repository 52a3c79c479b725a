#include "ui/tuning/built_commands.h"

#include "base/text.h"
#include "results/files/touchstone.h"
#include "ui/document/item_names.h"
#include "ui/document/spread_band.h"
#include "ui/editors/item_texts.h"
#include "ui/style/text.h"
#include "ui/tuning/variable_units.h"

#include <QMenu>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

constexpr const char* spreadFile = "spread.csv";

} // namespace

BuiltCommands::BuiltCommands(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {
    connect(&workspace.built, &HelperProcess::finished, this, &BuiltCommands::finish);
    connect(&workspace.document, &Document::changed, this, &BuiltCommands::stop);
}

void BuiltCommands::fillMenu(QMenu& menu) {
    menu.clear();
    const auto add = [&](const QString& name, const QString& text, bool isPossible, const auto& act) {
        QAction* action = menu.addAction(QString(text).replace("&", "&&"), this, act);
        action->setObjectName(name);
        action->setEnabled(isPossible);
    };
    const bool canRun = m_workspace.canRun();
    add("editTolerances", tr("Edit the Tolerances"), true, [this] { m_workspace.focus.select({"tuning"}); });
    add("showSpread", tr("Show the Spread and the Yield"), canRun, [this] { predictSpread(); });
    menu.addSeparator();
    const qsizetype before = menu.actions().size();
    for (const Overlay& overlay : m_workspace.document.store().overlays) {
        if (overlay.results)
            continue;
        const QString name = qt(overlay.name);
        add("fit/" + name, tr("Fit the Ticked to %1").arg(name), canRun, [this, overlay] { fitTo(overlay, false); });
        add("fitMagnitudes/" + name, tr("Fit the Ticked to the Magnitudes of %1").arg(name), canRun,
            [this, overlay] { fitTo(overlay, true); });
    }
    if (menu.actions().size() == before)
        add("fit", tr("To Fit Variables, Drop a Touchstone File on the Window"), false, [] {});
}

void BuiltCommands::stop() {
    if (!isRunning())
        return;
    m_workspace.built.stop();
    emit stateChanged();
}

void BuiltCommands::start(const HelperProcess::Arguments& arguments, std::function<void(const Json&)> apply) {
    m_apply = std::move(apply);
    m_workspace.built.start(
        [&](const std::filesystem::path& folder) {
            return arguments(folder) + QStringList{"--study", qt(m_workspace.focus.study())};
        },
        m_workspace.document.json());
    emit stateChanged();
}

void BuiltCommands::finish(const std::optional<Error>& problem, const std::vector<Message>& warnings) {
    emit stateChanged();
    if (problem) {
        if (liesWithin(problem->item(), "tuning"))
            m_workspace.focus.select({"tuning"});
        return emit refused(explained(m_workspace.document.json(), *problem));
    }
    m_warnings.clear();
    for (const Message& warning : warnings)
        m_warnings << translated(warning);
    if (const Json report = Json::parse(m_workspace.built.output(), nullptr, false); report.is_object())
        m_apply(report);
}

void BuiltCommands::predictSpread() {
    start(
        [](const std::filesystem::path& folder) {
            return QStringList{"yield", "-", "-o", qt(folder / spreadFile)};
        },
        [this](const Json& report) { showSpread(report); });
}

void BuiltCommands::showSpread(const Json& report) {
    Document& document = m_workspace.document;
    const std::string study = m_workspace.focus.study();
    SpreadBand band{document.project().studyNamed(study).fingerprint};
    const std::optional<std::filesystem::path> file = m_workspace.built.findFile(spreadFile);
    for (const QString& line : file ? qt(readFile(*file)).split('\n').mid(1) : QStringList())
        if (const QStringList cells = line.split(','); cells.size() == 6 && cells[1] == cells[2])
            band.ports[cells[1].toInt() - 1].push_back({cells[0].toDouble(), cells[3].toDouble(), cells[5].toDouble()});
    const QString first = qt(report["variables"][0]["name"]);
    const int percent = report["yield"].is_null() ? 100 : qRound(100 * report["yield"].get<double>());
    QStringList words{tr("Predicted: 95 % of built antennas lie in the shade.")};
    if (!report["yield"].is_null())
        words << tr("Yield %1 %.").arg(percent);
    words << (percent < 100 ? tr("%1 costs most.") : tr("%1 matters most.")).arg(first);
    band.note = (words + m_warnings).join(' ');
    document.setSpread(band);
    if (const auto& results = m_workspace.focus.results(); !results || document.isOutdated(*results))
        m_workspace.jobs.solve(study);
}

void BuiltCommands::fitTo(const Overlay& measurement, bool magnitudes) {
    start(
        [&](const std::filesystem::path& folder) {
            // Messages name the file.
            const std::filesystem::path file = folder / (std::filesystem::path(measurement.name).stem() += ".ts");
            writeFile(file, touchstoneVersion2(measurement.network));
            return QStringList{"fit", "-", qt(file)} + (magnitudes ? QStringList{"--magnitudes"} : QStringList());
        },
        [this](const Json& report) { applyFit(report); });
}

void BuiltCommands::applyFit(const Json& report) {
    Document& document = m_workspace.document;
    std::map<std::string, std::string> units = unitsOfVariables(document.json());
    Assignment values;
    ItemTexts::Rows rows;
    for (const Json& own : report["variables"]) {
        const std::string name = own["name"];
        values[name] = own["value"];
        const QString reach =
            own["uncertainty"].is_null() ? QString("?") : qt(formatNumber(own["uncertainty"].get<double>(), 2));
        rows.append({qt(name), qt(formatNumber(values[name], 5)) + " ± " + reach + " " + qt(units[name])});
    }
    rows << ItemTexts::Rows{{tr("Misfit in S before"), qt(formatNumber(report["misfit_before"], 2))},
                            {tr("Misfit in S now"), qt(formatNumber(report["misfit"], 2))}};
    document.edit(tr("Fit"), [&](Json& project) { project = withValues(project, values); });
    if (m_workspace.canRun())
        m_workspace.jobs.solve(m_workspace.focus.study());
    emit fitted("<table cellpadding=3>" + ItemTexts::asHtml(rows) + "</table><p>" +
                m_warnings.join(' ').toHtmlEscaped() + "</p>");
}

} // namespace fw
