#include "ui/tuning/search_plot.h"

#include "base/text.h"
#include "ui/plots/plot.h"
#include "ui/style/text.h"

namespace fw {

QWidget* newSearchPlot(const SearchProcess& search) {
    auto* plot = new Plot;
    plot->setObjectName("card");
    plot->setAttribute(Qt::WA_StyledBackground);
    QObject::connect(&search, &SearchProcess::changed, plot, [plot, &search] {
        Chart chart = Charts::convergence(search.history());
        if (const Attempt* best = search.history().best(); best != nullptr && !search.isRunning())
            chart.note = translated(best->cost <= 0
                                        ? Message(FW_TR("All goals are met."))
                                        : Message(FW_TR("The goals are missed by %1 dB."), formatFixed(best->cost, 2)));
        plot->setChart(chart, {});
    });
    return plot;
}

} // namespace fw
