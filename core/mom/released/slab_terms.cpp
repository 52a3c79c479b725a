// The released way to a matrix: an Assembler fills a HarmonicKernel that has no environment, and SlabTerms or
// addSoilTerms() add the rest.

#include "mom/released/slab_terms.h"

#include "base/error.h"
#include "model/capabilities.h"
#include "mom/assembly/harmonic_kernel.h"
#include "mom/environments/stackup/stackup_kernel.h"
#include "mom/released/slab_medium.h"

namespace fw {
namespace {

/// For the background, with the constants that the caller gives.
class GivenLayersKernel : public EnvironmentKernel {
public:
    GivenLayersKernel(const Basis& basis, const Stackup::Section& section, const LayeredMedium& medium)
        : m_bands(std::array{&basis}, backgroundRegion, section), m_green(m_bands, medium) {}

    const LayeredGreen* layeredGreen(int region) const override {
        return region == backgroundRegion ? &m_green : nullptr;
    }

private:
    CellBands m_bands;
    LayeredGreen m_green;
};

void addCloseImages(const CloseImages& images, const LayeredMedium& medium, const Basis& basis,
                    SymmetricMatrix& matrix) {
    forEachLayeredTerm(images, medium, basis, backgroundRegion,
                       [&](int row, int column, Complex value) { matrix(row, column) += value; });
}

} // namespace

SlabTerms::SlabTerms(const Basis& basis, const std::vector<Terminal>& /*terminals*/, Progress& progress)
    : m_basis(basis), m_layers(std::make_shared<LayeredRegion>(std::array{&basis}, backgroundRegion,
                                                               slabSection(basis.mesh.slabThickness), progress)) {
    const Vec3 extent = basis.mesh.bounds().extent();
    // Keeps every pair of points inside the tables, also where curved triangles bulge past their nodes.
    constexpr double reachMargin = 1.05;
    m_reach = reachMargin * std::hypot(extent.x, extent.y);
}

void SlabTerms::addTo(const SlabGreen& green, SymmetricMatrix& matrix) const {
    addCloseImages(m_layers->closeImages, slabMedium(green.slab), m_basis, matrix);
}

HarmonicKernel::HarmonicKernel(Complex p, std::span<const Medium> media, const SlabGreen* slab, SymmetricMatrix& matrix)
    : HarmonicKernel(p, media, nullptr, matrix, 1) {
    m_releasedSlab = slab;
}

// A layered basis has no images, so without a slab the perfect ground is a section too.
void HarmonicKernel::begin(const Basis& basis) {
    if (!m_releasedSlab)
        return;
    m_environment.reset();
    if (!basis.regions[backgroundRegion].isLayered)
        return;
    if (m_p.real() != 0)
        throw InputError(whyNot(Feature::Marching, Feature::GroundedSlab).value(), "background");
    if (const SlabGreen* green = *m_releasedSlab) {
        m_environment =
            std::make_shared<GivenLayersKernel>(basis, slabSection(green->slab.thickness), slabMedium(green->slab));
        return;
    }
    const Stackup::Section overGround = Stackup().sections().front();
    LayeredMedium medium(overGround, m_p.imag() / (2 * pi));
    medium.strata[0].medium = m_media[backgroundRegion];
    m_environment = std::make_shared<GivenLayersKernel>(basis, overGround, medium);
}

void HarmonicKernel::finish(const Basis& basis, Progress& progress) {
    if (!m_releasedSlab || *m_releasedSlab != nullptr || !m_environment)
        return;
    const LayeredGreen& green = *m_environment->layeredGreen(backgroundRegion);
    addCloseImages(CloseImages(basis, backgroundRegion, green.bands, progress), green.medium, basis, m_matrix);
}

} // namespace fw
