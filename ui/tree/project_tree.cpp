#include "ui/tree/project_tree.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"

#include <QHeaderView>

namespace fw {
namespace {

enum Role { PartRole = Qt::UserRole, StudyRole };

QString number(double value) {
    return qt(formatNumber(value, 6));
}

} // namespace

ProjectTree::ProjectTree(const Document& document, Focus& focus) : m_document(document), m_focus(focus) {
    setObjectName("projectTree");
    setColumnCount(2);
    setHeaderHidden(true);
    setIndentation(14);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    connect(&document, &Document::opened, this, &ProjectTree::rebuild);
    connect(this, &QTreeWidget::currentItemChanged, this, &ProjectTree::followSelection);
}

QTreeWidgetItem* ProjectTree::addRow(const QString& group, const QString& icon, const std::string& name,
                                     const QString& detail) {
    QTreeWidgetItem* parent = topLevelItem(topLevelItemCount() - 1);
    if (parent == nullptr || parent->text(0) != group) {
        parent = new QTreeWidgetItem(this, {group});
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        parent->setFont(0, bold);
        parent->setExpanded(true);
    }
    auto* row = new QTreeWidgetItem(parent, {qt(name), detail});
    row->setIcon(0, lineIcon(icon));
    row->setForeground(1, palette().placeholderText());
    return row;
}

void ProjectTree::rebuild() {
    clear();
    const Project& project = m_document.project();
    for (const auto& [name, value] : project.variables)
        addRow(tr("Variables"), "variable", name, number(value));
    for (const Material& material : project.materials)
        if (material.name != "pec" && material.name != "vacuum")
            addRow(tr("Materials"), "material", material.name,
                   material.isMetal() ? tr("metal") : "εr " + number(material.permittivity));
    if (project.hasGround())
        addRow(tr("Parts"), "background", tr("Ground plane").toStdString(), tr("infinite"));
    for (int part = 0; part < countOf(project.parts); ++part)
        addRow(tr("Parts"), "solid", project.parts[part].name, qt(project.parts[part].material.name))
            ->setData(0, PartRole, part);
    for (int index = 0; index < countOf(project.terminals); ++index) {
        const Terminal& terminal = project.terminals[index];
        if (index < project.portCount)
            addRow(tr("Ports"), "port", terminal.name, number(terminal.referenceImpedance()) + " Ω");
        else
            addRow(tr("Loads"), "load", terminal.name, {});
    }
    for (const PlaneWave& wave : project.planeWaves)
        addRow(tr("Excitations"), "wave", wave.name,
               QString("θ %1°, φ %2°").arg(number(wave.theta / degree), number(wave.phi / degree)));
    for (const Study& study : project.studies) {
        const Grid& band = std::get<FrequencyStudy>(study.settings).frequencies;
        const Unit unit = project.units.of(Quantity::Frequency);
        const QString detail = (band.count > 1 ? number(band.first / unit.size) + "–" : "") +
                               number(band.last / unit.size) + " " + qt(std::string(unit.symbol));
        addRow(tr("Studies"), "study", study.name, detail)->setData(0, StudyRole, qt(study.name));
    }
}

void ProjectTree::followSelection(const QTreeWidgetItem* item) {
    if (item == nullptr)
        return;
    const QVariant part = item->data(0, PartRole);
    m_focus.setPart(part.isValid() ? part.toInt() : none);
    if (const QVariant study = item->data(0, StudyRole); study.isValid())
        m_focus.setStudy(study.toString().toStdString());
}

} // namespace fw
