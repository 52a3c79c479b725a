#include <mesh/mesher.h>
#include <model/project_reader.h>
#include <studies/run_study.h>

#include <iostream>

// Solves a project's first study, and prints where its first port is matched best.
int main(int argc, char** argv) try {
    const fw::Project project = fw::readProject(argc > 1 ? argv[1] : "antenna.fw.json");
    const fw::Study& study = project.studies.at(0);
    fw::Progress progress;
    const fw::Network network = fw::runStudy(project, study, fw::buildMesh(project, study, progress), progress).network;
    if (network.ports() == 0)
        throw std::runtime_error("The project has no port.");
    const int point = network.bestMatch(0);
    std::cout << network.frequencies[point] << " Hz: " << network.inputImpedance(point, 0) << " ohm\n";
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
