#include "support/sample_files.h"

#include "base/constants.h"
#include "base/text.h"

#include <bit>
#include <sstream>

namespace fw::test {

std::vector<Facet> slivered(const Vec3& size) {
    constexpr int steps = 16;
    std::vector<Facet> facets;
    for (int side = 0; side < 6; ++side) {
        const auto at = [&](double u, double v) {
            Vec3 point;
            point[side % 3] = side < 3 ? 0 : 1;
            point[(side + 1) % 3] = u;
            point[(side + 2) % 3] = v;
            return Vec3{size.x * point.x, size.y * point.y, size.z * point.z};
        };
        for (int step = 0; step < steps; ++step) {
            const double from = 1.0 * step / steps;
            const double to = (step + 1.0) / steps;
            for (const double rim : {0.0, 1.0}) {
                facets.push_back({at(0.03, 0.02), at(from, rim), at(to, rim)});
                facets.push_back({at(0.03, 0.02), at(rim, from), at(rim, to)});
            }
        }
    }
    const auto [a, b, c] = facets[0];
    const Vec3 middle = (b + c) / 2;
    facets[0] = {a, b, middle};
    facets.insert(facets.end(), {{a, middle, c}, {b, c, middle}, facets[5]});
    return facets;
}

std::vector<Facet> globe(double radius, int rings) {
    const auto at = [&](int ring, int step) {
        return radius * SphericalFrame(pi * ring / rings, pi * step / rings).radial;
    };
    std::vector<Facet> facets;
    for (int ring = 0; ring < rings; ++ring) {
        for (int step = 0; step < 2 * rings; ++step) {
            facets.push_back({at(ring, step), at(ring + 1, step), at(ring + 1, step + 1)});
            facets.push_back({at(ring, step), at(ring, step + 1), at(ring + 1, step + 1)});
        }
    }
    return facets;
}

std::string asciiStl(const std::vector<Facet>& facets) {
    std::string text = "solid a name\r\n";
    for (const Facet& facet : facets) {
        text += "FACET NORMAL 0 0 0\r\n outer loop\r\n";
        for (const Vec3& p : facet)
            text +=
                "  VERTEX " + formatNumber(p.x, 8) + " " + formatNumber(p.y, 8) + "\t" + formatNumber(p.z, 8) + "\r\n";
        text += " endloop\r\nendfacet\r\n";
    }
    return text + "endsolid a name\r\n";
}

std::string binaryStl(const std::vector<Facet>& facets) {
    std::string bytes = "solid";
    bytes.resize(80, ' ');
    const auto add = [&](std::uint32_t value) {
        for (int byte = 0; byte < 4; ++byte, value >>= 8U)
            bytes += static_cast<char>(value & 255U);
    };
    add(facets.size());
    for (const Facet& facet : facets) {
        bytes.append(12, '\0');
        for (int value = 0; value < 9; ++value)
            add(std::bit_cast<std::uint32_t>(static_cast<float>(facet[value / 3][value % 3])));
        bytes.append(2, '\0');
    }
    return bytes;
}

std::string dxf(const std::string& entities, const std::string& sections) {
    std::istringstream words(sections + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF");
    std::string text;
    for (std::string word; words >> word;) {
        std::ranges::replace(word, '_', ' ');
        text += "  " + word + "\r\n";
    }
    return text;
}

std::string drawing() {
    return dxf(
        "0 LWPOLYLINE 8 top 70 1 10 0 20 0 10 20 20 0 10 20 20 0 42 1 10 20 20 20 10 0 20 20 "
        "0 CIRCLE 8 top 10 10 20 10 40 5 0 CIRCLE 8 top 10 10 20 10 40 5 0 CIRCLE 8 top 10 10 20 10 40 2 "
        "0 ARC 8 other 10 50 20 0 40 4 50 0 51 180 0 LINE 8 other 10 54.00001 20 0 11 46 21 0 0 TEXT 8 top 1 A_word");
}

std::string nastranPyramid() {
    return "$ A comment\nBEGIN BULK\n"
           "CQUAD4         1       1       1       2       3       4\n"
           "GRID           1             0.0     0.0     0.0\n"
           "GRID           2        20.000-1      0.      0.\n"
           "grid,3,,2.,.2E+1,0.\n"
           "GRID*                  4                 0.000000000E+00 2.000000000D+00       4\n*      4 "
           "0.000000000E+00\n"
           "GRID\t5\t\t1.\t1.\t.3+1\n"
           "CTRIA3         2       1       1       2       5\n"
           "CTRIA3,3,1,2,3,5\n"
           "CTRIA3*                4               1               3               4\n*                      5\n"
           "CTRIA6         5       1       1       4       5\nENDDATA\n";
}

} // namespace fw::test
