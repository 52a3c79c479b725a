#pragma once

#include "base/constants.h"

#include <array>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace fw {

/// A dense square matrix of which each rank holds a part.
class SpreadMatrix {
public:
    /// Gives the entries of some rows and columns, by columns. It is called from several threads.
    using Entries = std::function<std::vector<Complex>(std::span<const int> rows, std::span<const int> columns)>;

    virtual ~SpreadMatrix() = default;

    virtual void fill(const Entries& entries) = 0;
    /// Throws Error if it is singular.
    virtual void factor() = 0;
    /// Overwrites right-hand sides, which all ranks must have alike, with the solutions.
    virtual void solve(std::span<Complex> rightHandSides) const = 0;
};

/// The processes that run one command together. All must call the members that communicate in the same order.
/// This class itself is a process on its own.
class Ranks {
public:
    virtual ~Ranks() = default;

    virtual int count() const { return 1; }
    virtual int own() const { return 0; }
    /// How many share this machine's memory.
    virtual int onThisMachine() const { return 1; }
    /// The lead decides, reports and writes.
    bool leads() const { return own() == 0; }
    /// Tasks are dealt out in turn.
    bool takes(int task) const { return task % count() == own(); }

    /// The bytes of one rank, for all.
    virtual std::string from(int /*rank*/, std::string bytes) const { return bytes; }
    /// Replaces each rank's values with the sum of all.
    virtual void sum(std::span<Complex> /*values*/) const {}
    /// Null for a process on its own.
    virtual std::unique_ptr<SpreadMatrix> newMatrix(int /*size*/) const { return nullptr; }

    template <class T>
    std::vector<T> from(int rank, const std::vector<T>& values) const {
        static_assert(std::is_trivially_copyable_v<T>);
        const auto* first = reinterpret_cast<const char*>(values.data());
        const std::string bytes = from(rank, std::string(first, first + values.size() * sizeof(T)));
        std::vector<T> received(bytes.size() / sizeof(T));
        bytes.copy(reinterpret_cast<char*>(received.data()), bytes.size());
        return received;
    }
    template <class T>
    std::vector<std::vector<T>> from(int rank, const std::vector<std::vector<T>>& lists) const {
        std::vector<std::ptrdiff_t> sizes;
        std::vector<T> joined;
        for (const std::vector<T>& list : lists) {
            sizes.push_back(std::ssize(list));
            joined.insert(joined.end(), list.begin(), list.end());
        }
        joined = from(rank, joined);
        std::vector<std::vector<T>> received;
        auto next = joined.begin();
        for (const std::ptrdiff_t size : from(rank, sizes)) {
            received.emplace_back(next, next + size);
            next += size;
        }
        return received;
    }
    /// The lead's value, for all.
    template <class T>
    T agreed(T value) const {
        return from(0, std::vector<std::array<T, 1>>{{value}})[0][0];
    }
};

inline const Ranks singleRank;

} // namespace fw
