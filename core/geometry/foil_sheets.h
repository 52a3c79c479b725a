#pragma once

#include "geometry/body.h"
#include "model/project.h"

namespace fw {

/// Turns flat foil into sheets where repairModel() cannot: in imported and turned shapes, by the same rules. The sheet
/// lies on the side where the foil lies on something, and whatever ended on its other side follows. Foil stays solid
/// if that would break a contact.
class FoilSheets {
public:
    FoilSheets(const Project& project, double modelDiagonal, std::vector<Body>& bodies, std::vector<Message>& notes);

    /// With its points moved out of the foil onto the sheet.
    Terminal follower(Terminal terminal) const;
    /// By part; zero where nothing has become a sheet.
    const std::vector<double>& thicknesses() const { return m_thicknesses; }

private:
    /// The space between the planes p · normal = kept and p · normal = lost.
    struct Foil {
        Vec3 normal;
        double kept;
        double lost;
        Bounds bounds;

        double thickness() const { return std::abs(lost - kept); }
        /// How far a point lies outside it along the normal, in thicknesses.
        double beyond(const Vec3& point) const {
            return std::abs(dot(point, normal) - (kept + lost) / 2) / thickness() - 0.5;
        }
    };

    static std::optional<Foil> asFoil(const TopoDS_Shape& solid, double thickest);
    bool isMetal(const Body& body) const { return m_project.parts[body.part].material.isMetal(); }
    /// A point over or under the foil in each of the environment's interfaces, if they are parallel to it.
    std::vector<Vec3> interfacesAlong(const Foil& foil) const;
    bool hasClearance(const Foil& foil, const std::vector<Body>& bodies) const;
    /// How much speaks for putting the sheet into the plane at a level.
    std::pair<int, double> supportAt(double level, const Foil& foil, const std::vector<Body>& bodies) const;
    /// False, with nothing changed, if it cannot be done.
    bool flatten(const Foil& foil, std::vector<Body>& bodies, std::vector<Message>& notes);

    const Project& m_project;
    std::vector<Foil> m_foils;
    std::vector<double> m_thicknesses;
};

} // namespace fw
