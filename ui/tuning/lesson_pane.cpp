#include "ui/tuning/lesson_pane.h"

#include "ui/style/text.h"
#include "ui/tuning/variable_sliders.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

QLabel* newParagraph(const std::string& text) {
    auto* label = new QLabel(translated(Message(text)));
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace

LessonPane::LessonPane(Workspace& workspace)
    : m_document(workspace.document), m_text(new QVBoxLayout), m_questions(new QVBoxLayout) {
    setObjectName("lesson");
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* page = new QWidget;
    page->setObjectName("card");
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(8, 2, 10, 8);
    column->setSpacing(12);
    m_text->setSpacing(8);
    m_questions->setSpacing(3);
    column->addLayout(m_text);
    column->addWidget(new VariableSliders(workspace, VariableSliders::Kind::Lesson));
    column->addLayout(m_questions);
    column->addStretch(1);
    setWidget(page);
    connect(&m_document, &Document::changed, this, &LessonPane::follow);
}

void LessonPane::follow() {
    const std::string subject = m_document.json().value("lesson", Json()).dump();
    if (!m_document.isValid() || std::exchange(m_shown, subject) == subject)
        return;
    for (QBoxLayout* layout : {m_text, m_questions})
        while (layout->count() > 0)
            delete layout->itemAt(0)->widget();
    const Lesson lesson = m_document.project().lesson.value_or(Lesson());
    for (const std::string& paragraph : lesson.paragraphs)
        m_text->addWidget(newParagraph(paragraph));
    for (const Lesson::Question& question : lesson.questions)
        addQuestion(question);
}

void LessonPane::addQuestion(const Lesson::Question& question) {
    QLabel* text = newParagraph(question.text);
    text->setProperty("heading", true);
    m_questions->addWidget(text);
    if (question.answer.empty())
        return;
    auto* button = new QToolButton;
    button->setObjectName("showAnswer");
    button->setText(tr("Answer"));
    button->setCheckable(true);
    QLabel* answer = newParagraph(question.answer);
    answer->setObjectName("answer");
    m_questions->addWidget(button, 0, Qt::AlignLeft);
    m_questions->addWidget(answer);
    answer->hide();
    connect(button, &QToolButton::toggled, answer, &QWidget::setVisible);
}

} // namespace fw
