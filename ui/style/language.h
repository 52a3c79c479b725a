#pragma once

#include <QList>
#include <QString>

namespace fw {

/// The key of the user's choice in QSettings.
inline constexpr const char* languageSetting = "language";

struct Language {
    QString code;
    /// In itself.
    QString name;
};

QList<Language> offeredLanguages();

/// Translates all windows that are made afterwards. An empty code stands for the system's language.
void installLanguage(const QString& code);

} // namespace fw
