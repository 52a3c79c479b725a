#pragma once

#include "base/message.h"

#include <stdexcept>
#include <string>

namespace fw {

/// A failure with a message for the user.
class Error : public std::runtime_error {
public:
    /// `item` is the path of a key, such as parts[1].shape, or empty.
    explicit Error(Message message, std::string item = {});

    const Message& message() const { return m_message; }
    const std::string& item() const { return m_item; }

private:
    Message m_message;
    std::string m_item;
};

/// A failure that the user cures by changing the input.
class InputError : public Error {
public:
    using Error::Error;
};

class Cancelled : public Error {
public:
    Cancelled() : Error(Message(FW_TR("Cancelled."))) {}
};

/// The path of a list's entry, for Error: parts[1].
std::string itemPath(const std::string& list, std::size_t index);

/// Whether a path is another, or leads into it.
bool liesWithin(const std::string& path, const std::string& outer);

} // namespace fw
