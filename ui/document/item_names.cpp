#include "ui/document/item_names.h"

#include "base/text.h"
#include "ui/document/values.h"
#include "ui/style/text.h"

#include <QCoreApplication>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Kind = SchemaNode::Kind;

/// Goes down through a project and its schema, and collects the words for the way.
class PlaceWalker {
public:
    explicit PlaceWalker(const Json& project) : m_value(&project) {}

    /// The keys of a dictionary may hold dots.
    bool hasKey(const std::string& key) const { return m_value != nullptr && m_value->contains(key); }
    bool isDictionary() const { return m_schema.kind() == Kind::Dictionary; }

    bool enter(const std::string& key) {
        if (m_schema.kind() == Kind::Variant && hasKey("type"))
            m_schema = m_schema.alternative((*m_value)["type"]);
        if (m_schema.kind() == Kind::List)
            return enterItem(key);
        const bool isNamed = isDictionary();
        if (!isNamed && (m_schema.kind() != Kind::Record || std::ranges::count(m_schema.keys(), key) == 0))
            return false;
        m_schema = m_schema.member(key);
        m_value = hasKey(key) ? &(*m_value)[key] : nullptr;
        // An entry's own name says enough, and so does that of a shape's field.
        if (isNamed)
            m_words = {qt(key)};
        else if (key != "shape" && key != "of")
            m_words << titleOf(m_schema);
        return true;
    }

    QString words() const { return m_words.join(" › "); }

private:
    bool enterItem(const std::string& key) {
        const auto index = static_cast<std::size_t>(parseNumber(key).value_or(0));
        const bool isPoint = m_schema.find("maxItems") != nullptr && *m_schema.find("maxItems") <= 3 &&
                             m_schema.item(0).kind() == Kind::Number && m_schema.item(index).text("title").empty() &&
                             !m_schema.find("items")->is_array();
        m_schema = m_schema.item(index);
        m_value = m_value != nullptr && index < m_value->size() ? &(*m_value)[index] : nullptr;
        const bool isShape = m_schema.definitionName() == "shape";
        if (hasKey("name") && !isShape && m_words.size() == 1)
            m_words.clear();
        if (hasKey("name") || (isShape && hasKey("type")))
            m_words << qt(m_value->value("name", typeOf(*m_value)));
        else if (isPoint && index < 3)
            m_words << QChar('x' + static_cast<int>(index));
        else if (!m_words.isEmpty())
            m_words.back() += " " + QString::number(index + 1);
        return true;
    }

    const Json* m_value;
    SchemaNode m_schema = SchemaNode::root();
    QStringList m_words;
};

QString nameOfPointer(const Json& project, Json::json_pointer pointer) {
    std::vector<std::string> keys;
    for (; !pointer.empty(); pointer.pop_back())
        keys.insert(keys.begin(), pointer.back());
    PlaceWalker walker(project);
    for (const std::string& key : keys)
        if (!walker.enter(key))
            break;
    return walker.words();
}

} // namespace

QString placeName(const Json& project, const std::string& path) {
    PlaceWalker walker(project);
    for (std::size_t start = 0; start < path.size();) {
        std::size_t end = std::min(path.find_first_of(".[]", start), path.size());
        while (walker.isDictionary() && end < path.size() && !walker.hasKey(path.substr(start, end - start)))
            end = std::min(path.find('.', end + 1), path.size());
        if (end > start && !walker.enter(path.substr(start, end - start)))
            break;
        start = end + 1;
    }
    return walker.words().isEmpty() ? qt(path) : walker.words();
}

QString explained(const Json& project, const Error& error) {
    return (error.item().empty() ? "" : placeName(project, error.item()) + ": ") + translated(error.message());
}

QString differenceOf(const Json& design, const Json& other) {
    // More would not fit in a legend.
    constexpr int mostNamed = 3;
    QStringList differences;
    const Json none = Json::object();
    for (const char* section : {"variables", "materials", "background", "parts", "ports", "loads", "mesh"}) {
        for (const Json& change : Json::diff(other.value(section, none), design.value(section, none))) {
            const Json::json_pointer pointer("/" + std::string(section) + change["path"].get<std::string>());
            const Json value = change.value("value", Json());
            if (pointer.back() == "hidden" || pointer.back() == "name")
                continue;
            if (value.is_number() || value.is_string())
                differences << nameOfPointer(design, pointer) + " = " +
                                   qt(value.is_number() ? formatNumber(value, 5) : value.get<std::string>());
            else if (change["op"] == "remove")
                differences
                    << QCoreApplication::translate("fw::Designs", "without %1").arg(nameOfPointer(other, pointer));
            else
                differences << QCoreApplication::translate("fw::Designs", "with %1")
                                   .arg(value.contains("name") ? qt(value["name"]) : nameOfPointer(design, pointer));
        }
    }
    return differences.mid(0, mostNamed).join(", ") + (differences.size() > mostNamed ? ", …" : "");
}

} // namespace fw
