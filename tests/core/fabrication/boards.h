#pragma once

#include "support/models.h"

// Small boards, as the keys of projects.
namespace fw::test::boards {

inline const std::string laminate = "'materials': {'m': {'eps_r': 4}, 'film': {'sheet_resistance': 50}}, ";
inline const std::string grounded = laminate + "'background': {'type': 'ground_plane'}, ";

inline std::string coaxAt(double x) {
    return fill(
        "'ports': [{'name': 'p', 'type': 'coax', 'position': [%1, 0], 'inner_radius': 0.3, 'outer_radius': 1}], ", {x});
}

inline std::string contactPort(const std::string& first, const std::string& second, const std::string& more = "") {
    return "'ports': [{'name': 'p', 'type': 'contact', 'between': ['" + first + "', '" + second + "']" + more + "}], ";
}

/// Two arms of 8 × 2 that touch at x = 0.
inline std::string printedDipole(const std::string& moreOfPort = "") {
    return laminate + contactPort("left", "right", moreOfPort) +
           parts({part("board", "m", box({-10, -4, 0}, {10, 4, 1})),
                  part("left", "pec", rectangle({-8, -1, 1}, {0, 1, 1})),
                  part("right", "pec", rectangle({0, -1, 1}, {8, 1, 1}))});
}

/// Of radius 10, with a screw hole of 3 at (0, 7), a window of 4 × 2, a via of 1.6 at (-3, 0) and a probe of 0.6 at (2,
/// 0).
inline std::string roundBoard() {
    return grounded + coaxAt(2) +
           parts({part("board", "m",
                       "{'type': 'difference', 'of': [" + cylinder({0, 0, 0}, {0, 0, 0.5}, 10) + ", " +
                           cylinder({0, 7, -1}, {0, 7, 1}, 1.5) + ", " + box({-2, -8, -1}, {2, -6, 1}) + "]}"),
                  part("patch", "pec", rectangle({-5, -3, 0.5}, {5, 3, 0.5})),
                  part("via", "pec", cylinder({-3, 0, 0}, {-3, 0, 0.5}, 0.8)),
                  part("probe", "pec", cylinder({2, 0, 0}, {2, 0, 0.5}, 0.3))});
}

/// Patches at z = 1, 2 and 3 over the ground. The probe is blind, and the via at (-2, 1) is buried.
inline std::string stackedPatches() {
    std::vector all{part("board", "m", box({-8, -8, 0}, {8, 8, 3})),
                    part("probe", "pec", cylinder({2, 0, 0}, {2, 0, 1}, 0.3)),
                    part("via", "pec", cylinder({-2, 1, 1}, {-2, 1, 2}, 0.5))};
    for (const double z : {1, 2, 3})
        all.push_back(part(fill("patch%1", {z}), "pec", rectangle({-5, -3, z}, {5, 3, z})));
    return grounded + coaxAt(2) + parts(all);
}

/// From the top down: a lid with a slot of 2 × 6, a track at z = 2, a plane at z = 1 with a slot of 8 × 1 and a
/// clearance round the probe, and the ground. The probe at (2, 0) reaches the track, a via at (-5, 3) joins the lid to
/// the plane, and a wire at (5, -3) joins all three conductors.
inline std::string shieldedBoard() {
    return "'materials': {'m': {'eps_r': 4, 'tan_delta': 0.02}, 'foil': {'conductivity': 5.8e7, 'thickness': 0.035}}, "
           "'background': {'type': 'stackup', 'below': 'pec', 'above': 'vacuum', 'layers': [{'material': 'm', "
           "'thickness': 1}, "
           "{'material': 'm', 'thickness': 1.5}], 'planes': [{'z': 2.5, 'slots': [{'shape': " +
           rectangle({-1, -3, 2.5}, {1, 3, 2.5}) +
           "}]}, {'z': 1, 'material': 'foil', 'slots': [{'shape': " + rectangle({-4, -5, 1}, {4, -4, 1}) +
           "}, {'shape': {'type': 'disc', 'center': [2, 0, 1], 'radius': 0.8}}]}]}, " + coaxAt(2) +
           parts({part("track", "pec", rectangle({-3, -0.5, 2}, {3, 0.5, 2})),
                  part("probe", "pec", cylinder({2, 0, 0}, {2, 0, 2}, 0.3)),
                  part("via", "pec", cylinder({-5, 3, 1}, {-5, 3, 2.5}, 0.4)),
                  part("stitch", "pec", wire({{5, -3, 0}, {5, -3, 2.5}}, 0.1))});
}

} // namespace fw::test::boards
