#include "base/error.h"

namespace fw {

Error::Error(Message message, std::string item)
    : std::runtime_error(item.empty() ? message.text() : item + ": " + message.text()), m_message(std::move(message)),
      m_item(std::move(item)) {}

std::string itemPath(const std::string& list, std::size_t index) {
    return list + "[" + std::to_string(index) + "]";
}

bool liesWithin(const std::string& path, const std::string& outer) {
    return path == outer || path.starts_with(outer + ".") || path.starts_with(outer + "[");
}

} // namespace fw
