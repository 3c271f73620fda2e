#include "test/host/plugin.h"

#include <cctype>
#include <stdexcept>

#include "test/host/clap_plugin.h"
#include "test/host/vst3_plugin.h"

namespace mnml::host {
namespace {

std::string lettersAndDigits(std::string_view text) {
  std::string kept;
  for (const char c : text) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0) {
      kept += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
  }
  return kept;
}

}  // namespace

void require(bool done, const char* action) {
  if (!done) {
    throw std::runtime_error(std::string("the plugin refused to ") + action);
  }
}

std::unique_ptr<Plugin> Plugin::load(const std::filesystem::path& path) {
  const auto whole = std::filesystem::absolute(path.has_filename() ? path : path.parent_path());
  if (whole.extension() == ".clap") {
    return std::make_unique<ClapPlugin>(whole);
  }
  if (whole.extension() == ".vst3") {
    return std::make_unique<Vst3Plugin>(whole);
  }
  throw std::runtime_error(path.string() + " is neither a .clap nor a .vst3");
}

const Parameter& Plugin::parameter(std::string_view key) const {
  const std::string wanted = lettersAndDigits(key);
  for (const Parameter& candidate : parameters_) {
    if (lettersAndDigits(candidate.name) == wanted) {
      return candidate;
    }
  }
  throw std::runtime_error("the plugin has no parameter '" + std::string(key) + "'");
}

const Parameter* Plugin::findParameter(std::uint32_t id) const {
  for (const Parameter& candidate : parameters_) {
    if (candidate.id == id) {
      return &candidate;
    }
  }
  return nullptr;
}

std::string Plugin::text(std::string_view key) const {
  const std::uint32_t id = parameter(key).id;
  return format(id, value(id));
}

Event Plugin::change(std::string_view key, const std::string& text, std::int64_t frame) const {
  const Parameter& target = parameter(key);
  const std::optional<double> parsed = parse(target.id, text);
  if (!parsed) {
    throw std::runtime_error("'" + text + "' is not a value for " + target.name);
  }
  return {.frame = frame, .id = target.id, .value = *parsed};
}

void Plugin::set(const std::vector<std::string>& assignments) {
  std::vector<Event> events;
  for (const std::string& assignment : assignments) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string::npos) {
      throw std::runtime_error("'" + assignment + "' is not of the form key=value");
    }
    events.push_back(change(assignment.substr(0, equals), assignment.substr(equals + 1)));
  }
  flush(events);
}

}  // namespace mnml::host
