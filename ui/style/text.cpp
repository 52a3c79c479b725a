#include "ui/style/text.h"

#include "base/text.h"

#include <QCoreApplication>

namespace fw {

QString translated(const Message& message) {
    const QString pattern = QCoreApplication::translate("", message.pattern().c_str());
    return qt(Message::fromParts(pattern.toStdString(), message.arguments()).text());
}

QString translated(const Error& error) {
    return (error.item().empty() ? "" : qt(error.item()) + ": ") + translated(error.message());
}

QString quantityText(double value, const char* unit, int significantDigits) {
    return qt(formatQuantity(value, unit, significantDigits));
}

} // namespace fw
