#include "ui/window/start_page.h"

#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/window/gallery.h"

#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace fw {
namespace {

QLabel* newHeading(const QString& text, double scale) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

QToolButton* newLink() {
    auto* button = new QToolButton;
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({18, 18});
    return button;
}

} // namespace

StartPage::StartPage(FileCommands& files) : m_files(files), m_column(new QVBoxLayout), m_back(newLink()) {
    setObjectName("startPage");
    m_column->addWidget(newHeading("Fieldwright", 2.2));
    m_column->addSpacing(10);
    m_back->setObjectName("backToProject");
    m_back->setIcon(lineIcon("back", QPalette::Link));
    connect(m_back, &QToolButton::clicked, this, &StartPage::left);
    m_column->addWidget(m_back);
    for (QAction* action : files.startActions()) {
        QToolButton* button = newLink();
        button->setDefaultAction(action);
        m_column->addWidget(button);
    }
    m_column->addStretch();
    auto* left = new QWidget;
    left->setFixedWidth(270);
    left->setLayout(m_column);
    auto* right = new QVBoxLayout;
    auto* gallery = new Gallery;
    connect(gallery, &Gallery::chosen, &files, &FileCommands::openExample);
    auto* search = new QLineEdit;
    search->setObjectName("exampleSearch");
    search->setPlaceholderText(tr("Search the examples"));
    search->setClearButtonEnabled(true);
    search->addAction(lineIcon("search"), QLineEdit::LeadingPosition);
    search->setFixedWidth(280);
    connect(search, &QLineEdit::textChanged, gallery, &Gallery::search);
    auto* head = new QHBoxLayout;
    head->setContentsMargins(0, 6, 24, 0);
    head->addWidget(newHeading(" " + tr("Examples"), 1.6), 1);
    head->addWidget(search);
    right->addLayout(head);
    right->addWidget(gallery);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(24, 10, 8, 0);
    row->addWidget(left);
    row->addLayout(right, 1);
}

void StartPage::setOpenProject(const QString& name) {
    m_back->setVisible(!name.isEmpty());
    m_back->setText(fontMetrics().elidedText(tr("Back to %1").arg(name), Qt::ElideRight, 205).replace("&", "&&"));
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    listProjects();
}

void StartPage::listProjects() {
    if (m_projects != nullptr) {
        m_projects->hide();
        m_projects->deleteLater();
    }
    m_projects = new QWidget;
    auto* list = new QVBoxLayout(m_projects);
    list->setContentsMargins(0, 14, 0, 0);
    list->setSpacing(2);
    for (const Orphan& orphan : Recovery::orphans()) {
        const QString name =
            orphan.projectPath.isEmpty() ? tr("an untitled project") : QFileInfo(orphan.projectPath).fileName();
        auto* notice = new QLabel(tr("Fieldwright stopped with unsaved changes to %1 (%2).")
                                      .arg(name, QLocale().toString(orphan.saved, QLocale::ShortFormat)));
        notice->setTextFormat(Qt::PlainText);
        notice->setWordWrap(true);
        notice->setStyleSheet("color: " + warningColour().name());
        auto* recover = new QPushButton(tr("Recover"));
        auto* discard = new QPushButton(tr("Discard"));
        recover->setObjectName("recover");
        connect(recover, &QPushButton::clicked, this, [this, orphan] { m_files.recover(orphan); });
        connect(discard, &QPushButton::clicked, this, [this, orphan] {
            Recovery::discard(orphan);
            listProjects();
        });
        auto* buttons = new QHBoxLayout;
        buttons->setContentsMargins(0, 4, 0, 14);
        buttons->addWidget(recover);
        buttons->addWidget(discard);
        list->addWidget(notice);
        list->addLayout(buttons);
    }
    const QStringList recent = FileCommands::recentProjects();
    if (!recent.isEmpty())
        list->addWidget(newHeading(tr("Recent"), 1.3));
    for (const QString& path : recent) {
        QToolButton* button = newLink();
        button->setObjectName("recent");
        button->setIcon(lineIcon("new"));
        button->setText(fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 210).replace("&", "&&"));
        button->setToolTip(wrapped(path));
        connect(button, &QToolButton::clicked, this, [this, path] { m_files.openFile(path); });
        list->addWidget(button);
    }
    m_column->insertWidget(m_column->count() - 1, m_projects);
}

} // namespace fw
