#pragma once

#include "base/message.h"
#include "model/schema/json.h"

namespace fw {

/// Common laminates, ceramics, plastics and metals by name, each as a project holds it. A project copies those that it
/// uses, so that its results never change with the library.
const Json& materialLibrary();

/// The values of one of them, with their frequency and source.
Message describeLibraryMaterial(const std::string& name);

/// Of the sheets that one of them is sold in, rising and in metres. None for any other name.
std::vector<double> stockThicknesses(const std::string& name);

/// The manual's page, in Markdown.
std::string materialReference();

} // namespace fw
