#include "results/files/tables.h"

#include "base/containers.h"
#include "base/text.h"
#include "results/heating.h"
#include "results/hemispheres.h"
#include "results/port_mixes.h"

namespace fw {
namespace {

/// Calls writeRows(point, excitation's number) for the excitations from `first` up to `end`.
template <class WriteRows>
void forEachSolution(const Results& results, int first, int end, const WriteRows& writeRows) {
    for (int point = 0; point < results.points() && !results.isBlank(); ++point)
        for (int index = first; index < end; ++index)
            writeRows(point, index);
}

/// Puts an apostrophe before what a spreadsheet would take for a formula. One that splits at semicolons or tabs heeds
/// no quotes in the middle of its cell, so a cell may also begin after these, or after a line's end.
std::string withoutFormulas(const std::string& text) {
    if (text.find_first_not_of("-.0123456789") == std::string::npos && parseNumber(text))
        return text;
    const auto isAmong = [](char letter, std::string_view set) { return set.find(letter) != std::string_view::npos; };
    std::string guarded;
    bool mayBeginCell = true;
    for (const char letter : text) {
        if (mayBeginCell && isAmong(letter, "=+-@"))
            guarded += '\'';
        guarded += letter;
        mayBeginCell = isAmong(letter, ";\t\r\n") || (mayBeginCell && isAmong(letter, " \""));
    }
    return guarded;
}

/// What does not radiate has no levels, and "nan" says so to a script that expects a number.
void addLevel(CsvText& csv, const ExcitationResults& excitation, int point, double level) {
    if (excitation.radiates(point))
        csv << level;
    else
        csv << std::string("nan");
}

} // namespace

CsvText& CsvText::operator<<(double number) {
    m_text += formatNumber(number, 11) + ",";
    return *this;
}

CsvText& CsvText::operator<<(const std::string& text) {
    const std::string cell = withoutFormulas(text);
    if (cell.find_first_of(",;\t\"\r\n") == std::string::npos) {
        m_text += cell + ",";
        return *this;
    }
    m_text += '"';
    for (const char letter : cell)
        m_text.append(letter == '"' ? 2 : 1, letter);
    m_text += "\",";
    return *this;
}

std::string farFieldTable(const Results& results) {
    const bool hasPorts = results.network.ports() > 0;
    const bool hasWaves = results.count(ExcitationKind::Wave) > 0;
    CsvText csv(std::string("frequency_hz,excitation,theta_deg,phi_deg,e_theta_re,e_theta_im,e_phi_re,e_phi_im") +
                (hasWaves ? ",rcs_dbsm" : "") +
                (hasPorts   ? ",gain_dbi,realized_gain_dbi,directivity_dbi"
                 : hasWaves ? ""
                            : ",directivity_dbi") +
                ",co_polar_db,cross_polar_db,rhcp_db,lhcp_db,axial_ratio_db");
    forEachSolution(results, 0, countOf(results.excitations), [&](int point, int index) {
        const ExcitationResults& excitation = results.excitations[index];
        const Pattern pattern{results.farFieldGrid, results.interpolate(excitation.farField, point),
                              excitation.coPolarAngle};
        for (int direction = 0; direction < pattern.grid.count(); ++direction) {
            const auto add = [&](PatternMeasure measure, Component component = Component::Total) {
                addLevel(csv, excitation, point,
                         decibels(excitation.scale(measure, point) * pattern.intensity(direction, component)));
            };
            csv << results.frequencies()[point] << excitation.name << pattern.grid.thetaAt(direction) / degree
                << pattern.grid.phiAt(direction) / degree << pattern.fields[2UL * direction]
                << pattern.fields[2UL * direction + 1];
            const PatternMeasure measure = excitation.measure();
            if (measure != PatternMeasure::Gain) {
                add(measure);
                csv.skip(hasPorts ? 3 : 0);
            } else {
                csv.skip(hasWaves ? 1 : 0);
                for (const PatternMeasure own : {measure, PatternMeasure::RealisedGain, PatternMeasure::Directivity})
                    add(own);
            }
            for (const Component component :
                 {Component::CoPolar, Component::CrossPolar, Component::RightCircular, Component::LeftCircular})
                add(measure, component);
            addLevel(csv, excitation, point, 2 * decibels(pattern.axialRatio(direction)));
            csv.endRow();
        }
    });
    return csv.text();
}

std::string monostaticTable(const Results& results) {
    CsvText csv("frequency_hz,theta_deg,phi_deg,rcs_vv_dbsm,rcs_hh_dbsm,rcs_hv_dbsm,vv_re,vv_im,hh_re,hh_im");
    const DirectionGrid& grid = results.monostaticGrid;
    for (int point = 0; point < results.points(); ++point) {
        const std::vector<Complex> echoes = results.interpolate(results.monostatic, point);
        for (int direction = 0; direction < grid.count(); ++direction) {
            const Complex* echo = &echoes[4UL * direction];
            csv << results.frequencies()[point] << grid.thetaAt(direction) / degree << grid.phiAt(direction) / degree;
            for (const int which : {0, 3, 1})
                csv << decibels(4 * pi * std::norm(echo[which]));
            csv << echo[0] << echo[3];
            csv.endRow();
        }
    }
    return csv.text();
}

std::string nearFieldTable(const Results& results) {
    CsvText csv("frequency_hz,excitation,x_m,y_m,z_m,e_x_re,e_x_im,e_y_re,e_y_im,e_z_re,e_z_im,h_x_re,h_x_im,h_y_re,h_"
                "y_im,h_z_re,h_z_im,absorbed_w_per_m3");
    const std::vector<Vec3> places = results.nearFieldGrid.points();
    const std::vector<int> regions = regionsIfLossy(results.mesh, places);
    forEachSolution(results, 0, countOf(results.excitations), [&](int point, int index) {
        const std::vector<Complex> fields = results.interpolate(results.excitations[index].nearField, point);
        const std::vector<double> heat =
            absorbedPowerDensities(results.mesh, places, regions, fields, results.frequencies()[point]);
        for (int place = 0; place < results.nearFieldGrid.count(); ++place) {
            const Vec3 position = results.nearFieldGrid[place];
            csv << results.frequencies()[point] << results.excitations[index].name << position.x << position.y
                << position.z;
            for (int i = 0; i < 6; ++i)
                csv << fields[6UL * place + i] / (i < 3 ? 1 : vacuumImpedance);
            csv << heat[place];
            csv.endRow();
        }
    });
    return csv.text();
}

std::string portTable(const Results& results) {
    CsvText csv("frequency_hz,port,reflection_db,vswr,z_re,z_im,directivity_dbi,gain_dbi,realized_gain_dbi,efficiency,"
                "total_efficiency,peak_theta_deg,peak_phi_deg,surface_wave_w,behind_ground_w,absorbed_w,metal_loss_w");
    const Network& network = results.network;
    const Environment environment = results.mesh.environment();
    forEachSolution(results, 0, network.ports(), [&](int point, int port) {
        const ExcitationResults& excitation = results.excitations[port];
        csv << results.frequencies()[point] << excitation.name << decibels(std::norm(network.s(point, port, port)))
            << network.vswr(point, port) << network.inputImpedance(point, port);
        const Peak peak = findPeak(results.pattern(port, point), environment);
        const PowerBudget& power = excitation.power[point];
        for (const PatternMeasure measure :
             {PatternMeasure::Directivity, PatternMeasure::Gain, PatternMeasure::RealisedGain})
            addLevel(csv, excitation, point, decibels(peak.intensity * excitation.scale(measure, point)));
        csv << power.efficiency() << power.radiated << results.patternGrid.thetaAt(peak.direction) / degree
            << results.patternGrid.phiAt(peak.direction) / degree << power.surfaceWaves << power.behind
            << power.absorbed << power.inMetal;
        csv.endRow();
    });
    return csv.text();
}

std::string impedanceMatrixTable(const Results& results) {
    CsvText csv("frequency_hz,row,column,z_re,z_im");
    const int ports = results.network.ports();
    for (int point = 0; point < results.points(); ++point) {
        const std::vector<Complex> z = results.network.zMatrix(point);
        for (int row = 0; row < ports; ++row) {
            for (int column = 0; column < ports; ++column) {
                csv << results.frequencies()[point] << row + 1.0 << column + 1.0 << z[row * ports + column];
                csv.endRow();
            }
        }
    }
    return csv.text();
}

std::string scatteringTable(const Results& results) {
    std::string header = "frequency_hz,excitation,scattering_m2,absorption_m2,extinction_m2";
    for (int port = 1; port <= results.network.ports(); ++port)
        header += ",port" + std::to_string(port) + "_received_w";
    CsvText csv(header);
    forEachSolution(
        results, results.network.ports(), results.network.ports() + results.count(ExcitationKind::Wave),
        [&](int point, int index) {
            const ExcitationResults& excitation = results.excitations[index];
            const PowerBudget& power = excitation.power[point];
            csv << results.frequencies()[point] << excitation.name;
            for (const double watts : {power.scattered(), power.absorbed + power.dissipated, power.accepted()})
                csv << 2 * vacuumImpedance * watts;
            for (const Complex wave : results.interpolate(excitation.portWaves, point))
                csv << std::norm(wave);
            csv.endRow();
        });
    return csv.text();
}

std::string mixTable(const Results& results) {
    CsvText csv("frequency_hz,mix,offered_w,returned_w,radiated_w,absorbed_w,gain_dbi,realized_gain_dbi,zenith_axial_"
                "ratio_db,total_efficiency,peak_theta_deg,peak_phi_deg");
    const int end = countOf(results.excitations);
    forEachSolution(results, end - results.count(ExcitationKind::Mix), end, [&](int point, int index) {
        const ExcitationResults& mix = results.excitations[index];
        csv << results.frequencies()[point] << mix.name << mix.offeredPower() << returnedPower(results, mix, point)
            << mix.power[point].radiated << mix.power[point].absorbed;
        for (const PatternMeasure measure : {PatternMeasure::Gain, PatternMeasure::RealisedGain})
            addLevel(csv, mix, point, decibels(mix.peakIntensity[point] * mix.scale(measure, point)));
        addLevel(csv, mix, point, 2 * decibels(results.atZenith(index, point).axialRatio(0)));
        csv << mix.power[point].radiated / mix.offeredPower();
        const int beam = findPeak(results.pattern(index, point), results.mesh.environment()).direction;
        for (const double angle : {results.patternGrid.thetaAt(beam), results.patternGrid.phiAt(beam)})
            addLevel(csv, mix, point, angle / degree);
        csv.endRow();
    });
    return csv.text();
}

void addResonances(const Results& results, CsvText& csv, const std::function<void()>& startRow) {
    for (int point = 0; results.resonances && point < countOf(*results.resonances); ++point) {
        const Resonance& mode = (*results.resonances)[point];
        startRow();
        csv << results.frequencies()[point] << mode.q << mode.name << mode.multiplicity;
        if (mode.wallQ > 0)
            csv << mode.wallQ << mode.dielectricQ;
        else
            csv.skip(2);
        csv.endRow();
    }
}

std::string resonanceTable(const Results& results) {
    CsvText csv(resonanceColumns);
    addResonances(results, csv, [] {});
    return csv.text();
}

std::string characteristicModeTable(const Results& results) {
    const bool hasPort = !results.excitations[0].conductances.empty();
    CsvText csv(std::string("frequency_hz,mode,eigenvalue,modal_significance,characteristic_angle_deg") +
                (hasPort ? ",conductance_s" : ""));
    forEachSolution(results, 0, countOf(results.excitations), [&](int point, int index) {
        const ExcitationResults& mode = results.excitations[index];
        csv << results.frequencies()[point] << mode.name << mode.eigenvalues[point] << mode.significance(point)
            << mode.characteristicAngle(point) / degree;
        if (hasPort)
            csv << mode.conductances[point];
        csv.endRow();
    });
    return csv.text();
}

} // namespace fw
