#include "mesh/size_field.h"

#include "base/containers.h"

namespace fw {

SizeField::SizeField(std::vector<SizeSource> sources, double growth) : m_sources(std::move(sources)), m_growth(growth) {
    build(0, countOf(m_sources));
}

int SizeField::build(int begin, int end) {
    constexpr int leafSize = 8;
    Node node{{}, Bounds::far, begin, end};
    for (int i = begin; i < end; ++i) {
        node.bounds.add(m_sources[i].position);
        node.leastSize = std::min(node.leastSize, m_sources[i].size);
    }
    const int index = countOf(m_nodes);
    m_nodes.push_back(node);
    if (end - begin > leafSize) {
        const int middle = (begin + end) / 2;
        const int axis = node.bounds.longestAxis();
        std::nth_element(
            m_sources.begin() + begin, m_sources.begin() + middle, m_sources.begin() + end,
            [axis](const SizeSource& a, const SizeSource& b) { return a.position[axis] < b.position[axis]; });
        node.lower = build(begin, middle);
        node.upper = build(middle, end);
        m_nodes[index] = node;
    }
    return index;
}

double SizeField::at(const Vec3& point, double limit) const {
    search(0, point, limit);
    return limit;
}

double SizeField::lowerBound(int node, const Vec3& point) const {
    return m_nodes[node].leastSize + m_growth * m_nodes[node].bounds.distanceTo(point);
}

void SizeField::search(int index, const Vec3& point, double& size) const {
    const Node& node = m_nodes[index];
    if (lowerBound(index, point) >= size)
        return;
    if (node.lower == 0) {
        for (int i = node.begin; i < node.end; ++i)
            size = std::min(size, m_sources[i].size + m_growth * length(point - m_sources[i].position));
        return;
    }
    const bool lowerFirst = lowerBound(node.lower, point) < lowerBound(node.upper, point);
    search(lowerFirst ? node.lower : node.upper, point, size);
    search(lowerFirst ? node.upper : node.lower, point, size);
}

} // namespace fw
