#include "mom/released/slab_green.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/environments/stackup/sommerfeld.h"
#include "mom/released/slab_kernels.h"
#include "mom/released/slab_medium.h"

namespace fw {
namespace {

/// The four spectra at each row of both tables, without what is taken in closed form.
std::vector<Complex> slabSpectra(const Slab& slab, const LayeredLines& lines, int rows) {
    const double h = slab.thickness;
    const Complex kappa = lines.along();
    const Complex kappa2 = kappa * kappa;
    const Complex k2 = slab.squaredWavenumber();
    const Complex gamma = lines.decay(0);
    const auto summed = [&](int wave) {
        const Complex reflection = lines.reflection(wave, 0, topFace);
        return reflection / (1.0 + reflection * std::exp(-2.0 * gamma * h));
    };
    const Complex tm = summed(tmWave);
    const Complex te = summed(teWave);
    const Complex horizontal = te / gamma;
    const Complex vertical = -(k2 * tm + gamma * gamma * te) / (gamma * kappa2);
    const Complex charge = -(gamma * gamma * tm + k2 * te) / (k2 * gamma * kappa2);
    const Complex mixed = (te - tm) / kappa2;
    std::vector<Complex> all;
    for (int row = 0; row < rows; ++row) {
        const double depth = 2 * h * std::pow(row / (rows - 1.0), 2);
        const Complex near = std::exp(-gamma * depth);
        const Complex far = std::exp(-gamma * (4 * h - depth));
        const Complex image = slab.imageStrength() * std::exp(-kappa * depth) / kappa;
        all.insert(all.end(), {horizontal * (near + far), vertical * (near + far), charge * (near + far) + image / k2,
                               mixed * (far - near) - image * (1.0 - std::exp(-kappa * h)) / kappa});
    }
    for (int row = 0; row < rows; ++row) {
        const double difference = SlabGreen::widestDifference * h * row / (rows - 1.0);
        const Complex near = std::exp(-gamma * (2 * h - difference));
        const Complex far = std::exp(-gamma * (2 * h + difference));
        all.insert(all.end(),
                   {-horizontal * (near + far), vertical * (near + far), -charge * (near + far), mixed * (near - far)});
    }
    return all;
}

} // namespace

Stackup::Section slabSection(double thickness) {
    return Stackup{{{{.name = "slab"}, thickness}}}.sections().front();
}

LayeredMedium slabMedium(const Slab& slab) {
    LayeredMedium medium(slabSection(slab.thickness), slab.wavenumber / vacuumWavenumber(1));
    // Without loss, the sign of the zero would choose the branch of a root.
    medium.strata[0].medium.permittivity = {slab.permittivity.real(), -std::abs(slab.permittivity.imag())};
    return medium;
}

SlabGreen::SlabGreen(const Slab& of, double longest)
    : slab(of), reach(longest), imageStrength(of.imageStrength()),
      imageCharge(-imageStrength / of.squaredWavenumber()) {
    const double inside = std::sqrt(std::abs(slab.squaredWavenumber()));
    // Cubic interpolation must follow the wave. Distances grow as squares, so steps reach a third of a radian.
    constexpr int leastColumns = 32;
    constexpr double columnsPerRadian = 6;
    // Within one thickness of the source, where the static images vary.
    constexpr double columnsInThickness = 12;
    columns = leastColumns + static_cast<int>(std::max(columnsPerRadian * inside * reach,
                                                       columnsInThickness * std::sqrt(reach / slab.thickness)));
    // The same across the slab: for the static images, and for the standing wave.
    constexpr int leastRows = 20;
    constexpr double rowsPerRadian = 10;
    rows = leastRows + static_cast<int>(rowsPerRadian * inside * slab.thickness);
    std::vector<double> distances(columns);
    for (int column = 0; column < columns; ++column)
        distances[column] = reach * std::pow(column / (columns - 1.0), 2);

    const LayeredMedium medium = slabMedium(slab);
    // Of the thickness. What is tabulated has no singularity, and is the same at any nearer point.
    constexpr double nearestShare = 1e-3;
    const SommerfeldRule rule(medium, distances, {nearestShare * slab.thickness, 4 * slab.thickness});
    Matrix samples = rule.newSamples(rows * packWidth);
    parallelFor(countOf(rule.nodes()), [&](int node, int) {
        rule.put(samples, node, 0, slabSpectra(slab, LayeredLines(medium, rule.nodes()[node]), rows));
    });
    const Matrix sums = rule.integrate(samples, 0);
    values.resize(sums.values.size() / packWidth);
    for (std::size_t i = 0; i < sums.values.size(); ++i)
        values[i / packWidth][i % packWidth] = sums.values[i];

    // A little over one, so that the longest distance has a node after it.
    constexpr double lastNodeInset = 1.001;
    onTop.resize(2UL * packWidth * columns);
    for (int node = 0; node < countOf(onTop); ++node) {
        const double distance = reach * std::pow(node / (countOf(onTop) - lastNodeInset), 2);
        const SlabKernels kernels =
            readSlab(*this, {0, 0, slab.thickness}, {Pack{{distance}}, Pack{}, Pack{{slab.thickness}}}, 1);
        const Complex charge = kernels.charge[0] - (node > 0 ? imageCharge / distance : 0);
        onTop[node] = {kernels.horizontal.real[0], kernels.horizontal.imag[0], charge.real(), charge.imag()};
    }
}

} // namespace fw
