#pragma once

#include <concepts>
#include <string>
#include <vector>

/// Marks a text for Qt's lupdate and does nothing else.
#define FW_TR(text) text

namespace fw {

/// A text for the user, kept as an English template with %1 to %9 and its arguments, so that it can be translated.
class Message {
public:
    Message() = default;
    template <class... Arguments>
    explicit Message(std::string pattern, const Arguments&... arguments)
        : m_pattern(std::move(pattern)), m_arguments{toArgument(arguments)...} {}
    static Message fromParts(std::string pattern, std::vector<std::string> arguments);

    const std::string& pattern() const { return m_pattern; }
    const std::vector<std::string>& arguments() const { return m_arguments; }
    std::string text() const;

    friend bool operator==(const Message&, const Message&) = default;

private:
    static std::string toArgument(const std::string& text) { return text; }
    static std::string toArgument(double number);
    static std::string toArgument(std::integral auto number) { return std::to_string(number); }

    std::string m_pattern;
    std::vector<std::string> m_arguments;
};

} // namespace fw
