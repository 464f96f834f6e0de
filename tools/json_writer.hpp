#pragma once

#include <array>
#include <string>
#include <string_view>

namespace planarc::tool {

/// Writes JSON as it goes. Libraries hold numbers as doubles, and a coordinate such as 2^1500 is none.
class Json_writer {
 public:
  Json_writer& open(char bracket) {
    separate();
    text_ += bracket;
    is_first_ = true;
    return *this;
  }

  Json_writer& close(char bracket) {
    text_ += bracket;
    is_first_ = false;
    return *this;
  }

  Json_writer& key(std::string_view name) {
    string(name);
    text_ += ": ";
    is_first_ = true;
    return *this;
  }

  /// A number, or another literal.
  Json_writer& raw(std::string_view literal) {
    separate();
    text_ += literal;
    return *this;
  }

  Json_writer& integer(long value) { return raw(std::to_string(value)); }
  Json_writer& boolean(bool value) { return raw(value ? "true" : "false"); }

  /// Requires: the text is UTF-8.
  Json_writer& string(std::string_view value) {
    raw("\"");
    for (const char c : value) {
      if (static_cast<unsigned char>(c) < ' ') {
        text_ += {'\\', 'u', '0', '0', static_cast<char>('0' + c / 16), "0123456789abcdef"[c % 16]};
      } else {
        text_.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
      }
    }
    text_ += '"';
    return *this;
  }

  /// `write` is called for each item. With `on_lines`, each starts a line.
  template <class Range, class Write>
  Json_writer& list(const Range& items, const Write& write, bool on_lines = false) {
    open('[');
    for (const auto& item : items) {
      wants_line_ = on_lines;
      write(item);
    }
    return close(']');
  }

  template <class Range>
  Json_writer& integers(const Range& items) {
    return list(items, [&](long value) { integer(value); });
  }

  std::string take() { return std::move(text_ += '\n'); }

 private:
  void separate() {
    if (!is_first_) text_ += wants_line_ ? "," : ", ";
    if (wants_line_) text_ += "\n  ";
    is_first_ = wants_line_ = false;
  }

  std::string text_;
  bool is_first_ = true;
  bool wants_line_ = false;
};

}  // namespace planarc::tool
