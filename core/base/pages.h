#pragma once

#include <cstddef>
#include <memory>

namespace fw {

/// Zeroed memory of which the system backs only the pages that are touched. The unused triangle of a symmetric matrix
/// then costs addresses and no memory.
class Pages {
public:
    /// Throws std::bad_alloc.
    explicit Pages(std::size_t bytes);

    template <class T>
    T* as() const {
        return static_cast<T*>(m_memory.get());
    }

private:
    struct Unmap {
        std::size_t bytes;
        void operator()(void* memory) const;
    };
    std::unique_ptr<void, Unmap> m_memory;
};

} // namespace fw
