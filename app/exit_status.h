#pragma once

namespace fw {

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2 };

} // namespace fw
