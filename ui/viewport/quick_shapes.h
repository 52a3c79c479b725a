#pragma once

#include "ui/document/document.h"
#include "ui/viewport/picking.h"

namespace fw {

struct QuickFace {
    /// With normals.
    GeometryBuffer surface;
    std::vector<Segment> border;
    /// Nothing if it is curved.
    std::optional<Vec3> normal;
    /// Of a shape that is taken out of another.
    bool isCut = false;
};

/// A point that attracts the mouse.
struct SnapPoint {
    enum class Kind { Midpoint, Centre, Vertex };

    Vec3 at;
    Kind kind;
};

/// The likeness of a shape, made in a moment and without the geometry kernel. Booleans are not worked out: a union
/// shows all its operands, an intersection its first, and a difference marks what it cuts.
struct QuickShape {
    std::vector<QuickFace> faces;
    std::vector<SnapPoint> snaps;

    /// Without the cuts.
    Bounds bounds() const;
    void place(const Affine& map);
};

class QuickShapes {
public:
    explicit QuickShapes(const Document& document) : m_document(document) {}

    /// A file is empty until the document has its sketch.
    QuickShape of(const Shape& shape) const;

private:
    QuickShape ofFile(const Import& import) const;
    QuickShape ofBoolean(Boolean kind, const Shape& shape) const;

    const Document& m_document;
    mutable std::map<std::shared_ptr<const SurfaceMesh>, QuickShape> m_files;
};

/// The file that a shape is made from, if it is no more than that file in some place.
const Import* importOf(const Shape& shape);

} // namespace fw
