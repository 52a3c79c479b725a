#pragma once

#include <QImage>

#include <functional>

namespace fw {

inline constexpr int filmFrameRate = 25;

/// Encodes frames of one size as a GIF if the name ends so, and else as an MP4, with the program ffmpeg. The file is
/// replaced whole. Throws Error, or whatever frameAt() does.
void writeFilm(const QString& file, int frames, const std::function<QImage(int)>& frameAt);

} // namespace fw
