#include "ui/window/film_file.h"

#include "base/error.h"
#include "base/files.h"
#include "ui/style/text.h"

#include <QProcess>
#include <QStandardPaths>

namespace fw {

void writeFilm(const QString& file, int frames, const std::function<QImage(int)>& frameAt) {
    const QString program = QStandardPaths::findExecutable("ffmpeg");
    if (program.isEmpty())
        throw Error(Message(FW_TR("Films are encoded by the program ffmpeg, which is missing. Install it.")));
    // A GIF gets one palette for the whole film. Players of MP4 want even sizes.
    const QString encoding = file.endsWith(".gif", Qt::CaseInsensitive)
                                 ? "-vf split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none -f gif"
                                 : "-vf crop=trunc(iw/2)*2:trunc(ih/2)*2 -pix_fmt yuv420p -f mp4";
    replaceFile(file.toStdString(), [&](const std::filesystem::path& partial) {
        QProcess encoder;
        QSize size;
        for (int index = 0; index < frames; ++index) {
            QImage frame = frameAt(index).convertToFormat(QImage::Format_RGBA8888);
            if (index == 0) {
                size = frame.size();
                const QString input = QString("-v error -y -f rawvideo -pix_fmt rgba -s %1x%2 -r %3 -i pipe:0 ")
                                          .arg(size.width())
                                          .arg(size.height())
                                          .arg(filmFrameRate);
                encoder.start(program, (input + encoding).split(' ') << "file:" + qt(partial.string()));
            }
            frame = frame.size() == size ? frame : frame.scaled(size);
            encoder.write(reinterpret_cast<const char*>(frame.constBits()), frame.sizeInBytes());
            while (encoder.bytesToWrite() > 0 && encoder.waitForBytesWritten()) {
            }
            if (encoder.state() == QProcess::NotRunning)
                break;
        }
        encoder.closeWriteChannel();
        constexpr int patience = 300'000;
        encoder.waitForFinished(patience);
        if (encoder.state() != QProcess::NotRunning || encoder.error() != QProcess::UnknownError ||
            encoder.exitCode() != 0)
            throw Error(Message(FW_TR("The film %1 could not be written. ffmpeg says: %2"), file.toStdString(),
                                encoder.readAllStandardError().trimmed().toStdString()));
    });
}

} // namespace fw
