#include "mom/environments/stackup/static_images.h"

#include "base/containers.h"
#include "model/analysis/skin_effect.h"
#include "numerics/dense/least_squares.h"

namespace fw {
namespace {

/// Of the largest cell's radius. No image that is deeper is close to any cell.
constexpr double deepestCloseImage = 5;
/// Of one depth to the last. The fit errs by about exp(-π² / 2 ln ratio).
constexpr double depthRatio = 1.7;
/// Of the narrowest cell. Thinner layers show only through their first moments, which the fit keeps.
constexpr double leastDepthShare = 0.1;

/// The shortest detour, there and back, that a path between two heights can make.
double shortestDetour(const Stackup::Section& section, double from, double to) {
    double least = Bounds::far;
    for (const auto& [material, bottom, top] : section.strata) {
        for (const double distance : {from - bottom, top - from, to - bottom, top - to})
            least = distance != 0 ? std::min(least, std::abs(distance)) : least;
        if (bottom >= std::min(from, to) && top <= std::max(from, to))
            least = std::min(least, top - bottom);
    }
    return 2 * least;
}

} // namespace

std::vector<ImageSeries::End> ImageSeries::endsOf(const CellBands& bands, const CellBand& band) {
    if (band.isLevel)
        return {{band.stratum, band.low, 1, true, 0}};
    const auto& [material, bottom, top] = bands.section().strata[band.stratum];
    std::vector<End> ends;
    if (std::isfinite(bottom))
        ends.push_back({band.stratum, bottom, 1, false, std::max(band.bottom - bottom, 0.0)});
    if (std::isfinite(top))
        ends.push_back({band.stratum, top, -1, false, std::max(top - band.top, 0.0)});
    return ends;
}

std::vector<ImageSeries> ImageSeries::between(const CellBands& bands, const CellBand& test, const CellBand& source) {
    std::vector<ImageSeries> all;
    if (test.stratum == source.stratum && !(test.isLevel && source.isLevel)) {
        ImageSeries& direct = all.emplace_back(ImageSeries({test.stratum, 0, 1}, {source.stratum, 0, -1}));
        direct.m_isDirect = true;
        direct.m_samples = {1 / bands.finest()};
        direct.m_fit = Matrix(1, 1);
        direct.m_fit(0, 0) = 1;
    }
    const double touching = leastDepthShare * bands.finest();
    for (End here : endsOf(bands, test)) {
        for (End there : endsOf(bands, source)) {
            // A level has no sides, and is simplest without a mirror.
            if (there.isLevel)
                there.inwards = -here.inwards;
            else if (here.isLevel)
                here.inwards = -there.inwards;
            ImageSeries series(here, there);
            series.m_lead = std::abs(here.height - there.height);
            if (series.m_lead + here.clearance + there.clearance > deepestCloseImage * bands.coarsest())
                continue;
            series.m_touchesWall = {std::min(test.bottom, source.bottom) < bands.section().bottom() + touching,
                                    std::max(test.top, source.top) > bands.section().top() - touching};
            series.chooseDepths(bands);
            all.push_back(std::move(series));
        }
    }
    return all;
}

void ImageSeries::chooseDepths(const CellBands& bands) {
    const Stackup::Section& section = bands.section();
    const double nearest = m_lead + m_test.clearance + m_source.clearance;
    double first = shortestDetour(section, m_test.height, m_source.height);
    // A lossy wall reflects as if it lay a little deeper, so its image needs neighbours on both sides.
    if ((section.floor && isImperfect(*section.floor) && !m_touchesWall[bottomFace]) ||
        (section.ceiling && isImperfect(*section.ceiling) && !m_touchesWall[topFace]))
        first = std::min(first, nearest > 0 ? nearest : first) / depthRatio;
    // So does a conducting stratum, by its skin depth. No cell is a radian large at any frequency that it serves.
    const double highestFrequency = speedOfLight / (2 * pi * bands.coarsest());
    for (const Stackup::Stratum& stratum : section.strata)
        if (stratum.material.conductivity > 0)
            first = std::min(first, skinDepth(stratum.material, highestFrequency) / depthRatio);
    // Of the nearest image's depth. Images that are closer together than this cannot be told apart.
    constexpr double leastSpacingOfDepth = 0.25;
    first = std::max({first, leastSpacingOfDepth * nearest, leastDepthShare * bands.finest()});
    const double close = deepestCloseImage * bands.coarsest();
    // Of κ times the first depth, at which only the nearest image is left.
    constexpr double lastSample = 15;
    if (first > close) {
        m_samples = {lastSample / std::min(first, lastSample * close)};
        m_fit = Matrix(1, 1);
        m_fit(0, 0) = std::exp(m_samples[0] * m_lead);
        return;
    }
    // The images beyond the close ones take up what is smooth.
    constexpr double deepestOfClose = 3;
    for (double depth = first; depth < deepestOfClose * close; depth *= depthRatio)
        m_depths.push_back(depth);
    constexpr double sampleRatio = 1.2;
    for (double along = 1 / (deepestOfClose * close); along < lastSample / first; along *= sampleRatio)
        m_samples.push_back(along);
    // Of the samples' weights. It keeps the strengths from growing with opposite signs for no gain.
    constexpr double damping = 1e-4;
    const int count = countOf(m_samples);
    Matrix images(count + size(), size());
    Matrix samples(count + size(), count);
    for (int row = 0; row < count; ++row) {
        const double along = m_samples[row];
        // Near a conductor F falls as κ times the depth, and must keep its digits there.
        const double weight = std::exp(-along * nearest) * (1 + 1 / (along * first));
        for (int image = 0; image < size(); ++image)
            images(row, image) = weight * std::exp(-along * m_depths[image]);
        samples(row, row) = weight * std::exp(along * m_lead);
    }
    for (int image = 0; image < size(); ++image)
        images(count + image, image) = damping;
    m_fit = solveLeastSquares(std::move(images), samples).solution;
}

LineResponse ImageSeries::responseOf(const LayeredLines& lines, int wave) const {
    if (m_isDirect)
        return lines.directResponse(wave, m_test.stratum, std::numeric_limits<double>::min());
    if (m_test.isLevel && m_source.isLevel)
        return lines.response(wave, m_test.stratum, m_test.height, m_source.stratum, m_source.height);
    const auto wavesAt = [&](const End& end) {
        return end.isLevel ? lines.fromFaces(end.stratum, end.height)
                           : std::array<Complex, 2>{end.inwards > 0 ? 1 : 0, end.inwards > 0 ? 0 : 1};
    };
    return lines.responseOf(wave, m_test.stratum, m_source.stratum,
                            lines.couplings(wave, m_test.stratum, m_source.stratum), wavesAt(m_test),
                            wavesAt(m_source));
}

// These are the leading terms of the spectra of LayeredKernel, over that of 1/R, which is exp(-κw) / κ.
std::vector<ImageStrengths> ImageSeries::strengthsIn(const LayeredMedium& medium) const {
    LayeredMedium own = medium;
    for (const int wall : {bottomFace, topFace})
        if (m_touchesWall[wall] && own.walls[wall])
            own.walls[wall] = 0;
    std::vector<ImageStrengths> strengths(size());
    for (int sample = 0; sample < countOf(m_samples); ++sample) {
        const double along = m_samples[sample];
        const LayeredLines lines(own, along, std::array{m_test.stratum, m_source.stratum});
        const LineResponse tm = responseOf(lines, tmWave);
        const LineResponse te = responseOf(lines, teWave);
        for (int image = 0; image < size(); ++image) {
            const double weight = 2 * m_fit(image, sample);
            auto& [vector, charge, curl, twist] = strengths[image];
            vector[0] += weight * along * te.voltageByCurrent;
            vector[1] -= weight * along * tm.currentByVoltage;
            charge[0] += weight / along * tm.voltageByCurrent;
            charge[1] -= weight / along * te.currentByVoltage;
            curl[0] += weight * side() * te.voltageByVoltage;
            curl[1] += weight * side() * te.currentByCurrent;
            twist[0] -= weight * (tm.voltageByVoltage - te.voltageByVoltage);
            twist[1] += weight * (te.currentByCurrent - tm.currentByCurrent);
        }
    }
    return strengths;
}

} // namespace fw
