#include "model/schema/measure_uses.h"

#include "model/schema/unit_reading.h"

namespace fw {

std::string withMeasuresReplaced(const std::string& expression, const MeasureReplacer& replacement) {
    const char* const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    std::string result;
    std::size_t copied = 0;
    for (std::size_t dot = expression.find('.', 1); dot != std::string::npos; dot = expression.find('.', dot + 1)) {
        const std::size_t start = expression.find_last_not_of(letters, dot - 1) + 1;
        const std::size_t end = std::min(expression.find_first_not_of(letters, dot + 1), expression.size());
        const std::string name = expression.substr(start, dot - start);
        const std::string measure = expression.substr(dot + 1, end - dot - 1);
        if (start < copied || !isVariableName(name) || !isVariableName(measure))
            continue;
        if (const std::optional<std::string> text = replacement(name, measure)) {
            result += expression.substr(copied, start - copied) + *text;
            copied = end;
        }
    }
    return result + expression.substr(copied);
}

} // namespace fw
