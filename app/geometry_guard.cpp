#include "geometry_guard.h"

#include "base/text.h"
#include "exit_status.h"

#include <array>
#include <condition_variable>
#include <csignal>
#include <ctime>
#include <iostream>
#include <mutex>
#include <unistd.h>

namespace fw {
namespace {

constexpr std::array crashes{SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
std::string lastWords;
/// The crash may be that the stack is full.
std::array<char, 65536> spareStack;

void sayLastWords(int /*signal*/) {
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, lastWords.data(), lastWords.size());
    _exit(BadInput);
}

void handleCrashes(void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_ONSTACK;
    for (const int signal : crashes)
        sigaction(signal, &action, nullptr);
}

void watch(const std::stop_token& stop, const std::string& subject, std::clock_t start) {
    const char* setting = std::getenv("FIELDWRIGHT_GEOMETRY_SECONDS");
    const double mostSeconds = parseNumber(setting != nullptr ? setting : "").value_or(120);
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any wakeUp;
    while (!wakeUp.wait_for(lock, stop, std::chrono::milliseconds(100), [&] { return stop.stop_requested(); })) {
        if (static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC < mostSeconds)
            continue;
        std::cerr << "\nerror: " << subject << ": Reading and meshing have not ended after " << mostSeconds
                  << " s. Look for slivers, such as one shape that sticks out of another by a hair, or raise "
                     "FIELDWRIGHT_GEOMETRY_SECONDS.\n";
        std::_Exit(BadInput);
    }
}

} // namespace

GeometryGuard::GeometryGuard(const std::string& subject) : m_watchdog(watch, subject, std::clock()) {
    lastWords =
        "\nerror: " + subject + ": The geometry kernel crashed. Export any CAD file again, or simplify the shapes.\n";
    const stack_t stack{spareStack.data(), 0, spareStack.size()};
    sigaltstack(&stack, nullptr);
    handleCrashes(sayLastWords);
}

GeometryGuard::~GeometryGuard() {
    handleCrashes(SIG_DFL);
}

} // namespace fw
