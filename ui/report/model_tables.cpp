#include "ui/report/model_tables.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/io/project_reader.h"
#include "model/schema/schema_check.h"
#include "model/stackup.h"
#include "ui/document/project_edits.h"
#include "ui/document/values.h"
#include "ui/editors/item_texts.h"
#include "ui/editors/number_field.h"
#include "ui/style/text.h"
#include "ui/tuning/variable_units.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

QString numberText(double value) {
    return qt(formatNumber(std::abs(value) < 1e-12 ? 0 : value, 5)).replace('-', "−");
}

class TableMaker {
    Q_DECLARE_TR_FUNCTIONS(fw::Report)

public:
    TableMaker(const Json& json, const Project& project)
        : m_json(json), m_project(project), m_values(json),
          m_unit(qt(std::string(project.units.of(Quantity::Length).symbol))) {}

    ModelTable variables() const {
        ModelTable table{ItemTexts::sectionTitle("variables"), {tr("Name"), tr("Value"), tr("Expression")}};
        std::map<std::string, std::string> units = unitsOfVariables(m_json);
        const Json given = m_json.value("variables", Json::object());
        for (const auto& entry : given.items())
            table.rows.append({qt(entry.key()),
                               numberText(m_project.variables.at(entry.key())) + " " + qt(units[entry.key()]),
                               entry.value().is_string() ? qt(entry.value()) : ""});
        return table;
    }

    ModelTable materials() {
        ModelTable table{ItemTexts::sectionTitle("materials"), {tr("Name"), tr("Properties")}};
        const Json given = m_json.value("materials", Json::object());
        for (const auto& entry : given.items())
            table.rows.append({qt(entry.key()),
                               settingsOf(entry.value(), SchemaNode::root().member("materials").member(entry.key()))});
        return table;
    }

    ModelTable background() const {
        const SchemaNode schema = SchemaNode::root().member("background");
        const Json given = m_json.value("background", *schema.find("default"));
        const Environment environment = m_project.environment();
        if (!environment.stackup)
            return {titleOf(schema),
                    {tr("Type"), tr("Material")},
                    {{titleOf(schema.alternative(given["type"])), qt(given.value("material", ""))}}};
        const Stackup& stackup = *environment.stackup;
        ModelTable table{tr("Stack-up, from the top down"),
                         {tr("Layer"), tr("Material"), tr("Thickness (%1)").arg(m_unit), "z (" + m_unit + ")"}};
        std::multimap<double, QStringList, std::greater<>> rows;
        double z = 0;
        for (const Stackup::Layer& layer : stackup.layers) {
            rows.emplace(z + layer.thickness / 2,
                         QStringList{tr("Layer"), qt(layer.material.name), lengthText(layer.thickness),
                                     lengthText(z) + " … " + lengthText(z + layer.thickness)});
            z += layer.thickness;
        }
        for (const Stackup::Plane& plane : stackup.planes)
            rows.emplace(plane.z, QStringList{plane.slots.empty() ? tr("Plane") : tr("Plane with slots"),
                                              qt(plane.metal.name), "", lengthText(plane.z)});
        table.rows.append({tr("Above"), qt(stackup.above.name), "∞", "> " + lengthText(z)});
        for (const auto& entry : rows)
            table.rows.append(entry.second);
        table.rows.append({tr("Below"), qt(stackup.below.name), "∞", "< 0"});
        return table;
    }

    ModelTable parts(const QuickShapes& shapes) const {
        // A deck of wires would fill a book.
        constexpr int mostParts = 96;
        ModelTable table{
            ItemTexts::sectionTitle("parts"),
            {tr("Name"), tr("Shape"), tr("Material"), tr("Size (%1)").arg(m_unit), tr("Low corner (%1)").arg(m_unit)}};
        const int count = m_json.contains("parts") ? countOf(m_json["parts"]) : 0;
        for (int index = 0; index < std::min(count, mostParts); ++index) {
            const Part& part = m_project.parts[index];
            const Bounds box = shapes.of(part.shape).bounds();
            table.rows.append({qt(part.name),
                               titleOf(shapeSchema().alternative(m_json["parts"][index]["shape"]["type"])),
                               qt(part.material.name), box.empty() ? "" : pointText(box.extent(), " × "),
                               box.empty() ? "" : pointText(box.low, ", ")});
        }
        if (count > mostParts)
            table.rows.append({tr("and %1 more").arg(count - mostParts)});
        return table;
    }

    /// All the entries of a list, or only the one with a name.
    ModelTable entries(const char* section, const std::string& only = {}) {
        ModelTable table{ItemTexts::sectionTitle(section), {tr("Name"), tr("Type"), tr("Settings")}};
        for (const Json& entry : m_json.value(section, Json::array()))
            if (const SchemaNode schema = SchemaNode::root().member(section).item(0).alternative(entry["type"]);
                only.empty() || entry["name"] == only)
                table.rows.append({qt(entry["name"]), titleOf(schema), settingsOf(entry, schema)});
        return table;
    }

private:
    QString lengthText(double metres) const { return numberText(metres / m_values.unit()); }
    QString pointText(const Vec3& point, const char* separator) const {
        return QStringList{lengthText(point.x), lengthText(point.y), lengthText(point.z)}.join(separator);
    }

    /// Those that are given, and a port's impedance.
    QString settingsOf(const Json& record, const SchemaNode& schema) {
        QStringList settings;
        for (const std::string& key : schema.keys()) {
            const SchemaNode member = schema.member(key);
            const Json* value = record.contains(key) ? &record[key]
                                : key == "impedance" ? member.find("default")
                                                     : nullptr;
            if (value == nullptr || key == "name" || key == "type")
                continue;
            QStringList words;
            for (const Json& own : value->is_object() ? Json::array() : *value)
                if (own.is_number() || own.is_string())
                    words << (NumberField::suits(member) ? numberText(m_values.of(own)) : qt(writtenNumber(own)));
            const QString unit = NumberField::suits(member) ? NumberField::unitOf(member, m_project.units) : "";
            if (*value != false)
                settings << (titleOf(member) + " " + words.join(", ") + " " + unit).trimmed();
        }
        return settings.join("; ");
    }

    const Json& m_json;
    const Project& m_project;
    Values m_values;
    QString m_unit;
};

} // namespace

std::vector<ModelTable> modelTables(const Json& json, const Project& project, const QuickShapes& shapes,
                                    const std::string& study) {
    TableMaker maker(json, project);
    return {
        maker.variables(),      maker.materials(),      maker.background(),           maker.parts(shapes),
        maker.entries("ports"), maker.entries("loads"), maker.entries("excitations"), maker.entries("studies", study)};
}

ModelTable markerTable(const Chart& chart, const std::vector<double>& frequencies) {
    ModelTable table{TableMaker::tr("Markers"), {"", chart.xLabel}};
    for (const Curve& curve : chart.curves)
        table.columns << curve.name;
    for (const double frequency : frequencies) {
        QStringList row{QString::number(table.rows.size() + 1), quantityText(frequency, "Hz", 5)};
        for (const Curve& curve : chart.curves) {
            const std::optional<Complex> value = curve.at(frequency / chart.unitSize);
            row << (value ? chart.textOf(*value) : "–");
        }
        table.rows << row;
    }
    return table;
}

} // namespace fw
