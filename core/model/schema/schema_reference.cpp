#include "model/schema/schema_reference.h"

#include "base/text.h"
#include "model/schema/schema.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Kind = SchemaNode::Kind;

class ReferenceWriter {
public:
    std::string write() {
        m_page =
            "# Project file reference\n\n"
            "Every key of a project file. [Project files](reference/project-file.md) explains units and expressions.\n"
            "`fieldwright-cli schema --markdown` writes this page from `resources/project.schema.json`.\n";
        m_sections.push_back(SchemaNode::root());
        // Describing a section queues the sections that it links to.
        for (std::size_t next = 0; next < m_sections.size();) {
            const SchemaNode section = m_sections[next++];
            m_page += "\n## " + section.text("title") + "\n";
            if (section.kind() == Kind::Record) {
                describeRecord(section);
                continue;
            }
            for (const std::string& type : section.choices()) {
                m_page += "\n### `\"type\": \"" + type + "\"`\n";
                describeRecord(section.alternative(type));
            }
        }
        return m_page;
    }

private:
    void describeRecord(const SchemaNode& record) {
        m_page += "\n" + record.text("description") + "\n";
        std::vector<std::string> keys = record.keys();
        std::erase(keys, "type");
        if (!keys.empty())
            m_page += "\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n";
        for (const std::string& key : keys) {
            const SchemaNode member = record.member(key);
            const Json* fallback = member.find("default");
            const bool hasSection = member.kind() == Kind::Record || member.kind() == Kind::Variant;
            const std::string description = hasSection ? "" : member.text("description");
            m_page += "| `" + key + "` | " + describeValue(member) + " | ";
            m_page += record.isRequired(key) ? "required" : fallback != nullptr ? "`" + fallback->dump() + "`" : "";
            m_page += " | " + member.text("title") + (description.empty() ? "" : ". " + description) + " |\n";
        }
    }

    std::string describeValue(const SchemaNode& node) {
        switch (node.kind()) {
        case Kind::Number:
        case Kind::Integer:
            return describeNumber(node);
        case Kind::Text:
            return "text";
        case Kind::Flag:
            return "`true`, `false`";
        case Kind::Choice:
            return "`" + joined(node.choices(), "`, `") + "`";
        case Kind::List:
            return describeList(node);
        case Kind::Dictionary:
            return "name → " + describeValue(node.member(""));
        default:
            return linkTo(node.definition());
        }
    }

    static std::string describeNumber(const SchemaNode& node) {
        std::string text = node.kind() == Kind::Integer         ? "whole number"
                           : node.quantity() == Quantity::Plain ? "number"
                                                                : node.text("x-quantity");
        if (node.quantity() >= Quantity::Resistance)
            text += " in " + std::string(Units().of(node.quantity()).symbol);
        for (const auto& [keyword, sign] :
             {std::pair("minimum", " ≥ "), {"exclusiveMinimum", " > "}, {"maximum", " ≤ "}})
            if (const Json* limit = node.find(keyword))
                text += sign + limit->dump();
        return text;
    }

    std::string describeList(const SchemaNode& node) {
        const Json* most = node.find("maxItems");
        if (most == nullptr || node.find("minItems") == nullptr)
            return "list of " + describeValue(node.item(0));
        if (node.find("items")->is_array())
            return "[" + describeValue(node.item(0)) + ", " + describeValue(node.item(1)) + ", count]";
        const Json& least = *node.find("minItems");
        return "[" + (least == *most ? "" : least.dump() + " or ") + most->dump() + " × " +
               describeValue(node.item(0)) + "]";
    }

    std::string linkTo(const SchemaNode& section) {
        const std::string title = section.text("title");
        if (std::ranges::none_of(m_sections, [&](const SchemaNode& known) { return known.text("title") == title; }))
            m_sections.push_back(section);
        std::string anchor = lowerCase(title);
        std::ranges::replace(anchor, ' ', '-');
        return "[" + title + "](#" + anchor + ")";
    }

    std::string m_page;
    std::vector<SchemaNode> m_sections;
};

} // namespace

std::string schemaReference() {
    return ReferenceWriter().write();
}

} // namespace fw
