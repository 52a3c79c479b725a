#pragma once

#include <complex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Nothing here depends on the locale.
namespace fw {

std::string formatNumber(double value, int significantDigits);
std::string formatFixed(double value, int decimals);
/// With an SI prefix: 3.62 GHz.
std::string formatQuantity(double value, std::string_view unit, int significantDigits = 4);
/// 48.2 − j3.1 Ω.
std::string formatImpedance(std::complex<double> ohms);
std::optional<double> parseNumber(std::string_view text);

/// FNV-1a in hexadecimal, which is the same on every machine. It detects changes, not tampering.
std::string hashOf(std::string_view bytes);

std::string lowerCase(std::string_view text);
std::string joined(const std::vector<std::string>& words, std::string_view separator = ", ");
/// The candidate that takes the fewest edits to reach from `word`; empty if there are no candidates.
std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates);

} // namespace fw
