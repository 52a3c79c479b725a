#include "ui/document/import_sketcher.h"

#include "ui/document/project_edits.h"
#include "ui/style/text.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

void collectImports(const Shape& shape, std::vector<Import>& imports) {
    if (const auto* import = std::get_if<Import>(&shape.form))
        imports.push_back(*import);
    for (const Shape& operand : shape.operands)
        collectImports(operand, imports);
}

Json projectOfOnly(const Import& import) {
    Json shape{{"type", "import"}, {"file", import.file.string()}};
    for (const std::string& unit : SchemaNode::root().member("units").member("length").choices())
        if (import.unit == Units{.length = unit}.of(Quantity::Length).size)
            shape["unit"] = unit;
    for (const auto& [key, text] : {std::pair("layer", import.layer), {"component", import.component}})
        if (!text.empty())
            shape[key] = text;
    Json project = emptyProject();
    project.erase("studies");
    addEntry(project, "parts", "file", {{"material", "pec"}, {"shape", shape}});
    return project;
}

} // namespace

ImportSketcher::ImportSketcher(Document& document) : m_document(document) {
    // After the project's own mesh, which matters more.
    connect(&document, &Document::previewChanged, this, &ImportSketcher::startNext);
    connect(&m_mesher, &MeshProcess::finished, this, &ImportSketcher::listBodies);
    connect(&m_inspector, &HelperProcess::finished, this, &ImportSketcher::finish);
    connect(&document, &Document::replaced, this, [this] {
        m_mesher.stop();
        m_inspector.stop();
        m_import.reset();
    });
}

void ImportSketcher::startNext() {
    if (isBusy())
        return;
    std::vector<Import> imports;
    for (const Part& part : m_document.project().parts)
        collectImports(part.shape, imports);
    const auto isWanted = [&](const Import& import) {
        Import whole = import;
        whole.component.clear();
        return m_document.sketchOf(import) == nullptr && (import == whole || std::ranges::count(imports, whole) == 0);
    };
    if (const auto next = std::ranges::find_if(imports, isWanted); next != imports.end())
        m_mesher.start(projectOfOnly(m_import.emplace(*next)), nullptr);
}

void ImportSketcher::listBodies(const Preview& preview) {
    m_sketch = {preview.mesh};
    if (const Import& import = m_import.value();
        !preview.mesh || (import.ending() != ".step" && import.ending() != ".stp"))
        return finish(Error(Message()));
    m_inspector.start([&](const std::filesystem::path&) { return QStringList{"info", qt(m_import.value().file)}; }, {});
}

void ImportSketcher::finish(const std::optional<Error>& problem) {
    if (const Json info = problem ? Json() : Json::parse(m_inspector.output(), nullptr, false); info.is_object())
        m_sketch.components = info.value("components", Json::object());
    m_document.setSketch(std::exchange(m_import, {}).value(), m_sketch);
}

} // namespace fw
