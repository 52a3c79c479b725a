#include "results/vtk_file.h"

#include "base/containers.h"
#include "base/text.h"

namespace fw {
namespace {

/// In the order of VTK's quadratic triangle. Each triangle has its own nodes, since RWG currents jump at edges.
constexpr std::array<Uv, 6> nodePlaces{referenceCorners[0], referenceCorners[1], referenceCorners[2],
                                       edgeMiddle(2),       edgeMiddle(0),       edgeMiddle(1)};
constexpr int quadraticTriangle = 22;

template <class Value>
std::string dataArray(const std::string& name, const std::string& type, int components, int tuples,
                      const Value& value) {
    std::string text = "<DataArray Name=\"" + name + "\" type=\"" + type + "\" NumberOfComponents=\"" +
                       std::to_string(components) + "\" NumberOfTuples=\"" + std::to_string(tuples) +
                       "\" format=\"ascii\">\n";
    for (int tuple = 0; tuple < tuples; ++tuple)
        for (int component = 0; component < components; ++component)
            text += formatNumber(value(tuple, component), type == "Float32" ? 6 : 11) +
                    (component + 1 < components ? " " : "\n");
    return text + "</DataArray>\n";
}

} // namespace

std::string currentsAsVtk(const Results& results, int point) {
    const int cells = countOf(results.mesh.triangles);
    std::vector<SurfacePoint> nodes;
    for (const Triangle& shape : results.mesh.shapes())
        for (const Uv& place : nodePlaces)
            nodes.push_back(shape.at(place));
    const int count = countOf(nodes);

    std::string text = "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" "
                       "version=\"0.1\">\n<UnstructuredGrid>\n<FieldData>\n";
    text += dataArray("frequency_hz", "Float64", 1, 1, [&](int, int) { return results.frequencies()[point]; });
    text += "</FieldData>\n<Piece NumberOfPoints=\"" + std::to_string(count) + "\" NumberOfCells=\"" +
            std::to_string(cells) + "\">\n<Points>\n";
    text += dataArray("position", "Float64", 3, count, [&](int node, int axis) { return nodes[node].position[axis]; });
    text += "</Points>\n<Cells>\n";
    text += dataArray("connectivity", "Int32", 1, count, [](int node, int) { return node; });
    text += dataArray("offsets", "Int32", 1, cells, [](int cell, int) { return 6 * (cell + 1); });
    text += dataArray("types", "UInt8", 1, cells, [](int, int) { return quadraticTriangle; });
    text += "</Cells>\n<CellData>\n";
    text += dataArray("part", "Int32", 1, cells, [&](int cell, int) { return results.mesh.faceOf(cell).part; });
    text += "</CellData>\n<PointData>\n";
    for (int excitation = 0; excitation < countOf(results.excitations); ++excitation) {
        const std::vector<TriangleCurrents> fluxes = results.currents(excitation, point);
        std::vector<SurfaceCurrents> currents(count);
        for (int node = 0; node < count; ++node)
            currents[node] = surfaceCurrents(nodes[node], fluxes[node / 6]);
        for (const auto kind : {&SurfaceCurrents::electric, &SurfaceCurrents::magnetic}) {
            const std::string name = (kind == &SurfaceCurrents::electric ? "J" : "M") + std::to_string(excitation + 1);
            text += dataArray(name + "_re", "Float32", 3, count,
                              [&](int node, int axis) { return (currents[node].*kind)[axis].real(); });
            text += dataArray(name + "_im", "Float32", 3, count,
                              [&](int node, int axis) { return (currents[node].*kind)[axis].imag(); });
        }
    }
    return text + "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

} // namespace fw
