#pragma once

#include "design/variation.h"
#include "studies/frequency/projection.h"
#include "studies/frequency/quick_sweep.h"

namespace fw {

class MeshMorph;

struct MeshedDesign {
    Project project;
    SurfaceMesh mesh;
};

/// A Projection that gives the S-parameters of a family's first design, with that design's system and what it gives.
struct CheckedProjection {
    Projection projection;
    ProjectedSystem system;
    Network network;
};

/// A project's designs for other values of its variables, in one frequency study with ports. All of it throws like
/// runStudy().
class DesignFamily {
public:
    /// Meshes the project as it is.
    DesignFamily(const Json& project, std::string study, const Progress& progress);
    ~DesignFamily();

    /// Whether a study's results are S-parameters that a family can follow.
    static bool suits(const Project& project, const Study& study);
    /// Throws InputError unless they are.
    static void requireSuited(const Project& project, const Study& study);

    const MeshedDesign& first() const { return m_first; }
    const Study& study() const { return m_first.project.studyNamed(m_study); }
    Project projectAt(const Assignment& values) const;
    /// With the cells of the first design. Nothing if they cannot follow the shapes that far.
    std::optional<MeshedDesign> moved(const Assignment& values) const;
    /// The largest |ln| of the factor by which moving changes a triangle's area. Infinite if the mesh cannot follow.
    double strainAt(const Assignment& values) const;
    MeshedDesign meshedAfresh(const Assignment& values) const;

    /// At the first design's frequencies.
    QuickResults solve(const MeshedDesign& design, double tolerance) const;
    /// On currents that include those of `first`, the first design's solution. Nothing if the matrix is not dense, or
    /// no polynomial over frequency gives that solution's S-parameters.
    std::optional<CheckedProjection> projectionOn(const Matrix& currents, const Network& first) const;
    std::optional<ProjectedSystem> systemOf(const MeshedDesign& design, const Projection& projection) const;

private:
    std::unique_ptr<const Json> m_json;
    std::string m_study;
    const Progress& m_progress;
    MeshedDesign m_first;
    std::unique_ptr<MeshMorph> m_morph;
};

/// Of the S-parameters of two networks over the same frequencies.
double rmsDifference(const Network& a, const Network& b);

} // namespace fw
