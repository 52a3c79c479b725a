#include "model/io/part_references.h"

#include "base/error.h"
#include "base/text.h"
#include "model/analysis/shape_extent.h"
#include "model/io/shape_reader.h"
#include "model/schema/schema_check.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// References are followed by recursion, which must not run out of stack.
constexpr std::size_t longestChainOfParts = 100;

std::size_t indexOfPart(const Json& parts, const std::string& name, const std::string& item) {
    std::vector<std::string> names;
    for (const Json& part : parts)
        if (names.emplace_back(part["name"]) == name)
            return names.size() - 1;
    throw InputError(
        names.empty() ? Message(FW_TR("There is no part \"%1\". Add it."), name)
                      : Message(FW_TR("There is no part \"%1\". Did you mean \"%2\"?"), name, nearestWord(name, names)),
        item);
}

/// Holds a part's name in the chain of those that are being followed.
class ChainLink {
public:
    ChainLink(std::vector<std::string>& chain, const std::string& name, const std::string& item) : m_chain(chain) {
        if (const auto start = std::ranges::find(chain, name); start != chain.end())
            throw InputError(Message(FW_TR("These parts follow each other in a circle: %1 → %2. Give one a number or a "
                                           "shape of its own."),
                                     joined({start, chain.end()}, " → "), name),
                             item);
        if (chain.size() >= longestChainOfParts)
            throw InputError(
                Message(FW_TR("More than %1 parts follow each other in a chain. Shorten it."), longestChainOfParts),
                item);
        chain.push_back(name);
    }
    ChainLink(const ChainLink&) = delete;
    ChainLink& operator=(const ChainLink&) = delete;
    ~ChainLink() { m_chain.pop_back(); }

private:
    std::vector<std::string>& m_chain;
};

/// Calls `visit` with each of a shape's operands and its path.
template <class Visit>
void forEachOperand(Json& shape, const std::string& item, const Visit& visit) {
    if (shape.contains("shape"))
        visit(shape["shape"], keyPath(item, "shape"));
    for (std::size_t i = 0; shape.contains("of") && i < shape["of"].size(); ++i)
        visit(shape["of"][i], itemPath(keyPath(item, "of"), i));
}

class PartInliner {
public:
    explicit PartInliner(const Json& parts) : m_parts(parts) {}

    void expand(Json& shape, const std::string& item) {
        // Each reference may double the shape, so a few dozen would fill the memory.
        constexpr int mostShapes = 20000;
        shape.erase("name");
        if (!m_chain.empty() && ++m_shapes > mostShapes)
            throw InputError(
                Message(FW_TR("This has more than %1 entries. Simplify the model, or import it as a file."),
                        mostShapes),
                item);
        if (lowerCase(shape["type"].get<std::string>()) != "part")
            return forEachOperand(shape, item, [&](Json& operand, const std::string& path) {
                expand(operand, m_chain.empty() ? path : item);
            });
        const std::string name = shape["part"];
        const std::string component = shape.value("component", "");
        const std::string place = m_chain.empty() ? keyPath(item, "part") : item;
        const ChainLink link(m_chain, name, place);
        shape = m_parts[indexOfPart(m_parts, name, place)]["shape"];
        expand(shape, place);
        if (!component.empty())
            narrowTo(component, shape, name, place);
    }

private:
    static void narrowTo(const std::string& component, Json& shape, const std::string& part, const std::string& item) {
        if (shape.contains("shape"))
            return narrowTo(component, shape["shape"], part, item);
        if (!shape.contains("file"))
            throw InputError(
                Message(FW_TR("The part \"%1\" is no imported file, so it has no components. Leave that key out."),
                        part),
                item);
        shape["component"] = component;
    }

    const Json& m_parts;
    std::vector<std::string> m_chain;
    int m_shapes = 0;
};

/// What is cut from a shape may follow that shape, since it changes none of its measures.
void dropCuts(Json& shape) {
    while (shape["type"] == "difference")
        shape = Json(shape["of"][0]);
    forEachOperand(shape, {}, [](Json& operand, const std::string&) { dropCuts(operand); });
}

class PartMeasurer {
public:
    explicit PartMeasurer(Json parts) : m_parts(std::move(parts)) {}

    double measure(Evaluator& evaluator, const std::string& name, const std::string& measure, const std::string& item) {
        const Shape& shape = shapeOf(evaluator, name, item);
        const double unit = evaluator.units().of(Quantity::Length).size;
        std::vector<std::string> known{"radius"};
        if (const std::optional<double> radius = measure == known[0] ? radiusOf(shape) : std::nullopt)
            return *radius / unit;
        for (int axis = 0; axis < 3; ++axis)
            for (int side = 0; side < 3; ++side)
                if (known.emplace_back(boxMeasures[axis][side]) == measure)
                    if (const std::optional<Bounds> box = extentOf(shape))
                        return std::array{box->low, box->centre(), box->high}[side][axis] / unit;
        if (std::ranges::count(known, measure) == 0)
            throw InputError(Message(FW_TR("\"%1\" is unknown. Did you mean \"%2\"? The choices are: %3."), measure,
                                     nearestWord(measure, known), joined(known)),
                             item);
        throw InputError(
            Message(FW_TR("The shape of \"%1\" has no measure \"%2\". Use a number, or the measure of a simpler part."),
                    name, measure),
            item);
    }

private:
    const Shape& shapeOf(Evaluator& evaluator, const std::string& name, const std::string& item) {
        if (const auto known = m_shapes.find(name); known != m_shapes.end())
            return known->second;
        const SchemaNode list = SchemaNode::root().member("parts");
        if (!m_isChecked)
            m_parts = resolveAgainstSchema(m_parts, list, nullptr, "parts");
        m_isChecked = true;
        const ChainLink link(m_chain, name, item);
        const std::size_t index = indexOfPart(m_parts, name, item);
        const std::string path = keyPath(itemPath("parts", index), "shape");
        Json shape = m_parts[index]["shape"];
        inlineParts(shape, m_parts, path);
        dropCuts(shape);
        return m_shapes[name] =
                   readShape(resolveAgainstSchema(shape, list.item(0).member("shape"), &evaluator, path), path, {});
    }

    Json m_parts;
    bool m_isChecked = false;
    std::map<std::string, Shape> m_shapes;
    std::vector<std::string> m_chain;
};

} // namespace

Evaluator::Measurer measurerOf(const Json& document) {
    return std::bind_front(&PartMeasurer::measure,
                           std::make_shared<PartMeasurer>(document.value("parts", Json::array())));
}

void inlineParts(Json& shape, const Json& parts, const std::string& item) {
    PartInliner(parts).expand(shape, item);
}

void inlineParts(Json& project) {
    const Json parts = project["parts"];
    for (std::size_t index = 0; index < parts.size(); ++index)
        inlineParts(project["parts"][index]["shape"], parts, keyPath(itemPath("parts", index), "shape"));
    forEachValue(project["background"], SchemaNode::root().member("background"), [&](Json& value, const SchemaNode&) {
        if (value.is_object() && value.contains("shape"))
            inlineParts(value["shape"], parts, "background");
    });
}

} // namespace fw
