#pragma once

#include "base/vec3.h"

#include <vector>

namespace fw {

struct SizeSource {
    Vec3 position;
    double size;
};

/// The triangle size  h(r) = min over the sources of (size + growth · distance).
class SizeField {
public:
    SizeField(std::vector<SizeSource> sources, double growth);

    /// No more than `limit`.
    double at(const Vec3& point, double limit) const;

private:
    /// A node of a k-d tree over the sources from `begin` to `end`.
    struct Node {
        Bounds bounds;
        double leastSize;
        int begin;
        int end;
        int lower = 0;
        int upper = 0;
    };

    int build(int begin, int end);
    double lowerBound(int node, const Vec3& point) const;
    void search(int node, const Vec3& point, double& size) const;

    std::vector<SizeSource> m_sources;
    double m_growth;
    std::vector<Node> m_nodes;
};

} // namespace fw
