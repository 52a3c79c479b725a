#pragma once

#include <functional>
#include <optional>
#include <string>

namespace fw {

/// What stands in for `name.measure`, or nothing to leave it.
using MeasureReplacer = std::function<std::optional<std::string>(const std::string& name, const std::string& measure)>;

/// Goes through the measures of parts that an expression uses, such as board.zmax.
std::string withMeasuresReplaced(const std::string& expression, const MeasureReplacer& replacement);

} // namespace fw
