#include "ui/viewport/vtk_data.h"

#include "ui/style/theme.h"

#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolygon.h>

namespace fw {
namespace {

template <std::size_t Corners>
vtkSmartPointer<vtkCellArray> cellsOf(const std::vector<std::array<int, Corners>>& cells) {
    auto array = vtkSmartPointer<vtkCellArray>::New();
    for (const std::array<int, Corners>& cell : cells) {
        array->InsertNextCell(Corners);
        for (const int point : cell)
            array->InsertCellPoint(point);
    }
    return array;
}

} // namespace

vtkSmartPointer<vtkPolyData> polyDataOf(const GeometryBuffer& buffer, const Normalisation& normalise) {
    auto data = vtkSmartPointer<vtkPolyData>::New();
    vtkNew<vtkPoints> points;
    for (const Vec3& point : buffer.points) {
        const Vec3 p = normalise(point);
        points->InsertNextPoint(p.x, p.y, p.z);
    }
    data->SetPoints(points);
    data->SetPolys(cellsOf(buffer.triangles));
    data->SetLines(cellsOf(buffer.lines));
    if (!buffer.normals.empty()) {
        vtkNew<vtkFloatArray> normals;
        normals->SetNumberOfComponents(3);
        for (const Vec3& normal : buffer.normals)
            normals->InsertNextTuple3(normal.x, normal.y, normal.z);
        data->GetPointData()->SetNormals(normals);
    }
    if (!buffer.shares.empty()) {
        vtkNew<vtkFloatArray> shares;
        for (const double share : buffer.shares)
            shares->InsertNextValue(static_cast<float>(std::clamp(share, 0.0, 1.0)));
        data->GetPointData()->SetScalars(shares);
    }
    return data;
}

std::vector<std::array<int, 3>> trianglesFilling(const std::vector<Vec3>& outline) {
    vtkNew<vtkPolygon> polygon;
    polygon->GetPoints()->SetDataTypeToDouble();
    for (const Vec3& point : outline)
        polygon->GetPointIds()->InsertNextId(polygon->GetPoints()->InsertNextPoint(point.x, point.y, point.z));
    vtkNew<vtkIdList> corners;
    polygon->Triangulate(corners);
    std::vector<std::array<int, 3>> triangles(corners->GetNumberOfIds() / 3);
    for (vtkIdType index = 0; index < 3 * std::ssize(triangles); ++index)
        triangles[index / 3][index % 3] = static_cast<int>(corners->GetId(index));
    return triangles;
}

void applyLook(vtkProperty& property, const GeometryBuffer& buffer, double pixelRatio) {
    const QColor colour = buffer.colour.isValid() ? buffer.colour : Qt::white;
    property.SetColor(colour.redF(), colour.greenF(), colour.blueF());
    property.SetOpacity(colour.alphaF());
    property.SetLighting(!buffer.normals.empty());
    // Mostly ambient light on a colour map, so that shading does not falsify it.
    property.SetAmbient(buffer.shares.empty() ? 0.35 : 0.6);
    property.SetDiffuse(buffer.shares.empty() ? 0.68 : 0.42);
    property.SetSpecular(buffer.shiny ? 0.22 : 0.05);
    property.SetSpecularColor(1, 1, 1);
    property.SetSpecularPower(30);
    property.SetBackfaceCulling(static_cast<vtkTypeBool>(buffer.frontOnly));
    property.SetLineWidth(static_cast<float>(pixelRatio * strokeScale()));
}

} // namespace fw
