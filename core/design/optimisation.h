#pragma once

#include "base/progress.h"
#include "base/ranks.h"
#include "design/history.h"

namespace fw {

using HistoryListener = std::function<void(const History&)>;

/// Moves a project's variables within their ranges towards its goals, as its "tuning" says. The search adds to
/// `history`, and goes on from where that ends. Throws InputError, also if no design was possible, or Cancelled.
/// All ranks call it together, and get the same history.
void optimise(const Json& project, const std::filesystem::path& folder, History& history,
              const HistoryListener& onAttempt, Progress& progress, const Ranks& ranks = singleRank);

} // namespace fw
