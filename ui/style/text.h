#pragma once

#include "base/error.h"

#include "model/schema.h"

#include <QString>

// The core's texts, in the user's language.
namespace fw {

inline QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

QString translated(const Message& message);
/// With the path of the item in front.
QString translated(const Error& error);
QString titleOf(const SchemaNode& schema);
QString descriptionOf(const SchemaNode& schema);
/// Roughly, for an estimate.
QString durationText(double seconds);
QString quantityText(double value, const char* unit, int significantDigits = 4);

} // namespace fw
