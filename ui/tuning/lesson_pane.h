#pragma once

#include "ui/document/workspace.h"

#include <QScrollArea>

class QBoxLayout;

namespace fw {

/// A project's lesson: its text, its sliders and its questions.
class LessonPane : public QScrollArea {
    Q_OBJECT

public:
    explicit LessonPane(Workspace& workspace);

private:
    void follow();
    void addQuestion(const Lesson::Question& question);

    const Document& m_document;
    QBoxLayout* m_text;
    QBoxLayout* m_questions;
    /// The JSON that is shown.
    std::string m_shown;
};

} // namespace fw
