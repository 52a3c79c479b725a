#pragma once

#include "model/schema/schema.h"
#include "ui/document/document.h"

#include <QWidget>

class QFormLayout;
class QScrollArea;

namespace fw {

/// A form for any value of the project, made from the schema alone. Its widgets are named by their JSON pointers.
class SchemaForm : public QWidget {
    Q_OBJECT

public:
    /// Some values from anywhere in the project.
    struct Selection {
        std::vector<std::string> pointers;
        std::function<bool(const std::string& material)> offers;
        /// Completes each edit, within its step of undo.
        std::function<void(const Json& before, Json& project)> amend;
    };

    /// An empty pointer stands for the project's own settings.
    SchemaForm(Document& document, const std::string& pointer);
    SchemaForm(Document& document, Selection selection);

    /// Changes whenever the form for a value would need other fields.
    static std::string structureAt(const Document& document, const std::string& pointer);
    /// Shows the document's present values.
    void refresh();

private:
    /// A value that may be absent from the document.
    struct Slot {
        std::string pointer;
        /// As errors name it.
        std::string path;
        SchemaNode schema;
        QString title;
        bool required;
        /// An entry of a list that may be shortened.
        bool removable = false;

        Slot member(const std::string& key) const;
        Slot item(std::size_t index) const;
    };

    Slot slotAt(const std::string& pointer) const;
    const Json* valueOf(const Slot& slot) const;
    /// A null value removes the key.
    void set(const Slot& slot, const Json& value);

    void add(const Slot& slot);
    void addRow(const Slot& slot, QWidget* editor, const QString& unit = {});
    void addHeading(const Slot& slot, QWidget* editor);
    /// Greys out the editor that would add a key, if the capability table refuses that.
    void offerKey(const Slot& slot, QWidget* editor);
    void addMembers(const Slot& slot);
    void addNumbers(const Slot& slot);
    void addText(const Slot& slot);
    void addChoice(const Slot& slot, const std::vector<std::string>& choices);
    void addFlag(const Slot& slot);
    void addList(const Slot& slot);
    void addRecord(const Slot& slot);
    void addVariant(const Slot& slot);
    QWidget* withRemoveButton(const Slot& slot, QWidget* editor);

    Document& m_document;
    Selection m_selection;
    QFormLayout* m_layout;
    std::vector<std::function<void()>> m_refreshers;
    bool m_problemShown = false;
};

/// Shows `content` in place of a page of forms, which may be the very one whose edit has led to this.
void replaceForm(QScrollArea& area, QWidget* content);

} // namespace fw
