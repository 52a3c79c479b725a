#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "results/touchstone.h"

#include <algorithm>
#include <map>
#include <sstream>

namespace fw {
namespace {

class TouchstoneReader {
public:
    explicit TouchstoneReader(std::filesystem::path file) : m_file(std::move(file)) {
        const std::string extension = lowerCase(m_file.extension().string());
        if (extension.size() > 3 && extension.back() == 'p')
            setPorts(parseNumber(extension.substr(2, extension.size() - 3)).value_or(0));
    }

    Network read() {
        std::string text = lowerCase(readTextFile(m_file));
        if (text.find('\n') == std::string::npos)
            std::ranges::replace(text, '\r', '\n');
        std::istringstream lines(text);
        for (std::string line; m_section != Section::End && std::getline(lines, line);) {
            ++m_line;
            line = line.substr(0, line.find('!'));
            const std::size_t start = line.find_first_not_of(" \t\r");
            if (start != std::string::npos && line[start] == '#')
                readOptions(line.substr(start + 1));
            else if (start != std::string::npos && line[start] == '[')
                readKeyword(line.substr(start + 1));
            else
                readNumbers(line);
        }
        if (m_network.frequencies.empty() || !m_record.empty())
            refuse(FW_TR("%1, line %2: the data are missing or end early. Check that the name's ending gives the "
                         "number of ports."));
        if (countOf(m_network.impedances) != m_ports)
            m_network.impedances.assign(m_ports, m_impedance);
        return m_network;
    }

private:
    enum class Section { Data, Reference, Skipped, End };

    [[noreturn]] void refuse(const char* pattern, const std::string& word = {}) const {
        throw InputError(Message(pattern, m_file.string(), m_line, word));
    }

    double numberOf(const std::string& word) const {
        const std::optional<double> number = parseNumber(std::string_view(word).substr(word.starts_with('+') ? 1 : 0));
        if (!number || !std::isfinite(*number))
            refuse(FW_TR("%1, line %2: \"%3\" is not a number. Write decimals with a point, and comments after !."),
                   word);
        return *number;
    }

    void setPorts(double count) { m_ports = count >= 1 && count <= 999 ? static_cast<int>(count) : 0; }

    void readOptions(const std::string& line) {
        static const std::map<std::string, double> units{{"hz", 1}, {"khz", 1e3}, {"mhz", 1e6}, {"ghz", 1e9}};
        std::istringstream words(line);
        for (std::string word; words >> word;) {
            if (units.contains(word))
                m_unit = units.at(word);
            else if (word == "ri" || word == "ma" || word == "db")
                m_format = word;
            else if (word == "r" && words >> word)
                m_impedance = numberOf(word);
            else if (word != "s")
                refuse(FW_TR("%1, line %2: the option \"%3\" is not supported. Export the network as S-parameters."),
                       word);
        }
    }

    void readKeyword(const std::string& line) {
        const std::string keyword = line.substr(0, line.find(']'));
        const std::string rest = line.substr(std::min(keyword.size() + 1, line.size()));
        std::string word;
        std::istringstream(rest) >> word;
        m_section = keyword == "network data"                     ? Section::Data
                    : keyword == "reference"                      ? Section::Reference
                    : keyword == "end" || keyword == "noise data" ? Section::End
                                                                  : Section::Skipped;
        if (keyword == "number of ports" && m_network.frequencies.empty())
            setPorts(numberOf(word));
        else if (keyword == "two-port data order")
            m_twoPortByColumns = word == "21_12";
        else if ((keyword == "matrix format" && word != "full") || keyword == "mixed-mode order")
            refuse(FW_TR("%1, line %2: the option \"%3\" is not supported. Export the network as S-parameters."),
                   keyword + rest);
        else if (m_section == Section::Reference)
            readNumbers(rest);
    }

    void readNumbers(const std::string& line) {
        std::istringstream words(line);
        for (std::string word; (m_section == Section::Data || m_section == Section::Reference) && words >> word;) {
            const double number = numberOf(word);
            if (m_section == Section::Reference) {
                m_network.impedances.push_back(number);
            } else if (m_record.empty() && !m_network.frequencies.empty() &&
                       number * m_unit <= m_network.frequencies.back()) {
                // In a two-port file, a frequency that does not rise starts the noise data.
                if (m_ports != 2)
                    refuse(FW_TR("%1, line %2: the frequencies must rise. Check that the name's ending gives the "
                                 "number of ports."));
                m_section = Section::End;
            } else {
                m_record.push_back(number);
            }
            if (m_ports > 0 && countOf(m_record) == 1 + 2 * m_ports * m_ports)
                finishRecord();
        }
    }

    void finishRecord() {
        m_network.frequencies.push_back(m_record[0] * m_unit);
        for (std::size_t i = 1; i < m_record.size(); i += 2) {
            const double magnitude = m_format == "db" ? std::pow(10, m_record[i] / 20) : m_record[i];
            m_network.values.push_back(m_format == "ri" ? Complex(m_record[i], m_record[i + 1])
                                                        : magnitude * std::polar(1.0, m_record[i + 1] * degree));
        }
        if (m_ports == 2 && m_twoPortByColumns)
            std::swap(m_network.values.end()[-2], m_network.values.end()[-3]);
        m_record.clear();
    }

    std::filesystem::path m_file;
    int m_line = 0;
    int m_ports = 0;
    double m_unit = 1e9;
    std::string m_format = "ma";
    double m_impedance = 50;
    bool m_twoPortByColumns = true;
    Section m_section = Section::Data;
    std::vector<double> m_record;
    Network m_network;
};

} // namespace

Network readTouchstone(const std::filesystem::path& file) {
    return TouchstoneReader(file).read();
}

} // namespace fw
