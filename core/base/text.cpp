#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>

namespace fw {
namespace {

std::string format(double value, std::chars_format style, int precision) {
    thread_local std::array<char, 400> buffer{};
    // Adding zero turns -0 into 0.
    return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value + 0.0, style, precision).ptr};
}

/// Levenshtein distance with a substitution counted twice, which favours words that share letters.
std::size_t editDistance(const std::string& a, const std::string& b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t substitute = diagonal + (letter == b[j - 1] ? 0 : 2);
            diagonal = row[j];
            row[j] = std::min({substitute, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string formatNumber(double value, int significantDigits) {
    return format(value, std::chars_format::general, significantDigits);
}

std::string formatFixed(double value, int decimals) {
    return format(value, std::chars_format::fixed, decimals);
}

std::string formatQuantity(double value, std::string_view unit, int significantDigits) {
    static constexpr std::array prefixes{"f", "p", "n", "µ", "m", "", "k", "M", "G", "T"};
    const bool scalable = value != 0 && std::isfinite(value);
    const int power =
        scalable ? std::clamp(static_cast<int>(std::floor(std::log10(std::abs(value)) / 3 + 1e-6)), -5, 4) : 0;
    return formatNumber(value / std::pow(1000.0, power), std::max(significantDigits, 3)) + " " +
           prefixes.at(power + 5) + std::string(unit);
}

std::string formatImpedance(std::complex<double> ohms) {
    return (std::abs(ohms.real()) < 10 ? formatNumber(ohms.real(), 3) : formatFixed(ohms.real(), 1)) +
           (ohms.imag() < 0 ? " − j" : " + j") + formatFixed(std::abs(ohms.imag()), 1) + " Ω";
}

std::optional<double> parseNumber(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end())
        return std::nullopt;
    return value;
}

std::string hashOf(std::string_view bytes) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char byte : bytes)
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    std::array<char, 16> digits{};
    return {digits.data(), std::to_chars(digits.begin(), digits.end(), hash, 16).ptr};
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return result;
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
    std::string result;
    for (const std::string& word : words)
        result.append(&word == words.data() ? "" : separator).append(word);
    return result;
}

std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates) {
    std::string nearest;
    double least = std::numeric_limits<double>::max();
    for (const std::string& candidate : candidates) {
        const double distance = static_cast<double>(editDistance(lowerCase(word), lowerCase(candidate))) /
                                static_cast<double>(word.size() + candidate.size() + 1);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace fw
