#pragma once

#include "ui/document/mesh_process.h"

namespace fw {

/// Gives the document a sketch of each imported file on its own, so that it can be seen and placed wherever it lies.
class ImportSketcher : public QObject {
    Q_OBJECT

public:
    explicit ImportSketcher(Document& document);

    bool isBusy() const { return m_import.has_value(); }

private:
    void startNext();
    void listBodies(const Preview& preview);
    void finish(const std::optional<Error>& problem);

    Document& m_document;
    MeshProcess m_mesher;
    HelperProcess m_inspector;
    std::optional<Import> m_import;
    ImportSketch m_sketch;
};

} // namespace fw
