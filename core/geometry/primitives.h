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
/// A disc with a concentric hole.
TopoDS_Shape makeRing(const Disc& disc, double innerRadius);

} // namespace fw
