#pragma once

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
    JobRunner jobs{document};
    SearchProcess search;
    Recovery recovery{document};

    bool isBusy() const { return previewer.isBusy() || jobs.isBusy() || search.isRunning(); }
};

} // namespace fw
