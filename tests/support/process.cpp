#include "support/process.h"

#include "base/files.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace fw::test {

Outcome runProgram(const std::string& name, const std::vector<std::string>& arguments) {
    const TemporaryFolder folder;
    const std::filesystem::path log = folder.path() / "log";
    std::vector<std::string> words = arguments;
    words.insert(words.begin(), std::filesystem::path(FIELDWRIGHT_BIN_DIR) / name);
    std::vector<char*> pointers(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i)
        pointers[i] = words[i].data();
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log.c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    pid_t child = 0;
    int status = -1;
    if (posix_spawn(&child, pointers[0], &actions, nullptr, pointers.data(), environ) == 0)
        waitpid(child, &status, 0);
    posix_spawn_file_actions_destroy(&actions);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, readFile(log)};
}

Outcome runOnRanks(int ranks, const std::vector<std::string>& arguments, const std::vector<std::string>& wrapper) {
    std::vector<std::string> words{"mpirun", "--oversubscribe",    "--mca", "pml", "ob1", "--mca", "btl", "self,vader",
                                   "-n",     std::to_string(ranks)};
    if (geteuid() == 0)
        words.emplace_back("--allow-run-as-root");
    words.insert(words.end(), wrapper.begin(), wrapper.end());
    words.emplace_back(FIELDWRIGHT_BIN_DIR "/fieldwright-cli");
    words.insert(words.end(), arguments.begin(), arguments.end());
    return runProgram("/usr/bin/env", words);
}

} // namespace fw::test
