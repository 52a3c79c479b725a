#include "surface/capacity.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/text.h"
#include "numerics/matrix_series.h"
#include "numerics/symmetric_matrix.h"

namespace fw {

double memoryNeeded(double unknowns) {
    constexpr double program = 2e8;
    constexpr double closePairsOfOneUnknown = 2e4;
    return SymmetricMatrix::bytesFor(unknowns) + closePairsOfOneUnknown * unknowns + program;
}

double memoryWanted(double unknowns, const Study& study) {
    constexpr double usualMatrices = 20;
    const auto* transient = std::get_if<TransientStudy>(&study.settings);
    if (transient == nullptr || transient->route > Route::Marching)
        return memoryNeeded(unknowns);
    const Symmetry symmetry = transient->formulation == Formulation::Pmchwt ? Symmetry::Symmetric : Symmetry::General;
    return memoryNeeded(unknowns) + usualMatrices * SystemMatrix::bytesFor(unknowns, symmetry);
}

void requireMemory(double unknowns, double size, double frequency, const std::string& item) {
    if (memoryNeeded(unknowns) > 0.9 * memoryLimit())
        throw InputError(
            Message(FW_TR("The model is too big for the memory. It is %1 wavelengths across at %2 and takes about "
                          "%3 unknowns and %4, but this machine has %5. Check the units, or lower the frequency or "
                          "the mesh's refinement."),
                    formatNumber(size * frequency / speedOfLight, 4), formatQuantity(frequency, "Hz"),
                    formatFixed(unknowns, 0), formatQuantity(memoryNeeded(unknowns), "B", 3),
                    formatQuantity(memoryLimit(), "B", 3)),
            item);
}

} // namespace fw
