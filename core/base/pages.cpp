#include "base/pages.h"

#include <sys/mman.h>

namespace fw {

Pages::Pages(std::size_t bytes) : m_memory(nullptr, {bytes}) {
    void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) // NOLINT(performance-no-int-to-ptr)
        throw std::bad_alloc();
    // Huge pages would back what is not touched too.
    madvise(memory, bytes, MADV_NOHUGEPAGE);
    m_memory.reset(memory);
}

void Pages::Unmap::operator()(void* memory) const {
    munmap(memory, bytes);
}

} // namespace fw
