#include "design/history.h"

#include "base/csv.h"
#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace fw {

const Attempt* History::best() const {
    const auto least = std::ranges::min_element(attempts, {}, &Attempt::cost);
    return least != attempts.end() && std::isfinite(least->cost) ? &*least : nullptr;
}

std::string History::asCsv() const {
    std::string text = "project,cost_db";
    for (const auto& entry : attempts.empty() ? Assignment() : attempts[0].values)
        text += "," + entry.first;
    for (const Attempt& attempt : attempts) {
        text += "\np" + fingerprint + "," + (std::isfinite(attempt.cost) ? formatNumber(attempt.cost, 17) : "");
        for (const auto& entry : attempt.values)
            text += "," + formatNumber(entry.second, 15);
    }
    return text + "\n";
}

History History::read(const std::filesystem::path& file) {
    History history;
    std::vector<std::string> names;
    int number = 0;
    for (const std::string& line : readLines(file, "")) {
        const std::vector<std::string> cells = cellsOf(line, ',');
        ++number;
        const auto require = [&](bool holds) {
            if (!holds)
                throw InputError(
                    Message(FW_TR("Line %2 of %1 is not as a search wrote it. Start again without resuming."),
                            file.string(), number));
        };
        const auto numberIn = [&](const std::string& cell) {
            const double value = parseNumber(cell).value_or(NAN);
            require(std::isfinite(value));
            return value;
        };
        if (cells.empty())
            continue;
        if (names.empty()) {
            names = cells;
            require(names.size() >= 2 && names[1] == "cost_db");
            continue;
        }
        require(cells.size() == names.size() && !cells[0].empty());
        history.fingerprint = cells[0].substr(1);
        Attempt& attempt = history.attempts.emplace_back(Attempt{{}, cells[1].empty() ? INFINITY : numberIn(cells[1])});
        for (std::size_t i = 2; i < cells.size(); ++i)
            attempt.values[names[i]] = numberIn(cells[i]);
    }
    return history;
}

} // namespace fw
