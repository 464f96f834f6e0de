// The SVG text of a plot: frame, ticks, paths, marks and legend.
#pragma once

#include "planarc/draw/detail/coordinates.hpp"
#include "planarc/draw/detail/plot_window.hpp"
#include "planarc/draw/detail/screen.hpp"

namespace planarc::detail {

class Svg_canvas {
 public:
  /// The viewport reaches this far beyond the frame, which hides where paths run along its border.
  static constexpr double bleed = 4;

  Svg_canvas(const Window& window, int width, int height, bool y_downwards)
      : width_(width),
        height_(height),
        y_downwards_(y_downwards),
        view_{axis(window.x, width), axis(window.y, height)},
        x_ticks_(window.x, std::max(width / 75, 2)),
        y_ticks_(window.y, std::max(height / 50, 2)) {}

  /// One side of the viewport, with the bleed.
  static Axis axis(const Range& range, int length) {
    const mpq_class pad = (range[1] - range[0]) * bleed / length;
    return {range[0] - pad, range[1] + pad, length + 2 * bleed};
  }

  const Viewport& view() const { return view_; }

  /// Ten that are easy to tell apart, then steps of the golden angle round the color wheel.
  static std::string color(int i) {
    constexpr std::array first{"#1f5fbf", "#d1495b", "#1b9e77", "#e08a00", "#7b4fb3",
                               "#00a3c4", "#8c564b", "#d651b0", "#6b8e23", "#505a66"};
    return i < count(first) ? first[i] : hue(i * 137.508, 120, 65);
  }

  void fill(const std::vector<Pixel_path>& outlines, int number) {
    fills_ += "<path fill=\"" + hue(210 + number * 137.508, 233, 17) + "\" d=\"" + path_data(outlines, "Z") + "\"/>\n";
  }

  void tint(const std::vector<Pixel_path>& outlines, int curve) {
    if (outlines.empty()) return;
    fills_ += R"(<path class="region" fill-opacity="0.25" fill=")" + color(curve) + "\" d=\"" +
              path_data(outlines, "Z") + "\"/>\n";
  }

  void stroke(const std::vector<Pixel_path>& paths, int curve) {
    if (!paths.empty())
      strokes_ += R"(<path class="curve" stroke=")" + color(curve) + "\" d=\"" + path_data(paths, "") + "\"/>\n";
  }

  void mark(const Plot_mark& m) {
    const std::string ink = color(m.curve);
    switch (m.kind) {
      case Plot_mark::Kind::singular: return circle("singular", m.at, 2.6, "#fff", "#111");
      case Plot_mark::Kind::isolated: return circle("isolated", m.at, 3, ink, "#111");
      case Plot_mark::Kind::tiny_oval: return circle("tiny-oval", m.at, 6, "none", ink);
    }
  }

  void circle(const std::string& kind, const Pixel& at, double radius, const std::string& fill,
              const std::string& stroke) {
    marks_ += "<circle class=\"" + kind + "\" cx=\"" + number(at[0] - bleed) + "\" cy=\"" + number(from_top(at[1])) +
              "\" r=\"" + number(radius) + "\" fill=\"" + fill + "\" stroke=\"" + stroke + "\"/>\n";
  }

  std::string finish(const std::vector<std::string>& labels, const std::array<std::string, 2>& variables) const {
    constexpr int most_rows = 12;
    const double left = 16 + 7.5 * static_cast<double>(y_ticks_.longest);
    std::string body = "<g stroke=\"#000\" stroke-opacity=\"0.08\">\n";
    std::string texts;
    for (const auto& [value, label] : x_ticks_.marks) {
      const double x = view_.x.position(make_rational(value)) - bleed;
      body += line(x, 0, x, height_, value == 0 ? "0.35" : "") + line(x, height_, x, height_ + 4, "0.7");
      texts += text(x, height_ + 18, "middle", label);
    }
    for (const auto& [value, label] : y_ticks_.marks) {
      const double y = from_top(view_.y.position(make_rational(value)));
      body += line(0, y, width_, y, value == 0 ? "0.35" : "") + line(-4, y, 0, y, "0.7");
      texts += text(-8, y + 4, "end", label);
    }
    body += "</g>\n";
    texts += "<g class=\"axes\" font-style=\"italic\">\n" +
             text(width_ - 6, height_ - 7, "end", shortened(variables[0])) +
             text(6, 15, "start", shortened(variables[1])) + "</g>\n";
    double row = height_ + 24;
    if (!x_ticks_.origin.empty())
      texts += text(0, row += 18, "start", variables[0] + " is measured from " + shortened(x_ticks_.origin));
    if (!y_ticks_.origin.empty())
      texts += text(0, row += 18, "start", variables[1] + " is measured from " + shortened(y_ticks_.origin));
    for (int i = 0; i < std::min(count(labels), most_rows); ++i) {
      row += 18;
      texts += "<path stroke=\"" + color(i) + R"(" stroke-width="2.5" d="M0 )" + number(row - 4) + "h18\"/>" +
               text(26, row, "start", shortened(labels[i]));
    }
    if (count(labels) > most_rows)
      texts += text(26, row += 18, "start", "and " + std::to_string(count(labels) - most_rows) + " more curves");

    const std::string size = "width=\"" + number(width_) + "\" height=\"" + number(height_) + "\"";
    const std::string total_width = number(std::ceil(left) + width_ + 28);
    const std::string total_height = number(row + 26);
    return R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + total_width + "\" height=\"" + total_height +
           "\" viewBox=\"0 0 " + total_width + " " + total_height +
           "\" font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" +
           "<g transform=\"translate(" + number(std::ceil(left)) + " 14)\">\n<clipPath id=\"window\"><rect " + size +
           "/></clipPath>\n" + "<g clip-path=\"url(#window)\" fill-rule=\"evenodd\">\n" + fills_ + "</g>\n" + body +
           "<g clip-path=\"url(#window)\" fill=\"none\" stroke-width=\"1.3\" stroke-linejoin=\"round\" "
           "stroke-linecap=\"round\">\n" +
           strokes_ + "</g>\n<rect " + size + " fill=\"none\" stroke=\"#555\"/>\n" + marks_ + "<g fill=\"#222\">\n" +
           texts + "</g>\n</g>\n</svg>\n";
  }

 private:
  double from_top(double y) const { return y_downwards_ ? y - bleed : height_ + bleed - y; }

  static std::string number(double value) { return shortest_text(std::round(value * 100) / 100 + 0.0); }

  static std::string hue(double degrees, double level, double swing) {
    std::string rgb = "#";
    for (const double phase : {0, 120, 240}) {
      const int64 channel = std::lround(level + swing * std::cos((degrees - phase) * 0.017453292519943295));
      rgb += {"0123456789abcdef"[channel / 16], "0123456789abcdef"[channel % 16]};
    }
    return rgb;
  }

  static std::string line(double x1, double y1, double x2, double y2, const std::string& opacity) {
    return "<path d=\"M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2) +
           (opacity.empty() ? "" : "\" stroke-opacity=\"" + opacity) + "\"/>\n";
  }

  static std::string text(double x, double y, const std::string& anchor, const std::string& content) {
    return "<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\">" +
           xml_escaped(content) + "</text>\n";
  }

  std::string shortened(const std::string& label) const {
    return abbreviated_formula(label, static_cast<std::size_t>(width_ / 8 - 3));
  }

  std::string path_data(const std::vector<Pixel_path>& paths, std::string_view closing) const {
    std::string data;
    for (const Pixel_path& path : paths) {
      for (int i = 0; i < count(path); ++i) {
        data.append(i == 0 ? "M" : "L")
            .append(number(path[i][0] - bleed))
            .append(" ")
            .append(number(from_top(path[i][1])));
      }
      data += closing;
    }
    return data;
  }

  double width_;
  double height_;
  bool y_downwards_;
  Viewport view_;
  Ticks x_ticks_;
  Ticks y_ticks_;
  std::string fills_;
  std::string strokes_;
  std::string marks_;
};

}  // namespace planarc::detail
