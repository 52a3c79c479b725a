#pragma once

#include "base/message.h"
#include "model/shape.h"

#include <map>

namespace fw {

/// What a CAD or mesh file holds, once it is repaired.
struct FileInfo {
    Bounds bounds;
    int solids = 0;
    /// Of a mesh file, its triangles before any repair.
    int faces = 0;
    double area = 0;
    double volume = 0;
    std::vector<Message> repairs;
    std::vector<Message> warnings;
    /// Of a STEP file: how many bodies have each name.
    std::map<std::string, int> components;
};

/// Throws InputError.
FileInfo inspectFile(const Import& import);

} // namespace fw
