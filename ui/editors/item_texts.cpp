#include "ui/editors/item_texts.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/stackup.h"
#include "studies/frequency/solve_cost.h"
#include "ui/style/text.h"

#include <QApplication>
#include <QPalette>

namespace fw {

QString ItemTexts::sectionTitle(const std::string& section) {
    if (section == "project")
        return tr("Settings");
    if (section == "regions")
        return tr("Regions");
    if (section == "junctions")
        return tr("Junctions");
    if (section == "overlays")
        return tr("Overlays");
    return section == "results" ? tr("Results") : titleOf(SchemaNode::root().member(section));
}

QString ItemTexts::kindOf(const JunctionGroup& junction) {
    using Kind = JunctionGroup::Kind;
    return junction.kind == Kind::Conductors    ? tr("Conductors")
           : junction.kind == Kind::Dielectrics ? tr("Dielectrics")
                                                : tr("Metal and dielectric");
}

// The mesh may be a moment older than the project.
QString ItemTexts::partName(int part) const {
    const std::vector<Part>& parts = m_document.project().parts;
    return part == groundPlanePart ? tr("ground plane") : part < countOf(parts) ? qt(parts[part].name) : "…";
}

QString ItemTexts::regionName(int region) const {
    const SurfaceMesh& mesh = *m_document.preview().mesh;
    if (const int planes = mesh.outerRegions() - 1; mesh.isSection(region) && planes > 0) {
        if (planes == 1)
            return region == 0 ? tr("above the plane") : tr("below the plane");
        return region == 0        ? tr("above the planes")
               : region == planes ? tr("below the planes")
                                  : tr("between planes %1 and %2").arg(planes - region).arg(planes - region + 1);
    }
    if (region == mesh.lowerRegion)
        return tr("below the ground");
    return region == backgroundRegion ? (mesh.environment().hasWall ? tr("in the cavity") : tr("outside"))
                                      : qt(mesh.regions[region].name);
}

QString ItemTexts::regionMaterials(int region) const {
    const SurfaceMesh& mesh = *m_document.preview().mesh;
    if (!mesh.isSection(region))
        return qt(mesh.regions[region].material.name);
    QStringList names;
    const std::vector<Stackup::Section> sections = mesh.environment().stackup->sections();
    for (const Stackup::Stratum& stratum : sections[region].strata)
        names << qt(stratum.material.name);
    names.removeDuplicates();
    return names.join(", ");
}

QString ItemTexts::nameOf(const JunctionGroup& junction) const {
    QStringList names;
    for (const auto& face : junction.faces)
        names << partName(face.second);
    names.removeDuplicates();
    return names.join(" – ");
}

ItemTexts::Rows ItemTexts::explain(const JunctionGroup& junction) const {
    const std::array types{tr("Solid conductor (PF0)"), tr("Sheet (PF1)"), tr("Sheet on an interface (PF2)"),
                           tr("Dielectric interface (DF)")};
    Rows rows;
    for (const auto& [type, part] : junction.faces)
        rows.append({types.at(static_cast<int>(type)), partName(part)});
    QStringList regions;
    for (const int region : junction.regions)
        regions << regionName(region);
    rows << Rows{{tr("Regions"), regions.join(", ")},
                 {tr("Edges"), QString::number(junction.edges.size())},
                 {tr("Basis functions on each edge"), QString::number(junction.basisFunctionsPerEdge)},
                 {tr("Unknowns on each edge"), QString::number(junction.unknownsPerEdge)},
                 {tr("Unknowns"), QString::number(junction.unknownsPerEdge * countOf(junction.edges))}};
    return rows;
}

ItemTexts::Rows ItemTexts::explainRegion(int region) const {
    const Preview& preview = m_document.preview();
    const Material& material = preview.mesh->regions[region].material;
    Rows rows{{tr("Material"), regionMaterials(region)}};
    if (!preview.mesh->isSection(region))
        rows.append({"εr", material.dispersion ? tr("dispersive") : qt(formatNumber(material.permittivity, 6))});
    const Unit unit = m_document.project().units.of(Quantity::Length);
    if (region >= preview.mesh->outerRegions() && region != preview.mesh->lowerRegion)
        rows.append({tr("Volume"), qt(formatNumber(preview.statistics.volumes[region] / std::pow(unit.size, 3), 4) +
                                      " " + std::string(unit.symbol) + "³")});
    return rows;
}

ItemTexts::Rows ItemTexts::explainMesh() const {
    const Preview& preview = m_document.preview();
    const MeshStatistics& mesh = preview.statistics;
    if (preview.fingerprint.empty())
        return {};
    const std::vector<Study>& studies = m_document.project().studies;
    const auto study = std::ranges::find(studies, preview.fingerprint, &Study::fingerprint);
    const bool marches = study != studies.end() && study->transient() != nullptr;
    if (study != studies.end() && study->matchesModes())
        return {{tr("Triangles"), QString::number(preview.mesh->triangles.size())},
                {tr("Method"), tr("Mode matching")}};
    // A hundred degrees take about as long as this many frequencies.
    constexpr double solvesInAMarch = 10;
    Rows rows;
    const bool hasTriangles = !preview.mesh->triangles.empty();
    if (hasTriangles)
        rows.append({tr("Triangles"), QString::number(preview.mesh->triangles.size())});
    if (!preview.mesh->segments.empty())
        rows.append({tr("Wire segments"), QString::number(preview.mesh->segments.size())});
    rows << Rows{
        {tr("Unknowns"), QString::number(mesh.unknowns)},
        {tr("Edge lengths"), quantityText(mesh.shortestEdge, "m", 3) + " – " + quantityText(mesh.longestEdge, "m", 3)}};
    if (hasTriangles)
        rows.append({tr("Mean and least quality"),
                     qt(formatFixed(mesh.meanQuality, 2) + ", " + formatFixed(mesh.leastQuality, 2))});
    // A grid is planned only when it runs.
    if (study != studies.end() && study->grid() != nullptr)
        return rows;
    const SolveCost cost =
        expectedCost(m_document.project(), study != studies.end() ? *study : Study(), *preview.mesh, mesh.unknowns);
    if (cost.isCompressed)
        rows.append({tr("Matrix"), tr("Compressed")});
    return rows << Rows{{tr("Memory"), "≈ " + quantityText(cost.bytes, "B", 3)},
                        {marches ? tr("Time") : tr("Time for each solve"),
                         "≈ " + durationText((marches ? solvesInAMarch : 1) * cost.seconds)}};
}

QString ItemTexts::asHtml(const Rows& rows) {
    QString html;
    for (const auto& [label, value] : rows)
        html += QString("<tr><td style='color:%1'>%2</td><td align=right>%3</td></tr>")
                    .arg(QApplication::palette().dark().color().name(), label.toHtmlEscaped(),
                         value.toHtmlEscaped().replace(" %", "&nbsp;%"));
    return html;
}

} // namespace fw
