#pragma once

#include "model/shape.h"

#include <TopoDS_Shape.hxx>

// The shapes that have no operands.
namespace fw {

TopoDS_Shape makePrimitive(const Box& box);
TopoDS_Shape makePrimitive(const Sphere& sphere);
TopoDS_Shape makePrimitive(const Frustum& frustum);
TopoDS_Shape makePrimitive(const Ogive& ogive);
TopoDS_Shape makePrimitive(const Almond& almond);
TopoDS_Shape makePrimitive(const Disc& disc);
/// Throws InputError, naming `item`, if an outline crosses itself or has no area.
TopoDS_Shape makePolygon(const Polygon& polygon, const std::string& item);
/// Cuts faces that close on themselves in four. Gmsh may fail or never end on a whole one that is slender, and two
/// halves would fall onto each other near a tip.
TopoDS_Shape withOpenFaces(const TopoDS_Shape& shape);
/// A disc with a concentric hole.
TopoDS_Shape makeRing(const Disc& disc, double innerRadius);

} // namespace fw
