#include "base/message.h"

#include "base/text.h"

namespace fw {

Message Message::fromParts(std::string pattern, std::vector<std::string> arguments) {
    Message message(std::move(pattern));
    message.m_arguments = std::move(arguments);
    return message;
}

std::string Message::text() const {
    std::string result;
    for (std::size_t i = 0; i < m_pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(m_pattern[i + 1] - '1');
        if (m_pattern[i] == '%' && index < m_arguments.size()) {
            result += m_arguments[index];
            ++i;
        } else {
            result += m_pattern[i];
        }
    }
    return result;
}

std::string Message::toArgument(double number) {
    return formatNumber(number, 4);
}

} // namespace fw
