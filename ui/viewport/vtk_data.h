#pragma once

#include "ui/viewport/geometry_buffer.h"

#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkSmartPointer.h>

namespace fw {

/// VTK gets coordinates about the scene's centre and in units of its size, where single precision is ample.
struct Normalisation {
    Vec3 centre;
    double size = 1;

    Vec3 operator()(const Vec3& point) const { return (point - centre) / size; }
};

vtkSmartPointer<vtkPolyData> polyDataOf(const GeometryBuffer& buffer, const Normalisation& normalise);
/// Of a flat outline that does not cross itself.
std::vector<std::array<int, 3>> trianglesFilling(const std::vector<Vec3>& outline);
void applyLook(vtkProperty& property, const GeometryBuffer& buffer, double pixelRatio);

} // namespace fw
