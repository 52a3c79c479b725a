#pragma once

#include "ui/document/job_runner.h"
#include "ui/document/previewer.h"
#include "ui/document/recovery.h"

namespace fw {

/// The state behind one window.
struct Workspace {
    Document document;
    Focus focus{document};
    Previewer previewer{document, focus};
    JobRunner jobs{document};
    Recovery recovery{document};

    bool isBusy() const { return previewer.isBusy() || jobs.isBusy(); }
};

} // namespace fw
