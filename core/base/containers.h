#pragma once

#include <numeric>
#include <vector>

namespace fw {

/// The size as an int, which is the type of indices throughout.
template <class Container>
constexpr int countOf(const Container& container) {
    return static_cast<int>(container.size());
}

/// 0, 1, ..., count - 1.
inline std::vector<int> firstIndices(int count) {
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

/// Union-find over the indices below a count. A set is named by its smallest member.
class DisjointSets {
public:
    explicit DisjointSets(int count) : m_parent(firstIndices(count)) {}

    int find(int member) {
        while (m_parent[member] != member)
            member = m_parent[member] = m_parent[m_parent[member]];
        return member;
    }
    void unite(int a, int b) {
        const int first = find(a);
        const int second = find(b);
        m_parent[std::max(first, second)] = std::min(first, second);
    }

private:
    std::vector<int> m_parent;
};

/// Joins lambdas into one visitor for std::visit.
template <class... Visitors>
struct Overloaded : Visitors... {
    using Visitors::operator()...;
};
template <class... Visitors>
Overloaded(Visitors...) -> Overloaded<Visitors...>;

} // namespace fw
