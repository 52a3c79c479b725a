#pragma once

#include "base/progress.h"
#include "fdtd/grid_layout.h"
#include "surface/surface_mesh.h"

namespace fw {

/// Fills a grid from the faces and wires of a mesh that are marked for it, and from its soil.
///
/// Each component gets its constant from the means ⟨ε⟩ and ⟨1/ε⟩ over the cube round it, which 25 rays sample:
///
///     1/ε = n² ⟨1/ε⟩ + (1 - n²) / ⟨ε⟩,
///
/// where n is the share of the faces' normal along the component (Kottke, Farjadpour and Johnson, Phys. Rev. E, 2008,
/// without the terms off the diagonal). At a slanted face of high contrast those terms matter, and the material
/// at the centre does better than any mean. All this is done with the complex constants at `frequency`, so a loss
/// tangent becomes the conductivity that equals it there. Metal is perfect, and takes the nearest faces of cells.
///
/// A wire takes the nearest edges. The grid gives an edge the radius 0.2 Δ, so for the radius a the ε round it is
/// scaled by ln 5 / ln(Δ/a), and the μ by the inverse (Noda and Yokoyama, IEEE Trans. Power Delivery, 2002).
GridMedia fillGrid(const GridLayout& layout, const SurfaceMesh& mesh, double frequency, const Progress& progress);

} // namespace fw
