#pragma once

#include "ui/document/focus.h"

#include <QCoreApplication>

namespace fw {

/// Words for what follows from a project: its regions, junctions and mesh.
class ItemTexts {
    Q_DECLARE_TR_FUNCTIONS(fw::ItemTexts)

public:
    explicit ItemTexts(const Document& document) : m_document(document) {}

    static QString sectionTitle(const std::string& section);
    static QString kindOf(const JunctionGroup& junction);
    QString nameOf(const JunctionGroup& junction) const;
    QString regionName(int region) const;
    /// Its one material, or those of its layers from the bottom up.
    QString regionMaterials(int region) const;

    /// Labels with their values.
    using Rows = QList<std::pair<QString, QString>>;
    Rows explain(const JunctionGroup& junction) const;
    Rows explainRegion(int region) const;
    Rows explainMesh() const;
    /// As the rows of an HTML table.
    static QString asHtml(const Rows& rows);

private:
    QString partName(int part) const;

    const Document& m_document;
};

} // namespace fw
