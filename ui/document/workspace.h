#pragma once

#include "ui/document/import_sketcher.h"
#include "ui/document/job_runner.h"
#include "ui/document/previewer.h"
#include "ui/document/recovery.h"
#include "ui/document/search_process.h"

namespace fw {

/// The state behind one window.
struct Workspace {
    Document document;
    Focus focus{document};
    Previewer previewer{document, focus};
    ImportSketcher sketcher{document};
    JobRunner jobs{document};
    SearchProcess search;
    /// For the spread of built antennas, and for fits.
    HelperProcess built;
    Recovery recovery{document};

    /// Whether the project is valid, and has what the study in focus needs.
    bool canRun() const {
        const Project& project = document.project();
        const auto study = std::ranges::find(project.studies, focus.study(), &Study::name);
        return document.isValid() && study != project.studies.end() && project.canRun(*study);
    }
    bool isBusy() const {
        return previewer.isBusy() || sketcher.isBusy() || jobs.isBusy() || search.isRunning() || built.isRunning();
    }
};

} // namespace fw
