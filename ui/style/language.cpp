#include "ui/style/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace fw {

QList<Language> offeredLanguages() {
    return {{"en", "English"}, {"de", "Deutsch (von einem Modell übersetzt)"}, {"zh_CN", "简体中文（模型翻译）"}};
}

void installLanguage(const QString& code) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    const QLocale locale = code.isEmpty() ? QLocale::system() : QLocale(code);
    for (const auto& [name, folder] : {std::pair("fieldwright", QString(":/translations")),
                                       {"qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath)}}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        // Qt's own dialogs follow only into a language that the rest is in too.
        if (!translator->load(locale, name, "_", folder))
            return;
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace fw
