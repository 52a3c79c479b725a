// For the thread sanitizer only. Qt starts a process with a clone that shares our memory, in which the sanitizer then
// takes us for the child. This stands in for that clone with a fork that leaves OpenBLAS's threads alone.

#include <sys/syscall.h>
#include <unistd.h>

extern "C" int forkingClone(int (*child)(void*), void* /*stack*/, int /*flags*/, void* argument,
                            int* handle) asm("clone");

int forkingClone(int (*child)(void*), void* /*stack*/, int /*flags*/, void* argument, int* handle) {
    const pid_t process = _Fork();
    if (process == 0)
        _exit(child(argument));
    if (process > 0)
        *handle = static_cast<int>(syscall(SYS_pidfd_open, process, 0));
    return process;
}
