#include "mesh/triangle_files.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "geometry/cad_import.h"
#include "mesh/gmsh_session.h"

#include <gmsh.h>

#include <bit>
#include <sstream>
#include <unordered_map>

namespace fw {
namespace {

constexpr int mostTriangles = 2000000;

void checkCount(std::size_t triangles, const Import& import, const std::string& item) {
    if (triangles > mostTriangles)
        throw InputError(Message(FW_TR("%1 has more than %2 triangles. Export it more coarsely."), import.file.string(),
                                 mostTriangles),
                         item + ".file");
}

OwnedMesh readGmsh(const std::string& content, const Import& import, const std::string& item) {
    OwnedMesh mesh;
    std::string problem;
    // Gmsh would run anything else as a script, and also a script that lies beside the file: hence the check and the
    // copy.
    if (content.starts_with("$MeshFormat")) {
        const TemporaryFolder folder;
        writeFile(folder.path() / "import.msh", content);
        GmshSession session;
        gmsh::merge((folder.path() / "import.msh").string());
        problem = GmshSession::firstError();
        if (problem.empty()) {
            mesh.nodes = session.readNodes(1);
            for (const GmshElement& element : session.elements(2, -1))
                mesh.triangles.push_back(
                    {element.corners, 0, {element.bulges[1], element.bulges[2], element.bulges[0]}});
            std::vector<int> types;
            gmsh::model::mesh::getElementTypes(types, 2);
            if (std::ranges::any_of(types, [](int type) { return type != 2 && type != 9; }))
                problem = "quadrangles or higher orders";
        }
    }
    if (mesh.triangles.empty() || !problem.empty())
        throw InputError(Message(FW_TR("%1 is not a Gmsh mesh of three-node or six-node triangles%2. Export it again."),
                                 import.file.string(), problem.empty() ? "" : " (" + problem + ")"),
                         item + ".file");
    return mesh;
}

std::uint32_t littleEndianAt(const std::string& bytes, std::size_t place) {
    std::uint32_t value = 0;
    for (int byte = 3; byte >= 0; --byte)
        value = value << 8U | static_cast<unsigned char>(bytes[place + byte]);
    return value;
}

/// A binary file may start with "solid" too, so its length decides.
OwnedMesh readStl(const std::string& content, const Import& import, const std::string& item) {
    constexpr std::size_t header = 84;
    constexpr std::size_t facet = 50;
    OwnedMesh mesh;
    const std::size_t count = content.size() >= header ? littleEndianAt(content, header - 4) : 0;
    if (count > 0 && content.size() >= header + facet * count && content.size() < header + facet * (count + 2)) {
        checkCount(count, import, item);
        for (std::size_t corner = 0; corner < 3 * count; ++corner) {
            Vec3& node = mesh.nodes.emplace_back();
            for (int axis = 0; axis < 3; ++axis)
                node[axis] = std::bit_cast<float>(
                    littleEndianAt(content, header + corner / 3 * facet + 12 * (1 + corner % 3) + 4UL * axis));
        }
    } else {
        std::istringstream words(lowerCase(content));
        bool hasEnded = false;
        for (std::string word; words >> word;) {
            hasEnded = word.starts_with("endsolid") || (hasEnded && word != "vertex");
            if (word != "vertex")
                continue;
            Vec3& node = mesh.nodes.emplace_back();
            checkCount(mesh.nodes.size() / 3, import, item);
            for (int axis = 0; axis < 3 && words >> word; ++axis) {
                std::ranges::replace(word, ',', '.');
                node[axis] = parseNumber(word.substr(word[0] == '+' ? 1 : 0)).value_or(NAN);
            }
        }
        if (!hasEnded || mesh.nodes.size() % 3 != 0)
            refuseAsDamaged(import, item);
    }
    for (int first = 0; first < countOf(mesh.nodes); first += 3)
        mesh.triangles.push_back({{first, first + 1, first + 2}});
    return mesh;
}

/// Bulk data in short, long and free fields: GRID, CTRIA3, CTRIA6 and CQUAD4.
class NastranReader {
public:
    NastranReader(const Import& import, const std::string& item) : m_import(import), m_item(item) {}

    OwnedMesh read() {
        std::istringstream lines(lowerCase(readTextFile(m_import.file, largestGeometryFile)));
        int number = 0;
        for (std::string line; std::getline(lines, line) && !line.starts_with("enddata");) {
            ++number;
            line.erase(std::min(line.find_first_of("$\r"), line.size()));
            if (line.find_first_not_of(" \t") == std::string::npos)
                continue;
            std::vector<std::string> fields = fieldsOf(line);
            if (fields[0].empty() || fields[0][0] == '+' || fields[0][0] == '*') {
                m_card.insert(m_card.end(), fields.begin() + 1, fields.end());
                continue;
            }
            finishCard();
            m_card = std::move(fields);
            m_line = number;
        }
        finishCard();
        for (const auto& [line, nodes] : m_elements)
            addElement(line, nodes);
        return m_mesh;
    }

private:
    [[noreturn]] void refuse(const char* pattern, const std::string& word) const {
        throw InputError(Message(pattern, m_import.file.string(), m_line, word.substr(0, 40)), m_item + ".file");
    }

    /// The name, and then eight fields or four long ones.
    static std::vector<std::string> fieldsOf(std::string line) {
        const std::size_t count = line.find('*') < 8 ? 4 : 8;
        std::vector<std::string> fields;
        if (line.find(',') != std::string::npos) {
            std::istringstream cells(line);
            for (std::string cell; fields.size() <= count && std::getline(cells, cell, ',');)
                fields.push_back(cell);
        } else {
            for (std::size_t tab = line.find('\t'); tab < 80; tab = line.find('\t'))
                line.replace(tab, 1, 8 - tab % 8, ' ');
            line.resize(72, ' ');
            fields.push_back(line.substr(0, 8));
            for (std::size_t field = 0; field < count; ++field)
                fields.push_back(line.substr(8 + field * 64 / count, 64 / count));
        }
        fields.resize(count + 1);
        for (std::string& field : fields)
            std::erase_if(field, [](char letter) { return letter == ' ' || letter == '\t'; });
        return fields;
    }

    /// Its exponent may come without a letter, as in 1.5-3. An empty field is zero.
    double numberAt(std::size_t field) const {
        std::string text = field < m_card.size() && !m_card[field].empty() ? m_card[field] : "0";
        std::ranges::replace(text, 'd', 'e');
        if (const std::size_t sign = text.find_first_of("+-", 1); sign != std::string::npos && text[sign - 1] != 'e')
            text.insert(sign, 1, 'e');
        const std::optional<double> number = parseNumber(text.substr(text[0] == '+' ? 1 : 0));
        if (!number || !std::isfinite(*number))
            refuse(FW_TR("%1, line %2: \"%3\" is not a number. Check the columns, or export the mesh again."),
                   m_card[field]);
        return *number;
    }

    void finishCard() {
        const std::string name = m_card.empty() ? "" : m_card[0].substr(0, m_card[0].find('*'));
        const std::size_t corners = name == "ctria3" ? 3 : name == "cquad4" ? 4 : name == "ctria6" ? 6 : 0;
        if (name == "cquad8" || name == "include" || (name == "grid" && numberAt(2) != 0))
            refuse(
                FW_TR(
                    "%1, line %2: this %3 card is not supported. Export one file of triangles, in global coordinates."),
                name);
        if (name == "grid") {
            m_nodeOf[numberAt(1)] = countOf(m_mesh.nodes);
            m_mesh.nodes.push_back({numberAt(3), numberAt(4), numberAt(5)});
        } else if (corners > 0) {
            std::vector<double>& nodes = m_elements.emplace_back(m_line, std::vector<double>()).second;
            for (std::size_t corner = 0; corner < corners; ++corner)
                nodes.push_back(numberAt(3 + corner));
            checkCount(m_elements.size(), m_import, m_item);
        }
    }

    void addElement(int line, const std::vector<double>& names) {
        m_line = line;
        const auto nodeAt = [&](std::size_t corner) {
            const auto found = m_nodeOf.find(names[corner]);
            if (found == m_nodeOf.end())
                refuse(FW_TR("%1, line %2: there is no GRID %3. Export the mesh again."),
                       formatNumber(names[corner], 12));
            return found->second;
        };
        MeshTriangle& triangle = m_mesh.triangles.emplace_back(MeshTriangle{{nodeAt(0), nodeAt(1), nodeAt(2)}});
        for (int side = 0; side < 3 && names.size() == 6; ++side)
            if (names[3 + side] != 0)
                triangle.bulges[(side + 2) % 3] =
                    m_mesh.nodes[nodeAt(3 + side)] -
                    (m_mesh.nodes[nodeAt(side)] + m_mesh.nodes[nodeAt((side + 1) % 3)]) / 2;
        if (names.size() == 4)
            m_mesh.triangles.push_back({{nodeAt(0), nodeAt(2), nodeAt(3)}});
    }

    const Import& m_import;
    const std::string& m_item;
    std::vector<std::string> m_card;
    int m_line = 0;
    std::unordered_map<double, int> m_nodeOf;
    /// With their lines. They may come before their nodes.
    std::vector<std::pair<int, std::vector<double>>> m_elements;
    OwnedMesh m_mesh;
};

} // namespace

OwnedMesh readTriangles(const Import& import, const std::string& item) {
    const std::string content = contentOf(import, item);
    const double unit = requiredUnit(import, item);
    OwnedMesh mesh = import.ending() == ".msh"   ? readGmsh(content, import, item)
                     : import.ending() == ".stl" ? readStl(content, import, item)
                                                 : NastranReader(import, item).read();
    checkCount(mesh.triangles.size(), import, item);
    if (mesh.triangles.empty() ||
        !std::ranges::all_of(mesh.nodes, [](const Vec3& node) { return length(node) < 1e30; }))
        refuseAsDamaged(import, item);
    for (Vec3& node : mesh.nodes)
        node = unit * node;
    for (MeshTriangle& triangle : mesh.triangles)
        for (Vec3& bulge : triangle.bulges)
            bulge = unit * bulge;
    return mesh;
}

} // namespace fw
